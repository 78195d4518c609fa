import { getOctokit } from '@actions/github';
import { Response } from 'undici';
import { GateError, messageOf } from '../base/errors.js';
import type { Secrets } from '../base/secrets.js';
import { Network, type HttpRequest } from '../net/network.js';
import type { Settings } from '../settings/types.js';
import type { Context } from './context.js';

export type Octokit = ReturnType<typeof getOctokit>;

const SECONDS_A_CALL = 10;
/** For all calls of a run together, so that a slow GitHub cannot hold up the verdict. */
const MILLISECONDS_IN_ALL = 120_000;
/** Before each further try of a read. A write is never repeated, as it may have been done. */
const RETRY_WAITS_MS = [0, 1000];
const PAGE_SIZE = 100;
const MOST_PAGES = 30;

/** GitHub's REST client over our own transport: the same proxy rules and time limits as for PlainID. */
export class GitHubApi {
  readonly repo: { owner: string; repo: string };
  private readonly octokit: Octokit;
  private readonly network: Network;
  private readonly waits: number[];
  private spent = 0;
  /** Up to when `spent` counts. Calls that run side by side spend their time once. */
  private countedUntil = 0;
  private unreachable: Error | undefined;

  constructor(context: Context, settings: Settings, secrets: Secrets) {
    const [owner = '', repo = ''] = context.repository.split('/');
    this.repo = { owner, repo };
    this.waits = RETRY_WAITS_MS.slice(0, settings.retries);
    this.network = new Network(
      { ...settings, timeoutSeconds: Math.min(settings.timeoutSeconds, SECONDS_A_CALL) },
      secrets,
    );
    // Octokit would print the server's words unescaped.
    const silent = (): void => undefined;
    const log = { debug: silent, info: silent, warn: silent, error: silent };
    this.octokit = getOctokit(settings.githubToken, {
      baseUrl: context.apiUrl,
      log,
      request: { fetch: this.fetch, log },
    });
  }

  /** Makes a call. A failure becomes a GateError that names the remedy. @param permission the one it needs */
  async call<Data>(
    permission: string,
    request: (octokit: Octokit) => Promise<{ status: number; data: Data }>,
  ): Promise<Data> {
    try {
      const { status, data } = await request(this.octokit);
      if (status >= 300) throw Object.assign(new Error('a redirect, which is not followed'), { status });
      return data;
    } catch (error) {
      throw new GateError(this.unreachable?.message ?? describe(error, permission));
    }
  }

  /** Up to 3,000 items. It counts pages itself, as a Link header could lead the token elsewhere. */
  async list<Item>(
    permission: string,
    request: (
      octokit: Octokit,
      paging: { per_page: number; page: number },
    ) => Promise<{ status: number; data: Item[] }>,
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const data = await this.call(permission, (octokit) => request(octokit, { per_page: PAGE_SIZE, page }));
      if (!Array.isArray(data)) {
        throw new GateError("GitHub's reply is not a list. Check any proxy on the way.");
      }
      items.push(...data);
      if (data.length < PAGE_SIZE) break;
    }
    return items;
  }

  private readonly fetch = async (url: string, request: Omit<HttpRequest, 'url'>): Promise<Response> => {
    for (const wait of request.method === 'GET' ? this.waits : []) {
      const reply = await this.send(url, request).catch(() => undefined);
      if (reply && reply.status < 500) return reply;
      if (this.unreachable) break;
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
    return this.send(url, request);
  };

  private async send(url: string, { method, headers, body }: Omit<HttpRequest, 'url'>): Promise<Response> {
    if (this.spent > MILLISECONDS_IN_ALL) {
      this.unreachable ??= new Error('GitHub answers too slowly. Run the job again later.');
    }
    if (this.unreachable) throw this.unreachable;
    const start = Date.now();
    try {
      const reply = await this.network.exchange({ url: new URL(url), method, headers, body });
      return new Response(reply.body || null, {
        status: reply.status,
        headers: { 'content-type': reply.headers.get('content-type') ?? '' },
      });
    } catch (error) {
      // After a wait like this, further calls would only repeat it.
      if (Date.now() - start > 900) this.unreachable = new Error(messageOf(error));
      throw new GateError(messageOf(error));
    } finally {
      const end = Date.now();
      this.spent += end - Math.max(start, this.countedUntil);
      this.countedUntil = end;
    }
  }
}

function describe(error: unknown, permission: string): string {
  const { status, cause } = error as { status?: number; cause?: unknown };
  if (status === undefined || cause instanceof GateError) return messageOf(error);
  const said = /^\s*</.test(messageOf(error)) ? '' : ` (${messageOf(error)})`;
  const answer = `GitHub answered HTTP ${status}${said}.`;
  if (status === 401) return `${answer} Check github-token.`;
  if ((status !== 403 && status !== 404) || /rate limit/i.test(said)) {
    return `${answer} Run the job again later.`;
  }
  return `${answer} Give the job the permission "${permission}". A pull request from a fork gets a read-only token.`;
}

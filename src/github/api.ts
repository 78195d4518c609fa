import { getOctokit } from '@actions/github';
import { Response } from 'undici';
import { GateError, messageOf } from '../base/errors.js';
import type { Secrets } from '../base/secrets.js';
import { Network, type HttpRequest } from '../net/network.js';
import type { Settings } from '../settings/types.js';
import { NEEDS_GITHUB_API, type Context } from './context.js';

export type Octokit = ReturnType<typeof getOctokit>;

const MAX_SECONDS_PER_CALL = 10;
/** The time that all calls of a run may take together, so that a slow GitHub cannot hold up the verdict. */
const TOTAL_TIME_BUDGET_MS = 120_000;
/**
 * The wait before each retry of a GET. Writes are never retried, because a failed write may have taken
 * effect.
 */
const RETRY_WAITS_MS = [0, 1000];
/** A network failure that took longer than this ends all calls, because each would wait as long again. */
const SLOW_FAILURE_MS = 900;
const PAGE_SIZE = 100;
const MAX_PAGES = 30;

/** GitHub's REST client. It sends through `Network`, so the same proxy and TLS rules apply as for PlainID. */
export class GitHubApi {
  readonly repo: { owner: string; repo: string };
  private readonly octokit: Octokit;
  private readonly network: Network;
  private readonly retryWaitsMs: number[];
  private spentMs = 0;
  /** The time up to which `spentMs` has been counted, so that concurrent calls are not counted twice. */
  private countedUntil = 0;
  /** Once this is set, every further call fails with it at once. */
  private unreachable: Error | undefined;

  constructor(
    private readonly context: Context,
    settings: Settings,
    secrets: Secrets,
  ) {
    const [owner = '', repo = ''] = context.repository.split('/');
    this.repo = { owner, repo };
    this.retryWaitsMs = RETRY_WAITS_MS.slice(0, settings.retries);
    this.network = new Network(
      { ...settings, timeoutSeconds: Math.min(settings.timeoutSeconds, MAX_SECONDS_PER_CALL) },
      secrets,
    );
    // Octokit's own log is turned off, because it would print the server's text unescaped.
    const discard = (): void => undefined;
    const log = { debug: discard, info: discard, warn: discard, error: discard };
    this.octokit = getOctokit(settings.githubToken, {
      baseUrl: context.apiUrl,
      log,
      request: { fetch: this.fetch, log },
    });
  }

  /**
   * Makes one call and returns its data. A failure becomes a GateError that names the remedy.
   * @param permission the workflow permission that the call needs, such as "checks: write", for that message
   */
  async call<Data>(
    permission: string,
    request: (octokit: Octokit) => Promise<{ status: number; data: Data }>,
  ): Promise<Data> {
    try {
      const { status, data } = await request(this.octokit);
      if (status >= 300) throw Object.assign(new Error('a redirect, which is not followed'), { status });
      return data;
    } catch (error) {
      throw new GateError(this.unreachable?.message ?? describeApiError(error, permission, this.context));
    }
  }

  /**
   * Fetches the pages of a list, up to 3,000 items. It numbers the pages itself, because following a Link
   * header could send the token to another host.
   */
  async list<Item>(
    permission: string,
    request: (
      octokit: Octokit,
      paging: { per_page: number; page: number },
    ) => Promise<{ status: number; data: Item[] }>,
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; page <= MAX_PAGES; page++) {
      const data = await this.call(permission, (octokit) => request(octokit, { per_page: PAGE_SIZE, page }));
      if (!Array.isArray(data)) {
        throw new GateError("GitHub's reply is not a list. Check any proxy on the way.");
      }
      items.push(...data);
      if (data.length < PAGE_SIZE) break;
    }
    return items;
  }

  /** The `fetch` function that Octokit uses. It retries a GET after a network failure or HTTP 5xx. */
  private readonly fetch = async (url: string, request: Omit<HttpRequest, 'url'>): Promise<Response> => {
    for (const wait of request.method === 'GET' ? this.retryWaitsMs : []) {
      const reply = await this.send(url, request).catch(() => undefined);
      if (reply && reply.status < 500) return reply;
      if (this.unreachable) break;
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
    return this.send(url, request);
  };

  private async send(url: string, { method, headers, body }: Omit<HttpRequest, 'url'>): Promise<Response> {
    if (this.spentMs > TOTAL_TIME_BUDGET_MS) {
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
      if (Date.now() - start > SLOW_FAILURE_MS) this.unreachable = new Error(messageOf(error));
      throw new GateError(messageOf(error));
    } finally {
      const end = Date.now();
      this.spentMs += end - Math.max(start, this.countedUntil);
      this.countedUntil = end;
    }
  }
}

function describeApiError(
  error: unknown,
  permission: string,
  { apiUrl = '', isGiteaOrForgejo }: Context,
): string {
  const { status, cause } = error as { status?: number; cause?: unknown };
  if (status === undefined || cause instanceof GateError) return messageOf(error);
  // A message that starts with "<" is an HTML error page, which is not worth quoting.
  const serverMessage = /^\s*</.test(messageOf(error)) ? '' : ` (${messageOf(error)})`;
  const answer = `${isGiteaOrForgejo ? 'The server' : 'GitHub'} answered HTTP ${status}${serverMessage}.`;
  if (status === 401) return `${answer} The request went to ${new URL(apiUrl).host}. Check github-token.`;
  // GitHub answers 404 when a permission is missing. Gitea and Forgejo answer so for a route that they lack.
  if (isGiteaOrForgejo && (status === 404 || status === 405)) return `${answer} ${NEEDS_GITHUB_API}`;
  if ((status !== 403 && status !== 404) || /rate limit/i.test(serverMessage)) {
    return `${answer} Run the job again later.`;
  }
  return `${answer} Give the job the permission "${permission}". A pull request from a fork gets a read-only token.`;
}

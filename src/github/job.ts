import { digest } from '../base/digest.js';
import { GateError } from '../base/errors.js';
import { pathWithin } from '../base/paths.js';
import type { Secrets } from '../base/secrets.js';
import { isBlob } from '../files/git/commit.js';
import type { Settings } from '../settings/types.js';
import type { GitHubApi } from './api.js';
import { Checkout } from './checkout.js';
import { readContext, type Context, type PullRequest } from './context.js';

export interface ChangedFile {
  filename: string;
  /** Of the blob at the head commit. */
  sha: string | null;
  patch?: string;
}

/** Besides the targets, the settings in which two legs of a matrix can differ in what they report. */
const TELLING_SETTINGS = [
  'failOn',
  'requireComplete',
  'extendedSchema',
  'evaluateByName',
  'plan',
  'changedOnly',
] as const;

/** What one step knows of GitHub. The REST client is loaded by the first call, so a clean run never pays for it. */
export class Job {
  readonly context: Context;
  readonly checkout: Checkout;
  private client: Promise<GitHubApi> | undefined;
  private files: Promise<ChangedFile[]> | undefined;

  constructor(
    readonly settings: Settings,
    readonly secrets: Secrets,
  ) {
    this.context = readContext(settings.environment);
    this.checkout = new Checkout(settings.boundary ?? settings.workingDirectory, this.context);
  }

  /** Why GitHub's API cannot be used at all, if so. */
  get unavailable(): string | undefined {
    if (this.settings.githubToken === '') {
      return "github-token is empty. Leave that input out to use the job's own token.";
    }
    return this.context.apiUrl && this.context.repository
      ? undefined
      : 'GITHUB_API_URL or GITHUB_REPOSITORY is not set, so this is no GitHub runner.';
  }

  async api(): Promise<GitHubApi> {
    if (this.unavailable !== undefined) throw new GateError(this.unavailable);
    return (this.client ??= import('./api.js').then(
      ({ GitHubApi }) => new GitHubApi(this.context, this.settings, this.secrets),
    ));
  }

  /** Fetched once, for annotations and suggestions alike. */
  pullRequestFiles({ number }: PullRequest): Promise<ChangedFile[]> {
    return (this.files ??= this.api().then((api) =>
      api.list('pull-requests: read', ({ rest }, paging) =>
        rest.pulls.listFiles({ ...api.repo, pull_number: number, ...paging }),
      ),
    ));
  }

  async blob(hash: string): Promise<Buffer> {
    const api = await this.api();
    const { content } = await api.call('contents: read', ({ rest }) =>
      rest.git.getBlob({ ...api.repo, file_sha: hash }),
    );
    const bytes = Buffer.from(typeof content === 'string' ? content : '', 'base64');
    if (!isBlob(bytes, hash)) {
      throw new GateError("GitHub's reply is not that file. Check any proxy on the way.");
    }
    return bytes;
  }

  /** Tells this job and configuration from others on the same pull request, such as other legs of a matrix. */
  get identity(): string {
    const { settings, context } = this;
    const { targets, workingDirectory } = settings;
    const places = targets.map(({ name, policies, templates, mode, connection }) => {
      const tenant = connection && [
        new URL(connection.baseUrl).hostname,
        connection.environmentId,
        connection.workspaceId,
      ];
      return [name, policies, templates, mode, tenant];
    });
    const later = targets.map(({ connection, expect }) => [
      connection?.identityWorkspaceId ?? [],
      settings.access === 'off' ? [] : settings.access,
      expect,
    ]);
    const folder = pathWithin(this.checkout.workspace, workingDirectory);
    return digest(
      context.workflow,
      context.job,
      folder,
      places,
      ...TELLING_SETTINGS.map((name) => settings[name]),
      // Only where one is set, or an upgrade would change the marker and post a second comment.
      ...(later.flat(2).length > 0 ? [later] : []),
      ...(settings.against === 'base' ? [] : [settings.against]),
    );
  }
}

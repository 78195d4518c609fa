import { digest } from '../base/digest.js';
import { GateError } from '../base/errors.js';
import { pathWithin } from '../base/paths.js';
import type { Secrets } from '../base/secrets.js';
import { matchesBlobHash } from '../files/git/commit.js';
import { markerValues } from '../settings/marker.js';
import type { Settings } from '../settings/types.js';
import type { GitHubApi } from './api.js';
import { Checkout } from './checkout.js';
import { readContext, type Context, type PullRequest } from './context.js';

export interface ChangedFile {
  filename: string;
  /** The hash of the file's blob in the head commit. */
  sha: string | null;
  patch?: string;
}

/**
 * The running GitHub job: its event, its checkout and its access to the API. The REST client is imported on
 * first use, so a run that makes no API call does not spend time loading it.
 */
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

  /** Why GitHub's API cannot be used at all, or undefined if it can. */
  get apiUnavailableReason(): string | undefined {
    if (this.settings.githubToken === '') {
      return "github-token is empty. Leave that input out to use the job's own token.";
    }
    return this.context.apiUrl && this.context.repository
      ? undefined
      : 'GITHUB_API_URL or GITHUB_REPOSITORY is not set, so this is no GitHub runner.';
  }

  async api(): Promise<GitHubApi> {
    if (this.apiUnavailableReason !== undefined) throw new GateError(this.apiUnavailableReason);
    return (this.client ??= import('./api.js').then(
      ({ GitHubApi }) => new GitHubApi(this.context, this.settings, this.secrets),
    ));
  }

  /** The files that the pull request changes. They are fetched only once. */
  pullRequestFiles({ number }: PullRequest): Promise<ChangedFile[]> {
    return (this.files ??= this.api().then((api) =>
      api.list('pull-requests: read', ({ rest }, paging) =>
        rest.pulls.listFiles({ ...api.repo, pull_number: number, ...paging }),
      ),
    ));
  }

  /** Fetches a file's content by its git hash, and verifies the content against that hash. */
  async fetchBlob(hash: string): Promise<Buffer> {
    const api = await this.api();
    const { content } = await api.call('contents: read', ({ rest }) =>
      rest.git.getBlob({ ...api.repo, file_sha: hash }),
    );
    const bytes = Buffer.from(typeof content === 'string' ? content : '', 'base64');
    if (!matchesBlobHash(bytes, hash)) {
      throw new GateError("GitHub's reply is not that file. Check any proxy on the way.");
    }
    return bytes;
  }

  /**
   * A hash that tells this job from every other on the same pull request. The legs of a matrix can have the
   * same configuration and still check different files, so `comment-label` counts too. Comments store this
   * hash, so it must stay the same across releases.
   */
  get identity(): string {
    const { commentLabel } = this.settings;
    return commentLabel === '' ? this.configurationHash : digest(this.configurationHash, commentLabel);
  }

  /**
   * A hash of the job's name and inputs, without `comment-label`. It is the marker of the job's comment, so it
   * must stay the same across releases.
   */
  get configurationHash(): string {
    const { settings, context } = this;
    const { targets, workingDirectory } = settings;
    const targetIdentities = targets.map(({ name, policies, templates, mode, connection }) => {
      const tenant = connection && [
        new URL(connection.baseUrl).hostname,
        connection.environmentId,
        connection.workspaceId,
      ];
      return [name, policies, templates, mode, tenant];
    });
    const addedSettings = targets.map(({ connection, expect }) => [
      connection?.identityWorkspaceId ?? [],
      settings.access === 'off' ? [] : settings.access,
      expect,
    ]);
    const folder = pathWithin(this.checkout.workspace, workingDirectory);
    return digest(
      context.workflow,
      context.job,
      folder,
      targetIdentities,
      ...markerValues(settings),
      // Settings that were added after the first release count only when they are set. Otherwise an upgrade
      // would change the hash, and the job would post a second comment.
      ...(addedSettings.flat(2).length > 0 ? [addedSettings] : []),
      ...(settings.against === 'base' ? [] : [settings.against]),
    );
  }
}

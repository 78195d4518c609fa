import { readdirSync } from 'node:fs';
import path from 'node:path';
import { cached, mapConcurrently } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { isObject } from '../base/json.js';
import { ancestorsOf, exists, isWithin } from '../base/paths.js';
import { indexTreeRows, type Commit, type TreeRow } from '../files/git/commit.js';
import { LocalGit } from '../files/git/local.js';
import type { FileMatches } from '../files/patterns/find.js';
import type { GitHubApi, Octokit } from './api.js';
import { NEEDS_GITHUB_API, textAtPath } from './context.js';
import type { Job } from './job.js';

/** Each blob costs one API request, and a repository's workflows share 1,000 requests an hour. */
const MAX_BLOB_COUNT = 200;
/** GitHub sends a blob in base64, and a larger blob would exceed the gate's limit on the size of a reply. */
const MAX_BLOB_BYTES = 11 * 1024 * 1024;
/** git's hash of a tree with no files. */
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
const CONCURRENT_BLOB_REQUESTS = 8;
const ROOT_SAMPLE_SIZE = 100;
const PERMISSION = 'contents: read';

/**
 * The repository that triggered the workflow: where it is checked out, and what its commits contain. Other
 * commits are read from GitHub's API, so a shallow clone is enough, and so is a checkout without .git.
 */
export class Repository {
  /**
   * The roots of this repository's checkouts that hold selected files. If none does, the roots of any of its
   * checkouts near the top of the workspace. Empty if actions/checkout ran without git, and so left no .git.
   */
  readonly checkouts: string[];
  private root: string | undefined;
  private readonly commits = new Map<string, Promise<Commit>>();
  private readonly blobs = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly job: Job,
    private readonly found: readonly FileMatches[],
  ) {
    const { checkout, settings } = job;
    const findRoots = (folders: string[]): string[] =>
      [...new Set(folders.flatMap((folder) => checkout.rootOfFolder(folder) ?? []))].filter(
        (root) => !checkout.isForeignRoot(root),
      );
    const withFiles = findRoots(
      found.flatMap(({ files }) => files.map(({ absolute }) => path.dirname(absolute))),
    );
    this.checkouts =
      withFiles.length > 0 ? withFiles : findRoots([settings.workingDirectory, ...this.listTopFolders()]);
    [this.root] = this.checkouts;
  }

  /** The repository's root on the disk. Without .git, it is reliable only after a commit has been listed. */
  get folder(): string {
    return this.root ?? this.job.checkout.workspace;
  }

  /**
   * The hash of the checked-out commit: from .git, or else inferred from the files, or else from the event.
   */
  get head(): string {
    const { checkout, context } = this.job;
    return checkout.headOf(this.checkouts[0]) ?? checkout.inferredCommit ?? context.sha;
  }

  /** Asks for "heads/<branch>", because the bare name would find a tag of the same name first. */
  async fetchBranchTip(branch: string): Promise<string> {
    return this.fetchHash(`the branch ${branch}`, ['object', 'sha'], ({ rest }, repo) =>
      rest.git.getRef({ ...repo, ref: `heads/${branch}` }),
    );
  }

  /** Returns the hash of the latest common ancestor of two commits. */
  async fetchMergeBase(first: string, second: string): Promise<string> {
    if (first === second) return first;
    return this.fetchHash(
      'the commit at which the branch left its base',
      ['merge_base_commit', 'sha'],
      ({ rest }, repo) =>
        rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${first}...${second}`, per_page: 1 }),
    );
  }

  /** @param description what to call the commit in an error message, such as "the pull request" */
  fetchCommit(commitHash: string, description: string): Promise<Commit> {
    return cached(this.commits, commitHash, async () => {
      const rows = await this.fetchTree(commitHash).catch(async (error: unknown) => {
        // GitHub answers 404 when it is asked to list a commit that has no files.
        if (/HTTP 404/.test(messageOf(error)) && (await this.isEmpty(commitHash))) return [];
        throw new GateError(`the files of ${description} could not be listed. ${messageOf(error)}`);
      });
      if (rows.length > 0) this.root ??= this.guessRoot(rows);
      const read: Commit['read'] = (hashes) =>
        mapConcurrently(hashes, CONCURRENT_BLOB_REQUESTS, (hash) => this.fetchBlob(hash));
      return {
        entries: indexTreeRows(rows, this.folder),
        read,
        maxBlobCount: MAX_BLOB_COUNT,
        maxBlobBytes: MAX_BLOB_BYTES,
      };
    });
  }

  /** Lists the checked-out commit with git if possible, which saves an API request. */
  listCheckedOut(): Promise<Commit> {
    const fromApi = (): Promise<Commit> => this.fetchCommit(this.head, 'the commit that is checked out');
    return this.localGit(this.checkouts[0])?.commit(this.head).catch(fromApi) ?? fromApi();
  }

  async parentsOf(commit: string, root = this.checkouts[0]): Promise<string[]> {
    const fromGit = await this.localGit(root)
      ?.parentsOf(commit)
      .catch(() => undefined);
    if (fromGit) return fromGit;
    const api = await this.job.api();
    const { parents } = await api.call(PERMISSION, ({ rest }) =>
      rest.git.getCommit({ ...api.repo, commit_sha: commit }),
    );
    if (!Array.isArray(parents)) {
      throw this.unusableReply("GitHub's reply names no parents. Check any proxy on the way.");
    }
    return parents.map((parent) => textAtPath(parent, 'sha') ?? '');
  }

  /** Sends a request, and returns the hash that the reply has at `fieldPath`. */
  private async fetchHash(
    description: string,
    fieldPath: string[],
    request: (octokit: Octokit, repo: GitHubApi['repo']) => Promise<{ status: number; data: unknown }>,
  ): Promise<string> {
    try {
      const api = await this.job.api();
      const hash =
        textAtPath(await api.call(PERMISSION, (octokit) => request(octokit, api.repo)), ...fieldPath) ?? '';
      if (/^[0-9a-f]{40,64}$/.test(hash)) return hash;
      throw this.unusableReply("GitHub's reply names no commit. Check any proxy on the way.");
    } catch (error) {
      throw new GateError(`${description} could not be found. ${messageOf(error)}`);
    }
  }

  /** Gitea and Forgejo answer some routes in another form than GitHub, so the cause is a different one there. */
  private unusableReply(messageOnGitHub: string): GateError {
    return new GateError(this.job.context.isGiteaOrForgejo ? NEEDS_GITHUB_API : messageOnGitHub);
  }

  private async isEmpty(commit: string): Promise<boolean> {
    const tree = this.fetchHash('the commit', ['tree', 'sha'], ({ rest }, repo) =>
      rest.git.getCommit({ ...repo, commit_sha: commit }),
    );
    return (await tree.catch(() => undefined)) === EMPTY_TREE;
  }

  private localGit(root: string | undefined): LocalGit | undefined {
    return root !== undefined && this.job.checkout.headOf(root) !== undefined
      ? new LocalGit(root, true)
      : undefined;
  }

  private async fetchTree(commitHash: string): Promise<TreeRow[]> {
    const api = await this.job.api();
    const { tree, truncated } = await api.call(PERMISSION, ({ rest }) =>
      rest.git.getTree({ ...api.repo, tree_sha: commitHash, recursive: '1' }),
    );
    if (truncated) {
      throw this.unusableReply('GitHub cut the listing short, as it does past 100,000 paths or 7 MB.');
    }
    const isRow = (row: unknown): row is TreeRow =>
      isObject(row) && [row.path, row.mode, row.sha].every((value) => typeof value === 'string');
    const rows: unknown = tree;
    if (Array.isArray(rows) && rows.every(isRow)) return rows;
    throw this.unusableReply("GitHub's reply is not a tree. Check any proxy on the way.");
  }

  private fetchBlob(hash: string): Promise<Buffer> {
    return cached(this.blobs, hash, () =>
      this.job.fetchBlob(hash).catch((error: unknown) => {
        throw new GateError(`a file of the base could not be read. ${messageOf(error)}`);
      }),
    );
  }

  /**
   * Without .git nothing marks the repository's root, and the `path` input of actions/checkout may have moved
   * it. Picks the candidate folder under which the most paths from a sample of the commit exist.
   */
  private guessRoot(rows: readonly TreeRow[]): string {
    const { workspace } = this.job.checkout;
    const policyFolders = this.found.flatMap(({ files }) =>
      files.slice(0, 1).map(({ absolute }) => path.dirname(absolute)),
    );
    const abovePolicies = policyFolders.flatMap((start) =>
      [...ancestorsOf(start)].filter((folder) => isWithin(workspace, folder)),
    );
    const step = Math.ceil(rows.length / ROOT_SAMPLE_SIZE);
    const sample = rows.filter((_, index) => index % step === 0);
    const scored = [...new Set([workspace, ...abovePolicies, ...this.listTopFolders()])].map((folder) => ({
      folder,
      existingPaths: sample.filter((row) => exists(path.join(folder, row.path))).length,
    }));
    return scored.reduce((best, next) => (next.existingPaths > best.existingPaths ? next : best)).folder;
  }

  private listTopFolders(): string[] {
    const { workspace } = this.job.checkout;
    return readdirSync(workspace, { withFileTypes: true })
      .filter((child) => child.isDirectory())
      .map((child) => path.join(workspace, child.name));
  }
}

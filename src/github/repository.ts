import { readdirSync } from 'node:fs';
import path from 'node:path';
import { cached, mapConcurrently } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { isObject } from '../base/json.js';
import { ancestorsOf, exists, isWithin } from '../base/paths.js';
import { entriesOf, type Commit, type TreeRow } from '../files/git/commit.js';
import { LocalGit } from '../files/git/local.js';
import type { Found } from '../files/patterns/find.js';
import type { GitHubApi, Octokit } from './api.js';
import { field } from './context.js';
import type { Job } from './job.js';

/** Each costs one of the repository's 1,000 requests an hour. */
const MOST_BLOBS = 200;
/** In base64, a larger one would not fit in a reply. */
const MOST_BLOB_BYTES = 11 * 1024 * 1024;
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
const BLOBS_AT_ONCE = 8;
const PATHS_SAMPLED = 100;
const PERMISSION = 'contents: read';

/** The event's repository: where it lies in the workspace, and its commits. It needs no git history. */
export class Repository {
  /** The checkouts of it that hold the files found, or else any in the workspace. None where git was missing. */
  readonly checkouts: string[];
  private root: string | undefined;
  private readonly commits = new Map<string, Promise<Commit>>();
  private readonly blobs = new Map<string, Promise<Buffer>>();

  constructor(
    private readonly job: Job,
    private readonly found: readonly Found[],
  ) {
    const { checkout, settings } = job;
    const own = (folders: string[]): string[] =>
      [...new Set(folders.flatMap((folder) => checkout.rootOfFolder(folder) ?? []))].filter(
        (root) => !checkout.isForeignRoot(root),
      );
    const holding = own(found.flatMap(({ files }) => files.map(({ absolute }) => path.dirname(absolute))));
    this.checkouts = holding.length > 0 ? holding : own([settings.workingDirectory, ...this.topFolders()]);
    [this.root] = this.checkouts;
  }

  /** Known once a commit has been listed. */
  get folder(): string {
    return this.root ?? this.job.checkout.workspace;
  }

  /** The commit that is checked out, by .git or else by the event. */
  get head(): string {
    const { checkout, context } = this.job;
    return checkout.headOf(this.checkouts[0]) ?? checkout.recognised ?? context.sha;
  }

  /** Asked by its full name, as a tag of the same name would otherwise win. */
  async tipOf(branch: string): Promise<string> {
    return this.askFor(`the branch ${branch}`, ['object', 'sha'], ({ rest }, repo) =>
      rest.git.getRef({ ...repo, ref: `heads/${branch}` }),
    );
  }

  /** The last commit that two share. */
  async forkOf(one: string, other: string): Promise<string> {
    if (one === other) return one;
    return this.askFor(
      'the commit at which the branch left its base',
      ['merge_base_commit', 'sha'],
      ({ rest }, repo) =>
        rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${one}...${other}`, per_page: 1 }),
    );
  }

  /** @param revision a commit's hash */
  commit(revision: string, name: string): Promise<Commit> {
    return cached(this.commits, revision, async () => {
      const rows = await this.listing(revision).catch(async (error: unknown) => {
        // GitHub has no listing for a commit without files.
        if (/HTTP 404/.test(messageOf(error)) && (await this.isEmpty(revision))) return [];
        throw new GateError(`the files of ${name} could not be listed. ${messageOf(error)}`);
      });
      if (rows.length > 0) this.root ??= this.rootFitting(rows);
      const read: Commit['read'] = (hashes) =>
        mapConcurrently(hashes, BLOBS_AT_ONCE, (hash) => this.blob(hash));
      return {
        entries: entriesOf(rows, this.folder),
        read,
        mostReads: MOST_BLOBS,
        mostBytes: MOST_BLOB_BYTES,
      };
    });
  }

  /** From git where it can be had, which costs no request. */
  checkedOut(): Promise<Commit> {
    const fromApi = (): Promise<Commit> => this.commit(this.head, 'the commit that is checked out');
    return this.local(this.checkouts[0])?.commit(this.head).catch(fromApi) ?? fromApi();
  }

  async parentsOf(commit: string, root = this.checkouts[0]): Promise<string[]> {
    const known = await this.local(root)
      ?.parentsOf(commit)
      .catch(() => undefined);
    if (known) return known;
    const api = await this.job.api();
    const { parents } = await api.call(PERMISSION, ({ rest }) =>
      rest.git.getCommit({ ...api.repo, commit_sha: commit }),
    );
    if (!Array.isArray(parents)) {
      throw new GateError("GitHub's reply names no parents. Check any proxy on the way.");
    }
    return parents.map((parent) => field(parent, 'sha') ?? '');
  }

  private async askFor(
    what: string,
    place: string[],
    request: (octokit: Octokit, repo: GitHubApi['repo']) => Promise<{ status: number; data: unknown }>,
  ): Promise<string> {
    try {
      const api = await this.job.api();
      const hash = field(await api.call(PERMISSION, (octokit) => request(octokit, api.repo)), ...place) ?? '';
      if (/^[0-9a-f]{40,64}$/.test(hash)) return hash;
      throw new GateError("GitHub's reply names no commit. Check any proxy on the way.");
    } catch (error) {
      throw new GateError(`${what} could not be found. ${messageOf(error)}`);
    }
  }

  private async isEmpty(commit: string): Promise<boolean> {
    const tree = this.askFor('the commit', ['tree', 'sha'], ({ rest }, repo) =>
      rest.git.getCommit({ ...repo, commit_sha: commit }),
    );
    return (await tree.catch(() => undefined)) === EMPTY_TREE;
  }

  private local(root: string | undefined): LocalGit | undefined {
    return root !== undefined && this.job.checkout.headOf(root) !== undefined
      ? new LocalGit(root, true)
      : undefined;
  }

  private async listing(revision: string): Promise<TreeRow[]> {
    const api = await this.job.api();
    const { tree, truncated } = await api.call(PERMISSION, ({ rest }) =>
      rest.git.getTree({ ...api.repo, tree_sha: revision, recursive: '1' }),
    );
    if (truncated) {
      throw new GateError('GitHub cut the listing short, as it does past 100,000 paths or 7 MB.');
    }
    const isRow = (row: unknown): row is TreeRow =>
      isObject(row) && [row.path, row.mode, row.sha].every((value) => typeof value === 'string');
    const rows: unknown = tree;
    if (Array.isArray(rows) && rows.every(isRow)) return rows;
    throw new GateError("GitHub's reply is not a tree. Check any proxy on the way.");
  }

  private blob(hash: string): Promise<Buffer> {
    return cached(this.blobs, hash, () =>
      this.job.blob(hash).catch((error: unknown) => {
        throw new GateError(`a file of the base could not be read. ${messageOf(error)}`);
      }),
    );
  }

  /** Without .git nothing marks the root, and checkout's `path:` may have moved it. It is where most paths fit. */
  private rootFitting(rows: readonly TreeRow[]): string {
    const { workspace } = this.job.checkout;
    const starts = this.found.flatMap(({ files }) =>
      files.slice(0, 1).map(({ absolute }) => path.dirname(absolute)),
    );
    const below = starts.flatMap((start) =>
      [...ancestorsOf(start)].filter((folder) => isWithin(workspace, folder)),
    );
    const step = Math.ceil(rows.length / PATHS_SAMPLED);
    const sample = rows.filter((_, index) => index % step === 0);
    const scored = [...new Set([workspace, ...below, ...this.topFolders()])].map((folder) => ({
      folder,
      fitting: sample.filter((row) => exists(path.join(folder, row.path))).length,
    }));
    return scored.reduce((best, next) => (next.fitting > best.fitting ? next : best)).folder;
  }

  private topFolders(): string[] {
    const { workspace } = this.job.checkout;
    return readdirSync(workspace, { withFileTypes: true })
      .filter((child) => child.isDirectory())
      .map((child) => path.join(workspace, child.name));
  }
}

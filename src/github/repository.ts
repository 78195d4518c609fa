import { readdirSync } from 'node:fs';
import path from 'node:path';
import { cached, mapConcurrently } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { isObject } from '../base/json.js';
import { ancestorsOf, exists, isWithin } from '../base/paths.js';
import { entriesOf, type Commit, type TreeRow } from '../git/commit.js';
import { LocalGit } from '../git/local.js';
import type { Found } from '../policies/find.js';
import { field } from './context.js';
import type { Job } from './job.js';

/** Each costs one of the repository's 1,000 requests an hour. */
const MOST_BLOBS = 200;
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

  /** @param revision a commit's hash or a branch's name */
  commit(revision: string, name: string): Promise<Commit> {
    return cached(this.commits, revision, async () => {
      const rows = await this.listing(revision).catch((error: unknown) => {
        throw new GateError(`the files of ${name} could not be listed. ${messageOf(error)}`);
      });
      this.root ??= this.rootFitting(rows);
      const read: Commit['read'] = (hashes) =>
        mapConcurrently(hashes, BLOBS_AT_ONCE, (hash) => this.blob(hash));
      return { entries: entriesOf(rows, this.root), read, mostReads: MOST_BLOBS };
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

import path from 'node:path';
import { cached } from '../base/collections.js';
import { isWithin, pathWithin, tryStat } from '../base/paths.js';
import { readReference, readRemotes } from '../files/git/folder.js';
import type { Context } from './context.js';

/** Where the repository lies in the workspace, and which commit is checked out there. */
export class Checkout {
  /** For a checkout without .git: the commit that the files on the disk were found to match. */
  inferredCommit: string | undefined;
  private readonly rootsByFolder = new Map<string, string | undefined>();
  private readonly isForeignByRoot = new Map<string, boolean>();
  private readonly headsByRoot = new Map<string, string | undefined>();

  constructor(
    readonly workspace: string,
    private readonly context: Context,
  ) {}

  /**
   * The root of the repository that holds a file, if any. The `path` input of actions/checkout can move the
   * root.
   */
  rootOf(file: string): string | undefined {
    return this.rootOfFolder(path.dirname(file));
  }

  /**
   * The file's path as GitHub expects it: relative to the root of the workflow's repository, with forward
   * slashes. A file of another repository keeps the folder that it was checked out to, such as "tools/".
   * Without that folder, the path could name a different file of the workflow's repository.
   */
  pathOf(file: string): string {
    let root = this.rootOf(file);
    while (root !== undefined && this.isForeignRoot(root)) root = this.rootOf(root);
    return pathWithin(root ?? this.workspace, file) ?? file;
  }

  /** Whether a file belongs to a different repository from the one that triggered the workflow. */
  isForeign(file: string): boolean {
    const root = this.rootOf(file);
    return root !== undefined && this.isForeignRoot(root);
  }

  isForeignRoot(root: string): boolean {
    return cached(this.isForeignByRoot, root, () => {
      const eventRepositories = [this.context.repository, this.context.pullRequest?.headRepository].map(
        (name) => name?.toLowerCase(),
      );
      const remotes = readRemotes(root);
      return remotes.length > 0 && !remotes.some((remote) => eventRepositories.includes(remote));
    });
  }

  /** The commit on GitHub that a finding's line numbers in this file refer to. */
  commitFor(file: string): string {
    const { event, pullRequest, sha } = this.context;
    const head = this.headOf(this.rootOf(file));
    // These three events check out the event's own commit. If HEAD is another commit, and not the pull
    // request's head, then an earlier step probably created it, and GitHub does not have it.
    const isOnGitHub =
      head === pullRequest?.headSha || !['push', 'pull_request', 'merge_group'].includes(event);
    return (isOnGitHub ? head : undefined) ?? this.inferredCommit ?? sha;
  }

  headOf(root: string | undefined): string | undefined {
    return root === undefined ? undefined : cached(this.headsByRoot, root, () => readReference(root, 'HEAD'));
  }

  rootOfFolder(folder: string): string | undefined {
    return cached(this.rootsByFolder, folder, () => {
      if (!isWithin(this.workspace, folder)) return undefined;
      const dotGit = tryStat(path.join(folder, '.git'));
      if (dotGit?.isDirectory()) return folder;
      // In a submodule, .git is a file. GitHub names a submodule's files by their path in the outer
      // repository, so the outer root wins.
      const outer = folder === this.workspace ? undefined : this.rootOfFolder(path.dirname(folder));
      return outer ?? (dotGit ? folder : undefined);
    });
  }
}

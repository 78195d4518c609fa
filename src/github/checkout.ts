import path from 'node:path';
import { cached } from '../base/collections.js';
import { isWithin, pathWithin, statOf } from '../base/paths.js';
import { commitOf, remotesOf } from '../files/git/folder.js';
import type { Context } from './context.js';

/** Where the repository lies in the workspace, and which commit is checked out there. */
export class Checkout {
  /** The commit that the files on the disk were shown to be from, where there is no .git to say. */
  recognised: string | undefined;
  private readonly roots = new Map<string, string | undefined>();
  private readonly foreign = new Map<string, boolean>();
  private readonly heads = new Map<string, string | undefined>();

  constructor(
    readonly workspace: string,
    private readonly context: Context,
  ) {}

  /** The repository that holds a file, if any. With checkout's `path:` it lies below the workspace. */
  rootOf(file: string): string | undefined {
    return this.rootOfFolder(path.dirname(file));
  }

  /** The POSIX path from the repository's root, which is what GitHub wants. */
  pathOf(file: string): string {
    return pathWithin(this.rootOf(file) ?? this.workspace, file) ?? file;
  }

  /** Whether a file belongs to another repository than the event's, so that the event says nothing of it. */
  isForeign(file: string): boolean {
    const root = this.rootOf(file);
    return root !== undefined && this.isForeignRoot(root);
  }

  isForeignRoot(root: string): boolean {
    return cached(this.foreign, root, () => {
      const ours = [this.context.repository, this.context.pullRequest?.headRepository].map((name) =>
        name?.toLowerCase(),
      );
      const remotes = remotesOf(root);
      return remotes.length > 0 && !remotes.some((remote) => ours.includes(remote));
    });
  }

  /** The commit whose lines the findings count in. */
  commitFor(file: string): string {
    const { event, pullRequest, sha } = this.context;
    const head = this.headOf(this.rootOf(file));
    // Where the event is about its own commit, another one was made by an earlier step, and GitHub lacks it.
    const isOnGitHub =
      head === pullRequest?.headSha || !['push', 'pull_request', 'merge_group'].includes(event);
    return (isOnGitHub ? head : undefined) ?? this.recognised ?? sha;
  }

  headOf(root: string | undefined): string | undefined {
    return root === undefined ? undefined : cached(this.heads, root, () => commitOf(root, 'HEAD'));
  }

  rootOfFolder(folder: string): string | undefined {
    return cached(this.roots, folder, () => {
      if (!isWithin(this.workspace, folder)) return undefined;
      const git = statOf(path.join(folder, '.git'));
      if (git?.isDirectory()) return folder;
      // A .git file marks a submodule, whose files GitHub knows by their path in the outer repository.
      const outer = folder === this.workspace ? undefined : this.rootOfFolder(path.dirname(folder));
      return outer ?? (git ? folder : undefined);
    });
  }
}

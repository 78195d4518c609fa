// What the gate needs to know about a repository's commits. github/history.ts provides it in a workflow, and
// command/history.ts on the command line.
import { GateError } from '../../base/errors.js';
import type { Note } from '../../base/model/findings.js';
import { entryAt, type Commit } from '../git/commit.js';

/** What git knows about the checked-out files that the disk alone does not show. */
export interface TrackedFiles {
  /** The commit that is checked out or, on the command line, git's index. */
  tree: Commit;
  /**
   * Says what it means if a path of `tree` is missing from the disk. True: the path was only left out of the
   * checkout, as by a sparse checkout. False: the change deletes the path.
   */
  isKeptIfMissing: (file: string) => boolean;
  /** True for a file that is on the disk but is no part of the repository, such as build output. */
  isOutsideRepository: (file: string) => boolean;
}

/** How the checkout is related to the base commit. */
export interface BaseRelation {
  /** The base's name in messages, such as "main (1a2b3c4)". */
  baseName: string;
  /** The latest common ancestor. Set only if the checkout is behind a base that it will be merged into. */
  mergeBase?: Commit;
  notes: Note[];
}

/**
 * The commits that the files on the disk can be compared with. A method that fails throws a GateError.
 * Callers print its message after the word "because", so the message starts in lower case: "git is not
 * installed."
 */
export interface History {
  /** The commit that the change will be merged into, or the commit that the user named. */
  base(): Promise<Commit>;
  baseRelation(): Promise<BaseRelation>;
  trackedFiles(): Promise<TrackedFiles>;
  /** Available only in a GitHub workflow. */
  workflow?: WorkflowHistory;
}

export interface WorkflowHistory {
  /** The tip of the default branch, or undefined if the base is on the default branch. */
  defaultBranch(): Promise<Commit | undefined>;
  /**
   * Whether the checkout is known to descend from the base. If so, a file that only the base has was deleted.
   */
  descendsFromBase(): Promise<boolean>;
  /**
   * The files that define the running workflow, and so set the gate's inputs.
   * @param commits the checked-out commit first, then the commits that it is compared with
   */
  definitionFiles(commits: readonly Commit[]): Promise<string[]>;
}

/** The run has no base commit to compare with. A base that exists but cannot be read is a plain GateError. */
export class NoBaseError extends GateError {}

/** For a workflow's checkout. Nobody deletes files by hand there, so a missing file was only left out. */
export function trackedFilesOfCommit(tree: Commit): TrackedFiles {
  return {
    tree,
    isKeptIfMissing: (file) => tree.entries.has(file),
    isOutsideRepository: (file) => !entryAt(tree, file),
  };
}

export const describeCommit = (name: string, hash: string): string => `${name} (${hash.slice(0, 7)})`;

export const behindBaseNote = (baseName: string): Note => ({
  level: 'notice',
  message: `This branch is behind ${baseName}, so the review is of what merging it would give.`,
});

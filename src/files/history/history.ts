import { GateError } from '../../base/errors.js';
import type { Note } from '../../base/model/findings.js';
import { entryAt, type Commit } from '../git/commit.js';

/** What git knows of the files, beyond what the disk shows. */
export interface Tracking {
  /** The commit that is checked out, or git's index. */
  tree: Commit;
  /** Whether this path of the tree still counts if the disk lacks it. If not, the change deletes it. */
  isKept: (file: string) => boolean;
  /** Whether a file is no part of the repository, as one that a build makes. */
  isOutside: (file: string) => boolean;
}

/** How the checkout stands to the base. */
export interface Footing {
  /** The base, as it follows "compared with". */
  name: string;
  /** The last commit that both share, if the checkout is behind a base that it is to be merged into. */
  fork?: Commit;
  notes: Note[];
}

/** The commits that the files on the disk can be compared with. Each method throws a GateError that says why not. */
export interface History {
  /** The commit that is being merged into, or that the user named. */
  base(): Promise<Commit>;
  footing(): Promise<Footing>;
  tracking(): Promise<Tracking>;
  /** The rest is known only in a workflow. */
  workflow?: {
    /** The default branch, unless that is the base. */
    defaultBranch(): Promise<Commit | undefined>;
    /** Whether the checkout descends from the base, so that what it lacks was deleted. */
    standsOnBase(): Promise<boolean>;
    /** The files that define the running workflow, and with it the gate's inputs. */
    definition(commits: readonly Commit[]): Promise<string[]>;
  };
}

/** The event has no commit to be compared with, as opposed to one that could not be read. */
export class NoBase extends GateError {}

/** Where a commit is checked out, whatever the disk lacks of it is left out and not deleted. */
export function trackingOf(tree: Commit): Tracking {
  return { tree, isKept: (file) => tree.entries.has(file), isOutside: (file) => !entryAt(tree, file) };
}

export const nameOfCommit = (name: string, hash: string): string => `${name} (${hash.slice(0, 7)})`;

export const noteOnMerging = (base: string): Note => ({
  level: 'notice',
  message: `This branch is behind ${base}, so the review is of what merging it would give.`,
});

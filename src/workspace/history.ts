import { GateError } from '../base/errors.js';
import type { Commit } from '../git/commit.js';

/** What git knows of the files, beyond what the disk shows. */
export interface Tracking {
  /** Whether the change leaves this blob at this path, even if the disk lacks it. */
  isKept: (file: string, hash: string) => boolean;
  /** Whether a file is no part of the repository, as one that a build makes. */
  isOutside: (file: string) => boolean;
}

/** The commits that the files on the disk can be compared with. Each method throws a GateError that says why not. */
export interface History {
  /** The commit that is being merged into, or that the user named. */
  base(): Promise<Commit>;
  tracking(): Promise<Tracking>;
  /** The rest is known only in a workflow. */
  workflow?: {
    /** The default branch, unless that is the base. */
    defaultBranch(): Promise<Commit | undefined>;
    checkedOut(): Promise<Commit>;
    /** Whether the checkout descends from the base, so that what it lacks was deleted. */
    standsOnBase(): Promise<boolean>;
    /** The files that define the running workflow, and with it the gate's inputs. */
    definition(commits: readonly Commit[]): Promise<string[]>;
  };
}

/** The event has no commit to be compared with, as opposed to one that could not be read. */
export class NoBase extends GateError {}

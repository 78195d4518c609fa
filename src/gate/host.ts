import type { Secrets } from '../base/secrets.js';
import type { Commit } from '../git/commit.js';
import type { Found } from '../policies/find.js';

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

export interface Stream {
  /** Stands in for a path. */
  name: string;
  read(): Promise<Buffer>;
}

/** What the gate needs from the place where it runs: a workflow step or a terminal. */
export interface Host {
  secrets: Secrets;
  /** The path by which reports name a file. */
  nameOf(absolute: string): string;
  /** Sees the files before any is checked, and throws if they are the wrong ones. */
  requireRightCheckout?(found: readonly Found[]): Promise<void>;
  history(found: readonly Found[]): Promise<History>;
  /** Told, while it happens, that the run waits and why. */
  onWait(message: string): void;
  /** A pattern that stands for a stream, such as standard input, which only the command can read. */
  streamOf?(line: string): Stream | undefined;
  onProgress(done: number, total: number): void;
}

import type { Note } from '../base/model/findings.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { FileEntry } from './inventory.js';

/** A file or folder that could not be read or compared, and so may hold any policy. */
export interface UnreadPath {
  address: PolicyLocation;
  /** Starts with a capital and has no final full stop, such as "This is not checked out". */
  reason: string;
  /**
   * False only if the path is known to be the same before and after the change, or nothing is being compared.
   */
  mayHaveChanged: boolean;
}

/** A target's files at one moment: as they are on the disk, in a commit, or after a merge. */
export interface FileSnapshot {
  /** If a file is the same in two snapshots, both snapshots hold the same entry objects for it. */
  entries: readonly FileEntry[];
  unreadPaths: readonly UnreadPath[];
}

export interface Change<State> {
  before: State;
  after: State;
  /** The name of the `before` state in messages, such as "main (1a2b3c4)". */
  base: string;
  notes: readonly Note[];
}

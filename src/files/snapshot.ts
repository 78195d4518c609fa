import type { Note } from '../base/model/findings.js';
import type { Address } from '../base/model/places.js';
import type { Entry } from './inventory.js';

/** A file or folder that could not be read at all, and so may hold any policy. */
export interface Gap {
  address: Address;
  /** A clause with a capital, and no full stop. */
  reason: string;
  /** It is not known to be the same in the state that this one is compared with. */
  mayHaveChanged: boolean;
}

/** What the disk or a commit gives. */
export interface Snapshot {
  /** Two snapshots share the entries of a file that is the same in both. */
  entries: readonly Entry[];
  gaps: readonly Gap[];
}

export interface Change<State> {
  before: State;
  after: State;
  /** What `before` is, as it follows "compared with". */
  base: string;
  notes: readonly Note[];
}

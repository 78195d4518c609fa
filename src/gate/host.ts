import type { Note } from '../base/model.js';
import type { Secrets } from '../base/secrets.js';
import type { FoundFile } from '../policies/find.js';

/** What an event changed, for `changed-only`. */
export interface Change {
  touches(file: FoundFile): boolean;
  /** Every absolute path that was added, edited, deleted or renamed. */
  paths: string[];
}

/** What the gate needs from the place where it runs: a workflow step or a terminal. */
export interface Host {
  secrets: Secrets;
  /** The path by which reports name a file. */
  nameOf(absolute: string): string;
  /** Sees the files before any is checked. It may narrow the run to a change, or throw to refuse it. */
  review?(files: readonly FoundFile[], notes: Note[]): Promise<Change | undefined>;
  onProgress(done: number, total: number): void;
}

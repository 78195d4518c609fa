import type { Secrets } from '../base/secrets.js';
import type { History, TrackedFiles } from '../files/history/history.js';
import type { FileHost } from '../files/inventory.js';
import type { FileMatches } from '../files/patterns/find.js';

/** What the gate needs from the place where it runs: a workflow step or a terminal. */
export interface Host extends FileHost {
  secrets: Secrets;
  /**
   * Throws if the files on the disk are not the ones that the run should check.
   * Returns the commit's file tree if it had to fetch it, so that the caller can reuse it.
   */
  requireRightCheckout?(found: readonly FileMatches[]): Promise<TrackedFiles | undefined>;
  history(found: readonly FileMatches[]): Promise<History>;
  /** Called when the run starts to wait, as after HTTP 429, with the reason. */
  onWait(message: string): void;
  onProgress(done: number, total: number): void;
}

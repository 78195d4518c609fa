import type { Secrets } from '../base/secrets.js';
import type { History, Tracking } from '../files/history/history.js';
import type { FileHost } from '../files/inventory.js';
import type { Found } from '../files/patterns/find.js';

/** What the gate needs from the place where it runs: a workflow step or a terminal. */
export interface Host extends FileHost {
  secrets: Secrets;
  /** Sees the files before any is checked, and throws if they are the wrong ones. It gives their commit if it had to list that. */
  requireRightCheckout?(found: readonly Found[]): Promise<Tracking | undefined>;
  history(found: readonly Found[]): Promise<History>;
  /** Told, while it happens, that the run waits and why. */
  onWait(message: string): void;
  onProgress(done: number, total: number): void;
}

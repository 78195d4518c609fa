import { setImmediate } from 'node:timers/promises';
import { GateError } from './errors.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const BUSY_MS = 10;

/** Rejects when the run is told to stop or an error escapes, so that these too leave a report. */
export function interruption(message: string): Promise<never> {
  return new Promise((_, reject) => {
    for (const signal of SIGNALS) process.once(signal, () => reject(new GateError(message)));
    process.on('uncaughtException', reject);
  });
}

let lastTurn = Date.now();

/** Work that never waits for anything would never hear of a signal, or of a reply. Long loops await this. */
export function letSignalsIn(): Promise<void> | undefined {
  if (Date.now() - lastTurn < BUSY_MS) return undefined;
  lastTurn = Date.now();
  return setImmediate();
}

import { setImmediate } from 'node:timers/promises';
import { GateError } from './errors.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const YIELD_INTERVAL_MS = 10;

/**
 * Rejects when the process gets a signal to stop, or an exception goes uncaught. Race the run against this
 * promise, so that a report is written in those cases too.
 * @param message the error message to use for a signal
 */
export function rejectOnInterruption(message: string): Promise<never> {
  return new Promise((_, reject) => {
    for (const signal of SIGNALS) process.once(signal, () => reject(new GateError(message)));
    process.on('uncaughtException', reject);
  });
}

let lastYieldAt = Date.now();

/**
 * Await this in long computations. Node handles signals and network replies only when the event loop gets a
 * turn. To stay cheap, this yields only if some milliseconds have passed since it last did.
 */
export function yieldToEventLoop(): Promise<void> | undefined {
  if (Date.now() - lastYieldAt < YIELD_INTERVAL_MS) return undefined;
  lastYieldAt = Date.now();
  return setImmediate();
}

// Makes a signal end a run within seconds, and never as a pass.
//
// Node calls a signal's listener only when the event loop gets a turn. So a long computation must either
// give it turns, with `yieldToEventLoop`, or go through `runBlocking`.
import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { codeOf, GateError } from './errors.js';

/** SIGINT is Ctrl-C. It is also the first signal that GitHub sends when a job is cancelled. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Node can abort a synchronous computation and keep running only on SIGINT, and not on these signals. */
const SIGNALS_THAT_CANNOT_BREAK_IN = ['SIGTERM', 'SIGHUP'];
/** How long the process may go on after a signal, to write its report. */
const GRACE_MS = 3000;
const YIELD_INTERVAL_MS = 10;

interface Race {
  error: GateError;
  reject(error: GateError): void;
  prepareForKill?(): Promise<unknown>;
}

let race: Race | undefined;
let hasSignalArrived = false;

function onSignal(): void {
  hasSignalArrived = true;
  race?.reject(race.error);
  // The process may be waiting for GitHub, or for a reader of its output.
  setTimeout(exitAfterSignal, GRACE_MS);
}

/** Exits with the failing code that the entry point set at the start. */
function exitAfterSignal(): never {
  // `process.exit` waits for any read in progress, and a read from a named pipe may never end.
  if (process.getActiveResourcesInfo().includes('FSReqCallback')) process.kill(process.pid, 'SIGKILL');
  process.exit();
}

/** Ends the process with this code, or with a failing code if a signal has arrived at any time. */
export async function exitProcess(exitCode: number): Promise<never> {
  return (await wasInterrupted()) ? exitAfterSignal() : process.exit(exitCode);
}

/** Also notices a signal that arrived during a computation, and whose listener has not been called yet. */
async function wasInterrupted(): Promise<boolean> {
  // Node looks for signals between two rounds of immediates, but not always before the first round.
  await setImmediate();
  await setImmediate();
  return hasSignalArrived;
}

/**
 * Returns the result of `run`. Rejects instead when the process gets a signal to stop, or an exception goes
 * uncaught, so that the caller can write a report in those cases too.
 * @param message the error message to use for a signal
 * @param prepareForKill called before a stretch in which a signal would kill the process without a report
 */
export function untilInterrupted<Result>(
  run: Promise<Result>,
  message: string,
  prepareForKill?: () => Promise<unknown>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    race = { error: new GateError(message), reject, prepareForKill };
    for (const signal of SIGNALS) process.once(signal, onSignal);
    process.on('uncaughtException', reject);
    run.then(async (result) => {
      if (!(await wasInterrupted())) resolve(result);
    }, reject);
  });
}

/**
 * Runs a computation that may be long, and that gives the event loop no turn. Ctrl-C stops the computation,
 * and the run ends with its usual report. The other signals kill the process at once.
 */
export async function runBlocking<Result>(compute: () => Result): Promise<Result> {
  // Without listeners, as under --explain, every signal kills the process anyway.
  if (!race) return compute();
  await race.prepareForKill?.();
  if (await wasInterrupted()) throw race.error;

  for (const signal of SIGNALS_THAT_CANNOT_BREAK_IN) process.off(signal, onSignal);
  try {
    return runInNewContext('compute()', { compute }, { breakOnSigint: true, displayErrors: false }) as Result;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    onSignal();
    throw race.error;
  } finally {
    for (const signal of SIGNALS_THAT_CANNOT_BREAK_IN) process.once(signal, onSignal);
  }
}

let lastYieldAt = Date.now();

/**
 * Await this between short computations. Node handles signals and network replies only when the event loop
 * gets a turn. To stay cheap, this yields only if some milliseconds have passed since it last did.
 */
export function yieldToEventLoop(): Promise<void> | undefined {
  if (Date.now() - lastYieldAt < YIELD_INTERVAL_MS) return undefined;
  lastYieldAt = Date.now();
  return setImmediate();
}

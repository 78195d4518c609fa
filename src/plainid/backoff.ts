export const LONGEST_RETRY_AFTER_MS = 120_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 8_000;
const RETRY_AFTER_JITTER_MS = 200;

/** The wait that a Retry-After header asks for, in seconds or as a date. */
export function retryAfterMs(header: string | undefined, now: number): number | undefined {
  const text = header?.trim() ?? '';
  const date = /[a-z]/i.test(text) ? Date.parse(text) : NaN;
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : date - now;
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

/** @param attempt the try that just failed, from 0 @param random from 0 to 1 */
export function backoffMs(attempt: number, asked: number | undefined, random: number): number {
  // A server that is down for longer than we would wait gets the usual few tries.
  if (asked !== undefined && asked <= LONGEST_RETRY_AFTER_MS) return asked + random * RETRY_AFTER_JITTER_MS;
  return (Math.min(FIRST_BACKOFF_MS * 2 ** attempt, LONGEST_BACKOFF_MS) * (1 + random)) / 2;
}

/** Ends early when `signal` aborts. It uses the global timer, which tests can replace. */
export function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal.aborted ? 0 : milliseconds);
    signal.addEventListener('abort', wake);
  });
}

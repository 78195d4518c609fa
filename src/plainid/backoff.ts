export const MAX_RETRY_AFTER_MS = 120_000;
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 8_000;
const RETRY_AFTER_JITTER_MS = 200;

/** The wait that a Retry-After header asks for. The header holds either a number of seconds or a date. */
export function retryAfterMs(header: string | undefined, now: number): number | undefined {
  const text = header?.trim() ?? '';
  const date = /[a-z]/i.test(text) ? Date.parse(text) : NaN;
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : date - now;
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

/**
 * How long to wait before a retry: what the server asked for, or else an exponential backoff. Both get jitter.
 * @param attempt the number of the attempt that just failed, counted from 0
 * @param requestedMs the wait that the Retry-After header asked for, if there was one
 * @param random a number from 0 to 1
 */
export function backoffMs(attempt: number, requestedMs: number | undefined, random: number): number {
  // A Retry-After that is too long to wait for is ignored, and the usual few quick retries follow.
  if (requestedMs !== undefined && requestedMs <= MAX_RETRY_AFTER_MS) {
    return requestedMs + random * RETRY_AFTER_JITTER_MS;
  }
  const ceilingMs = Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS);
  return (ceilingMs * (1 + random)) / 2;
}

/**
 * Resolves early when `signal` aborts. It uses the global `setTimeout`, which tests can replace with a fake
 * clock.
 */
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

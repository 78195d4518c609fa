/** Short enough that a retry is made before a silence counts as an outage. */
const LONGEST_RETRY_AFTER_MS = 15_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 8_000;
const RETRY_AFTER_JITTER_MS = 200;

/** The wait that a Retry-After header asks for, in seconds or as a date, capped. */
export function retryAfterMs(header: string | undefined, now: number): number | undefined {
  const text = header?.trim() ?? '';
  const wait = /^\d+(\.\d+)?$/.test(text)
    ? Number(text) * 1000
    : /[a-z]/i.test(text)
      ? Date.parse(text) - now
      : NaN;
  return Number.isNaN(wait) ? undefined : Math.min(Math.max(wait, 0), LONGEST_RETRY_AFTER_MS);
}

/** @param attempt the try that just failed, from 0 @param random from 0 to 1 */
export function backoffMs(attempt: number, asked: number | undefined, random: number): number {
  if (asked !== undefined) return asked + random * RETRY_AFTER_JITTER_MS;
  return (Math.min(FIRST_BACKOFF_MS * 2 ** attempt, LONGEST_BACKOFF_MS) * (1 + random)) / 2;
}

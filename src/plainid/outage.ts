/** Failures that go on for this long, with no reply in between, suggest an outage. */
const OUTAGE_DURATION_MS = 20_000;
/** Fewer failed attempts than this may all come from one troublesome policy and its retries. */
const OUTAGE_FAILED_ATTEMPTS = 8;
/** This many requests in a row that used up their retries are an outage, however quickly they failed. */
const OUTAGE_EXHAUSTED_REQUESTS = 32;

export interface FailedAttempt {
  startedAt: number;
  timedOut: boolean;
  retriesExhausted: boolean;
}

/**
 * Tells a lasting outage from transient faults, so that the run can stop early and hundreds of policies do
 * not each go through all their retries. A request that is slow but has not timed out is no evidence.
 */
export class OutageDetector {
  private everReplied = false;
  /** The failures since the last reply. */
  private streak:
    { since: number; failures: number; exhaustedRequests: number; firstTimeoutAt: number } | undefined;

  /** Call this for HTTP 429 too, because that reply shows that the service is up. */
  recordReply(): void {
    this.everReplied = true;
    this.streak = undefined;
  }

  /**
   * Returns the kind of outage if the failures so far amount to one: `timeouts` if the latest attempt timed
   * out, and `errors` if it failed in another way.
   */
  recordFailure({ startedAt, timedOut, retriesExhausted }: FailedAttempt): 'timeouts' | 'errors' | undefined {
    const now = Date.now();
    const streak = (this.streak ??= {
      since: now,
      failures: 0,
      exhaustedRequests: 0,
      firstTimeoutAt: Infinity,
    });
    streak.failures++;
    if (retriesExhausted) streak.exhaustedRequests++;
    const manyFailures = streak.failures >= OUTAGE_FAILED_ATTEMPTS;
    const longLasting = now - streak.since >= OUTAGE_DURATION_MS;

    if (timedOut) {
      streak.firstTimeoutAt = Math.min(streak.firstTimeoutAt, now);
      // Requests that were sent together time out together. Only an attempt that started after the first
      // timeout shows that the server is still not answering.
      const timedOutAgain = startedAt >= streak.firstTimeoutAt && streak.failures > 1;
      return timedOutAgain && (manyFailures || longLasting || !this.everReplied) ? 'timeouts' : undefined;
    }
    if (streak.exhaustedRequests >= OUTAGE_EXHAUSTED_REQUESTS) return 'errors';
    return longLasting && (manyFailures || streak.exhaustedRequests > 0) ? 'errors' : undefined;
  }
}

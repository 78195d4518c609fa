const PATIENCE_MS = 20_000;
/** Fewer failures than this may be one troublesome policy, which its own retries deal with. */
const FAILURES_OF_AN_OUTAGE = 8;
const LOSSES_OF_AN_OUTAGE = 32;

export interface FailedTry {
  startedAt: number;
  timedOut: boolean;
  /** The request has no try left. */
  lost: boolean;
}

/**
 * Tells a lasting outage from passing faults, so that hundreds of policies do not each wait one out.
 * Only failures count: a request that is still inside its time limit is no sign of anything.
 */
export class OutageWatch {
  private everReplied = false;
  /** Since the last sign of life. */
  private streak: { since: number; failures: number; losses: number; firstTimeOut: number } | undefined;

  /** A 429 counts too: it shows that the service is up. */
  replied(): void {
    this.everReplied = true;
    this.streak = undefined;
  }

  /** @returns the kind of outage that this failure shows, if any */
  failed({ startedAt, timedOut, lost }: FailedTry): 'silence' | 'faults' | undefined {
    const now = Date.now();
    const streak = (this.streak ??= { since: now, failures: 0, losses: 0, firstTimeOut: Infinity });
    const widespread = ++streak.failures >= FAILURES_OF_AN_OUTAGE;
    const overdue = now - streak.since >= PATIENCE_MS;
    if (lost) streak.losses++;
    if (timedOut) {
      streak.firstTimeOut = Math.min(streak.firstTimeOut, now);
      const second = startedAt >= streak.firstTimeOut && streak.failures > 1;
      return second && (widespread || overdue || !this.everReplied) ? 'silence' : undefined;
    }
    return (overdue && (widespread || streak.losses > 0)) || streak.losses >= LOSSES_OF_AN_OUTAGE
      ? 'faults'
      : undefined;
  }
}

import { Spacing } from './spacing.js';

const MIN_PAUSE_MS = 50;
const MAX_PAUSE_MS = 5000;
/**
 * Without Retry-After, each pause lasts this share of the time waited so far. So once the server lifts its
 * limit, the run notices with a delay of at most this share.
 */
const PAUSE_SHARE = 0.3;
/**
 * After a pause, one request is sent alone as a probe. The other requests wait at most this long for its
 * reply. A 429 would have arrived by then, so they go ahead.
 */
const PROBE_MS = 250;
/**
 * How long to put up with nothing but HTTP 429. It is longer than the longest Retry-After that is honoured.
 */
const MAX_RATE_LIMITED_MS = 170_000;

/** Permission to send one request. */
export interface Turn {
  /** A round lasts from one pause to the next. The first round is 0. */
  round: number;
  /** How many requests were started before this one in the same round. */
  indexInRound: number;
}

interface Waiter {
  signal: AbortSignal;
  resolve(turn: Turn | undefined): void;
}

/**
 * The rate limiter for all requests to one host. It limits how many are in flight, keeps a gap between their
 * starts, and pauses them all after HTTP 429.
 *
 * Every turn from `acquire` must be given back through `release` or `releaseRateLimited`.
 */
export class Pace {
  /** True once the host has answered nothing but HTTP 429 for too long. No more turns are granted then. */
  gaveUp = false;
  private readonly spacing = new Spacing();
  private waiting: Waiter[] = [];
  private inFlight = 0;
  private round = 0;
  private startedInRound = 0;
  private probing = false;
  private lastStart = -Infinity;
  private pausedSince: number | undefined;
  private pausedUntil = 0;
  private rateLimitedSince: number | undefined;
  private everAnswered = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly limits: { concurrency: number; retries: number }) {}

  /**
   * Waits for a turn. Resolves to undefined if `signal` aborts or the Pace gives up. The signal is not
   * listened to, so call `dropCancelled` after aborting it.
   */
  acquire(signal: AbortSignal): Promise<Turn | undefined> {
    if (signal.aborted || this.gaveUp) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.push({ signal, resolve });
      this.grantTurns();
    });
  }

  /**
   * Ends a turn that did not get HTTP 429.
   * @param answered false if the attempt failed, for example with a timeout or HTTP 503
   */
  release({ round }: Turn, answered: boolean): void {
    this.inFlight--;
    if (round === this.round) this.probing = false;
    if (answered) {
      this.everAnswered = true;
      this.rateLimitedSince = undefined;
      this.spacing.recordAnswer(Date.now());
    }
    this.grantTurns();
  }

  /**
   * Ends a turn that got HTTP 429, and pauses all requests. Returns the length of the pause in milliseconds.
   */
  releaseRateLimited({ round, indexInRound }: Turn, retryAfterMs = 0): number {
    const now = Date.now();
    this.inFlight--;
    this.rateLimitedSince ??= now;
    this.pausedUntil = Math.max(this.pausedUntil, now + retryAfterMs);
    // Requests that were sent together are refused together. Only the first 429 of a round starts a new
    // round.
    if (round === this.round) {
      // If the first request of a round is refused, the last pause was too short and goes on. If a later
      // one is refused, the requests came too fast, and a new pause begins.
      const isNewPause = indexInRound > 0;
      if (isNewPause) this.spacing.recordRateLimit(indexInRound);
      const since = isNewPause ? now : (this.pausedSince ?? now);
      this.pausedSince = since;
      const pause = Math.min(Math.max((now - since) * PAUSE_SHARE, MIN_PAUSE_MS), MAX_PAUSE_MS);
      this.pausedUntil = Math.max(this.pausedUntil, now + pause);
      this.spacing.recordPause(this.pausedUntil - since, this.pausedUntil);
      this.round++;
      this.startedInRound = 0;
      this.probing = false;
      this.lastStart = -Infinity;
    }

    // With `retries: 0`, do not wait for a host that has never answered with anything but 429.
    const maxWaitMs = this.limits.retries === 0 && !this.everAnswered ? 0 : MAX_RATE_LIMITED_MS;
    if (this.inFlight === 0 && this.pausedUntil - this.rateLimitedSince > maxWaitMs) this.gaveUp = true;
    this.dropCancelled();
    return this.pausedUntil - now;
  }

  /** Wakes, without a turn, every waiting request that can no longer get one. */
  dropCancelled(): void {
    const isCancelled = (waiter: Waiter): boolean => this.gaveUp || waiter.signal.aborted;
    for (const waiter of this.waiting.filter(isCancelled)) waiter.resolve(undefined);
    this.waiting = this.waiting.filter((waiter) => !isCancelled(waiter));
    this.grantTurns();
  }

  /**
   * Grants as many turns as the limits allow now, and sets a timer if the next turn is only a matter of time.
   */
  private grantTurns(): void {
    clearTimeout(this.timer);
    while (this.waiting.length > 0 && this.inFlight < this.limits.concurrency) {
      const now = Date.now();
      const gap = Math.max(this.spacing.gapMs, this.probing ? PROBE_MS : 0);
      const wait = Math.max(this.pausedUntil, gap > 0 ? this.lastStart + gap : 0) - now;
      if (wait > 0) {
        this.timer = setTimeout(() => this.grantTurns(), Math.ceil(wait));
        return;
      }
      this.inFlight++;
      this.lastStart = now;
      this.probing = this.round > 0 && this.startedInRound === 0;
      this.waiting.shift()?.resolve({ round: this.round, indexInRound: this.startedInRound++ });
    }
  }
}

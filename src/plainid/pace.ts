import { Spacing } from './spacing.js';

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 5000;
/** Without Retry-After, each pause is this share of the wait so far, which bounds how late a lifted limit is noticed. */
const PAUSE_SHARE = 0.3;
/** After a pause one request goes alone. A refusal comes quickly, so the others need not wait for its verdict. */
const PROBE_MS = 250;
/** Of nothing but 429. Long enough for the longest Retry-After that is honoured. */
const PATIENCE_MS = 170_000;

/** Leave to send one request. A round lasts from one pause to the next. */
export interface Turn {
  round: number;
  place: number;
}

interface Waiter {
  signal: AbortSignal;
  resolve(turn: Turn | undefined): void;
}

/** Paces a host as a whole: so many requests at once, so far apart, and none while it asks for a pause. */
export class Pace {
  /** The host answered nothing but 429 for longer than is worth waiting. */
  shutOut = false;
  private readonly spacing = new Spacing();
  private waiting: Waiter[] = [];
  private active = 0;
  private round = 0;
  private started = 0;
  private probing = false;
  private lastStart = -Infinity;
  private pausedSince: number | undefined;
  private pausedUntil = 0;
  private unansweredSince: number | undefined;
  private everAnswered = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly limits: { concurrency: number; retries: number }) {}

  /** Waits for a turn. There is none if `signal` aborts first, which `dropCancelled` makes prompt, or once shut out. */
  acquire(signal: AbortSignal): Promise<Turn | undefined> {
    if (signal.aborted || this.shutOut) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.waiting.push({ signal, resolve });
      this.admit();
    });
  }

  release({ round }: Turn, answered: boolean): void {
    this.active--;
    if (round === this.round) this.probing = false;
    if (answered) {
      this.everAnswered = true;
      this.unansweredSince = undefined;
      this.spacing.answered(Date.now());
    }
    this.admit();
  }

  /** Ends a turn that got a 429. @returns for how long the host is now left alone */
  refused({ round, place }: Turn, askedMs = 0): number {
    const now = Date.now();
    this.active--;
    this.unansweredSince ??= now;
    this.pausedUntil = Math.max(this.pausedUntil, now + askedMs);
    // Requests that were sent together are refused together, and count once.
    if (round === this.round) {
      if (place > 0) this.spacing.tooFast(place);
      const since = (this.pausedSince = place > 0 ? now : (this.pausedSince ?? now));
      const pause = Math.min(Math.max((now - since) * PAUSE_SHARE, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);
      this.pausedUntil = Math.max(this.pausedUntil, now + pause);
      this.spacing.paused(this.pausedUntil - since, this.pausedUntil);
      this.round++;
      this.started = 0;
      this.probing = false;
      this.lastStart = -Infinity;
    }

    const patience = this.limits.retries === 0 && !this.everAnswered ? 0 : PATIENCE_MS;
    if (this.active === 0 && this.pausedUntil - this.unansweredSince > patience) this.shutOut = true;
    this.dropCancelled();
    return this.pausedUntil - now;
  }

  dropCancelled(): void {
    const isOver = (waiter: Waiter): boolean => this.shutOut || waiter.signal.aborted;
    for (const waiter of this.waiting.filter(isOver)) waiter.resolve(undefined);
    this.waiting = this.waiting.filter((waiter) => !isOver(waiter));
    this.admit();
  }

  private admit(): void {
    clearTimeout(this.timer);
    while (this.waiting.length > 0 && this.active < this.limits.concurrency) {
      const now = Date.now();
      const gap = Math.max(this.spacing.gapMs, this.probing ? PROBE_MS : 0);
      const wait = Math.max(this.pausedUntil, gap > 0 ? this.lastStart + gap : 0) - now;
      if (wait > 0) {
        this.timer = setTimeout(() => this.admit(), Math.ceil(wait));
        return;
      }
      this.active++;
      this.lastStart = now;
      this.probing = this.round > 0 && this.started === 0;
      this.waiting.shift()?.resolve({ round: this.round, place: this.started++ });
    }
  }
}

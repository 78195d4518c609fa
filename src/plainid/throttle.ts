/** `retry` goes to the front of the queue; `alone` does too, and shares the host with no other request. */
export type Turn = 'first' | 'retry' | 'alone';
export type Ending = 'answered' | 'throttled' | 'failed';

interface Waiter {
  turn: Turn;
  signal: AbortSignal;
  resolve(granted: boolean): void;
}

const MOST_CAUTION = 32;

/** How many requests one host gets at once: fewer when it answers 429, more again while it does not. */
export class Throttle {
  private limit: number;
  private active = 0;
  private exclusive = false;
  private waiting: Waiter[] = [];
  private pauses = 0;
  private answers = 0;
  /** Whether the last change of the limit was upward. */
  private rising = false;
  /** Rounds to wait before a raise. It grows when raises fail, as each failure costs a back-off. */
  private caution = 2;

  constructor(private readonly most: number) {
    this.limit = most;
  }

  /** Waits for a slot. False if `signal` aborted first, which `dropCancelled` makes prompt. */
  acquire(turn: Turn, signal: AbortSignal): Promise<boolean> {
    if (signal.aborted) return Promise.resolve(false);
    return new Promise((resolve) => {
      this.waiting[turn === 'first' ? 'push' : 'unshift']({ turn, signal, resolve });
      this.admit();
    });
  }

  release(ending: Ending): void {
    this.active--;
    this.exclusive = false;
    if (ending === 'throttled') this.lower();
    else if (ending === 'answered') this.raise();
    this.admit();
  }

  pause(milliseconds: number): void {
    this.pauses++;
    setTimeout(() => {
      this.pauses--;
      this.admit();
    }, milliseconds);
  }

  dropCancelled(): void {
    for (const waiter of this.waiting) if (waiter.signal.aborted) waiter.resolve(false);
    this.waiting = this.waiting.filter((waiter) => !waiter.signal.aborted);
    this.admit();
  }

  private lower(): void {
    // What the host still holds is the best measure of what it takes.
    this.limit = Math.max(1, Math.min(this.limit, this.active));
    if (this.rising) this.caution = Math.min(this.caution * 4, MOST_CAUTION);
    this.rising = false;
    this.answers = 0;
  }

  private raise(): void {
    if (++this.answers < this.limit * (this.rising ? 1 : this.caution)) return;
    if (this.rising) this.caution = 2;
    this.limit = Math.min(this.limit + 1, this.most);
    this.rising = true;
    this.answers = 0;
  }

  private admit(): void {
    for (let next = this.waiting[0]; next && this.pauses === 0 && !this.exclusive; next = this.waiting[0]) {
      if (this.active >= (next.turn === 'alone' ? 1 : this.limit)) return;
      this.waiting.shift();
      this.active++;
      this.exclusive = next.turn === 'alone';
      next.resolve(true);
    }
  }
}

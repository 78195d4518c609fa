import type { Ending } from './throttle.js';

const PATIENCE_SECONDS = 20;
const DEFAULT_TIMEOUT_SECONDS = 30;
/** Fewer tries than this may be one troublesome policy, which its own retries deal with. */
const TRIES_OF_AN_OUTAGE = 8;
const LOSSES_OF_AN_OUTAGE = 32;
/** Long enough for a limit by the minute to lift. */
const THROTTLING_PATIENCE_MS = 65_000;

/** Tells a lasting outage from passing faults, so that hundreds of policies do not each wait one out. */
export class OutageWatch {
  private underWay = 0;
  /** Since the last answer: tries that failed, and requests that ran out of tries. */
  private failures = 0;
  private losses = 0;
  private overdue = false;
  private throttledSince: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly patienceMs: number;

  constructor(
    timeoutSeconds: number,
    private readonly onOutage: () => void,
  ) {
    // Whoever raises `timeout` expects slow replies.
    this.patienceMs = 1000 * (timeoutSeconds > DEFAULT_TIMEOUT_SECONDS ? timeoutSeconds : PATIENCE_SECONDS);
  }

  tryStarted(): void {
    this.underWay++;
    this.startClock();
    this.judge();
  }

  tryEnded(ending: Ending): void {
    this.underWay--;
    if (ending === 'answered') this.throttledSince = undefined;
    else if (ending === 'throttled') this.throttledSince ??= Date.now();
    // A 429 shows that the service is up, until waiting for it has cost a request.
    if (ending === 'answered' || (ending === 'throttled' && this.losses === 0)) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.failures = this.losses = 0;
      this.overdue = false;
      if (this.underWay > 0) this.startClock();
    } else {
      this.failures++;
    }
  }

  requestLost(): void {
    this.losses++;
    this.judge();
  }

  private startClock(): void {
    this.timer ??= setTimeout(() => {
      this.overdue = true;
      this.judge();
    }, this.patienceMs).unref();
  }

  private judge(): void {
    const widespread = this.failures + this.underWay >= TRIES_OF_AN_OUTAGE || this.losses > 0;
    const shutOut =
      Date.now() - (this.throttledSince ?? Infinity) > Math.max(THROTTLING_PATIENCE_MS, this.patienceMs);
    if ((this.overdue && widespread) || shutOut || this.losses >= LOSSES_OF_AN_OUTAGE) this.onOutage();
  }
}

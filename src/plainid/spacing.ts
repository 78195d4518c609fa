const FIRST_GAP_MS = 10;
const LEAST_GAP_MS = 2;
/** After easing off went too far, a small step back is enough. Each further refusal squares it. */
const LEAST_STEP = 1.15;
const MOST_STEP = 2;
const FIRST_EASING = 0.07;
/** Trying a faster pace may cost another pause, so it waits for this many times the last one. */
const CALM_PAUSES = 6;

/** The least time between two requests to a host. No limit is published, so it is learnt from 429s. */
export class Spacing {
  gapMs = 0;
  private step = MOST_STEP;
  private easing = FIRST_EASING;
  private easeAt = 0;
  private pausedMs = 0;
  /** The gap at the last refusal, how many requests had got through, and the most that it may rise to. */
  private refused = { gapMs: 0, accepted: 1, mostMs: 0 };

  /** The host took some requests at this pace, and then refused one. */
  tooFast(accepted: number): void {
    this.refused = { gapMs: this.gapMs, accepted, mostMs: Math.max(FIRST_GAP_MS, this.gapMs * this.step) };
    this.step = Math.min(MOST_STEP, this.step ** 2);
    this.easing = FIRST_EASING;
  }

  /** That refusal has led to a pause of this length so far, which ends at `until`. */
  paused(milliseconds: number, until: number): void {
    const { gapMs, accepted, mostMs } = this.refused;
    // Spread over the requests that got through, the pause gives a pace that the host has shown it takes.
    this.gapMs = Math.min(mostMs, gapMs + milliseconds / accepted);
    this.pausedMs = milliseconds;
    this.easeAt = until + CALM_PAUSES * milliseconds;
  }

  answered(now: number): void {
    if (this.gapMs === 0 || now < this.easeAt) return;
    this.gapMs = this.gapMs < LEAST_GAP_MS ? 0 : this.gapMs * (1 - this.easing);
    this.easing = Math.min(0.5, this.easing * 1.3);
    this.easeAt = now + this.pausedMs;
    this.step = LEAST_STEP;
  }
}

/** The first HTTP 429 widens the gap to at most this. */
const FIRST_GAP_MS = 10;
/** A gap that has shrunk below this is dropped altogether. */
const MIN_GAP_MS = 2;
/**
 * The bounds of the factor by which one 429 may widen the gap. If the gap has just been shrunk too far, a
 * small correction is enough. Each further 429 squares the factor.
 */
const MIN_GROWTH = 1.15;
const MAX_GROWTH = 2;
/** The share by which the gap first shrinks. The share grows as long as no 429 follows. */
const FIRST_SHRINK_SHARE = 0.07;
/** Shrinking the gap may cost another pause, so it waits for this many times the length of the last pause. */
const PAUSES_BEFORE_SHRINKING = 6;

/**
 * Learns the gap to keep between two requests to a host, because PlainID publishes no rate limit. The gap
 * starts at 0, widens after HTTP 429, and shrinks again while requests succeed.
 */
export class Spacing {
  gapMs = 0;
  private growth = MAX_GROWTH;
  private shrinkShare = FIRST_SHRINK_SHARE;
  private nextShrinkAt = 0;
  private lastPauseMs = 0;
  /** The gap at the last 429, how many requests were accepted before it, and how wide the gap may now get. */
  private lastRateLimit = { gapMs: 0, accepted: 1, maxGapMs: 0 };

  /** The host accepted `accepted` requests at the current gap, and then answered HTTP 429. */
  recordRateLimit(accepted: number): void {
    this.lastRateLimit = {
      gapMs: this.gapMs,
      accepted,
      maxGapMs: Math.max(FIRST_GAP_MS, this.gapMs * this.growth),
    };
    this.growth = Math.min(MAX_GROWTH, this.growth ** 2);
    this.shrinkShare = FIRST_SHRINK_SHARE;
  }

  /** The pause after the last 429 has grown to `milliseconds` in total, and ends at the time `until`. */
  recordPause(milliseconds: number, until: number): void {
    const { gapMs, accepted, maxGapMs } = this.lastRateLimit;
    // If 10 requests were accepted and then a pause of 1 s was needed, 100 ms more for each avoids the pause.
    this.gapMs = Math.min(maxGapMs, gapMs + milliseconds / accepted);
    this.lastPauseMs = milliseconds;
    this.nextShrinkAt = until + PAUSES_BEFORE_SHRINKING * milliseconds;
  }

  recordAnswer(now: number): void {
    if (this.gapMs === 0 || now < this.nextShrinkAt) return;
    this.gapMs = this.gapMs < MIN_GAP_MS ? 0 : this.gapMs * (1 - this.shrinkShare);
    this.shrinkShare = Math.min(0.5, this.shrinkShare * 1.3);
    this.nextShrinkAt = now + this.lastPauseMs;
    this.growth = MIN_GROWTH;
  }
}

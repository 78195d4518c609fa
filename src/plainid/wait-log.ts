/** A wait of this length is logged whatever caused it. A shorter wait is logged only after HTTP 429. */
const LONG_WAIT_MS = 3000;
const MIN_LOG_INTERVAL_MS = 15_000;

/** Logs that the run is waiting for PlainID, and why, without writing a line for every single wait. */
export class WaitLog {
  private lastLoggedAt: number | undefined;
  private lastWasLong = false;

  constructor(private readonly logLine: (message: string) => void) {}

  reportWait(status: number, milliseconds: number, fromRetryAfter: boolean): void {
    const isLong = milliseconds >= LONG_WAIT_MS;
    if (status !== 429 && !isLong) return;
    const loggedRecently =
      this.lastLoggedAt !== undefined && Date.now() - this.lastLoggedAt < MIN_LOG_INTERVAL_MS;
    // Soon after a line, only a long wait that follows a short one is worth another line.
    if (loggedRecently && (this.lastWasLong || !isLong)) return;
    this.lastLoggedAt = Date.now();
    this.lastWasLong = isLong;

    const cause =
      status === 429
        ? 'PlainID is limiting the rate of requests (HTTP 429)'
        : `PlainID answered HTTP ${status}`;
    const length = milliseconds < 1000 ? 'briefly' : `${Math.round(milliseconds / 1000)} s`;
    this.logLine(
      `${cause}. Waiting ${length}${fromRetryAfter ? ', as its Retry-After asks' : ''}, and then going on.`,
    );
  }
}

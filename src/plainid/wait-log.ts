/** A pause this long is worth a line of its own. */
const LONG_WAIT_MS = 3000;
const QUIET_MS = 15_000;

/** Says that the run is waiting, and why, without a line for every refusal. */
export class WaitLog {
  private saidAt: number | undefined;
  private saidLong = false;

  constructor(private readonly say: (message: string) => void) {}

  waiting(status: number, milliseconds: number, asked: boolean): void {
    const long = milliseconds >= LONG_WAIT_MS;
    if (status !== 429 && !long) return;
    const quiet = this.saidAt !== undefined && Date.now() - this.saidAt < QUIET_MS;
    if (quiet && (this.saidLong || !long)) return;
    this.saidAt = Date.now();
    this.saidLong = long;

    const cause =
      status === 429
        ? 'PlainID is limiting the rate of requests (HTTP 429)'
        : `PlainID answered HTTP ${status}`;
    const length = milliseconds < 1000 ? 'briefly' : `${Math.round(milliseconds / 1000)} s`;
    this.say(`${cause}. Waiting ${length}${asked ? ', as its Retry-After asks' : ''}, and then going on.`);
  }
}

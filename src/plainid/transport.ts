import { setMaxListeners } from 'node:events';
import { failureInWords } from '../base/errors.js';
import { withRequestId } from '../base/words.js';
import { NetworkFault } from '../net/faults.js';
import type { HttpReply, HttpRequest, Network } from '../net/network.js';
import { backoffMs, LONGEST_RETRY_AFTER_MS, retryAfterMs, sleep } from './backoff.js';
import { OutageWatch } from './outage.js';
import type { Pace } from './pace.js';
import { requestIdOf, whatWasAnswered } from './replies.js';
import type { WaitLog } from './wait-log.js';

export interface SendFailure {
  reason: string;
  requestId?: string;
}
export type Outcome = { reply: HttpReply } | { reply?: undefined; failure: SendFailure };

/** A try that brought no verdict. `status` is absent where no reply came at all. */
interface Miss extends SendFailure {
  again: boolean;
  status?: number;
  timedOut?: boolean;
  asked?: number;
}

export const NO_VERDICT: SendFailure = { reason: 'The run stopped before PlainID gave a verdict.' };

/** Sends requests with retries, and stops for good once more of them are pointless. */
export class Transport {
  stopped: string | undefined;
  /** `halt` ends waiting; `cutOff` also ends the requests that are under way. */
  private readonly halt = new AbortController();
  private readonly cutOff = new AbortController();
  private readonly abandoned: Promise<undefined>;
  private readonly watch = new OutageWatch();
  private lastRefusal: SendFailure = { reason: 'PlainID answered HTTP 429.' };

  constructor(
    private readonly network: Pick<Network, 'exchange'>,
    private readonly pace: Pace,
    private readonly limits: { retries: number },
    private readonly log: WaitLog,
  ) {
    setMaxListeners(0, this.halt.signal, this.cutOff.signal);
    this.abandoned = new Promise((resolve) => {
      this.cutOff.signal.addEventListener('abort', () => resolve(undefined));
    });
  }

  /** Starts no further request. Replies that are on their way still count. */
  stop(reason: string): void {
    this.stopped ??= reason;
    this.halt.abort();
    this.pace.dropCancelled();
  }

  /** Why a request got no reply, in full. A stop is the cause of every failure after it. */
  reasonFor({ reason, requestId }: SendFailure): string {
    return this.stopped ?? withRequestId(reason, requestId);
  }

  /** @param build called just before each try, so that it can use the newest token */
  async send(build: () => HttpRequest | Promise<HttpRequest>): Promise<Outcome> {
    for (let attempt = 0; ;) {
      const turn = await this.pace.acquire(this.halt.signal);
      if (!turn) {
        if (this.pace.shutOut) {
          this.giveUp(this.lastRefusal, ' It lets no request through. Run the check again later.');
        }
        return { failure: NO_VERDICT };
      }
      const startedAt = Date.now();
      const result = await this.tryOnce(build);
      if ('body' in result || result.status === 429) this.watch.replied();
      if ('body' in result) {
        this.pace.release(turn, true);
        return { reply: result };
      }
      const { reason, requestId, status, asked, timedOut = false } = result;

      // A 429 is about the host, not this request, so it spends none of its retries.
      if (status === 429) {
        this.lastRefusal = { reason, requestId };
        const wait = this.pace.refused(turn, asked && Math.min(asked, LONGEST_RETRY_AFTER_MS));
        if (!this.pace.shutOut) this.log.waiting(status, wait, asked !== undefined);
        continue;
      }

      this.pace.release(turn, false);
      const lost = attempt >= this.limits.retries;
      const outage = result.again ? this.watch.failed({ startedAt, timedOut, lost }) : undefined;
      if (outage) this.giveUp(result, outage === 'silence' ? ' If it is just slow, raise timeout.' : '');
      if (outage === 'silence') this.cutOff.abort();
      if (this.stopped !== undefined) return { failure: NO_VERDICT };
      if (lost || !result.again) return { failure: { reason, requestId } };

      const wait = backoffMs(attempt++, asked, Math.random());
      if (status !== undefined && asked !== undefined) this.log.waiting(status, wait, wait >= asked);
      await sleep(wait, this.halt.signal);
    }
  }

  private giveUp({ reason, requestId }: SendFailure, remedy: string): void {
    this.stop(
      `PlainID seems to be unavailable, so the run stopped. ${withRequestId(reason + remedy, requestId)}`,
    );
  }

  private async tryOnce(build: () => HttpRequest | Promise<HttpRequest>): Promise<HttpReply | Miss> {
    let reply: HttpReply;
    try {
      const built = build();
      const request = built instanceof Promise ? await Promise.race([built, this.abandoned]) : built;
      if (!request || this.stopped !== undefined) return { reason: '', again: false };
      reply = await this.network.exchange(request, this.cutOff.signal);
    } catch (error) {
      const { message, reach, requestId } =
        error instanceof NetworkFault ? error : new NetworkFault(failureInWords(error), 'host');
      if (reach === 'host') this.stop(message);
      return {
        reason: message,
        requestId,
        again: reach === 'passing' || reach === 'silent',
        timedOut: reach === 'silent',
      };
    }

    const { status } = reply;
    if (status !== 408 && status !== 429 && status < 500) return reply;
    return {
      reason: whatWasAnswered(reply) + (status === 429 ? '' : ' Run the check again later.'),
      requestId: requestIdOf(reply),
      again: true,
      status,
      asked: retryAfterMs(reply.headers.get('retry-after'), Date.now()),
    };
  }
}

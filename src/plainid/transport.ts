import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { explain } from '../base/errors.js';
import { withRequestId } from '../base/words.js';
import { NetworkFault } from '../net/faults.js';
import type { HttpReply, HttpRequest, Network } from '../net/network.js';
import { backoffMs, retryAfterMs } from './backoff.js';
import { OutageWatch } from './outage.js';
import { requestIdOf, whatWasAnswered } from './replies.js';
import type { Ending, Throttle, Turn } from './throttle.js';

export interface Failure {
  reason: string;
  requestId?: string;
}
export type Outcome = { reply: HttpReply } | { reply?: undefined; failure: Failure };

type Try =
  | { ending: 'answered'; reply: HttpReply }
  | (Failure & { ending: Exclude<Ending, 'answered'>; again: boolean; asked?: number });

export const NO_VERDICT: Failure = { reason: 'The run stopped before PlainID gave a verdict.' };

/** Sends requests with retries, and stops for good once more of them are pointless. */
export class Transport {
  stopped: string | undefined;
  /** `halt` ends waiting; `cutOff` also ends the requests that are under way. */
  private readonly halt = new AbortController();
  private readonly cutOff = new AbortController();
  private readonly abandoned: Promise<undefined>;
  private readonly watch: OutageWatch;
  private lastFailure: Failure = {
    reason: 'No request was answered in time. If it is just slow, raise timeout above 30.',
  };

  constructor(
    private readonly network: Network,
    private readonly throttle: Throttle,
    private readonly limits: { retries: number; timeoutSeconds: number },
  ) {
    setMaxListeners(0, this.halt.signal, this.cutOff.signal);
    this.abandoned = new Promise((resolve) => {
      this.cutOff.signal.addEventListener('abort', () => resolve(undefined));
    });
    this.watch = new OutageWatch(limits.timeoutSeconds, () => {
      const { reason, requestId } = this.lastFailure;
      this.stop(`PlainID seems to be unavailable, so the run stopped. ${withRequestId(reason, requestId)}`);
      this.cutOff.abort();
    });
  }

  /** Starts no further request. Replies that are on their way still count. */
  stop(reason: string): void {
    this.stopped ??= reason;
    this.halt.abort();
    this.throttle.dropCancelled();
  }

  /** Why a request got no reply, in full. A stop is the cause of every failure after it. */
  reasonFor({ reason, requestId }: Failure): string {
    return this.stopped ?? withRequestId(reason, requestId);
  }

  /** @param build called just before each try, so that it can use the newest token */
  async send(build: () => HttpRequest | Promise<HttpRequest>): Promise<Outcome> {
    const { retries } = this.limits;
    let throttled = 0;
    for (let attempt = 0; ; attempt++) {
      // The last try after a 429 goes alone, so that our own requests cannot be why it fails.
      const turn: Turn = attempt === 0 ? 'first' : throttled > 0 && attempt === retries ? 'alone' : 'retry';
      if (!(await this.throttle.acquire(turn, this.halt.signal))) return { failure: NO_VERDICT };
      this.watch.tryStarted();
      const result = await this.tryOnce(build);
      this.watch.tryEnded(result.ending);
      if (result.ending === 'answered') {
        this.throttle.release('answered');
        return { reply: result.reply };
      }

      const again = result.again && attempt < retries;
      const wait = backoffMs(attempt, result.asked, Math.random());
      if (result.ending === 'throttled' && (++throttled > 1 || result.asked !== undefined) && again) {
        this.throttle.pause(wait);
      }
      this.throttle.release(result.ending);
      if (this.stopped !== undefined) return { failure: NO_VERDICT };

      this.lastFailure = { reason: result.reason, requestId: result.requestId };
      if (!again) {
        if (result.again) this.watch.requestLost();
        return { failure: this.lastFailure };
      }
      await sleep(wait, undefined, { signal: this.halt.signal }).catch(() => undefined);
    }
  }

  private async tryOnce(build: () => HttpRequest | Promise<HttpRequest>): Promise<Try> {
    let reply: HttpReply;
    try {
      const built = build();
      const request = built instanceof Promise ? await Promise.race([built, this.abandoned]) : built;
      if (!request || this.stopped !== undefined) return { ending: 'failed', reason: '', again: false };
      reply = await this.network.exchange(request, this.cutOff.signal);
    } catch (error) {
      const fault = error instanceof NetworkFault ? error : new NetworkFault(explain(error), 'host');
      if (fault.reach === 'host') this.stop(fault.message);
      return {
        ending: 'failed',
        reason: fault.message,
        requestId: fault.requestId,
        again: fault.reach === 'passing',
      };
    }

    const { status } = reply;
    if (status !== 408 && status !== 429 && status < 500) return { ending: 'answered', reply };
    const remedy =
      status === 429
        ? 'It is limiting requests: lower concurrency, or raise retries.'
        : 'Run the check again later.';
    return {
      ending: status === 429 ? 'throttled' : 'failed',
      reason: `${whatWasAnswered(reply)} ${remedy}`,
      requestId: requestIdOf(reply),
      again: true,
      asked: retryAfterMs(reply.headers.get('retry-after'), Date.now()),
    };
  }
}

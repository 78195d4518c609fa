import { setMaxListeners } from 'node:events';
import { describeThrown } from '../base/errors.js';
import { withRequestId } from '../base/words.js';
import { NetworkFault } from '../net/faults.js';
import type { HttpReply, HttpRequest, Network } from '../net/network.js';
import { backoffMs, MAX_RETRY_AFTER_MS, retryAfterMs, sleep } from './backoff.js';
import { OutageDetector } from './outage.js';
import type { Pace } from './pace.js';
import { requestIdOf, describeReply } from './replies.js';
import type { WaitLog } from './wait-log.js';

export interface SendFailure {
  reason: string;
  requestId?: string;
}
export type SendOutcome = { reply: HttpReply } | { reply?: undefined; failure: SendFailure };

/** An attempt that got no reply, or a reply that asks us to come back later (HTTP 408, 429 or 5xx). */
interface AttemptFailure extends SendFailure {
  retryable: boolean;
  /** Undefined if no reply came at all. */
  status?: number;
  timedOut?: boolean;
  /** From the Retry-After header. */
  requestedWaitMs?: number;
}

export const NO_VERDICT: SendFailure = { reason: 'The run stopped before PlainID gave a verdict.' };

/**
 * Sends requests to PlainID with rate limiting and retries. Once further requests are pointless, as in an
 * outage or with wrong settings, it stops for good and every later request fails at once.
 */
export class Transport {
  /** Why the transport has stopped, once it has. */
  stopped: string | undefined;
  /** Wakes the requests that are waiting for a turn or for a retry. */
  private readonly stopWaiting = new AbortController();
  /** Cancels the requests that have already been sent. */
  private readonly abortInFlight = new AbortController();
  /** Resolves when `abortInFlight` aborts, so that a request also stops waiting for its token. */
  private readonly inFlightAborted: Promise<undefined>;
  private readonly outages = new OutageDetector();
  private lastRateLimit: SendFailure = { reason: 'PlainID answered HTTP 429.' };

  constructor(
    private readonly network: Pick<Network, 'exchange'>,
    private readonly pace: Pace,
    private readonly limits: { retries: number },
    private readonly log: WaitLog,
  ) {
    setMaxListeners(0, this.stopWaiting.signal, this.abortInFlight.signal);
    this.inFlightAborted = new Promise((resolve) => {
      this.abortInFlight.signal.addEventListener('abort', () => resolve(undefined));
    });
  }

  /** Starts no further requests. Requests that are already in flight still get their replies. */
  stop(reason: string): void {
    this.stopped ??= reason;
    this.stopWaiting.abort();
    this.pace.dropCancelled();
  }

  /**
   * The full message for a failed request. If the transport has stopped, the reason for that is the cause.
   */
  describeFailure({ reason, requestId }: SendFailure): string {
    return this.stopped ?? withRequestId(reason, requestId);
  }

  /** @param buildRequest is called just before each attempt, so that a retry can use a renewed token */
  async send(buildRequest: () => HttpRequest | Promise<HttpRequest>): Promise<SendOutcome> {
    for (let attempt = 0; ;) {
      const turn = await this.pace.acquire(this.stopWaiting.signal);
      if (!turn) {
        if (this.pace.gaveUp) {
          this.giveUp(this.lastRateLimit, ' It lets no request through. Run the check again later.');
        }
        return { failure: NO_VERDICT };
      }
      const startedAt = Date.now();
      const result = await this.tryOnce(buildRequest);
      if ('body' in result || result.status === 429) this.outages.recordReply();
      if ('body' in result) {
        this.pace.release(turn, true);
        return { reply: result };
      }
      const { reason, requestId, status, requestedWaitMs, timedOut = false } = result;

      // HTTP 429 is about the host and not this request, so waiting and trying again does not count as a
      // retry.
      if (status === 429) {
        this.lastRateLimit = { reason, requestId };
        const wait = this.pace.releaseRateLimited(
          turn,
          requestedWaitMs && Math.min(requestedWaitMs, MAX_RETRY_AFTER_MS),
        );
        if (!this.pace.gaveUp) this.log.reportWait(status, wait, requestedWaitMs !== undefined);
        continue;
      }

      this.pace.release(turn, false);
      const retriesExhausted = attempt >= this.limits.retries;
      const outage = result.retryable
        ? this.outages.recordFailure({ startedAt, timedOut, retriesExhausted })
        : undefined;
      if (outage) this.giveUp(result, outage === 'timeouts' ? ' If it is just slow, raise timeout.' : '');
      if (outage === 'timeouts') this.abortInFlight.abort();
      if (this.stopped !== undefined) return { failure: NO_VERDICT };
      if (retriesExhausted || !result.retryable) return { failure: { reason, requestId } };

      const wait = backoffMs(attempt++, requestedWaitMs, Math.random());
      if (status !== undefined && requestedWaitMs !== undefined) {
        this.log.reportWait(status, wait, wait >= requestedWaitMs);
      }
      await sleep(wait, this.stopWaiting.signal);
    }
  }

  private giveUp({ reason, requestId }: SendFailure, remedy: string): void {
    this.stop(
      `PlainID seems to be unavailable, so the run stopped. ${withRequestId(reason + remedy, requestId)}`,
    );
  }

  private async tryOnce(
    buildRequest: () => HttpRequest | Promise<HttpRequest>,
  ): Promise<HttpReply | AttemptFailure> {
    let reply: HttpReply;
    try {
      const built = buildRequest();
      const request = built instanceof Promise ? await Promise.race([built, this.inFlightAborted]) : built;
      if (!request || this.stopped !== undefined) return { reason: '', retryable: false };
      reply = await this.network.exchange(request, this.abortInFlight.signal);
    } catch (error) {
      const { message, kind, requestId } =
        error instanceof NetworkFault ? error : new NetworkFault(describeThrown(error), 'host');
      if (kind === 'host') this.stop(message);
      return {
        reason: message,
        requestId,
        retryable: kind === 'passing' || kind === 'silent',
        timedOut: kind === 'silent',
      };
    }

    const { status } = reply;
    if (status !== 408 && status !== 429 && status < 500) return reply;
    return {
      reason: describeReply(reply) + (status === 429 ? '' : ' Run the check again later.'),
      requestId: requestIdOf(reply),
      retryable: true,
      status,
      requestedWaitMs: retryAfterMs(reply.headers.get('retry-after'), Date.now()),
    };
  }
}

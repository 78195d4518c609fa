import type { HttpRequest } from '../net/network.js';
import type { BearerToken, TokenSource } from './token.js';
import type { Outcome, Transport } from './transport.js';

/** A bound for a server that refuses one request's token every time while it accepts the others'. */
const MOST_RENEWALS = 3;

/** Sends requests with a bearer token, and renews the token when it expires. */
export class Session {
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(
    readonly transport: Transport,
    private readonly tokens: TokenSource,
  ) {}

  async send(request: HttpRequest): Promise<Outcome> {
    for (let renewals = 0; ; renewals++) {
      const sending = this.sendOnce(request);
      this.underWay.add(sending);
      const { outcome, token } = await sending;
      this.underWay.delete(sending);
      if (outcome.reply?.status !== 401 || !token || !this.tokens.renewable || renewals === MOST_RENEWALS) {
        return outcome;
      }

      // A refusal can overtake the replies which show that this token did work.
      if (!token.mayExpire) await Promise.all(this.underWay);
      if (!token.mayExpire) return outcome;
      this.tokens.renew(token);
    }
  }

  private async sendOnce(request: HttpRequest): Promise<{ outcome: Outcome; token?: BearerToken }> {
    let token: BearerToken | undefined;
    const authorize = (current: BearerToken): HttpRequest => {
      token = current;
      return { ...request, headers: { ...request.headers, authorization: `Bearer ${current.value}` } };
    };
    const outcome = await this.transport.send(() => {
      const current = this.tokens.current();
      return current instanceof Promise ? current.then(authorize) : authorize(current);
    });
    if (token && outcome.reply?.status === 200) token.mayExpire = true;
    return { outcome, token };
  }
}

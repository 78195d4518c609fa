import type { HttpRequest } from '../net/network.js';
import type { BearerToken, TokenSource } from './token.js';
import type { SendOutcome, Transport } from './transport.js';

/** Prevents an endless loop if a server always answers 401 to one request while it accepts the others. */
const MAX_RENEWALS = 3;

/** Sends requests with a bearer token, and renews the token when it expires. */
export class Session {
  private readonly inFlight = new Set<Promise<unknown>>();

  constructor(
    readonly transport: Transport,
    private readonly tokens: TokenSource,
  ) {}

  async send(request: HttpRequest): Promise<SendOutcome> {
    for (let renewals = 0; ; renewals++) {
      const sending = this.sendOnce(request);
      this.inFlight.add(sending);
      const { outcome, token } = await sending;
      this.inFlight.delete(sending);
      if (outcome.reply?.status !== 401 || !token || !this.tokens.renewable || renewals === MAX_RENEWALS) {
        return outcome;
      }

      // The 401 may have overtaken successful replies for the same token. Wait for those before concluding
      // that the token never worked.
      if (!token.worthRenewing) await Promise.all(this.inFlight);
      if (!token.worthRenewing) return outcome;
      this.tokens.renew(token);
    }
  }

  private async sendOnce(request: HttpRequest): Promise<{ outcome: SendOutcome; token?: BearerToken }> {
    let token: BearerToken | undefined;
    const authorize = (current: BearerToken): HttpRequest => {
      token = current;
      return { ...request, headers: { ...request.headers, authorization: `Bearer ${current.value}` } };
    };
    const outcome = await this.transport.send(() => {
      const current = this.tokens.current();
      return current instanceof Promise ? current.then(authorize) : authorize(current);
    });
    if (token && outcome.reply?.status === 200) token.worthRenewing = true;
    return { outcome, token };
  }
}

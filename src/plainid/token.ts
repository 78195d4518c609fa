import { GateError } from '../base/errors.js';
import { textOf } from '../base/json.js';
import { isUsableToken, type Secrets } from '../base/secrets.js';
import { withRequestId } from '../base/words.js';
import type { Connection } from '../settings/types.js';
import { bodyOf, requestIdOf, withServerWords } from './replies.js';
import type { Transport } from './transport.js';

export interface BearerToken {
  value: string;
  /** Whether a 401 for it may mean that it expired. A renewed token earns that by working once. */
  mayExpire: boolean;
}

/** One token for everyone with the same credentials: given, or fetched and renewed on demand. */
export class TokenSource {
  private held: BearerToken | undefined;
  private fetching: Promise<BearerToken> | undefined;

  constructor(
    private readonly connection: Pick<Connection, 'baseUrl' | 'credentials'>,
    private readonly transport: Transport,
    private readonly secrets: Secrets,
  ) {}

  get renewable(): boolean {
    return 'clientId' in this.connection.credentials;
  }

  current(): BearerToken | Promise<BearerToken> {
    return this.held ?? (this.fetching ??= this.obtain(true));
  }

  /** Drops a refused token. Requests that were refused together cause one renewal. */
  renew(refused: BearerToken): void {
    if (this.held !== refused) return;
    this.held = undefined;
    this.fetching = this.obtain(false);
    // Whoever asks for the token next hears of a failure.
    this.fetching.catch(() => undefined);
  }

  private async obtain(first: boolean): Promise<BearerToken> {
    const { credentials } = this.connection;
    const value = 'token' in credentials ? credentials.token : await this.fetch(credentials);
    return (this.held = { value, mayExpire: first });
  }

  private async fetch({
    clientId,
    clientSecret,
  }: {
    clientId: string;
    clientSecret: string;
  }): Promise<string> {
    const form = { grant_type: 'client_credentials', client_id: clientId, client_secret: clientSecret };
    const outcome = await this.transport.send(() => ({
      url: new URL(`${this.connection.baseUrl}/api/1.0/api-key/token`),
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' },
      body: new URLSearchParams(form).toString(),
    }));
    const { reply } = outcome;
    if (!reply) {
      throw new GateError(`No token could be fetched. ${this.transport.reasonFor(outcome.failure)}`);
    }

    const value = textOf(bodyOf(reply).access_token) ?? '';
    this.secrets.addCredential(value, 'token');
    if (reply.status === 200 && isUsableToken(value)) return value;

    const redirect = reply.status >= 300 && reply.status < 400 ? ', a redirect, which is never followed' : '';
    const what = `The token request got HTTP ${reply.status}${reply.status === 200 ? ' but no usable access_token' : redirect}`;
    const credentialsToo = [400, 401, 403].includes(reply.status) ? 'client-id and client-secret, and ' : '';
    const message = `${withServerWords(what, reply)} Check ${credentialsToo}that region or api-url is your tenant's.`;
    throw new GateError(withRequestId(message, requestIdOf(reply)));
  }
}

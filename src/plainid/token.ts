import { GateError } from '../base/errors.js';
import { textOf } from '../base/json.js';
import { isUsableToken, type Secrets } from '../base/secrets.js';
import { withRequestId } from '../base/words.js';
import type { HttpReply } from '../net/network.js';
import type { Connection } from '../settings/types.js';
import { bodyOf, requestIdOf, withServerMessage } from './replies.js';
import type { Transport } from './transport.js';

export interface BearerToken {
  value: string;
  /**
   * Whether to fetch a new token if this one gets HTTP 401. It is true for the first token. For a renewed
   * token it becomes true once the token has worked, so that wrong credentials do not cause endless renewals.
   */
  worthRenewing: boolean;
}

/**
 * Supplies the bearer token for all requests with the same credentials. The token is either the user's
 * `token` setting, or is fetched with the client ID and secret when it is first needed.
 */
export class TokenSource {
  private token: BearerToken | undefined;
  private fetching: Promise<BearerToken> | undefined;

  constructor(
    private readonly connection: Pick<Connection, 'baseUrl' | 'shownAddress' | 'credentials'>,
    private readonly transport: Transport,
    private readonly secrets: Secrets,
  ) {}

  get renewable(): boolean {
    return 'clientId' in this.connection.credentials;
  }

  current(): BearerToken | Promise<BearerToken> {
    return this.token ?? (this.fetching ??= this.obtain(true));
  }

  /** Replaces a token that got HTTP 401. Several calls for the same token cause only one renewal. */
  renew(refused: BearerToken): void {
    if (this.token !== refused) return;
    this.token = undefined;
    this.fetching = this.obtain(false);
    // Avoids an unhandled rejection. The next caller of `current` still gets the error.
    this.fetching.catch(() => undefined);
  }

  private async obtain(isFirstToken: boolean): Promise<BearerToken> {
    const { credentials } = this.connection;
    const value = 'token' in credentials ? credentials.token : await this.fetch(credentials);
    return (this.token = { value, worthRenewing: isFirstToken });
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
      throw new GateError(`No token could be fetched. ${this.transport.describeFailure(outcome.failure)}`);
    }

    const value = textOf(bodyOf(reply).access_token) ?? '';
    this.secrets.addCredential(value, 'token');
    if (reply.status === 200 && isUsableToken(value)) return value;

    throw new GateError(describeTokenFailure(reply, this.connection.shownAddress));
  }
}

function describeTokenFailure(reply: HttpReply, shownAddress: string): string {
  const { status } = reply;
  let cause = `The token request got HTTP ${status}`;
  if (status === 200) cause += ' but no usable access_token';
  if (status >= 300 && status < 400) cause += ', a redirect, which is never followed';
  const remedy = [400, 401, 403].includes(status)
    ? "Check client-id and client-secret, and that region or api-url is your tenant's."
    : "Check that region or api-url is your tenant's.";
  return withRequestId(
    `${withServerMessage(cause, reply)} The request went to ${shownAddress}. ${remedy}`,
    requestIdOf(reply),
  );
}

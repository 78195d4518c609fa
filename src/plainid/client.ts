import { cached } from '../base/collections.js';
import type { Secrets } from '../base/secrets.js';
import type { Checker, Policy, Verdict } from '../files/policy.js';
import { Network } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';
import { Deployed } from './deployed.js';
import { Pace } from './pace.js';
import { refusalIn } from './refusals.js';
import { validationRequest } from './requests.js';
import { Session } from './session.js';
import { TokenSource } from './token.js';
import { NO_VERDICT, Transport } from './transport.js';
import { verdictOf } from './verdict.js';
import { WaitLog } from './wait-log.js';

/** PlainID for one run. Targets share what they can: a token by credentials, a pace by host. */
export class PlainId {
  private readonly network: Network;
  private readonly paces = new Map<string, Pace>();
  private readonly log: WaitLog;
  private readonly tokens = new Map<string, TokenSource>();
  private readonly workspaces = new Map<string, Deployed>();

  constructor(
    private readonly settings: Settings,
    private readonly secrets: Secrets,
    say: (message: string) => void,
  ) {
    this.log = new WaitLog(say);
    this.network = new Network(settings, secrets);
  }

  checker(connection: Connection): Checker {
    const session = this.session(connection);
    const { transport } = session;
    return {
      get stopped() {
        return transport.stopped;
      },
      check: async (policy: Policy): Promise<Verdict> => {
        const request = validationRequest(policy, connection, this.settings);
        const outcome = await session.send(request);
        if (!outcome.reply) return { checked: false, ...outcome.failure };
        const refusal = refusalIn(outcome.reply, connection, request.body);
        if (refusal === undefined) {
          return verdictOf(outcome.reply, this.settings.requireComplete && policy.kind !== 'building-blocks');
        }
        transport.stop(refusal);
        return { checked: false, ...NO_VERDICT };
      },
    };
  }

  deployed(connection: Connection): Deployed {
    return cached(
      this.workspaces,
      JSON.stringify(connection),
      () => new Deployed(connection, this.settings, () => this.session(connection)),
    );
  }

  private session({ baseUrl, credentials }: Connection): Session {
    const { network, settings, log } = this;
    const pace = cached(this.paces, new URL(baseUrl).host, () => new Pace(settings));
    // A token request runs in the slot of a request that waits for it, so it needs none of the host's.
    const tokens = cached(
      this.tokens,
      JSON.stringify([baseUrl, credentials]),
      () =>
        new TokenSource(
          { baseUrl, credentials },
          new Transport(network, new Pace(settings), settings, log),
          this.secrets,
        ),
    );
    return new Session(new Transport(network, pace, settings, log), tokens);
  }
}

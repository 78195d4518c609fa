import { cached } from '../base/collections.js';
import type { Secrets } from '../base/secrets.js';
import type { Checker, Policy, CheckerVerdict } from '../files/policy.js';
import { Network } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';
import { Deployed } from './deployed.js';
import { Pace } from './pace.js';
import { describeRefusal } from './refusals.js';
import { validationRequest } from './requests.js';
import { Session } from './session.js';
import { TokenSource } from './token.js';
import { NO_VERDICT, Transport } from './transport.js';
import { readVerdict } from './verdict.js';
import { WaitLog } from './wait-log.js';

/**
 * The entry point to PlainID's API for one run. Targets with the same address and credentials share a token,
 * and targets on the same host share a rate limit.
 */
export class PlainId {
  private readonly network: Network;
  private readonly paces = new Map<string, Pace>();
  private readonly log: WaitLog;
  private readonly tokens = new Map<string, TokenSource>();
  private readonly workspaces = new Map<string, Deployed>();

  constructor(
    private readonly settings: Settings,
    private readonly secrets: Secrets,
    logLine: (message: string) => void,
  ) {
    this.log = new WaitLog(logLine);
    this.network = new Network(settings, secrets);
  }

  /** A checker that sends each policy to PlainID's validation endpoint. */
  checker(connection: Connection): Checker {
    const session = this.createSession(connection);
    const { transport } = session;
    return {
      get stopped() {
        return transport.stopped;
      },
      check: async (policy: Policy): Promise<CheckerVerdict> => {
        const request = validationRequest(policy, connection, this.settings);
        const outcome = await session.send(request);
        if (!outcome.reply) return { checked: false, ...outcome.failure };
        const refusal = describeRefusal(outcome.reply, connection, request.body);
        if (refusal === undefined) {
          return readVerdict(
            outcome.reply,
            this.settings.requireComplete && policy.kind !== 'building-blocks',
          );
        }
        // The settings are at fault, so every other policy would be refused too.
        transport.stop(refusal);
        return { checked: false, ...NO_VERDICT };
      },
    };
  }

  /** A reader of what is deployed in a workspace. Equal connections share one reader, and so its cache. */
  deployed(connection: Connection): Deployed {
    return cached(
      this.workspaces,
      JSON.stringify(connection),
      () => new Deployed(connection, this.settings, () => this.createSession(connection)),
    );
  }

  private createSession({ baseUrl, shownAddress, credentials }: Connection): Session {
    const { network, settings, log } = this;
    const pace = cached(this.paces, new URL(baseUrl).host, () => new Pace(settings));
    // Token requests get a Pace of their own. A request that waits for a token already holds a turn of the
    // host's Pace, so sharing that Pace could leave no turn for fetching the token.
    const tokens = cached(
      this.tokens,
      JSON.stringify([baseUrl, credentials]),
      () =>
        new TokenSource(
          { baseUrl, shownAddress, credentials },
          new Transport(network, new Pace(settings), settings, log),
          this.secrets,
        ),
    );
    return new Session(new Transport(network, pace, settings, log), tokens);
  }
}

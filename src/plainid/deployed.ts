import { GateError } from '../base/errors.js';
import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import type { Unmanaged } from '../base/model.js';
import { withRequestId } from '../base/words.js';
import type { HttpRequest } from '../net/network.js';
import type { Connection } from '../settings/types.js';
import { refusalIn } from './refusals.js';
import { requestErrorsOf, requestIdOf, whatWasAnswered } from './replies.js';
import { blocksExportRequest, exportRequest, listRequest } from './requests.js';
import type { Session } from './session.js';

export type ListedPolicy = Omit<Unmanaged, 'target'>;

/** A bound for a server that makes up rows without end. */
const MOST_PAGES = 2000;

/** What is deployed in one workspace. Each method throws a GateError that says why it could not be had. */
export class Deployed {
  /** Each kind of request has its own session, so that a refusal of one stops neither the others nor a verdict. */
  private readonly exports: Session;

  constructor(
    private readonly connection: Connection,
    private readonly newSession: () => Session,
  ) {
    this.exports = newSession();
  }

  /** As Rego text, or as a saved JSON export. */
  policy(policyId: string, native: boolean): Promise<string> {
    return this.fetch(this.exports, exportRequest(policyId, native, this.connection));
  }

  buildingBlocks(): Promise<string> {
    return this.fetch(this.newSession(), blocksExportRequest(this.connection));
  }

  /** Every policy, or none: a part of the list would pass for the whole. */
  async list(detailed = false): Promise<ListedPolicy[]> {
    const session = this.newSession();
    const policies = new Map<string, ListedPolicy>();
    for (let page = 0; page < MOST_PAGES; page++) {
      const body = parseJson(
        await this.fetch(session, listRequest(this.connection, policies.size, detailed)),
      );
      const rows: unknown = isObject(body) && requestErrorsOf(body).length === 0 ? body.data : undefined;
      if (!isObject(body) || !Array.isArray(rows) || !rows.every(isObject)) {
        throw odd('is not a list of policies');
      }
      for (const row of rows) {
        const policyId = textOf(row.policyId);
        // Only detailed rows are known to have it.
        if (policyId === undefined && !detailed) return this.list(true);
        if (policyId === undefined) throw odd('has a row without a policyId');
        if (policies.has(policyId)) throw odd('repeats a policy, so its pages do not fit together');
        policies.set(policyId, {
          policyId,
          name: textOf(row.displayName) ?? textOf(row.name),
          inactive: isInactive(row),
        });
      }
      const total = Number(isObject(body.meta) ? textOf(body.meta.total) : undefined);
      if (policies.size === total || (rows.length === 0 && Number.isNaN(total))) {
        return [...policies.values()];
      }
      if (rows.length === 0 || policies.size > total) {
        throw odd(`has ${policies.size} rows but counts ${total}`);
      }
    }
    throw odd('does not end');
  }

  private async fetch(session: Session, request: HttpRequest): Promise<string> {
    const outcome = await session.send(request);
    const { reply } = outcome;
    if (!reply) throw new GateError(session.transport.reasonFor(outcome.failure));
    if (reply.status === 200) return reply.body;
    // A 404 here concerns one policy.
    const refusal = reply.status === 404 ? undefined : refusalIn(reply, this.connection);
    if (refusal !== undefined) session.transport.stop(refusal);
    throw new GateError(refusal ?? withRequestId(whatWasAnswered(reply), requestIdOf(reply)));
  }
}

const odd = (what: string): GateError => new GateError(`The reply ${what}.`);

function isInactive({ state }: JsonObject): true | undefined {
  return textOf(state)?.toLowerCase() === 'inactive' || undefined;
}

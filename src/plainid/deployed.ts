import { cached } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { withRequestId } from '../base/words.js';
import type { HttpRequest } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';
import { MissingPolicyIdError, fetchWholeList, type ListedPolicy } from './list.js';
import { describeRefusal } from './refusals.js';
import { requestIdOf, describeReply } from './replies.js';
import {
  blocksExportRequest,
  definitionRequests,
  exportRequest,
  listRequest,
  type ExportKind,
  type ListFilter,
} from './requests.js';
import type { Session } from './session.js';

type Progress = (done: number, total: number) => void;

/** A key that is equal for two connections to the same workspace, whatever their credentials. */
export function keyOfWorkspace(connection: Connection | undefined): string {
  return [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase();
}

/**
 * Reads what is deployed in one PlainID workspace. The policy list and each policy are fetched at most once
 * in a run. A method that cannot get its data throws a GateError with the reason.
 */
export class Deployed {
  /** How many requests a caller should make concurrently. */
  readonly width: number;
  /**
   * One session for each kind of request. A refusal stops a session for good, and a client that may not
   * export templates, for example, must still be able to list and validate policies.
   */
  private readonly sessions = new Map<string, Session>();
  private readonly policies = new Map<string, Promise<string>>();
  private listing: Promise<Map<string, ListedPolicy>> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly settings: Pick<Settings, 'against' | 'concurrency'>,
    private readonly newSession: () => Session,
  ) {
    this.width = settings.concurrency;
  }

  /** Exports a policy: as JSON if it is a native policy, and otherwise as Rego. */
  policy(policyId: string, native: boolean): Promise<string> {
    return cached(this.policies, `${String(native)} ${policyId}`, () =>
      this.fetch('policy', exportRequest(policyId, native, this.connection)),
    );
  }

  buildingBlocks(): Promise<string> {
    return this.fetch('blocks', blocksExportRequest(this.connection));
  }

  /** Exports an application or a template as JSON. If that fails, tries the older API version, if any. */
  async exported(kind: ExportKind, id: string): Promise<string> {
    const [request, fallbackRequest] = definitionRequests(kind, id, this.connection);
    if (!request) throw new GateError('No address can hold that ID.');
    return this.fetch(kind, request).catch((error: unknown) => {
      if (!fallbackRequest) throw error;
      return this.fetch(`older ${kind}`, fallbackRequest);
    });
  }

  /** Every policy by its ID. Under `against: deployed` the rows also hold the Rego, which saves exports. */
  list(onProgress?: Progress): Promise<Map<string, ListedPolicy>> {
    const detailed = this.settings.against === 'deployed';
    return (this.listing ??= this.search({ detailed }, onProgress));
  }

  /** The active policies. If a row has no state, a second search asks PlainID which policies are active. */
  async active(onProgress?: Progress): Promise<ListedPolicy[]> {
    const all = await this.list(onProgress);
    const rows = [...all.values()];
    if (rows.every(({ isActive }) => isActive !== undefined)) return rows.filter(({ isActive }) => isActive);
    const active = await this.search({ detailed: false, state: 'active' });
    if ([...active.keys()].some((id) => !all.has(id))) {
      throw new GateError('The reply has an active policy that the whole list lacks.');
    }
    return rows.filter(({ policyId, isActive }) => isActive ?? active.has(policyId));
  }

  private async search(filter: ListFilter, onProgress?: Progress): Promise<Map<string, ListedPolicy>> {
    const fetchPage = (offset: number): Promise<string> =>
      this.fetch('list', listRequest(this.connection, offset, filter));
    return fetchWholeList(fetchPage, this.width, onProgress).catch((error: unknown) => {
      // Only detailed rows are known to have a policyId, so fall back to the detailed search.
      if (error instanceof MissingPolicyIdError && !filter.detailed) {
        return this.search({ ...filter, detailed: true });
      }
      throw error;
    });
  }

  private async fetch(kind: string, request: HttpRequest): Promise<string> {
    const session = cached(this.sessions, kind, this.newSession);
    const outcome = await session.send(request);
    const { reply } = outcome;
    if (!reply) throw new GateError(session.transport.describeFailure(outcome.failure));
    if (reply.status === 200) return reply.body;
    // Here a 404 means that one policy, application or template is missing, not that the settings are wrong.
    const refusal = reply.status === 404 ? undefined : describeRefusal(reply, this.connection);
    if (refusal !== undefined) session.transport.stop(refusal);
    throw new GateError(refusal ?? withRequestId(describeReply(reply), requestIdOf(reply)));
  }
}

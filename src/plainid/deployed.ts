import { cached } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { withRequestId } from '../base/words.js';
import type { HttpRequest } from '../net/network.js';
import type { Connection, Settings } from '../settings/types.js';
import { RowWithoutId, wholeList, type ListedPolicy } from './list.js';
import { refusalIn } from './refusals.js';
import { requestIdOf, whatWasAnswered } from './replies.js';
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

/** Equal for two connections to one workspace. */
export function keyOfWorkspace(connection: Connection | undefined): string {
  return [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase();
}

/**
 * What is deployed in one workspace. The list and each policy are asked for once a run. Each method throws a GateError
 * that says why it could not be had.
 */
export class Deployed {
  /** How many requests are worth having under way. */
  readonly width: number;
  /** Each kind of request has its own session, so that a refusal of one stops neither the others nor a verdict. */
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

  /** As Rego text, or as a saved JSON export. */
  policy(policyId: string, native: boolean): Promise<string> {
    return cached(this.policies, `${String(native)} ${policyId}`, () =>
      this.fetch('policy', exportRequest(policyId, native, this.connection)),
    );
  }

  buildingBlocks(): Promise<string> {
    return this.fetch('blocks', blocksExportRequest(this.connection));
  }

  async exported(kind: ExportKind, id: string): Promise<string> {
    const [request, older] = definitionRequests(kind, id, this.connection);
    if (!request) throw new GateError('No address can hold that ID.');
    return this.fetch(kind, request).catch((error: unknown) => {
      if (!older) throw error;
      return this.fetch(`older ${kind}`, older);
    });
  }

  /** Every policy by its ID, and with its text if the run compares with what is deployed. */
  list(onProgress?: Progress): Promise<Map<string, ListedPolicy>> {
    const detailed = this.settings.against === 'deployed';
    return (this.listing ??= this.search({ detailed }, onProgress));
  }

  /** A row that does not tell its state is not taken for active: PlainID is asked which are. */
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
    const pageAt = (offset: number): Promise<string> =>
      this.fetch('list', listRequest(this.connection, offset, filter));
    return wholeList(pageAt, this.width, onProgress).catch((error: unknown) => {
      // Only detailed rows are known to have it.
      if (error instanceof RowWithoutId && !filter.detailed) {
        return this.search({ ...filter, detailed: true });
      }
      throw error;
    });
  }

  private async fetch(kind: string, request: HttpRequest): Promise<string> {
    const session = cached(this.sessions, kind, this.newSession);
    const outcome = await session.send(request);
    const { reply } = outcome;
    if (!reply) throw new GateError(session.transport.reasonFor(outcome.failure));
    if (reply.status === 200) return reply.body;
    // A 404 here concerns one policy, application or template.
    const refusal = reply.status === 404 ? undefined : refusalIn(reply, this.connection);
    if (refusal !== undefined) session.transport.stop(refusal);
    throw new GateError(refusal ?? withRequestId(whatWasAnswered(reply), requestIdOf(reply)));
  }
}

// Fetches the paged list of a workspace's policies. The result is either complete or an error, because a
// caller would take a policy that is missing from the list for one that is not deployed.
import { mapConcurrently } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import { requestErrorsOf } from './replies.js';

export interface ListedPolicy {
  policyId: string;
  name?: string;
  /** Undefined if the row has no state that we recognise. */
  isActive?: boolean;
  /** The policy's text. Only detailed rows have it, and never for a native policy. */
  rego?: string;
}

interface Page {
  rows: ListedPolicy[];
  total?: number;
}

/** Stops the paging if a server keeps sending new rows for ever. */
const MAX_PAGES = 10_000;
const INCONSISTENT_PAGES =
  'The reply has pages that do not fit together, as when a policy is added or deleted meanwhile.';

export class MissingPolicyIdError extends GateError {}

/**
 * If the first page gives the total, the other pages are fetched concurrently. Otherwise they are fetched one
 * by one until a short page arrives.
 *
 * Pages overlap by one row: with 100 rows a page, the offsets are 0, 99, 198 and so on. If a policy is added
 * or deleted during the paging, the shared row no longer matches, so no row is skipped unnoticed.
 */
export async function fetchWholeList(
  fetchPage: (offset: number) => Promise<string>,
  concurrency: number,
  onProgress?: (done: number, total: number) => void,
): Promise<Map<string, ListedPolicy>> {
  const loadPage = async (offset: number): Promise<Page> => {
    const page = parsePage(await fetchPage(offset));
    if (page.total !== undefined) onProgress?.(offset + page.rows.length, page.total);
    return page;
  };
  const { rows, total } = await loadPage(0);
  let pageSize = rows.length;
  let pagesRequested = 1;
  while (pageSize > 0 && rows.length < (total ?? Infinity)) {
    const overlap = pageSize > 1 ? 1 : 0;
    const step = pageSize - overlap;
    const pageCount = total === undefined ? 1 : Math.ceil((total - rows.length) / step);
    pagesRequested += pageCount;
    if (pagesRequested > MAX_PAGES) throw new GateError('The reply does not end.');
    const offsets = Array.from({ length: pageCount }, (_, index) => rows.length - overlap + index * step);
    for (const page of await mapConcurrently(offsets, concurrency, loadPage)) {
      const continuesList = overlap === 0 || page.rows[0]?.policyId === rows.at(-1)?.policyId;
      if (page.total !== total || !continuesList) throw new GateError(INCONSISTENT_PAGES);
      rows.push(...page.rows.slice(overlap, pageSize));
      // After a short page, the offsets of the later pages are wrong. The outer loop works out new ones.
      if (page.rows.length < pageSize) {
        pageSize = page.rows.length;
        break;
      }
    }
    const hasDuplicates = new Set(rows.map(({ policyId }) => policyId)).size < rows.length;
    if (hasDuplicates) break;
  }
  const policies = new Map(rows.map((row) => [row.policyId, row]));
  if (policies.size < rows.length) {
    throw new GateError('The reply repeats a policy, so its pages do not fit together.');
  }
  if (total !== undefined && rows.length !== total) {
    throw new GateError(`The reply has ${rows.length} rows but counts ${total}.`);
  }
  return policies;
}

function parsePage(reply: string): Page {
  const body = parseJson(reply);
  const rows: unknown = isObject(body) && requestErrorsOf(body).length === 0 ? body.data : undefined;
  if (!isObject(body) || !Array.isArray(rows) || !rows.every(isObject)) {
    throw new GateError('The reply is not a list of policies.');
  }
  const total = Number(isObject(body.meta) ? textOf(body.meta.total) : undefined);
  return { rows: rows.map(parseRow), total: Number.isNaN(total) ? undefined : total };
}

function parseRow(row: JsonObject): ListedPolicy {
  const policyId = textOf(row.policyId);
  if (policyId === undefined) throw new MissingPolicyIdError('The reply has a row without a policyId.');
  const state = textOf(row.state)?.toLowerCase();
  return {
    policyId,
    name: textOf(row.displayName) ?? textOf(row.name),
    isActive: state === 'active' || state === 'inactive' ? state === 'active' : undefined,
    rego: textOf(row.structuredRego),
  };
}

// The list of policies, whole or not at all: a part of it would pass for the whole.
import { mapConcurrently } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import { requestErrorsOf } from './replies.js';

export interface ListedPolicy {
  policyId: string;
  name?: string;
  /** Absent where the row does not say. */
  isActive?: boolean;
  /** Only a detailed row has it, and not that of a native policy. */
  rego?: string;
}

interface Page {
  rows: ListedPolicy[];
  total?: number;
}

/** A bound for a server that makes up rows without end. */
const MOST_PAGES = 10_000;
const MISFIT = 'has pages that do not fit together, as when a policy is added or deleted meanwhile';

export class RowWithoutId extends GateError {}

/**
 * Once a page has told the total, the others are asked for side by side. Each starts on the last row of the one before
 * it, which shows that no row slipped between them.
 */
export async function wholeList(
  fetchPage: (offset: number) => Promise<string>,
  width: number,
  onProgress?: (done: number, total: number) => void,
): Promise<Map<string, ListedPolicy>> {
  const pageAt = async (offset: number): Promise<Page> => {
    const page = pageIn(await fetchPage(offset));
    if (page.total !== undefined) onProgress?.(offset + page.rows.length, page.total);
    return page;
  };
  const { rows, total } = await pageAt(0);
  let size = rows.length;
  let asked = 1;
  while (size > 0 && rows.length < (total ?? Infinity)) {
    const overlap = size > 1 ? 1 : 0;
    const step = size - overlap;
    const count = total === undefined ? 1 : Math.ceil((total - rows.length) / step);
    if ((asked += count) > MOST_PAGES) throw odd('does not end');
    const offsets = Array.from({ length: count }, (_, index) => rows.length - overlap + index * step);
    for (const page of await mapConcurrently(offsets, width, pageAt)) {
      if (page.total !== total) throw odd(MISFIT);
      if (overlap > 0 && page.rows[0]?.policyId !== rows.at(-1)?.policyId) throw odd(MISFIT);
      rows.push(...page.rows.slice(overlap, size));
      // After a short page, the later ones start in the wrong place.
      if (page.rows.length < size) {
        size = page.rows.length;
        break;
      }
    }
    if (new Set(rows.map(({ policyId }) => policyId)).size < rows.length) break;
  }
  const policies = new Map(rows.map((row) => [row.policyId, row]));
  if (policies.size < rows.length) throw odd('repeats a policy, so its pages do not fit together');
  if (rows.length !== (total ?? rows.length)) throw odd(`has ${rows.length} rows but counts ${total}`);
  return policies;
}

function pageIn(reply: string): Page {
  const body = parseJson(reply);
  const rows: unknown = isObject(body) && requestErrorsOf(body).length === 0 ? body.data : undefined;
  if (!isObject(body) || !Array.isArray(rows) || !rows.every(isObject)) {
    throw odd('is not a list of policies');
  }
  const total = Number(isObject(body.meta) ? textOf(body.meta.total) : undefined);
  return { rows: rows.map(policyInRow), total: Number.isNaN(total) ? undefined : total };
}

function policyInRow(row: JsonObject): ListedPolicy {
  const policyId = textOf(row.policyId);
  if (policyId === undefined) throw new RowWithoutId('The reply has a row without a policyId.');
  const state = textOf(row.state)?.toLowerCase();
  return {
    policyId,
    name: textOf(row.displayName) ?? textOf(row.name),
    isActive: state === 'active' || state === 'inactive' ? state === 'active' : undefined,
    rego: textOf(row.structuredRego),
  };
}

const odd = (what: string): GateError => new GateError(`The reply ${what}.`);

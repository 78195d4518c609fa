import { cached } from '../base/collections.js';
import { isObject } from '../base/json.js';
import type { Finding } from '../base/model.js';
import type { Secrets } from '../base/secrets.js';

/** Fields that hold our own fixed words, and the address that only GitHub gets. */
const KEPT = new Set([
  'result',
  'mode',
  'failOn',
  'status',
  'severity',
  'level',
  'kind',
  'action',
  'state',
  'address',
  'effect',
]);

/** A copy with every secret replaced. It walks the whole value, so a new field is covered unasked. */
export function redacted<Value>(value: Value, secrets: Secrets): Value {
  // Findings share their excerpts' lines, which can be megabytes long.
  const seen = new Map<string, string>();

  function copy(item: unknown): unknown {
    if (typeof item === 'string') return cached(seen, item, () => secrets.redact(item));
    if (Array.isArray(item)) return item.map(copy);
    if (typeof item !== 'object' || item === null) return item;
    if ('identity' in item && 'asset' in item) return copyData(item);
    const result: Record<string, unknown> = {};
    for (const key of Object.keys(item)) {
      const member = (item as Record<string, unknown>)[key];
      result[key] = KEPT.has(key) ? member : copy(member);
    }
    if ('path' in item && typeof item.path === 'string') {
      // Tools follow a path, so it stays whole. Where people read it, IDs are hidden too.
      result.path = secrets.redact(item.path, 'path');
      const shown = secrets.redact(item.path, 'shown-path');
      if (shown !== item.path) result.shownPath = shown;
    }
    return 'severity' in item ? reconcile(item as Finding, result as unknown as Finding) : result;
  }
  /** An example's keys are the user's words too, and none of them means what it does in a report. */
  function copyData(item: unknown): unknown {
    if (!isObject(item)) return copy(item);
    return Object.fromEntries(Object.entries(item).map(([key, member]) => [copy(key), copyData(member)]));
  }
  return copy(value) as Value;
}

function reconcile(original: Finding, finding: Finding): Finding {
  // Accepting such a suggestion would write a placeholder into the policy.
  if (finding.fix?.before !== original.fix?.before || finding.fix?.after !== original.fix?.after) {
    delete finding.fix;
  }
  const { excerpt } = finding;
  // A placeholder shifts the columns after it.
  if (excerpt?.lines.some((line, index) => line !== original.excerpt?.lines[index])) delete excerpt.columns;
  return finding;
}

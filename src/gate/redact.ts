import { cached } from '../base/collections.js';
import { isObject, type JsonObject } from '../base/json.js';
import type { Excerpt, Fix } from '../base/model/findings.js';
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
  'analysis',
  'style',
  'conjunction',
]);

/**
 * A copy with every secret replaced. It walks the whole value, so a new field is covered unasked. A few fields,
 * which the report's types name, need more care.
 */
export function redacted<Value>(value: Value, secrets: Secrets): Value {
  // Findings share their excerpts' lines, which can be megabytes long.
  const seen = new Map<string, string>();

  function copy(item: unknown): unknown {
    if (typeof item === 'string') return cached(seen, item, () => secrets.redact(item));
    if (Array.isArray(item)) return item.map(copy);
    if (!isObject(item)) return item;
    const result: JsonObject = {};
    for (const field of Object.keys(item)) copyField(field, item[field], result);
    // What stands in for a path is PlainID's words, and no tool follows it.
    const hasNoFile = isObject(item.address) && item.address.hasNoFile;
    return hasNoFile ? { ...result, path: copy(item.path), shownPath: undefined } : result;
  }

  function copyField(field: string, member: unknown, into: JsonObject): void {
    if (KEPT.has(field) || member === undefined) {
      into[field] = member;
    } else if (field === 'path') {
      // Tools follow a path, so it stays whole. Where people read it, IDs are hidden too.
      into.path = secrets.redact(member as string, 'path');
      const shown = secrets.redact(member as string, 'shown-path');
      if (shown !== member) into.shownPath = shown;
    } else if (field === 'fix') {
      // Accepting such a suggestion would write a placeholder into the policy.
      const { before, after } = member as Fix;
      if (isClean(before) && isClean(after)) into.fix = member;
    } else if (field === 'excerpt') {
      // A placeholder shifts the columns after it.
      const excerpt = member as Excerpt;
      into.excerpt = excerpt.lines.every(isClean) ? excerpt : copy({ ...excerpt, columns: undefined });
    } else {
      into[field] = field === 'example' ? copyData(member) : copy(member);
    }
  }

  function isClean(text: string): boolean {
    return copy(text) === text;
  }

  /** An example's keys are the user's words too, and none of them means what it does in a report. */
  function copyData(item: unknown): unknown {
    if (!isObject(item)) return copy(item);
    return Object.fromEntries(Object.entries(item).map(([key, member]) => [copy(key), copyData(member)]));
  }
  return copy(value) as Value;
}

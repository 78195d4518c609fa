import { cached } from '../base/collections.js';
import { isObject, type JsonObject } from '../base/json.js';
import type { Excerpt, Fix } from '../base/model/findings.js';
import type { Secrets } from '../base/secrets.js';

/**
 * These fields hold the gate's own fixed words, apart from `address`, which is never shown and which GitHub
 * needs intact.
 */
const UNREDACTED_FIELDS = new Set([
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
  'cause',
  'analysis',
  'style',
  'conjunction',
]);

/**
 * Returns a copy with every secret replaced by a placeholder. It walks the whole value, so a new field of the report
 * is redacted by default. The fields `path`, `fix`, `excerpt` and `example` get special treatment.
 */
export function redacted<Value>(value: Value, secrets: Secrets): Value {
  // Many findings may quote the same line, which can be megabytes long, so each text is redacted once.
  const redactedTexts = new Map<string, string>();

  function copy(item: unknown): unknown {
    if (typeof item === 'string') return cached(redactedTexts, item, () => secrets.redact(item));
    if (Array.isArray(item)) return item.map(copy);
    if (!isObject(item)) return item;
    const result: JsonObject = {};
    for (const field of Object.keys(item)) copyField(field, item[field], result);
    // A policy without a file has a description from PlainID as its path. No tool opens that, so it is
    // redacted in full.
    const hasNoFile = isObject(item.address) && item.address.hasNoFile;
    return hasNoFile ? { ...result, path: copy(item.path), shownPath: undefined } : result;
  }

  function copyField(field: string, member: unknown, into: JsonObject): void {
    if (UNREDACTED_FIELDS.has(field) || member === undefined) {
      into[field] = member;
    } else if (field === 'path') {
      // Tools open `path`, so only credentials are removed from it. `shownPath` is for people, and hides IDs too.
      into.path = secrets.redact(member as string, 'path');
      const shown = secrets.redact(member as string, 'shown-path');
      if (shown !== member) into.shownPath = shown;
    } else if (field === 'fix') {
      // A fix that holds a secret is dropped, because accepting it would write the placeholder into the policy.
      const { before, after } = member as Fix;
      if (hasNoSecret(before) && hasNoSecret(after)) into.fix = member;
    } else if (field === 'excerpt') {
      // A placeholder has another length than its secret, so the columns would point at the wrong text.
      const excerpt = member as Excerpt;
      into.excerpt = excerpt.lines.every(hasNoSecret) ? excerpt : copy({ ...excerpt, columns: undefined });
    } else {
      into[field] = field === 'example' ? copyExample(member) : copy(member);
    }
  }

  function hasNoSecret(text: string): boolean {
    return copy(text) === text;
  }

  /**
   * An example's keys are the user's attribute names. They are redacted too, and an attribute named `path` is
   * not special.
   */
  function copyExample(item: unknown): unknown {
    if (!isObject(item)) return copy(item);
    return Object.fromEntries(Object.entries(item).map(([key, member]) => [copy(key), copyExample(member)]));
  }
  return copy(value) as Value;
}

import { keyFrom } from '../base/collections.js';
import type { Span } from './rego/tree.js';

/**
 * A YAML or JSON value with its position in the source. One type for both lets the same checks run on either.
 */
export interface Value {
  /** `alias` is a YAML reference, which is not followed. */
  type: 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object' | 'alias';
  /** A string's value, or another scalar as written. */
  text: string;
  span: Span;
  items: readonly Value[];
  members: readonly KeyedValue[];
}

export interface KeyedValue {
  key: string;
  keySpan: Span;
  value: Value;
}

/** The value under a key. If the key is repeated, the last one counts. */
export function memberValue(value: Value | undefined, key: string): Value | undefined {
  return value?.members.findLast((candidate) => candidate.key === key)?.value;
}

export const NO_ITEMS: readonly never[] = [];

/** The text of the scalar under a key. Undefined if it is missing, null or empty. */
export function textOfMember(value: Value | undefined, key: string): string | undefined {
  const found = memberValue(value, key);
  return found && found.type !== 'null' && found.text !== '' ? found.text : undefined;
}

/** A string that is equal for two values with the same content, whatever their position or order of keys. */
export function valueFingerprint({ type, text, items, members }: Value): string {
  return JSON.stringify([
    type,
    text,
    items.map(valueFingerprint),
    members.map(({ key, value }) => keyFrom([key, valueFingerprint(value)])).sort(),
  ]);
}

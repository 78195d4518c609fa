import { keyFrom } from '../base/collections.js';
import type { Span } from './rego/tree.js';

/** YAML or JSON data with its place in the source, so that one set of checks serves both. */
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

export function member(value: Value | undefined, key: string): Value | undefined {
  return value?.members.findLast((candidate) => candidate.key === key)?.value;
}

export const NO_ITEMS: readonly never[] = [];

/** A scalar's text, if it has any. */
export function textOfMember(value: Value | undefined, key: string): string | undefined {
  const found = member(value, key);
  return found && found.type !== 'null' && found.text !== '' ? found.text : undefined;
}

/** Equal for two values that hold the same, wherever they stand. */
export function keyOfValue({ type, text, items, members }: Value): string {
  return JSON.stringify([
    type,
    text,
    items.map(keyOfValue),
    members.map(({ key, value }) => keyFrom([key, keyOfValue(value)])).sort(),
  ]);
}

import { membersOf, type JsonNode } from './json-tree.js';
import type { Span } from './rego/tree.js';

/** YAML or JSON data with its place in the source, so that one set of checks serves both. */
export interface Value {
  /** `alias` is a YAML reference, which is not followed. */
  type: 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object' | 'alias';
  /** A string's value, or another scalar as written. */
  text: string;
  span: Span;
  items: Value[];
  members: Member[];
}

export interface Member {
  key: string;
  keySpan: Span;
  value: Value;
}

export function member(value: Value | undefined, key: string): Value | undefined {
  return value?.members.findLast((candidate) => candidate.key === key)?.value;
}

export function valueOfJson(node: JsonNode, source: string): Value {
  const spanOf = ({ offset, length }: JsonNode): Span => ({ start: offset, end: offset + length });
  const span = spanOf(node);
  const type = node.type === 'property' ? 'null' : node.type;
  return {
    type,
    span,
    text: type === 'string' ? String(node.value) : node.children ? '' : source.slice(span.start, span.end),
    items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
    members: membersOf(node).map(({ key, keyNode, value }) => ({
      key,
      keySpan: spanOf(keyNode),
      value: valueOfJson(value, source),
    })),
  };
}

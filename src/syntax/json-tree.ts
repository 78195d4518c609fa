// Parses JSON into a tree with positions, and explains syntax errors in plain words.
import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { Lines } from '../base/lines.js';
import type { Problem } from '../base/model/findings.js';
import { describeLimit, MAX_TOKENS, TooLargeError } from './limits.js';
import type { Span } from './rego/tree.js';
import type { Value } from './value.js';

export type JsonNode = Node;

const STRICT = { disallowComments: true, allowTrailingComma: false };

const ERROR_EXPLANATIONS: Record<string, string> = {
  InvalidCommentToken: 'comments are not allowed. Remove this one',
  InvalidSymbol: 'this is not a JSON value. Names and text need straight double quotes',
  PropertyNameExpected: 'a name in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this, or a quote inside a string lacks its backslash',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end of the JSON',
  UnexpectedEndOfString: 'this string is not closed on its line. Write a line break as \\n',
  InvalidEscapeCharacter: 'this string has a backslash that starts no escape. Write it as \\\\',
  InvalidCharacter: 'this string holds a raw tab or control character. Write a tab as \\t',
};

/** Parses JSON into a tree with positions. The parser recurses, so check the nesting depth first. */
export function parseJsonTree(text: string): JsonNode | undefined {
  return parseTree(text, [], STRICT);
}

/** Returns an error if valid JSON is too large to be turned into a `Value`. */
export function checkJsonSize(text: string): TooLargeError | undefined {
  if (text.length <= MAX_TOKENS) return undefined;
  const scanner = createScanner(text, true);
  const end = text.trimEnd().length;
  for (let count = 0; count < MAX_TOKENS; count++) scanner.scan();
  return scanner.getPosition() < end
    ? new TooLargeError(describeLimit('This policy', MAX_TOKENS, 'tokens'))
    : undefined;
}

/** An object's members in the order written, including repeated keys. */
export function propertiesOf(
  node: JsonNode | undefined,
): { key: string; keyNode: JsonNode; value: JsonNode }[] {
  if (node?.type !== 'object') return [];
  return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) =>
    keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : [],
  );
}

/** The value of the last member with this key, which is the one that JSON parsers keep. */
export function propertyOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return propertiesOf(node).findLast((member) => member.key === key)?.value;
}

export function stringOf(node: JsonNode | undefined): string | undefined {
  return node?.type === 'string' ? String(node.value) : undefined;
}

/** Says where and why a text is not valid JSON. */
export function jsonSyntaxProblem(text: string): Problem {
  const errors: ParseError[] = [];
  try {
    parseTree(text, errors, STRICT);
  } catch {
    // The parser's error recovery can overflow the stack. The first error is already recorded by then.
  }
  const [first] = errors;
  let offset = first?.offset ?? 0;
  let cause = (first && ERROR_EXPLANATIONS[printParseErrorCode(first.error)]) ?? 'this is not valid JSON';

  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
    offset = before.length - 1;
    cause = 'a trailing comma is not allowed. Remove it';
  } else if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) {
    cause = 'this is a merge conflict marker. Resolve the conflict';
  } else if (text.startsWith('```', offset)) {
    cause = 'this is a Markdown code fence. Remove the line';
  }
  return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new Lines(text).positionOf(offset) };
}

export function valueOfJson(node: JsonNode, source: string): Value {
  const spanOf = ({ offset, length }: JsonNode): Span => ({ start: offset, end: offset + length });
  const span = spanOf(node);
  const type = node.type === 'property' ? 'null' : node.type;
  const written = node.children ? '' : source.slice(span.start, span.end);
  return {
    type,
    span,
    text: type === 'string' ? String(node.value) : written,
    items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
    members: propertiesOf(node).map(({ key, keyNode, value }) => ({
      key,
      keySpan: spanOf(keyNode),
      value: valueOfJson(value, source),
    })),
  };
}

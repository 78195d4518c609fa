// The only place that matches patterns in a condition's tree.
import { keyFrom, keyFromSet } from '../base/collections.js';
import { argumentsOf, dottedName, rootName, type Node, type Span } from '../syntax/rego/tree.js';
import { compares, isOperator, OPERATORS, type Operator } from './operators.js';
import type { Attribute, Comparison, Constant, Subject } from './policy.js';

/** What the names mean at one place in a rule. */
export interface RuleScope {
  source: string;
  subjects: ReadonlyMap<string, Subject>;
  /** The file's own rules and imports, which hide built-in functions. */
  isDefined(name: string): boolean;
  /** In the older Action kind, the action is written `asset.action`. */
  listsActions: boolean;
}

/** Beyond this many digits, two different numbers may be one double. */
const EXACT_DIGITS = 15;

type Parts = Pick<Comparison, 'attribute' | 'operator' | 'other' | 'values'>;

function withoutQuotes({ start, end, text }: Node): Span {
  return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}

/** The attribute that a reference starts with, as `asset.owner` in `asset.owner.name`. */
export function attributeIn({ type, children: [head, key] }: Node, scope: RuleScope): Attribute | undefined {
  const subject = type === 'ref' && head?.type === 'var' ? scope.subjects.get(head.text) : undefined;
  if (!subject || key?.type !== 'string') return undefined;
  const span = withoutQuotes(key);
  return scope.listsActions && subject === 'asset' && key.text === 'action'
    ? { subject: 'action', name: 'id', span }
    : { subject, name: key.text, span };
}

const attributeOf = (node: Node, scope: RuleScope): Attribute | undefined =>
  node.children.length === 2 ? attributeIn(node, scope) : undefined;

export const keyOfAttribute = ({ subject, name }: { subject: string; name: string }): string =>
  `${subject}.${name}`;

export function comparisonOf(node: Node, scope: RuleScope): Comparison | undefined {
  const negated = node.type === 'not';
  const inner = negated ? (node.children[0] ?? node) : node;
  const parts = inner.type === 'infix' ? ofOperator(inner, scope) : ofCall(inner, scope);
  if (!parts) return undefined;
  const span = { start: node.start, end: node.end };
  return comparisonWith({ ...parts, negated }, span, scope.source.slice(node.start, node.end));
}

export function comparisonWith(
  parts: Parts & Pick<Comparison, 'negated'>,
  span: Span,
  text: string,
): Comparison {
  const { attribute, operator, other, values, negated } = parts;
  return {
    type: 'comparison',
    attribute,
    operator,
    other,
    values,
    negated,
    span,
    text,
    key: keyFrom([
      String(negated),
      operator,
      keyOfAttribute(attribute),
      other ? keyOfAttribute(other) : '',
      keyFromSet(values.map(({ value }) => JSON.stringify(value))),
    ]),
  };
}

function ofOperator({ text, children: [left, right] }: Node, scope: RuleScope): Parts | undefined {
  if (!left || !right) return undefined;
  if (text === 'in') {
    if (right.type !== 'array' && right.type !== 'set') return compared(right, 'has', left, scope);
    const attribute = attributeOf(left, scope);
    const values = right.children.map(literalOf);
    return attribute && values.every((value) => value !== undefined)
      ? { attribute, operator: 'in', values }
      : undefined;
  }
  // Between an attribute and a value, "=" can only compare.
  const operator = text === '=' ? '==' : text;
  if (!isOperator(operator)) return undefined;
  const row = OPERATORS[operator];
  if (!('mirrored' in row)) return undefined;
  const straight = compared(left, operator, right, scope);
  // Of two attributes, the asset's comes first, so that either order reads and compares alike.
  const inOrder =
    straight && (!straight.other || keyOfAttribute(straight.attribute) <= keyOfAttribute(straight.other));
  return inOrder ? straight : compared(right, row.mirrored, left, scope);
}

function ofCall(node: Node, scope: RuleScope): Parts | undefined {
  const [first, second, ...more] = node.type === 'ref' ? argumentsOf(node) : [];
  if (!first || !second || more.length > 0 || scope.isDefined(rootName(node))) return undefined;
  const name = dottedName(node);
  if (name === 'net.cidr_contains') {
    return first.type === 'string' ? compared(second, 'within', first, scope) : undefined;
  }
  return compares(name, 'texts') ? compared(first, name, second, scope) : undefined;
}

function compared(left: Node, operator: Operator, right: Node, scope: RuleScope): Parts | undefined {
  const attribute = attributeOf(left, scope);
  if (!attribute) return undefined;
  const value = literalOf(right);
  if (value) return { attribute, operator, values: [value] };
  const other = attributeOf(right, scope);
  return other && { attribute, operator, other, values: [] };
}

function literalOf(node: Node): Constant | undefined {
  if (node.type === 'string') return { value: node.text, span: withoutQuotes(node) };
  const span = { start: node.start, end: node.end };
  const { type, text } = node.type === 'negative' && node.text === '-' ? (node.children[0] ?? node) : node;
  if (type !== 'scalar' || text === 'null') return undefined;
  if (text === 'true' || text === 'false') {
    return node.type === 'scalar' ? { value: text === 'true', span } : undefined;
  }
  const value = Number(text);
  const isExact =
    text.replace(/e.*|\D/gi, '').length <= EXACT_DIGITS &&
    value < 10 ** EXACT_DIGITS &&
    !/e-\d\d/i.test(text);
  return isExact ? { value: node.type === 'negative' ? 0 - value : value, span } : undefined;
}

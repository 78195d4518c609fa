// Recognises comparisons, such as `asset.amount <= 100`, in the syntax tree of a rule. No other file matches such
// patterns, so a new form of comparison is added here.
import { keyFrom, keyFromSet } from '../base/collections.js';
import { argumentsOf, dottedName, rootName, type Node, type Span } from '../syntax/rego/tree.js';
import { compares, isOperator, OPERATORS, type Operator } from './operators.js';
import type { Attribute, Comparison, Constant, Subject } from './policy.js';

/** What the names mean at one place in a rule. */
export interface RuleScope {
  source: string;
  subjects: ReadonlyMap<string, Subject>;
  /** Whether the name is one of the file's own rules or imports, which shadow built-in functions. */
  isDefined(name: string): boolean;
  /** True in a rule of the older Action kind, where `asset.action` means the action of the request. */
  listsActions: boolean;
}

/** With more digits, two different numbers may round to the same double, so such a number is not understood. */
const EXACT_DIGITS = 15;

type ComparisonParts = Pick<Comparison, 'attribute' | 'operator' | 'other' | 'values'>;

function withoutQuotes({ start, end, text }: Node): Span {
  return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}

/** Returns the attribute that a reference starts with, such as `asset.owner` in `asset.owner.name`. */
export function leadingAttribute({ type, children }: Node, scope: RuleScope): Attribute | undefined {
  const head = children[0];
  const key = children[1];
  const subject = type === 'ref' && head?.type === 'var' ? scope.subjects.get(head.text) : undefined;
  if (!subject || key?.type !== 'string') return undefined;
  const span = withoutQuotes(key);
  return scope.listsActions && subject === 'asset' && key.text === 'action'
    ? { subject: 'action', name: 'id', span }
    : { subject, name: key.text, span };
}

/** Returns the attribute only if it is the whole reference: `asset.owner`, but not `asset.owner.name`. */
const wholeAttribute = (node: Node, scope: RuleScope): Attribute | undefined =>
  node.children.length === 2 ? leadingAttribute(node, scope) : undefined;

export const keyOfAttribute = ({ subject, name }: { subject: string; name: string }): string =>
  `${subject}.${name}`;

export function readComparison(node: Node, scope: RuleScope): Comparison | undefined {
  const negated = node.type === 'not';
  const inner = negated ? (node.children[0] ?? node) : node;
  const parts = inner.type === 'infix' ? readInfix(inner, scope) : readCall(inner, scope);
  if (!parts) return undefined;
  const span = { start: node.start, end: node.end };
  const { attribute, operator, other, values } = parts;
  return buildComparison(
    { attribute, operator, other, values, negated },
    span,
    scope.source.slice(node.start, node.end),
  );
}

export function buildComparison(
  parts: ComparisonParts & Pick<Comparison, 'negated'>,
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

function readInfix({ text, children }: Node, scope: RuleScope): ComparisonParts | undefined {
  const left = children[0];
  const right = children[1];
  if (!left || !right) return undefined;
  if (text === 'in') {
    if (right.type !== 'array' && right.type !== 'set') return readOperands(right, 'has', left, scope);
    const attribute = wholeAttribute(left, scope);
    const values = right.children.map(readConstant);
    return attribute && values.every((value) => value !== undefined)
      ? { attribute, operator: 'in', values }
      : undefined;
  }
  // In Rego "=" can also assign, but between an attribute and a value it can only compare.
  const operator = text === '=' ? '==' : text;
  if (!isOperator(operator)) return undefined;
  const row = OPERATORS[operator];
  if (!('mirrored' in row)) return undefined;
  const straight = readOperands(left, operator, right, scope);
  // Two attributes are put in alphabetical order, which puts the asset's before the identity's. `a == b` and `b == a`
  // then get the same key and the same description.
  const inOrder =
    straight && (!straight.other || keyOfAttribute(straight.attribute) <= keyOfAttribute(straight.other));
  return inOrder ? straight : readOperands(right, row.mirrored, left, scope);
}

function readCall(node: Node, scope: RuleScope): ComparisonParts | undefined {
  const [first, second, ...more] = node.type === 'ref' ? argumentsOf(node) : [];
  if (!first || !second || more.length > 0 || scope.isDefined(rootName(node))) return undefined;
  const name = dottedName(node);
  if (name === 'net.cidr_contains') {
    return first.type === 'string' ? readOperands(second, 'within', first, scope) : undefined;
  }
  return compares(name, 'texts') ? readOperands(first, name, second, scope) : undefined;
}

function readOperands(
  left: Node,
  operator: Operator,
  right: Node,
  scope: RuleScope,
): ComparisonParts | undefined {
  const attribute = wholeAttribute(left, scope);
  if (!attribute) return undefined;
  const value = readConstant(right);
  if (value) return { attribute, operator, values: [value] };
  const other = wholeAttribute(right, scope);
  return other && { attribute, operator, other, values: [] };
}

function readConstant(node: Node): Constant | undefined {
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

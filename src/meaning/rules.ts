// Turns the syntax tree of one rule into a `Rule`. Whatever is not recognised becomes an opaque line.
import type { MetadataBlock } from '../syntax/metadata.js';
import { variablesDeclaredInClosure, isClosure } from '../syntax/rego/scope.js';
import { argumentsOf, dottedName, visit, type Node } from '../syntax/rego/tree.js';
import { valueFingerprint, NO_ITEMS, textOfMember } from '../syntax/value.js';
import { leadingAttribute, readComparison, type RuleScope } from './comparisons.js';
import { RULE_FIELDS } from './header.js';
import type { Attribute, Comparison, Line, OpaqueLine, Rule, Subject } from './policy.js';
import { KINDS, roleOf, subjectsByPosition, argumentSubjects, withoutNumber } from './roles.js';

/** The built-in functions that take IP ranges. Each flag says whether that argument may also be a single address. */
const RANGE_FUNCTIONS = new Map([
  ['net.cidr_contains', [false, true]],
  ['net.cidr_intersects', [false, false]],
  ['net.cidr_expand', [false]],
]);

export function readRule(
  node: Node,
  metadata: MetadataBlock | undefined,
  file: Pick<RuleScope, 'source' | 'isDefined'>,
): Rule {
  const [head = node, body] = node.children;
  const symbol = dottedName(head);
  const kind = textOfMember(metadata?.fields, 'kind');
  // A numbered name such as `ruleset2` counts as a ruleset only if the rule declares a kind. Otherwise it may be a
  // helper.
  const plainSymbol = kind === undefined ? symbol : withoutNumber(symbol);
  const role = roleOf(plainSymbol, kind);
  const parameters = argumentsOf(head);
  const byParameter = argumentSubjects(plainSymbol, parameters, (name) => readsTemplate(node, name));
  const subjects = new Map<string, Subject>();
  for (const [index, subject] of byParameter.entries()) {
    if (subject) subjects.set(parameters[index]?.text ?? '', subject);
  }
  const reader = new LineReader(
    { source: file.source, isDefined: file.isDefined, subjects, listsActions: role === 'actions' },
    parameters,
  );

  // The first argument's name must agree with its position. Otherwise PlainID and Rego could read the rule
  // differently.
  const byPosition = subjectsByPosition(plainSymbol, parameters.length);
  const [expectedFirstSubject] = byPosition;
  const hasUsualForm =
    node.text === '' &&
    node.children.length === 2 &&
    body?.type === 'body' &&
    parameters.every(({ type }) => type === 'var') &&
    new Set(parameters.map(({ text }, index) => (text === '_' ? index : text))).size === parameters.length &&
    parameters.length > 0 &&
    (expectedFirstSubject === undefined || (byParameter[0] ?? expectedFirstSubject) === expectedFirstSubject);
  const lines = hasUsualForm
    ? body.children
        .filter(({ type, text }) => type !== 'scalar' || text !== 'true')
        .map((literal) => reader.line(literal))
    : [reader.opaque(node)];

  const isOdd =
    (KINDS.get(kind ?? '')?.symbol ?? plainSymbol) !== plainSymbol ||
    byPosition.some((subject, index) => (byParameter[index] ?? subject) !== subject);

  return {
    symbol,
    head: { start: head.start, end: head.end },
    signature: hasUsualForm ? file.source.slice(node.start, body.start).trim() : '',
    metadata,
    kind,
    name: textOfMember(metadata?.fields, 'name'),
    role,
    hasBody: node.children.length > 1,
    lines,
    unknownMetadata: unknownMetadataKey(metadata),
    subjects: byParameter.join(),
    isOdd,
    attributes: reader.attributes,
    comparisons: reader.comparisons,
    ranges: reader.ranges,
  };
}

/**
 * Returns a key for the METADATA that is not understood: its unknown fields, or its whole text if it cannot be
 * parsed.
 */
function unknownMetadataKey(metadata: MetadataBlock | undefined): string | undefined {
  if (metadata?.problem && !metadata.fields) return metadata.yaml;
  let unknown: string | undefined;
  for (const { key, value } of metadata?.fields?.members ?? NO_ITEMS) {
    if (!(RULE_FIELDS as readonly string[]).includes(key)) {
      unknown = (unknown ?? '') + JSON.stringify([key, valueFingerprint(value)]);
    }
  }
  return unknown;
}

function readsTemplate(rule: Node, name: string): boolean {
  let found = false;
  visit(
    rule,
    ({ type, children: [head, key] }) =>
      (found ||= type === 'ref' && head?.text === name && key?.text === 'template'),
  );
  return found;
}

/** Reads the lines of one rule, and collects the attributes, comparisons and IP ranges that occur in them. */
class LineReader {
  readonly attributes: Attribute[] = [];
  readonly comparisons: Comparison[] = [];
  readonly ranges: Rule['ranges'][number][] = [];

  constructor(
    private readonly scope: RuleScope,
    private readonly parameters: readonly Node[],
  ) {}

  line(literal: Node): Line {
    const comparison = readComparison(literal, this.scope);
    if (!comparison) return this.opaque(literal);
    const { attribute, other, operator, values } = comparison;
    this.comparisons.push(comparison);
    this.attributes.push(attribute);
    if (other) this.attributes.push(other);
    if (operator === 'within' && values[0]) this.addRange(String(values[0].value), values[0].span, false);
    return comparison;
  }

  opaque(node: Node): OpaqueLine {
    const names = new Set<string>();
    const key = this.walk(node, this.scope, new Set(), names);
    const text = this.scope.source.slice(node.start, node.end);
    return {
      type: 'opaque',
      span: { start: node.start, end: node.end },
      text,
      key,
      names: names.size > 0 ? [...names] : NO_ITEMS,
    };
  }

  /**
   * Returns a key for the node, and collects what the node refers to. In the key, an argument of the rule appears as
   * its subject or position, so renaming the argument does not change the key.
   * @param hidden the variables declared by enclosing closures, which shadow arguments of the same name
   * @param names receives the variables, rules and imports that the node refers to
   */
  private walk(node: Node, outer: RuleScope, hidden: ReadonlySet<string>, names: Set<string>): string {
    const { type, text, children } = node;
    if (type === 'var') {
      const position =
        hidden.has(text) || text === '_'
          ? -1
          : this.parameters.findIndex((parameter) => parameter.text === text);
      if (position !== -1) return `$${outer.subjects.get(text) ?? position}`;
      if (!hidden.has(text)) names.add(text);
    }
    if (children.length === 0) return `${type}${JSON.stringify(text)}`;

    let scope = outer;
    let inner = hidden;
    if (isClosure(node)) {
      inner = new Set([...hidden, ...variablesDeclaredInClosure(node).map((variable) => variable.text)]);
      scope = { ...outer, subjects: new Map([...outer.subjects].filter(([name]) => !inner.has(name))) };
    }
    this.collectReferences(node, scope);
    // The name of a built-in function must not be collected as a variable.
    const isBuiltIn =
      type === 'ref' &&
      children.some((child) => child.type === 'arguments') &&
      !scope.isDefined(children[0]?.text ?? '');
    const parts = children.map((child, index) => {
      if (isBuiltIn && index === 0 && child.type === 'var') return child.text;
      // In `every x in xs { … }`, the collection `xs` belongs to the outer scope.
      const isOutside = type === 'every' && index === children.length - 2;
      return isOutside ? this.walk(child, outer, hidden, names) : this.walk(child, scope, inner, names);
    });
    return `${type}${JSON.stringify(text)}(${parts.join()})`;
  }

  private collectReferences(node: Node, scope: RuleScope): void {
    const attribute = leadingAttribute(node, scope);
    if (attribute) this.attributes.push(attribute);
    const comparison = node.type === 'not' ? undefined : readComparison(node, scope);
    if (comparison) this.comparisons.push(comparison);
    const callArguments = argumentsOf(node);
    const rangeArguments = callArguments.length > 0 ? RANGE_FUNCTIONS.get(dottedName(node)) : undefined;
    for (const [index, mayBeAddress] of (rangeArguments ?? []).entries()) {
      const literal = callArguments[index];
      if (literal?.type === 'string') {
        this.addRange(literal.text, { start: literal.start + 1, end: literal.end - 1 }, mayBeAddress);
      }
    }
  }

  /** Takes the span of the text without its quotes, and records the span with them. */
  private addRange(text: string, { start, end }: Comparison['span'], mayBeAddress: boolean): void {
    this.ranges.push({ text, span: { start: start - 1, end: end + 1 }, mayBeAddress });
  }
}

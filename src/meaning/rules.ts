import type { MetadataBlock } from '../syntax/metadata.js';
import { declaredIn, isClosure } from '../syntax/rego/scope.js';
import { argumentsOf, dottedName, visit, type Node } from '../syntax/rego/tree.js';
import { keyOfValue, NO_ITEMS, textOfMember } from '../syntax/value.js';
import { attributeIn, comparisonOf, type RuleScope } from './comparisons.js';
import { RULE_FIELDS } from './header.js';
import type { Attribute, Comparison, Line, Opaque, Rule, Subject } from './policy.js';
import { KINDS, roleOf, subjectsByPlace, subjectsOf, withoutNumber } from './roles.js';

/** For each leading argument of a built-in that takes a range: whether one address will do. */
const TAKES_RANGES = new Map([
  ['net.cidr_contains', [false, true]],
  ['net.cidr_intersects', [false, false]],
  ['net.cidr_expand', [false]],
]);

export function ruleOf(
  node: Node,
  metadata: MetadataBlock | undefined,
  file: Pick<RuleScope, 'source' | 'isDefined'>,
): Rule {
  const [head = node, body] = node.children;
  const symbol = dottedName(head);
  const kind = textOfMember(metadata?.fields, 'kind');
  // Without a kind to say otherwise, a numbered rule may be a helper.
  const plainSymbol = kind === undefined ? symbol : withoutNumber(symbol);
  const role = roleOf(plainSymbol, kind);
  const parameters = argumentsOf(head);
  const byParameter = subjectsOf(plainSymbol, parameters, (name) => readsTemplate(node, name));
  const subjects = new Map<string, Subject>();
  for (const [index, subject] of byParameter.entries()) {
    if (subject) subjects.set(parameters[index]?.text ?? '', subject);
  }
  const reader = new LineReader(
    { source: file.source, isDefined: file.isDefined, subjects, listsActions: role === 'actions' },
    parameters,
  );

  // Names and places must agree on the first argument, or PlainID and Rego could read the rule differently.
  const byPlace = subjectsByPlace(plainSymbol, parameters.length);
  const [usual] = byPlace;
  const hasUsualForm =
    node.text === '' &&
    node.children.length === 2 &&
    body?.type === 'body' &&
    parameters.every(({ type }) => type === 'var') &&
    new Set(parameters.map(({ text }, index) => (text === '_' ? index : text))).size === parameters.length &&
    parameters.length > 0 &&
    (usual === undefined || (byParameter[0] ?? usual) === usual);
  const lines = hasUsualForm
    ? body.children
        .filter(({ type, text }) => type !== 'scalar' || text !== 'true')
        .map((literal) => reader.line(literal))
    : [reader.opaque(node)];

  const isOdd =
    (KINDS.get(kind ?? '')?.symbol ?? plainSymbol) !== plainSymbol ||
    byPlace.some((subject, index) => (byParameter[index] ?? subject) !== subject);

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
    unknownMetadata: unknownIn(metadata),
    subjects: byParameter.join(),
    isOdd,
    attributes: reader.attributes,
    comparisons: reader.comparisons,
    ranges: reader.ranges,
  };
}

function unknownIn(metadata: MetadataBlock | undefined): string | undefined {
  if (metadata?.problem && !metadata.fields) return metadata.yaml;
  let unknown: string | undefined;
  for (const { key, value } of metadata?.fields?.members ?? NO_ITEMS) {
    if (!(RULE_FIELDS as readonly string[]).includes(key)) {
      unknown = (unknown ?? '') + JSON.stringify([key, keyOfValue(value)]);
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

/** Reads the lines of one rule, and gathers what they name. */
class LineReader {
  readonly attributes: Attribute[] = [];
  readonly comparisons: Comparison[] = [];
  readonly ranges: Rule['ranges'][number][] = [];

  constructor(
    private readonly scope: RuleScope,
    private readonly parameters: readonly Node[],
  ) {}

  line(literal: Node): Line {
    const comparison = comparisonOf(literal, this.scope);
    if (!comparison) return this.opaque(literal);
    const { attribute, other, operator, values } = comparison;
    this.comparisons.push(comparison);
    this.attributes.push(attribute);
    if (other) this.attributes.push(other);
    if (operator === 'within' && values[0]) this.addRange(String(values[0].value), values[0].span, false);
    return comparison;
  }

  opaque(node: Node): Opaque {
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
   * Gathers what a node names, and returns its key. The key names an argument by its subject, so renaming one changes nothing.
   * @param hidden the variables that enclosing closures declare, which hide arguments of the same name
   */
  private walk(node: Node, outer: RuleScope, hidden: ReadonlySet<string>, names: Set<string>): string {
    const { type, text, children } = node;
    if (type === 'var') {
      const place =
        hidden.has(text) || text === '_'
          ? -1
          : this.parameters.findIndex((parameter) => parameter.text === text);
      if (place !== -1) return `$${outer.subjects.get(text) ?? place}`;
      if (!hidden.has(text)) names.add(text);
    }
    if (children.length === 0) return `${type}${JSON.stringify(text)}`;

    let scope = outer;
    let inner = hidden;
    if (isClosure(node)) {
      inner = new Set([...hidden, ...declaredIn(node).map((variable) => variable.text)]);
      scope = { ...outer, subjects: new Map([...outer.subjects].filter(([name]) => !inner.has(name))) };
    }
    this.gather(node, scope);
    // The name of a built-in function is no variable.
    const isBuiltIn =
      type === 'ref' &&
      children.some((child) => child.type === 'arguments') &&
      !scope.isDefined(children[0]?.text ?? '');
    const parts = children.map((child, index) => {
      if (isBuiltIn && index === 0 && child.type === 'var') return child.text;
      // What an `every` runs over is read outside it.
      const isOutside = type === 'every' && index === children.length - 2;
      return isOutside ? this.walk(child, outer, hidden, names) : this.walk(child, scope, inner, names);
    });
    return `${type}${JSON.stringify(text)}(${parts.join()})`;
  }

  private gather(node: Node, scope: RuleScope): void {
    const attribute = attributeIn(node, scope);
    if (attribute) this.attributes.push(attribute);
    const comparison = node.type === 'not' ? undefined : comparisonOf(node, scope);
    if (comparison) this.comparisons.push(comparison);
    const given = argumentsOf(node);
    for (const [index, mayBeAddress] of (given.length > 0
      ? (TAKES_RANGES.get(dottedName(node)) ?? [])
      : []
    ).entries()) {
      const literal = given[index];
      if (literal?.type === 'string') {
        this.addRange(literal.text, { start: literal.start + 1, end: literal.end - 1 }, mayBeAddress);
      }
    }
  }

  private addRange(text: string, { start, end }: Comparison['span'], mayBeAddress: boolean): void {
    this.ranges.push({ text, span: { start: start - 1, end: end + 1 }, mayBeAddress });
  }
}

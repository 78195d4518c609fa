// A policy in the form that the solver and the evaluator work on: its rules sorted by role, each rule a list of
// lines.
//
// Every line is either a comparison whose meaning in PlainID is known, or opaque, which means "not understood". Two
// opaque lines have the same key only if they are sure to have the same truth value, so a key covers everything that
// the line depends on: local variables, helper rules and imports.
import { isIP } from 'node:net';
import { groupBy, keyFrom, keyFromSet, once, type NonEmpty } from '../../base/collections.js';
import { digest } from '../../base/digest.js';
import { compares } from '../../meaning/operators.js';
import {
  isAboutAction,
  isTemplate,
  keyOfLines,
  keyOfRule,
  templatesOf,
  type Attribute,
  type Comparison,
  type Line,
  type OpaqueLine,
  type PolicyMeaning,
  type Role,
  type RuleMeaning,
} from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import { kindOfSymbol } from '../../meaning/roles.js';
import * as readings from './readings.js';

/** One rule of a policy. It holds if all of its lines hold. */
export interface Clause {
  rule: RuleMeaning;
  role: Role;
  kind: string;
  lines: readonly Line[];
  key: string;
}

export interface AccessPolicy {
  /** True for a Restrict policy, and false for an Allow policy. */
  restricts: boolean;
  /** The IDs of the applications that the policy is limited to. Absent if there is no such limit. */
  applications?: readonly string[];
  clauses: Record<Role, readonly Clause[]>;
  /** One opaque line that stands for all of the policy's rules of an unknown kind, if it has any. */
  foreign?: OpaqueLine;
  /** If two policies have the same key, they match the same requests under every reading. */
  key: string;
  /** The assumptions (see readings.ts) that can change which requests this policy matches. */
  sensitivity: readings.Reading;
  /** Further policies that must also match for this policy to match. `allOf` sets this. */
  alongWith?: readonly AccessPolicy[];
}

export type PolicyClauses = Pick<AccessPolicy, 'clauses' | 'foreign'>;

const GLOBALS = ['input', 'data', '_'];

/** Whether every request has this attribute, as it has its templates, its action and its source address. */
export const isInEveryRequest = (attribute: Pick<Attribute, 'subject' | 'name'>): boolean =>
  isTemplate(attribute) || attribute.subject === 'action' || attribute.subject === 'env';

/** Sorts a policy's rules by role, and makes opaque every line whose meaning is not certain. */
export function buildClauses({ rules: all, imports }: PolicyMeaning): PolicyClauses {
  const rules = [...all];
  const clauses: Record<Role, Clause[]> = { group: [], ruleset: [], actions: [], condition: [] };
  const symbols = new Set(rules.map(rootSymbol));
  const called = new Set(
    rules.flatMap((rule) => referencedNames(rule).filter((name) => name !== rootSymbol(rule))),
  );
  // Helper rules may call each other, so a line that calls one helper is taken to depend on all helpers and imports.
  const helpersKey = once(() =>
    digest(
      [...imports],
      rules
        .filter((rule) => !rule.role || called.has(rootSymbol(rule)))
        .map((rule) => keyFrom([rule.subjects, keyOfRule(rule)]))
        .sort(),
    ),
  );
  const isDefined = (name: string): boolean => symbols.has(name) || imports.has(name);

  for (const rule of rules) {
    if (!rule.role) continue;
    const kind = rule.kind ?? kindOfSymbol(rule.symbol) ?? '';
    clauses[rule.role].push(
      buildClause({ rule, role: rule.role, kind }, linesWithContext(rule, isDefined, helpersKey)),
    );
  }
  // A rule without a role is a harmless helper only if it declares no kind and another rule calls it.
  const unknownRule = rules.find(
    (rule) => !rule.role && (rule.kind !== undefined || !called.has(rootSymbol(rule))),
  );
  const text =
    unknownRule?.kind === undefined
      ? unknownRule?.symbol
      : `${unknownRule.symbol}, of the kind ${unknownRule.kind}`;
  return {
    clauses,
    foreign: unknownRule && {
      type: 'opaque',
      key: helpersKey(),
      span: unknownRule.head,
      text: text ?? '',
      names: [],
    },
  };
}

const rootSymbol = ({ symbol }: RuleMeaning): string => symbol.split('.', 1)[0] ?? '';
const referencedNames = ({ lines }: RuleMeaning): string[] =>
  lines.flatMap((line) => (line.type === 'opaque' ? line.names : []));

export function buildClause(
  { rule, role, kind }: Pick<Clause, 'rule' | 'role' | 'kind'>,
  lines: readonly Line[],
): Clause {
  return { rule, role, kind, lines, key: keyOfLines(lines) };
}

/** Returns a rule's lines, with the key of each opaque line extended by everything that the line depends on. */
function linesWithContext(
  rule: RuleMeaning,
  isDefined: (name: string) => boolean,
  helpersKey: () => string,
): readonly Line[] {
  // An unknown METADATA field could invert the rule, as a Restrict setting on an IP condition would. The whole rule
  // is therefore one opaque line.
  if (rule.unknownMetadata !== undefined) {
    const text = `${rule.symbol}, with METADATA that is not understood`;
    return [
      {
        type: 'opaque',
        key: digest(rule.unknownMetadata, keyOfRule(rule), helpersKey()),
        span: rule.head,
        text,
        names: [],
      },
    ];
  }
  if (rule.lines.every((line) => line.type === 'comparison' && isUnderstood(line))) return rule.lines;

  const isLocal = (name: string): boolean => !isDefined(name) && !GLOBALS.includes(name);
  const withLocals = rule.lines.filter((line) => line.type === 'opaque' && line.names.some(isLocal));
  const locals = digest(withLocals.map(({ key }) => key).sort());
  const usesFile = referencedNames(rule).some(isDefined);
  return rule.lines.map((line): Line => {
    if (line.type === 'comparison') {
      return isUnderstood(line)
        ? line
        : { type: 'opaque', key: line.key, span: line.span, text: line.text, names: [] };
    }
    // Two lines `x > 5` are the same fact only if `x` is defined in the same way, so the key includes the
    // definitions.
    const hasLocal = line.names.some(isLocal);
    const context = line.names.some(isDefined) || (hasLocal && usesFile) ? helpersKey() : '';
    // `$0` in a key is an argument that is known only by its position, so its meaning depends on the rule.
    const place = /\$\d/.test(line.key) ? rule.symbol : '';
    return { ...line, key: keyFrom([line.key, hasLocal ? locals : '', context, place]) };
  });
}

/** Whether the solver can model the comparison exactly. Any other comparison is treated as opaque. */
function isUnderstood(comparison: Comparison): boolean {
  const { attribute, operator, other, values } = comparison;
  const isKnown = ({ subject, name }: Attribute): boolean =>
    subject !== 'env' && (subject !== 'action' || name === 'id');
  if (attribute.subject === 'env' && attribute.name === 'sourceIp' && !other) {
    // Two forms are not modelled. OPA, which is written in Go, treats ranges in ::ffff:0:0/96 as IPv4. And `==` on an
    // IPv6 address compares texts, so its result depends on how the address is spelled.
    if (operator === 'within') {
      return values.every(({ value }) => parseRange(String(value)) && !/^[0:]*:ffff:/i.test(String(value)));
    }
    return compares(operator, 'equality') && values.every(({ value }) => isIP(String(value)) === 4);
  }
  if (!isKnown(attribute) || (other && !isKnown(other)) || operator === 'within') return false;
  if (operator === 'has') return !isInEveryRequest(attribute);
  const numbers = values.filter(({ value }) => typeof value === 'number').length;
  if (compares(operator, 'numbers')) {
    return numbers === values.length && !isInEveryRequest(attribute) && !(other && isInEveryRequest(other));
  }
  if (compares(operator, 'equality')) return numbers === 0 || numbers === values.length;
  return values.every(({ value }) => typeof value === 'string');
}

export const keyOfClauses = (clauses: readonly Clause[]): string => keyFromSet(clauses.map(({ key }) => key));

export function buildAccessPolicy(
  { clauses, foreign }: PolicyClauses,
  restricts: boolean,
  applications: readonly string[] | undefined,
): AccessPolicy {
  const conditions = [...conditionsByName(clauses).values()].map((named) =>
    keyFrom([named[0].kind, keyOfClauses(named)]),
  );
  const parts = [clauses.group, clauses.ruleset, clauses.actions].map(keyOfClauses);
  return {
    restricts,
    applications,
    clauses,
    foreign,
    key: keyFrom([
      String(restricts),
      keyFromSet(applications ?? []),
      foreign?.key ?? '',
      ...parts,
      ...conditions.sort(),
    ]),
    sensitivity: sensitivityOf({ clauses, foreign }, conditions.length),
  };
}

/** Returns a copy of the policy with the rules of some roles replaced, and optionally with other applications. */
export function withClauses(
  policy: AccessPolicy,
  clauses: Partial<AccessPolicy['clauses']>,
  applications = policy.applications,
): AccessPolicy {
  const next = buildAccessPolicy(
    { clauses: { ...policy.clauses, ...clauses }, foreign: policy.foreign },
    policy.restricts,
    applications,
  );
  // The copy must not become sensitive to an assumption about structure that does not affect the original. For
  // example, removing the groups here means "any identity", and must not match nobody under NO_GROUP_IS_NOBODY.
  return { ...next, sensitivity: next.sensitivity & (policy.sensitivity | ~readings.STRUCTURE_ASSUMPTIONS) };
}

/** The span of a rule or line that is not in any file. */
export const NO_SPAN = { start: 0, end: 0 };

/**
 * Builds a synthetic policy that matches a request if any of these rules holds. Assumptions about structure do not
 * apply to it, so it needs no group and no action line.
 */
export function syntheticPolicy(
  alternatives: readonly Pick<Clause, 'lines'>[],
  restricts = false,
  applications?: readonly string[],
): AccessPolicy {
  const ruleset = alternatives.map(({ lines }) => {
    const rule = { symbol: '', head: NO_SPAN, lines, subjects: '', isOdd: false, ranges: [] };
    return buildClause({ rule, role: 'ruleset', kind: '' }, lines);
  });
  const policy = buildAccessPolicy(
    { clauses: { group: [], ruleset, actions: [], condition: [] } },
    restricts,
    applications,
  );
  return {
    ...policy,
    key: keyFrom(['made up', policy.key]),
    sensitivity: policy.sensitivity & ~readings.STRUCTURE_ASSUMPTIONS,
  };
}

/** Combines policies into one that matches a request only if all of them match. */
export function allOf([first, ...alongWith]: NonEmpty<AccessPolicy>): AccessPolicy {
  if (alongWith.length === 0) return first;
  const sensitivity = alongWith.reduce((bits, other) => bits | other.sensitivity, first.sensitivity);
  return { ...first, alongWith, sensitivity, key: keyFromSet([first, ...alongWith].map(({ key }) => key)) };
}

/** Builds a stand-in for a policy whose content is unknown. It may or may not match any request. */
export function unknownPolicy(
  text: string,
  restricts: boolean,
  applications?: readonly string[],
): AccessPolicy {
  const line: Line = { type: 'opaque', key: `policy ${text}`, span: NO_SPAN, text, names: [] };
  return syntheticPolicy([{ lines: [line] }], restricts, applications);
}

/** Identifies the building block that a rule belongs to, by its kind and name. */
export const buildingBlockKey = ({ kind, rule }: Clause): string => keyFrom([kind, rule.name ?? '']);

export function conditionsByName({ condition }: AccessPolicy['clauses']): Map<string, [Clause, ...Clause[]]> {
  return groupBy(condition, buildingBlockKey);
}

export function groupsByTemplate({ group }: AccessPolicy['clauses']): Map<string, Clause[]> {
  return groupBy(group, (clause) => keyFromSet(templatesOf(clause, 'identity')));
}

/**
 * Whether the rule is limited to certain identity templates, and the group names a template outside them. The rule is
 * then about another identity than the group's members.
 */
export function isAboutOtherIdentity(clause: Clause, group: Clause): boolean {
  const named = templatesOf(clause, 'identity');
  return named.length > 0 && templatesOf(group, 'identity').some((name) => !named.includes(name));
}

export const namesAction = ({ lines }: Clause): boolean => lines.some(isAboutAction);

export const allClauses = ({ clauses }: Pick<AccessPolicy, 'clauses'>): Clause[] => [
  ...clauses.group,
  ...clauses.ruleset,
  ...clauses.actions,
  ...clauses.condition,
];

export function comparisonsOf(policy: Pick<AccessPolicy, 'clauses'>): Comparison[] {
  const comparisons: Comparison[] = [];
  for (const { lines } of allClauses(policy)) {
    for (const line of lines) if (line.type === 'comparison') comparisons.push(line);
  }
  return comparisons;
}

/** Returns the assumptions that can change which requests a policy with these rules matches. */
function sensitivityOf({ clauses, foreign }: PolicyClauses, conditionNames: number): readings.Reading {
  let bits = readings.ANY_CASE | readings.ANY_APPLICATION;
  for (const { negated, operator, attribute, other } of comparisonsOf({ clauses })) {
    if ((!negated && operator !== '!=') || (isInEveryRequest(attribute) && !other)) continue;
    bits |=
      readings.NEGATION_OF_ALL | readings.MISSING_HOLDS | (operator === '==' ? readings.MISSING_FAILS : 0);
  }
  if (conditionNames > 1) bits |= readings.ALL_CONDITIONS | readings.ANY_CONDITION;
  if (clauses.group.length > 1 && groupsByTemplate(clauses).size > 1) bits |= readings.ALL_GROUPS;
  if (
    [...clauses.ruleset, ...clauses.condition].some((clause) =>
      clauses.group.some((group) => isAboutOtherIdentity(clause, group)),
    )
  ) {
    bits |= readings.OTHER_IDENTITY | readings.OTHERS_LEFT_OUT;
  }
  if (clauses.group.length === 0) bits |= readings.NO_GROUP_IS_NOBODY;
  if (!clauses.ruleset.every(namesAction)) bits |= readings.NO_ACTION_IS_NONE;
  return foreign ? bits | readings.UNKNOWN_RULES_EXTEND : bits;
}

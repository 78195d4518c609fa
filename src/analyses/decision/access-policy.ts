// A typed policy as the access review needs it: alternatives of lines, each either understood or a named unknown.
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
  type Opaque,
  type PolicyMeaning,
  type Role,
  type RuleMeaning,
} from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import { kindOfSymbol } from '../../meaning/roles.js';
import * as readings from './readings.js';

/** One rule. The key of an opaque line covers all that the line depends on, so equal keys mean the same fact. */
export interface Clause {
  rule: RuleMeaning;
  role: Role;
  kind: string;
  lines: readonly Line[];
  key: string;
}

export interface AccessPolicy {
  restricts: boolean;
  /** Absent where there is no limit. */
  applications?: readonly string[];
  clauses: Record<Role, readonly Clause[]>;
  /** Stands for all its rules of a kind that is not understood. */
  foreign?: Opaque;
  /** Equal for two policies that decide alike under every reading. */
  key: string;
  /** The departures that can make a difference to it. */
  sensitivity: readings.Reading;
  /** It matches only where these do too. */
  alongWith?: readonly AccessPolicy[];
}

export type Clauses = Pick<AccessPolicy, 'clauses' | 'foreign'>;

const GLOBALS = ['input', 'data', '_'];

export const isAlwaysThere = (attribute: Pick<Attribute, 'subject' | 'name'>): boolean =>
  isTemplate(attribute) || attribute.subject === 'action' || attribute.subject === 'env';

export function clausesOf({ rules: all, imports }: PolicyMeaning): Clauses {
  const rules = [...all];
  const clauses: Record<Role, Clause[]> = { group: [], ruleset: [], actions: [], condition: [] };
  const symbols = new Set(rules.map(rootOf));
  const called = new Set(rules.flatMap((rule) => namesIn(rule).filter((name) => name !== rootOf(rule))));
  // Helpers may call each other, so a line that calls one depends on them all.
  const contextOf = once(() =>
    digest(
      [...imports],
      rules
        .filter((rule) => !rule.role || called.has(rootOf(rule)))
        .map((rule) => keyFrom([rule.subjects, keyOfRule(rule)]))
        .sort(),
    ),
  );
  const isDefined = (name: string): boolean => symbols.has(name) || imports.has(name);

  for (const rule of rules) {
    if (!rule.role) continue;
    const kind = rule.kind ?? kindOfSymbol(rule.symbol) ?? '';
    clauses[rule.role].push(clauseOf({ rule, role: rule.role, kind }, linesOf(rule, isDefined, contextOf)));
  }
  const stray = rules.find((rule) => !rule.role && (rule.kind !== undefined || !called.has(rootOf(rule))));
  const text = stray?.kind === undefined ? stray?.symbol : `${stray.symbol}, of the kind ${stray.kind}`;
  return {
    clauses,
    foreign: stray && { type: 'opaque', key: contextOf(), span: stray.head, text: text ?? '', names: [] },
  };
}

const rootOf = ({ symbol }: RuleMeaning): string => symbol.split('.', 1)[0] ?? '';
const namesIn = ({ lines }: RuleMeaning): string[] =>
  lines.flatMap((line) => (line.type === 'opaque' ? line.names : []));

export function clauseOf(
  { rule, role, kind }: Pick<Clause, 'rule' | 'role' | 'kind'>,
  lines: readonly Line[],
): Clause {
  return { rule, role, kind, lines, key: keyOfLines(lines) };
}

function linesOf(
  rule: RuleMeaning,
  isDefined: (name: string) => boolean,
  contextOf: () => string,
): readonly Line[] {
  // A field that we do not know may turn the rule round, as an IP condition's own Restrict setting would.
  if (rule.unknownMetadata !== undefined) {
    const text = `${rule.symbol}, with METADATA that is not understood`;
    return [
      {
        type: 'opaque',
        key: digest(rule.unknownMetadata, keyOfRule(rule), contextOf()),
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
  const usesFile = namesIn(rule).some(isDefined);
  return rule.lines.map((line): Line => {
    if (line.type === 'comparison') {
      return isUnderstood(line)
        ? line
        : { type: 'opaque', key: line.key, span: line.span, text: line.text, names: [] };
    }
    // "x > 5" is the same fact only where x is the same.
    const hasLocal = line.names.some(isLocal);
    const context = line.names.some(isDefined) || (hasLocal && usesFile) ? contextOf() : '';
    const place = /\$\d/.test(line.key) ? rule.symbol : '';
    return { ...line, key: keyFrom([line.key, hasLocal ? locals : '', context, place]) };
  });
}

function isUnderstood(comparison: Comparison): boolean {
  const { attribute, operator, other, values } = comparison;
  const isKnown = ({ subject, name }: Attribute): boolean =>
    subject !== 'env' && (subject !== 'action' || name === 'id');
  if (attribute.subject === 'env' && attribute.name === 'sourceIp' && !other) {
    // Go reads ::ffff:0:0/96 as IPv4, and a text comparison of IPv6 depends on its spelling.
    if (operator === 'within') {
      return values.every(({ value }) => parseRange(String(value)) && !/^[0:]*:ffff:/i.test(String(value)));
    }
    return compares(operator, 'equality') && values.every(({ value }) => isIP(String(value)) === 4);
  }
  if (!isKnown(attribute) || (other && !isKnown(other)) || operator === 'within') return false;
  if (operator === 'has') return !isAlwaysThere(attribute);
  const numbers = values.filter(({ value }) => typeof value === 'number').length;
  if (compares(operator, 'numbers')) {
    return numbers === values.length && !isAlwaysThere(attribute) && !(other && isAlwaysThere(other));
  }
  if (compares(operator, 'equality')) return numbers === 0 || numbers === values.length;
  return values.every(({ value }) => typeof value === 'string');
}

export const keyOfClauses = (clauses: readonly Clause[]): string => keyFromSet(clauses.map(({ key }) => key));

export function accessPolicyOf(
  { clauses, foreign }: Clauses,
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

/** The same policy with other rules in some roles, and perhaps other applications. */
export function withClauses(
  policy: AccessPolicy,
  clauses: Partial<AccessPolicy['clauses']>,
  applications = policy.applications,
): AccessPolicy {
  const next = accessPolicyOf(
    { clauses: { ...policy.clauses, ...clauses }, foreign: policy.foreign },
    policy.restricts,
    applications,
  );
  // A reading that says nothing of the policy's form says nothing of its variants' either.
  return { ...next, sensitivity: next.sensitivity & (policy.sensitivity | ~readings.OF_STRUCTURE) };
}

export const NOWHERE = { start: 0, end: 0 };

/** A policy that no file holds, which matches where any of these rules does, whatever a reading says of its form. */
export function policyOfRules(
  alternatives: readonly Pick<Clause, 'lines'>[],
  restricts = false,
  applications?: readonly string[],
): AccessPolicy {
  const ruleset = alternatives.map(({ lines }) => {
    const rule = { symbol: '', head: NOWHERE, lines, subjects: '', isOdd: false, ranges: [] };
    return clauseOf({ rule, role: 'ruleset', kind: '' }, lines);
  });
  const policy = accessPolicyOf(
    { clauses: { group: [], ruleset, actions: [], condition: [] } },
    restricts,
    applications,
  );
  return {
    ...policy,
    key: keyFrom(['made up', policy.key]),
    sensitivity: policy.sensitivity & ~readings.OF_STRUCTURE,
  };
}

/** Matches where all of these do. */
export function allOf([first, ...alongWith]: NonEmpty<AccessPolicy>): AccessPolicy {
  if (alongWith.length === 0) return first;
  const sensitivity = alongWith.reduce((bits, other) => bits | other.sensitivity, first.sensitivity);
  return { ...first, alongWith, sensitivity, key: keyFromSet([first, ...alongWith].map(({ key }) => key)) };
}

/** A policy of which nothing is known: it may match any request. */
export function unknownPolicy(
  text: string,
  restricts: boolean,
  applications?: readonly string[],
): AccessPolicy {
  const line: Line = { type: 'opaque', key: `policy ${text}`, span: NOWHERE, text, names: [] };
  return policyOfRules([{ lines: [line] }], restricts, applications);
}

export const blockNameOf = ({ kind, rule }: Clause): string => keyFrom([kind, rule.name ?? '']);

export function conditionsByName({ condition }: AccessPolicy['clauses']): Map<string, [Clause, ...Clause[]]> {
  return groupBy(condition, blockNameOf);
}

export function groupsByTemplate({ group }: AccessPolicy['clauses']): Map<string, Clause[]> {
  return groupBy(group, (clause) => keyFromSet(templatesOf(clause, 'identity')));
}

/** Whether a rule names identity templates, and a group has members of another. */
export function isAboutAnother(clause: Clause, group: Clause): boolean {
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

function sensitivityOf({ clauses, foreign }: Clauses, conditionNames: number): readings.Reading {
  let bits = readings.ANY_CASE | readings.ANY_APPLICATION;
  for (const { negated, operator, attribute, other } of comparisonsOf({ clauses })) {
    if ((!negated && operator !== '!=') || (isAlwaysThere(attribute) && !other)) continue;
    bits |=
      readings.NEGATION_OF_ALL | readings.MISSING_HOLDS | (operator === '==' ? readings.MISSING_FAILS : 0);
  }
  if (conditionNames > 1) bits |= readings.ALL_CONDITIONS | readings.ANY_CONDITION;
  if (clauses.group.length > 1 && groupsByTemplate(clauses).size > 1) bits |= readings.ALL_GROUPS;
  if (
    [...clauses.ruleset, ...clauses.condition].some((clause) =>
      clauses.group.some((group) => isAboutAnother(clause, group)),
    )
  ) {
    bits |= readings.OTHER_IDENTITY | readings.OTHERS_LEFT_OUT;
  }
  if (clauses.group.length === 0) bits |= readings.NO_GROUP_IS_NOBODY;
  if (!clauses.ruleset.every(namesAction)) bits |= readings.NO_ACTION_IS_NONE;
  return foreign ? bits | readings.FOREIGN_RULES_EXTEND : bits;
}

// Compiles policies to formulas, under one reading at a time. Results are cached, as policies share most lines.
import { cached, groupBy, keyFrom, keyFromSet } from '../../base/collections.js';
import { compares, type Relation } from '../../meaning/operators.js';
import {
  attributesOf,
  templatesOf,
  type Comparison,
  type Line,
  type OpaqueLine,
} from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import {
  conditionsByName,
  groupsByTemplate,
  namesAction,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import * as readings from '../decision/readings.js';
import { APPLICATION, templateAttribute, type Scalar } from '../decision/request.js';
import { all, any, not, type Fact, type Field, type Formula, type Literal, type Test } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

type Reading = readings.Reading;

/** The assumptions that change the meaning of a single line. */
const LINE_ASSUMPTIONS =
  readings.NEGATION_OF_ALL | readings.MISSING_FAILS | readings.MISSING_HOLDS | readings.ANY_CASE;
const ANY_VALUE: Test = { type: 'any' };

/**
 * Rules of the older Action kind list the actions for certain asset templates. It is not known what they allow for
 * any other template, so that case is an opaque fact with this key and text.
 */
export const UNLISTED_TEMPLATE = 'a template that no Action rule names';

export class Compiler {
  private readonly facts = new Map<string, Literal>();
  private readonly lines = new Map<Reading, Map<string, Formula>>();
  private readonly policies = new Map<AccessPolicy, Map<number, Formula>>();

  constructor(readonly vocabulary: Vocabulary) {}

  /** Returns the formula "the policy matches", or its negation if `matches` is false. */
  policy(policy: AccessPolicy, reading: Reading, matches: boolean): Formula {
    const formulas = cached(this.policies, policy, () => new Map<number, Formula>());
    // Readings that differ only in assumptions which do not affect this policy share one formula.
    const cacheKey = (reading & policy.sensitivity) * 2 + Number(matches);
    return cached(formulas, cacheKey, () => {
      const parts = [policy, ...(policy.alongWith ?? [])].map((required) =>
        this.matching(required, reading & required.sensitivity),
      );
      return matches ? all(parts) : not(all(parts));
    });
  }

  private clause({ lines }: Pick<Clause, 'lines'>, reading: Reading, companion?: string): Formula {
    return all(lines.map((line) => this.line(line, reading, companion)));
  }

  /** Returns the literal "some value of the field passes the test", or "… fails the test" if `passes` is false. */
  hasValue(field: Field, test: Test, passes = true): Literal {
    return this.literal([field.key, String(passes), keyOfTest(test)], { type: 'value', field, test, passes });
  }

  /** Returns the literal "some values of the two fields are in the relation", or "… are not" if `passes` is false. */
  hasPair(field: Field, relation: Relation, other: Field, passes = true): Literal {
    return this.literal([field.key, String(passes), relation, other.key], {
      type: 'pair',
      field,
      other,
      relation,
      passes,
    });
  }

  relationTest(relation: Relation, operand: Scalar, reading: Reading): Test {
    return relation === '=='
      ? this.oneOfTest([operand], reading)
      : { type: 'against', relation, operand: foldCase(operand, reading) };
  }

  present(field: Field): Formula {
    return field.isAlwaysPresent || this.hasValue(field, ANY_VALUE);
  }

  oneOfTest(values: readonly Scalar[], reading: Reading): Test {
    return { type: 'oneOf', values: new Set(values.map((value) => foldCase(value, reading))) };
  }

  private matching(policy: AccessPolicy, reading: Reading): Formula {
    const { applications, foreign } = policy;
    const parts = [
      this.groups(policy, reading),
      this.rulesets(policy, reading),
      this.conditions(policy, reading),
    ];
    const inApplication =
      !applications ||
      (reading & readings.ANY_APPLICATION) !== 0 ||
      this.hasValue(this.vocabulary.field(APPLICATION, 'text'), this.oneOfTest(applications, reading));
    if (!foreign) return all([...parts, inApplication]);
    // A rule of an unknown kind may restrict the policy. Under one assumption it may also stand in for any part.
    const orUnknownRule = (part: Formula, index: number): Formula =>
      reading & readings.UNKNOWN_RULES_EXTEND
        ? any([part, this.opaque({ ...foreign, key: keyFrom([foreign.key, String(index)]) })])
        : part;
    return all([...parts.map(orUnknownRule), inApplication, this.opaque(foreign)]);
  }

  private anyOf(clauses: readonly Clause[], reading: Reading, companion?: string): Formula {
    return any(clauses.map((clause) => this.clause(clause, reading, companion)));
  }

  /**
   * Returns the formula "one of these rulesets or conditions holds".
   *
   * A rule may name an identity template other than the request's own. Under the plain reading such a rule fails.
   * Under OTHER_IDENTITY a companion identity may satisfy it, and under OTHERS_LEFT_OUT its lines about the identity
   * are skipped.
   */
  private anyOfAllowingCompanions(clauses: readonly Clause[], reading: Reading): Formula {
    if (!(reading & (readings.OTHER_IDENTITY | readings.OTHERS_LEFT_OUT))) {
      return this.anyOf(clauses, reading);
    }
    const template = this.vocabulary.field(templateAttribute('identity'), 'text');
    const viaCompanions = clauses.map((clause) => {
      const named = templatesOf(clause, 'identity');
      const isOwn = named.length === 0 || this.hasValue(template, this.oneOfTest(named, reading));
      const lines =
        reading & readings.OTHERS_LEFT_OUT
          ? clause.lines.filter((line) => !namesIdentity(line))
          : clause.lines;
      return all([not(isOwn), this.clause({ lines }, reading, keyFromSet(named))]);
    });
    return any([this.anyOf(clauses, reading), ...viaCompanions]);
  }

  private groups({ clauses, sensitivity }: AccessPolicy, reading: Reading): Formula {
    if (clauses.group.length === 0) return (reading & readings.NO_GROUP_IS_NOBODY) === 0;
    if (!(reading & sensitivity & readings.ALL_GROUPS)) return this.anyOf(clauses.group, reading);
    // Under this assumption, one group of every identity template must hold. The request's own identity satisfies a
    // group of one template, and a companion identity satisfies a group of each other template.
    const byTemplate = [...groupsByTemplate(clauses)];
    return any(
      byTemplate.map(([ownTemplate]) =>
        all(
          byTemplate.map(([template, groups]) =>
            this.anyOf(groups, reading, template === ownTemplate ? undefined : template),
          ),
        ),
      ),
    );
  }

  private rulesets({ clauses: { ruleset, actions } }: AccessPolicy, reading: Reading): Formula {
    if (actions.length === 0) {
      return this.anyOfAllowingCompanions(
        reading & readings.NO_ACTION_IS_NONE ? ruleset.filter(namesAction) : ruleset,
        reading,
      );
    }
    const named = actions.map((clause) => templatesOf(clause, 'asset'));
    const isUnlisted =
      named.every(({ length }) => length > 0) &&
      all([
        not(
          this.hasValue(
            this.vocabulary.field(templateAttribute('asset'), 'text'),
            this.oneOfTest(named.flat(), reading),
          ),
        ),
        this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
      ]);
    return all([
      this.anyOfAllowingCompanions(ruleset, reading),
      any([this.anyOf(actions, reading), isUnlisted]),
    ]);
  }

  private conditions({ clauses }: AccessPolicy, reading: Reading): Formula {
    if (clauses.condition.length === 0) return true;
    if (reading & readings.ANY_CONDITION) return this.anyOfAllowingCompanions(clauses.condition, reading);
    const alternatives =
      reading & readings.ALL_CONDITIONS
        ? conditionsByName(clauses)
        : groupBy(clauses.condition, ({ kind }) => kind);
    return all(
      [...alternatives.values()].map((conditions) => this.anyOfAllowingCompanions(conditions, reading)),
    );
  }

  private line(line: Line, reading: Reading, companion: string | undefined): Formula {
    if (line.type === 'opaque') {
      return this.opaque(companion === undefined ? line : { ...line, key: keyFrom([companion, line.key]) });
    }
    if (companion !== undefined) return this.comparison(line, reading, companion);
    const known = cached(this.lines, reading & LINE_ASSUMPTIONS, () => new Map<string, Formula>());
    return cached(known, line.key, () => this.comparison(line, reading, undefined));
  }

  private comparison(comparison: Comparison, reading: Reading, companion: string | undefined): Formula {
    const { operator, negated } = comparison;
    const [field, other] = this.vocabulary.fieldsOf(comparison, companion);
    const relation = compares(operator, 'numbers') || compares(operator, 'texts') ? operator : '==';
    const someValue = (passes: boolean): Literal =>
      other
        ? this.hasPair(field, relation, other, passes)
        : this.hasValue(field, this.comparisonTest(comparison, field, relation, reading), passes);
    if (!negated && operator !== '!=') return someValue(true);

    // The line is a negation. `a != b` and `not a == b` both deny that a value passes the test for equality. The
    // double negation `not a != b` denies that a value fails it.
    const denied = !(negated && operator === '!=');
    const present = all([this.present(field), other ? this.present(other) : true]);
    if (present === true) return not(someValue(denied));
    const mustHoldForAll = (reading & readings.NEGATION_OF_ALL) !== 0 || field.view === 'list';
    const negation = mustHoldForAll ? all([present, not(someValue(denied))]) : someValue(!denied);
    // If an attribute is missing, `not a == b` holds under the plain reading, and every other negation fails.
    const missingHolds =
      reading & readings.MISSING_HOLDS || (operator === '==' && !(reading & readings.MISSING_FAILS));
    return missingHolds ? any([negation, not(present)]) : negation;
  }

  private comparisonTest(
    { operator, values: literals }: Comparison,
    { view }: Field,
    relation: Relation,
    reading: Reading,
  ): Test {
    const values = literals.map(({ value }) => value);
    if (view === 'address') {
      return {
        type: 'within',
        ranges: values.flatMap(
          (value) => parseRange(String(value) + (operator === 'within' ? '' : '/32')) ?? [],
        ),
      };
    }
    return relation === '=='
      ? this.oneOfTest(values, reading)
      : this.relationTest(relation, values[0] ?? '', reading);
  }

  private opaque({ key, text }: Pick<OpaqueLine, 'key' | 'text'>): Literal {
    return this.literal([key], { type: 'opaque', key, text });
  }

  /** Returns the same object for the same fact, because the search compares facts by identity. */
  private literal(parts: readonly string[], fact: Fact): Literal {
    return cached(this.facts, keyFrom(parts), () => ({ type: 'literal', fact, holds: true }));
  }
}

const namesIdentity = (line: Line): boolean =>
  line.type === 'comparison' && attributesOf(line).some(({ subject }) => subject === 'identity');

/**
 * Lists are not sorted, so the same values in another order count as another fact. That is harmless, and cheaper than
 * sorting long lists.
 */
function keyOfTest(test: Test): string {
  if (test.type === 'oneOf') return JSON.stringify([...test.values]);
  if (test.type === 'within') return test.ranges.map(({ first, last }) => `${first}-${last}`).join();
  return JSON.stringify(test);
}

function foldCase(value: Scalar, reading: Reading): Scalar {
  return reading & readings.ANY_CASE && typeof value === 'string' ? value.toLowerCase() : value;
}

// Lowers policies to formulas, under one reading at a time.
import { cached, groupBy, keyFrom, keyFromSet } from '../../base/collections.js';
import { compares, type Relation } from '../../meaning/operators.js';
import { attributesOf, templatesOf, type Comparison, type Line, type Opaque } from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import {
  conditionsByName,
  groupsByTemplate,
  namesAction,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import * as readings from '../decision/readings.js';
import { APPLICATION, templateName, type Scalar } from '../decision/request.js';
import { all, any, not, type Fact, type Field, type Formula, type Literal, type Test } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

type Reading = readings.Reading;

const ABOUT_VALUES =
  readings.NEGATION_OF_ALL | readings.MISSING_FAILS | readings.MISSING_HOLDS | readings.ANY_CASE;
const ANY_VALUE: Test = { type: 'any' };

/** Whether rules of the older Action kind leave the other templates without a limit. */
export const UNLISTED_TEMPLATE = 'a template that no Action rule names';

export class Compiler {
  private readonly facts = new Map<string, Literal>();
  private readonly lines = new Map<Reading, Map<string, Formula>>();
  private readonly policies = new Map<AccessPolicy, Map<number, Formula>>();

  constructor(readonly vocabulary: Vocabulary) {}

  /** That the policy matches, or that it does not. */
  policy(policy: AccessPolicy, reading: Reading, matches: boolean): Formula {
    const own = cached(this.policies, policy, () => new Map<number, Formula>());
    return cached(own, (reading & policy.sensitivity) * 2 + Number(matches), () => {
      const parts = [policy, ...(policy.alongWith ?? [])].map((one) =>
        this.matching(one, reading & one.sensitivity),
      );
      return matches ? all(parts) : not(all(parts));
    });
  }

  private clause({ lines }: Pick<Clause, 'lines'>, reading: Reading, companion?: string): Formula {
    return all(lines.map((line) => this.line(line, reading, companion)));
  }

  /** That the field has a value which passes the test, or with `passes` false, one which fails it. */
  some(field: Field, test: Test, passes = true): Literal {
    return this.literal([field.key, String(passes), keyOfTest(test)], { type: 'value', field, test, passes });
  }

  /** The same for some pair of values of two fields. */
  pair(field: Field, relation: Relation, other: Field, passes = true): Literal {
    return this.literal([field.key, String(passes), relation, other.key], {
      type: 'pair',
      field,
      other,
      relation,
      passes,
    });
  }

  against(relation: Relation, operand: Scalar, reading: Reading): Test {
    return relation === '=='
      ? this.oneOf([operand], reading)
      : { type: 'against', relation, operand: folded(operand, reading) };
  }

  present(field: Field): Formula {
    return field.always || this.some(field, ANY_VALUE);
  }

  oneOf(values: readonly Scalar[], reading: Reading): Test {
    return { type: 'oneOf', values: new Set(values.map((value) => folded(value, reading))) };
  }

  private matching(policy: AccessPolicy, reading: Reading): Formula {
    const { applications, foreign } = policy;
    const parts = [
      this.groups(policy, reading),
      this.rulesets(policy, reading),
      this.conditions(policy, reading),
    ];
    const listed =
      !applications ||
      (reading & readings.ANY_APPLICATION) !== 0 ||
      this.some(this.vocabulary.field(APPLICATION, 'text'), this.oneOf(applications, reading));
    if (!foreign) return all([...parts, listed]);
    const orForeign = (part: Formula, index: number): Formula =>
      reading & readings.FOREIGN_RULES_EXTEND
        ? any([part, this.opaque({ ...foreign, key: keyFrom([foreign.key, String(index)]) })])
        : part;
    return all([...parts.map(orForeign), listed, this.opaque(foreign)]);
  }

  private anyOf(clauses: readonly Clause[], reading: Reading, companion?: string): Formula {
    return any(clauses.map((clause) => this.clause(clause, reading, companion)));
  }

  /** For rulesets and conditions. One that is about another identity template may not be the request's own identity's to meet. */
  private anyFor(clauses: readonly Clause[], reading: Reading): Formula {
    if (!(reading & (readings.OTHER_IDENTITY | readings.OTHERS_LEFT_OUT))) {
      return this.anyOf(clauses, reading);
    }
    const template = this.vocabulary.field(templateName('identity'), 'text');
    const throughOthers = clauses.map((clause) => {
      const named = templatesOf(clause, 'identity');
      const isOwn = named.length === 0 || this.some(template, this.oneOf(named, reading));
      const lines =
        reading & readings.OTHERS_LEFT_OUT
          ? clause.lines.filter((line) => !namesIdentity(line))
          : clause.lines;
      return all([not(isOwn), this.clause({ lines }, reading, keyFromSet(named))]);
    });
    return any([this.anyOf(clauses, reading), ...throughOthers]);
  }

  private groups({ clauses, sensitivity }: AccessPolicy, reading: Reading): Formula {
    if (clauses.group.length === 0) return (reading & readings.NO_GROUP_IS_NOBODY) === 0;
    if (!(reading & sensitivity & readings.ALL_GROUPS)) return this.anyOf(clauses.group, reading);
    // The request's identity answers for one template, and a further identity for each of the others.
    const byTemplate = [...groupsByTemplate(clauses)];
    return any(
      byTemplate.map(([own]) =>
        all(
          byTemplate.map(([template, groups]) =>
            this.anyOf(groups, reading, template === own ? undefined : template),
          ),
        ),
      ),
    );
  }

  private rulesets({ clauses: { ruleset, actions } }: AccessPolicy, reading: Reading): Formula {
    if (actions.length === 0) {
      return this.anyFor(
        reading & readings.NO_ACTION_IS_NONE ? ruleset.filter(namesAction) : ruleset,
        reading,
      );
    }
    const named = actions.map((clause) => templatesOf(clause, 'asset'));
    const isUnlisted =
      named.every(({ length }) => length > 0) &&
      all([
        not(
          this.some(this.vocabulary.field(templateName('asset'), 'text'), this.oneOf(named.flat(), reading)),
        ),
        this.opaque({ key: UNLISTED_TEMPLATE, text: UNLISTED_TEMPLATE }),
      ]);
    return all([this.anyFor(ruleset, reading), any([this.anyOf(actions, reading), isUnlisted])]);
  }

  private conditions({ clauses }: AccessPolicy, reading: Reading): Formula {
    if (clauses.condition.length === 0) return true;
    if (reading & readings.ANY_CONDITION) return this.anyFor(clauses.condition, reading);
    const alternatives =
      reading & readings.ALL_CONDITIONS
        ? conditionsByName(clauses)
        : groupBy(clauses.condition, ({ kind }) => kind);
    return all([...alternatives.values()].map((some) => this.anyFor(some, reading)));
  }

  private line(line: Line, reading: Reading, companion: string | undefined): Formula {
    if (line.type === 'opaque') {
      return this.opaque(companion === undefined ? line : { ...line, key: keyFrom([companion, line.key]) });
    }
    if (companion !== undefined) return this.comparison(line, reading, companion);
    const known = cached(this.lines, reading & ABOUT_VALUES, () => new Map<string, Formula>());
    return cached(known, line.key, () => this.comparison(line, reading, undefined));
  }

  private comparison(comparison: Comparison, reading: Reading, companion: string | undefined): Formula {
    const { operator, negated } = comparison;
    const [field, other] = this.vocabulary.fieldsOf(comparison, companion);
    const relation = compares(operator, 'numbers') || compares(operator, 'texts') ? operator : '==';
    const some = (passes: boolean): Literal =>
      other
        ? this.pair(field, relation, other, passes)
        : this.some(field, this.testOf(comparison, field, relation, reading), passes);
    if (!negated && operator !== '!=') return some(true);

    // Usually a value that passes the test is what is denied. "not a != b" denies one that fails it.
    const denied = !(negated && operator === '!=');
    const present = all([this.present(field), other ? this.present(other) : true]);
    if (present === true) return not(some(denied));
    const ofAll = (reading & readings.NEGATION_OF_ALL) !== 0 || field.view === 'list';
    const negation = ofAll ? all([present, not(some(denied))]) : some(!denied);
    // In Rego, "not a == b" alone holds where an attribute is missing.
    const missingHolds =
      reading & readings.MISSING_HOLDS || (operator === '==' && !(reading & readings.MISSING_FAILS));
    return missingHolds ? any([negation, not(present)]) : negation;
  }

  private testOf(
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
    return relation === '==' ? this.oneOf(values, reading) : this.against(relation, values[0] ?? '', reading);
  }

  private opaque({ key, text }: Pick<Opaque, 'key' | 'text'>): Literal {
    return this.literal([key], { type: 'opaque', key, text });
  }

  /** One object for each fact, so that the search knows it again. */
  private literal(parts: readonly string[], fact: Fact): Literal {
    return cached(this.facts, keyFrom(parts), () => ({ type: 'literal', fact, holds: true }));
  }
}

const namesIdentity = (line: Line): boolean =>
  line.type === 'comparison' && attributesOf(line).some(({ subject }) => subject === 'identity');

/** Sorting a long list would cost more than sharing its fact saves, so two orders of a list are two facts. */
function keyOfTest(test: Test): string {
  if (test.type === 'oneOf') return JSON.stringify([...test.values]);
  if (test.type === 'within') return test.ranges.map(({ first, last }) => `${first}-${last}`).join();
  return JSON.stringify(test);
}

function folded(value: Scalar, reading: Reading): Scalar {
  return reading & readings.ANY_CASE && typeof value === 'string' ? value.toLowerCase() : value;
}

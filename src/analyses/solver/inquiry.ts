import { cached, once } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { isAboutAction, valuesAllowedBy } from '../../meaning/policy.js';
import type { TemplateAttribute, Templates } from '../../meaning/templates.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { statedIn } from '../decision/given.js';
import {
  ANY_APPLICATION,
  ANY_CASE,
  readingsOver,
  SEVERAL_VALUES,
  type Reading,
} from '../decision/readings.js';
import { MADE_UP, type AttributeName, type Scalar } from '../decision/request.js';
import { Budget } from './budget.js';
import { Compiler } from './compile.js';
import { formulaOfGiven } from './compile-given.js';
import { all, type Field, type Formula, type Literal } from './facts.js';
import { boundsOf, overlapping, type Bounds } from './overlap.js';
import { Search, type Goal } from './search.js';
import type { Question } from './solver.js';
import { Spellings } from './spellings.js';
import { State } from './state.js';
import type { Domain } from './values.js';
import { Vocabulary } from './vocabulary.js';

const MOST_HINTING = 20;

/** What all questions about some policies share. */
export class Groundwork {
  readonly compiler: Compiler;
  readonly budget: Budget;
  readonly spellings: () => Spellings;

  constructor(
    policies: readonly AccessPolicy[],
    readonly templates: Templates | undefined,
    numeric: readonly AttributeName[] = [],
    questions = 0,
  ) {
    this.compiler = new Compiler(new Vocabulary(policies, templates, numeric));
    this.spellings = once(() => new Spellings(policies));
    this.budget = new Budget(policies.length + questions);
  }

  boundsOf({ given = [], matching }: Pick<Question, 'given' | 'matching'>): Bounds {
    const ofTemplates = boundsOf(
      given.filter(({ name }) => name === 'template'),
      matching,
    );
    return boundsOf(
      given.filter(
        (one) => !one.hasSeveral && this.definitionOf(one, ofTemplates, true)?.isMultiValue !== true,
      ),
      matching,
    );
  }

  /** What the templates say of an attribute. @param orAny if the request's template is open, ask all templates */
  definitionOf(
    { subject, name }: AttributeName,
    bounds: Bounds,
    orAny = false,
  ): TemplateAttribute | undefined {
    if (subject !== 'identity' && subject !== 'asset') return undefined;
    const names = bounds.get(`${subject}.template`);
    return names || orAny
      ? this.templates?.named(subject, [...(names ?? [])])?.attributes.get(name)
      : undefined;
  }
}

/** One question, ready to be put under any reading. */
export class Inquiry {
  /** Those of the question's that could match at all. */
  readonly failing: readonly AccessPolicy[];
  /** The attributes that are stated to have several values, under the plain reading too. */
  readonly several: ReadonlySet<string>;
  /** Those too, and those that are stated or referred to. */
  readonly stated: ReadonlySet<string>;
  readonly bounds: Bounds;
  private readonly singles = new Map<Field, boolean>();
  private actions: Scalar[] | undefined;

  constructor(
    readonly question: Question,
    readonly shared: Groundwork,
  ) {
    const { given = [] } = question;
    this.several = new Set(given.filter(({ hasSeveral }) => hasSeveral).map(keyOfAttribute));
    this.stated = statedIn(given);
    this.bounds = shared.boundsOf(question);
    shared.budget.spend(100 + 3 * question.failing.length);
    this.failing = overlapping(question.failing, (policy) => policy, this.bounds);
  }

  /**
   * Searches for an answer under one reading.
   * @param purpose a `proof` may find a request that cannot exist, but misses none. An `example` is a real request,
   * which may suppose that a line which is not understood holds or fails. A `sure-example` supposes nothing.
   */
  put(
    reading: Reading,
    failing: readonly AccessPolicy[],
    purpose: 'proof' | 'example' | 'sure-example',
    also: Formula = true,
  ): { state?: State; used: ReadonlySet<AccessPolicy> } {
    const { matching, given = [], anyApplication } = this.question;
    const { compiler, budget } = this.shared;
    const full = anyApplication ? reading | ANY_APPLICATION : reading;
    budget.spend(100 + 3 * failing.length);
    const goals: Goal<AccessPolicy>[] = [
      ...given.map((one) => ({ formula: formulaOfGiven(one, compiler, reading) })),
      ...matching.map((policy) => ({ formula: compiler.policy(policy, full, true) })),
      { formula: also },
      ...failing.map((source) => ({ source, formula: compiler.policy(source, full, false) })),
    ];
    const search = new Search<AccessPolicy>(
      this.domain(reading, purpose === 'proof'),
      purpose !== 'sure-example',
    );
    return { state: search.solve(goals), used: search.used };
  }

  /** Those whose policy could match a request that fits what is given, under some reading. It may keep too many. */
  fitting<Item>(items: readonly Item[], policyOf: (item: Item) => AccessPolicy): Item[] {
    const { compiler } = this.shared;
    const states = new Map<Reading, State | undefined>();
    const readings = new Map<Reading, Reading[]>();
    const stateUnder = (reading: Reading): State | undefined => {
      const given = all((this.question.given ?? []).map((one) => formulaOfGiven(one, compiler, reading)));
      const parts = typeof given !== 'boolean' && given.type === 'all' ? given.parts : [given];
      const literals = parts.filter(
        (part): part is Literal => typeof part !== 'boolean' && part.type === 'literal',
      );
      return State.of(literals, this.domain(reading, true), true);
    };
    this.shared.budget.spend(3 * items.length);
    return overlapping(items, policyOf, this.bounds).filter((item) => {
      const policy = policyOf(item);
      return cached(readings, policy.sensitivity, () => readingsOver(policy.sensitivity)).some((reading) => {
        // What is given depends on no other departure.
        const state = cached(states, reading & ANY_CASE, () => stateUnder(reading));
        return state !== undefined && !state.rulesOut(compiler.policy(policy, reading, true));
      });
    });
  }

  domain(reading: Reading, isProof: boolean): Domain {
    return {
      budget: this.shared.budget,
      isProof,
      isSingle: (field) =>
        field.always ||
        (!(reading & SEVERAL_VALUES) && field.view !== 'list' && !this.several.has(keyOfAttribute(field))) ||
        this.isSingle(field),
      hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
    };
  }

  private isSingle(field: Field): boolean {
    return cached(this.singles, field, () => {
      const key = keyOfAttribute(field);
      const isStated = this.stated.has(key) && !this.several.has(key);
      const isMultiValue = this.shared.definitionOf(field, this.bounds, isStated)?.isMultiValue;
      return !field.isCompanion && (isStated ? isMultiValue !== true : isMultiValue === false);
    });
  }

  /** The template's actions, or else those that policies name for it. */
  private knownActions(): Scalar[] {
    if (this.actions) return this.actions;
    const names = [...(this.bounds.get('asset.template') ?? [])];
    const declared = names.length > 0 ? this.shared.templates?.named('asset', names)?.actions : undefined;
    const rulesets = [...this.question.matching, ...this.failing]
      .slice(0, MOST_HINTING)
      .flatMap(({ clauses }) => clauses.ruleset);
    const named = rulesets.flatMap(({ lines }) =>
      lines.flatMap((line) => (isAboutAction(line) ? (valuesAllowedBy(line) ?? []) : [])),
    );
    return (this.actions = [...new Set([...(declared ?? named.map(({ value }) => value)), MADE_UP])]);
  }
}

import { cached } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { isAboutAction, valuesAllowedBy } from '../../meaning/policy.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { constrainedAttributeKeys } from '../decision/constraints.js';
import {
  ANY_APPLICATION,
  ANY_CASE,
  combineAssumptions,
  SEVERAL_VALUES,
  type Reading,
} from '../decision/readings.js';
import { PLACEHOLDER_VALUE, type Scalar } from '../decision/request.js';
import { compileConstraint } from './compile-constraints.js';
import type { SolverContext } from './context.js';
import { all, isLiteral, requiredParts, type Field, type Formula } from './facts.js';
import { keepOverlapping, type Bounds } from './overlap.js';
import type { Question } from './question.js';
import { Search, type Goal } from './search.js';
import { State } from './state.js';
import type { Domain } from './values.js';

/** At most this many policies are scanned for action names to use in an example. */
const MAX_POLICIES_FOR_HINTS = 20;

/** One question, with the work done that is the same under every reading, so that it can be searched many times. */
export class PreparedQuestion {
  /** The question's `failing` policies, without the policies that a quick test shows can never match its requests. */
  readonly failing: readonly AccessPolicy[];
  /**
   * The keys of the attributes that a constraint marks with `hasSeveral`. These attributes may have several values
   * even under the plain reading.
   */
  readonly multiValuedKeys: ReadonlySet<string>;
  /** The keys of all attributes that the constraints mention, on either side of a comparison. */
  readonly constrainedKeys: ReadonlySet<string>;
  readonly bounds: Bounds;
  private readonly singleValuedCache = new Map<Field, boolean>();
  private actions: Scalar[] | undefined;

  constructor(
    readonly question: Question,
    readonly context: SolverContext,
  ) {
    const { given = [] } = question;
    this.multiValuedKeys = new Set(given.filter(({ hasSeveral }) => hasSeveral).map(keyOfAttribute));
    this.constrainedKeys = constrainedAttributeKeys(given);
    this.bounds = context.boundsFor(question);
    context.budget.spend(100 + 3 * question.failing.length);
    this.failing = keepOverlapping(question.failing, (policy) => policy, this.bounds);
  }

  /**
   * Searches, under one reading, for a request that answers the question.
   * @param failing the policies that must not match, in place of the question's own list
   * @param purpose how strict the search is:
   * - `proof` never misses a request, but may find one that cannot really exist.
   * - `example` finds only real requests, but may assume that a line which is not understood holds or fails.
   * - `sure-example` finds only real requests, and assumes nothing about such lines.
   * @param extraGoal a further formula that the request must satisfy
   * @returns the solution as `state`, if there is one, and as `used` the `failing` policies that the search expanded
   */
  search(
    reading: Reading,
    failing: readonly AccessPolicy[],
    purpose: 'proof' | 'example' | 'sure-example',
    extraGoal: Formula = true,
  ): { state?: State; used: ReadonlySet<AccessPolicy> } {
    const { matching, given = [], anyApplication } = this.question;
    const { compiler, budget } = this.context;
    const policyReading = anyApplication ? reading | ANY_APPLICATION : reading;
    budget.spend(100 + 3 * failing.length);
    const goals: Goal<AccessPolicy>[] = [
      ...given.map((constraint) => ({ formula: compileConstraint(constraint, compiler, reading) })),
      ...matching.map((policy) => ({ formula: compiler.policy(policy, policyReading, true) })),
      { formula: extraGoal },
      ...failing.map((source) => ({ source, formula: compiler.policy(source, policyReading, false) })),
    ];
    const search = new Search<AccessPolicy>(
      this.domain(reading, purpose === 'proof'),
      purpose !== 'sure-example',
    );
    return { state: search.solve(goals), used: search.expandedSources };
  }

  /**
   * Keeps the items whose policy could, under some reading, match a request that fits the question's constraints. It
   * may keep an item that cannot match, but never drops one that can.
   */
  keepPossibleMatches<Item>(items: readonly Item[], policyOf: (item: Item) => AccessPolicy): Item[] {
    const { compiler } = this.context;
    const states = new Map<Reading, State | undefined>();
    const readings = new Map<Reading, Reading[]>();
    const stateUnder = (reading: Reading): State | undefined => {
      const given = all(
        (this.question.given ?? []).map((constraint) => compileConstraint(constraint, compiler, reading)),
      );
      return State.fromLiterals(requiredParts(given).filter(isLiteral), this.domain(reading, true), true);
    };
    this.context.budget.spend(3 * items.length);
    return keepOverlapping(items, policyOf, this.bounds).filter((item) => {
      const policy = policyOf(item);
      return cached(readings, policy.sensitivity, () => combineAssumptions(policy.sensitivity)).some(
        (reading) => {
          // Letter case is the only assumption that affects the constraints, so readings that agree on it share a
          // state.
          const state = cached(states, reading & ANY_CASE, () => stateUnder(reading));
          return state !== undefined && !state.rulesOut(compiler.policy(policy, reading, true));
        },
      );
    });
  }

  /** Returns the rules for choosing attribute values under one reading. */
  domain(reading: Reading, isProof: boolean): Domain {
    return {
      budget: this.context.budget,
      isProof,
      isSingleValued: (field) =>
        field.isAlwaysPresent ||
        (!(reading & SEVERAL_VALUES) &&
          field.view !== 'list' &&
          !this.multiValuedKeys.has(keyOfAttribute(field))) ||
        this.isAlwaysSingleValued(field),
      hintsFor: ({ subject }) => (subject === 'action' && !isProof ? this.knownActions() : []),
    };
  }

  /**
   * Whether the field has at most one value even under a reading that allows several. An attribute that a constraint
   * mentions is single-valued unless its template or the constraint says otherwise. Any other attribute is
   * single-valued only if its template says so.
   */
  private isAlwaysSingleValued(field: Field): boolean {
    return cached(this.singleValuedCache, field, () => {
      const key = keyOfAttribute(field);
      const isConstrained = this.constrainedKeys.has(key) && !this.multiValuedKeys.has(key);
      const isMultiValue = this.context.definitionOf(field, this.bounds, isConstrained)?.isMultiValue;
      return !field.isCompanion && (isConstrained ? isMultiValue !== true : isMultiValue === false);
    });
  }

  /**
   * Returns real action names for an example to use: the actions that the asset template declares or, without a
   * template, the actions that the question's policies name. The placeholder value comes last.
   */
  private knownActions(): Scalar[] {
    if (this.actions) return this.actions;
    const names = [...(this.bounds.get('asset.template') ?? [])];
    const declared = names.length > 0 ? this.context.templates?.lookUp('asset', names)?.actions : undefined;
    const rulesets = [...this.question.matching, ...this.failing]
      .slice(0, MAX_POLICIES_FOR_HINTS)
      .flatMap(({ clauses }) => clauses.ruleset);
    const named = rulesets.flatMap(({ lines }) =>
      lines.flatMap((line) => (isAboutAction(line) ? (valuesAllowedBy(line) ?? []) : [])),
    );
    return (this.actions = [
      ...new Set([...(declared ?? named.map(({ value }) => value)), PLACEHOLDER_VALUE]),
    ]);
  }
}

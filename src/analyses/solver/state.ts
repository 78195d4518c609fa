import { cached } from '../../base/collections.js';
import { relationHolds } from '../../meaning/operators.js';
import { PLACEHOLDER_VALUE } from '../decision/request.js';
import { EXAMPLE_ADDRESSES } from './candidates.js';
import {
  all,
  any,
  passesTest,
  type Fact,
  type Field,
  type FieldValue,
  type Formula,
  type Literal,
} from './facts.js';
import { findValues, type Domain, type FieldValues } from './values.js';

/** One point in the search: the literals chosen so far, and attribute values under which they all hold. */
export class State {
  /** A cache of whether each fact is true of the current values. */
  private readonly truths = new Map<Fact, boolean>();
  /** A cache of whether other values could flip a fact's current truth while all chosen literals still hold. */
  private readonly canFlip = new Map<Fact, boolean>();

  private constructor(
    readonly values: FieldValues,
    /** The truth of each fact that a chosen literal fixes. */
    readonly decided: ReadonlyMap<Fact, boolean>,
    private readonly literals: readonly Literal[],
    private readonly domain: Domain,
    private readonly mayAssume: boolean,
  ) {}

  /** Returns `undefined` if no values can satisfy all of the literals. */
  static fromLiterals(chosen: readonly Literal[], domain: Domain, mayAssume: boolean): State | undefined {
    const decided = new Map<Fact, boolean>();
    const literals: Literal[] = [];
    for (const literal of chosen) {
      const earlier = decided.get(literal.fact);
      if (earlier === !literal.holds) return undefined;
      if (earlier === undefined) literals.push(literal);
      decided.set(literal.fact, literal.holds);
    }
    const values = findValues(literals, domain);
    return values && new State(values, decided, literals, domain, mayAssume);
  }

  /** The fields that have more than one distinct value in this state. */
  get multiValuedFields(): Field[] {
    return [...this.values].filter(([, values]) => new Set(values).size > 1).map(([field]) => field);
  }

  /** Whether the formula is true of the current values. */
  satisfies(formula: Formula): boolean {
    if (typeof formula === 'boolean') return formula;
    this.domain.budget.spend(1);
    if (formula.type === 'literal') return this.truthOf(formula.fact) === formula.holds;
    const decisive = formula.type === 'any';
    for (const part of formula.parts) if (this.satisfies(part) === decisive) return decisive;
    return !decisive;
  }

  /** Simplifies the formula by replacing with `false` each literal that contradicts the literals chosen so far. */
  remainingOptions(formula: Formula): Formula {
    if (typeof formula === 'boolean') return formula;
    this.domain.budget.spend(4);
    if (formula.type === 'literal') return this.isPossible(formula) && formula;
    const parts: Formula[] = [];
    for (const part of formula.parts) {
      parts.push(this.remainingOptions(part));
      if (formula.type === 'all' && parts.at(-1) === false) return false;
    }
    return (formula.type === 'all' ? all : any)(parts);
  }

  /**
   * Returns true if the chosen literals make the formula impossible. False does not guarantee that it is possible.
   *
   * Policies share most of their lines, so the cached results for earlier policies are checked first.
   */
  rulesOut(formula: Formula): boolean {
    const isKnownFalse = (part: Formula): boolean => {
      if (typeof part === 'boolean') return !part;
      if (part.type !== 'literal') {
        return part.type === 'all' ? part.parts.some(isKnownFalse) : part.parts.every(isKnownFalse);
      }
      return this.canFlip.get(part.fact) === false && this.truthOf(part.fact) !== part.holds;
    };
    this.domain.budget.spend(5);
    return isKnownFalse(formula) || this.remainingOptions(formula) === false;
  }

  /** Returns `undefined` for a line that is not understood, until the search has chosen a truth value for it. */
  private truthOf(fact: Fact): boolean | undefined {
    const known = this.decided.get(fact) ?? this.truths.get(fact);
    if (known !== undefined || fact.type === 'opaque') return known;
    const truth = this.valuesOf(fact.field).some((value) =>
      fact.type === 'value'
        ? passesTest(value, fact.test) === fact.passes
        : this.valuesOf(fact.other).some(
            (other) => relationHolds(value, fact.relation, other) === fact.passes,
          ),
    );
    this.truths.set(fact, truth);
    return truth;
  }

  private valuesOf(field: Field): readonly FieldValue[] {
    return this.values.get(field) ?? (field.isAlwaysPresent ? [defaultValueFor(field, this.domain)] : []);
  }

  /** Whether the literal holds already, or could be added to the chosen literals without a contradiction. */
  private isPossible(literal: Literal): boolean {
    const { fact, holds } = literal;
    if (this.truthOf(fact) === holds) return true;
    if (this.decided.has(fact)) return false;
    if (fact.type === 'opaque') return this.mayAssume;
    return cached(
      this.canFlip,
      fact,
      () => findValues(this.withRelatedLiterals(literal), this.domain) !== undefined,
    );
  }

  /**
   * Returns the literal together with the chosen literals that could conflict with it. Those are the literals about
   * the same fields, and about any field that is linked to them by a chain of comparisons.
   */
  private withRelatedLiterals(literal: Literal): Literal[] {
    const fields = new Set(fieldsOf(literal));
    const touches = ({ fact }: Literal): boolean =>
      fact.type !== 'opaque' && (fields.has(fact.field) || (fact.type === 'pair' && fields.has(fact.other)));
    for (let size = 0; size < fields.size;) {
      size = fields.size;
      this.domain.budget.spend(this.literals.length);
      for (const other of this.literals) {
        if (other.fact.type === 'pair' && touches(other)) {
          fieldsOf(other).forEach((field) => fields.add(field));
        }
      }
    }
    return [...this.literals.filter(touches), literal];
  }
}

function fieldsOf({ fact }: Literal): Field[] {
  if (fact.type === 'opaque') return [];
  return fact.type === 'pair' ? [fact.field, fact.other] : [fact.field];
}

/** Returns the value to use for a field that every request has, when no literal constrains the field. */
export function defaultValueFor(field: Field, domain: Pick<Domain, 'hintsFor'>): FieldValue {
  return (field.view === 'address' ? EXAMPLE_ADDRESSES[0] : domain.hintsFor(field)[0]) ?? PLACEHOLDER_VALUE;
}

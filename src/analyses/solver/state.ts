import { cached } from '../../base/collections.js';
import { relates } from '../../meaning/operators.js';
import { MADE_UP } from '../decision/request.js';
import { USUAL_ADDRESSES } from './candidates.js';
import {
  all,
  any,
  passes,
  type Fact,
  type Field,
  type FieldValue,
  type Formula,
  type Literal,
} from './facts.js';
import { valuesFor, type Domain, type Values } from './values.js';

/** Some literals, with values that bear them out. */
export class State {
  private readonly truths = new Map<Fact, boolean>();
  private readonly reversible = new Map<Fact, boolean>();

  private constructor(
    readonly values: Values,
    /** The facts that the literals settle. */
    readonly decided: ReadonlyMap<Fact, boolean>,
    private readonly literals: readonly Literal[],
    private readonly domain: Domain,
    private readonly mayAssume: boolean,
  ) {}

  static of(given: readonly Literal[], domain: Domain, mayAssume: boolean): State | undefined {
    const decided = new Map<Fact, boolean>();
    const literals: Literal[] = [];
    for (const literal of given) {
      const earlier = decided.get(literal.fact);
      if (earlier === !literal.holds) return undefined;
      if (earlier === undefined) literals.push(literal);
      decided.set(literal.fact, literal.holds);
    }
    const values = valuesFor(literals, domain);
    return values && new State(values, decided, literals, domain, mayAssume);
  }

  /** The fields that need more than one value. */
  get multiValued(): Field[] {
    return [...this.values].filter(([, values]) => new Set(values).size > 1).map(([field]) => field);
  }

  satisfies(formula: Formula): boolean {
    if (typeof formula === 'boolean') return formula;
    this.domain.budget.spend(1);
    if (formula.type === 'literal') return this.truthOf(formula.fact) === formula.holds;
    const decisive = formula.type === 'any';
    for (const part of formula.parts) if (this.satisfies(part) === decisive) return decisive;
    return !decisive;
  }

  /** The formula without the literals that can no longer be made to hold. */
  waysOf(formula: Formula): Formula {
    if (typeof formula === 'boolean') return formula;
    this.domain.budget.spend(4);
    if (formula.type === 'literal') return this.isPossible(formula) && formula;
    const parts: Formula[] = [];
    for (const part of formula.parts) {
      parts.push(this.waysOf(part));
      if (formula.type === 'all' && parts.at(-1) === false) return false;
    }
    return (formula.type === 'all' ? all : any)(parts);
  }

  /** Whether a formula cannot hold. Policies share most lines, so what is known to be impossible is tried first. */
  rulesOut(formula: Formula): boolean {
    const isKnownFalse = (part: Formula): boolean => {
      if (typeof part === 'boolean') return !part;
      if (part.type !== 'literal') {
        return part.type === 'all' ? part.parts.some(isKnownFalse) : part.parts.every(isKnownFalse);
      }
      return this.reversible.get(part.fact) === false && this.truthOf(part.fact) !== part.holds;
    };
    this.domain.budget.spend(5);
    return isKnownFalse(formula) || this.waysOf(formula) === false;
  }

  /** A line that is not understood is neither true nor false until that has been decided. */
  private truthOf(fact: Fact): boolean | undefined {
    const known = this.decided.get(fact) ?? this.truths.get(fact);
    if (known !== undefined || fact.type === 'opaque') return known;
    const truth = this.valuesOf(fact.field).some((value) =>
      fact.type === 'value'
        ? passes(value, fact.test) === fact.passes
        : this.valuesOf(fact.other).some((other) => relates(value, fact.relation, other) === fact.passes),
    );
    this.truths.set(fact, truth);
    return truth;
  }

  private valuesOf(field: Field): readonly FieldValue[] {
    return this.values.get(field) ?? (field.always ? [usualValueOf(field, this.domain)] : []);
  }

  private isPossible(literal: Literal): boolean {
    const { fact, holds } = literal;
    if (this.truthOf(fact) === holds) return true;
    if (this.decided.has(fact)) return false;
    if (fact.type === 'opaque') return this.mayAssume;
    return cached(this.reversible, fact, () => valuesFor(this.bearingOn(literal), this.domain) !== undefined);
  }

  /** The literal, with those on its fields and on the fields that they are compared with. */
  private bearingOn(literal: Literal): Literal[] {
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

/** For a field that every request has, while nothing is asked of it. */
export function usualValueOf(field: Field, domain: Pick<Domain, 'hintsFor'>): FieldValue {
  return (field.view === 'address' ? USUAL_ADDRESSES[0] : domain.hintsFor(field)[0]) ?? MADE_UP;
}

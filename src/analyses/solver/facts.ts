// The logic that policies are compiled to: facts about a request, combined with "all" and "any".
//
// A fact has the form "the attribute has some value that passes this test". That one form covers attributes with one
// value, with several values, and with none.
import { relationHolds, type Relation } from '../../meaning/operators.js';
import type { AddressRange } from '../../meaning/ranges.js';
import type { AttributeName, Scalar } from '../decision/request.js';

/**
 * The type as which a policy uses an attribute. A `list` is an attribute on the right side of `in`.
 *
 * The search treats each view of an attribute as an independent variable. A proof therefore holds however PlainID
 * converts between the types, for example between "5" and 5.
 */
export type View = 'text' | 'number' | 'list' | 'address';

/** One variable of the search: an attribute in one view, such as `asset.amount` as a number. */
export interface Field extends AttributeName {
  view: View;
  /** Every request has exactly one value for this field, as it has for the action. */
  isAlwaysPresent: boolean;
  /**
   * The field belongs to a companion: an additional identity in the same request, such as an agent acting for a user.
   */
  isCompanion: boolean;
  key: string;
}

/** A test of a single value. Every value passes `any`, so that test asks only whether the attribute is present. */
export type Test =
  | { type: 'any' }
  | { type: 'oneOf'; values: ReadonlySet<Scalar> }
  | { type: 'against'; relation: Exclude<Relation, '=='>; operand: Scalar }
  | { type: 'within'; ranges: readonly AddressRange[] };

/** An IP address is held as a bigint. */
export type FieldValue = Scalar | bigint;

export type Fact =
  /** Some value of the field passes the test. If `passes` is false: some value fails the test. */
  | { type: 'value'; field: Field; test: Test; passes: boolean }
  /** Some value of `field` and some value of `other` are in the relation. If `passes` is false: some pair is not. */
  | { type: 'pair'; field: Field; other: Field; relation: Relation; passes: boolean }
  /** A line that is not understood holds. Lines with the same key are the same fact. */
  | { type: 'opaque'; key: string; text: string };

/** A fact, or its negation if `holds` is false. */
export interface Literal {
  type: 'literal';
  fact: Fact;
  holds: boolean;
}

export type Formula = boolean | Literal | { type: 'all' | 'any'; parts: readonly Formula[] };

/** Builds an "all" or an "any". Constants are folded away, and nested formulas of the same type are flattened. */
function combine(type: 'all' | 'any', formulas: readonly Formula[]): Formula {
  // One true part decides an "any", and one false part decides an "all".
  const decisive = type === 'any';
  const parts: Formula[] = [];
  for (const formula of formulas) {
    if (formula === decisive) return decisive;
    if (typeof formula === 'boolean') continue;
    if (formula.type === type) for (const part of formula.parts) parts.push(part);
    else parts.push(formula);
  }
  return parts.length > 1 ? { type, parts } : (parts[0] ?? !decisive);
}

export const all = (formulas: readonly Formula[]): Formula => combine('all', formulas);
export const any = (formulas: readonly Formula[]): Formula => combine('any', formulas);

export const isLiteral = (formula: Formula): formula is Literal =>
  typeof formula !== 'boolean' && formula.type === 'literal';

/** Returns the parts of an "all", or else the formula itself as the only part. */
export const requiredParts = (formula: Formula): readonly Formula[] =>
  typeof formula !== 'boolean' && formula.type === 'all' ? formula.parts : [formula];

export function not(formula: Formula): Formula {
  if (typeof formula === 'boolean') return !formula;
  if (formula.type === 'literal') return { type: 'literal', fact: formula.fact, holds: !formula.holds };
  return { type: formula.type === 'all' ? 'any' : 'all', parts: formula.parts.map(not) };
}

export function passesTest(value: FieldValue, test: Test): boolean {
  if (test.type === 'oneOf') return test.values.has(value as Scalar);
  if (test.type === 'against') return relationHolds(value, test.relation, test.operand);
  return (
    test.type === 'any' ||
    (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last))
  );
}

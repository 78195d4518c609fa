// The logic that policies are lowered to. Every fact says that some value exists, which covers one value, several and none.
import { relates, type Relation } from '../../meaning/operators.js';
import type { Range } from '../../meaning/ranges.js';
import type { AttributeName, Scalar } from '../decision/request.js';

/**
 * An attribute is searched as text, as a number and as a list (the right side of `in`), each apart from the
 * others. So a proof holds however PlainID converts between them.
 */
export type View = 'text' | 'number' | 'list' | 'address';

export interface Field extends AttributeName {
  view: View;
  /** Every request has exactly one. */
  always: boolean;
  /** Belongs to a further identity of the same request. */
  isCompanion: boolean;
  key: string;
}

export type Test =
  | { type: 'any' }
  | { type: 'oneOf'; values: ReadonlySet<Scalar> }
  | { type: 'against'; relation: Exclude<Relation, '=='>; operand: Scalar }
  | { type: 'within'; ranges: readonly Range[] };

/** An address is a bigint. */
export type FieldValue = Scalar | bigint;

export type Fact =
  /** Some value of the field passes the test, or with `passes` false, fails it. */
  | { type: 'value'; field: Field; test: Test; passes: boolean }
  /** The same for some pair of values of two fields. */
  | { type: 'pair'; field: Field; other: Field; relation: Relation; passes: boolean }
  | { type: 'opaque'; key: string; text: string };

export interface Literal {
  type: 'literal';
  fact: Fact;
  holds: boolean;
}

export type Formula = boolean | Literal | { type: 'all' | 'any'; parts: readonly Formula[] };

function joined(type: 'all' | 'any', formulas: readonly Formula[]): Formula {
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

export const all = (formulas: readonly Formula[]): Formula => joined('all', formulas);
export const any = (formulas: readonly Formula[]): Formula => joined('any', formulas);

export function not(formula: Formula): Formula {
  if (typeof formula === 'boolean') return !formula;
  if (formula.type === 'literal') return { type: 'literal', fact: formula.fact, holds: !formula.holds };
  return { type: formula.type === 'all' ? 'any' : 'all', parts: formula.parts.map(not) };
}

export function passes(value: FieldValue, test: Test): boolean {
  if (test.type === 'oneOf') return test.values.has(value as Scalar);
  if (test.type === 'against') return relates(value, test.relation, test.operand);
  return (
    test.type === 'any' ||
    (typeof value === 'bigint' && test.ranges.some(({ first, last }) => first <= value && value <= last))
  );
}

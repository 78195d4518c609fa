// The table of all operators that are understood. After you add a row, type errors show the other places that must
// handle the new operator.

type OperatorDefinition = {
  /** The operator in English, and its negation in English. */
  words: readonly [string, string];
  /** For an infix operator, the operator to use when the two sides are swapped: `a < b` is `b > a`. */
  mirrored?: string;
} & (
  | { compares: 'equality' | 'lists' | 'addresses' }
  | { compares: 'numbers'; mirrored: string; holds(left: number, right: number): boolean }
  /** Rego writes these operators as function calls, such as `startswith(a, b)`. */
  | { compares: 'texts'; holds(left: string, right: string): boolean }
);

export const OPERATORS = {
  '==': { compares: 'equality', mirrored: '==', words: ['is', 'is not'] },
  '!=': { compares: 'equality', mirrored: '!=', words: ['is not', 'is'] },
  in: { compares: 'equality', words: ['is', 'is not'] },
  '<': { compares: 'numbers', mirrored: '>', words: ['is below', 'is not below'], holds: (a, b) => a < b },
  '<=': { compares: 'numbers', mirrored: '>=', words: ['is at most', 'is above'], holds: (a, b) => a <= b },
  '>': { compares: 'numbers', mirrored: '<', words: ['is above', 'is not above'], holds: (a, b) => a > b },
  '>=': { compares: 'numbers', mirrored: '<=', words: ['is at least', 'is below'], holds: (a, b) => a >= b },
  startswith: {
    compares: 'texts',
    words: ['starts with', 'does not start with'],
    holds: (a, b) => a.startsWith(b),
  },
  endswith: { compares: 'texts', words: ['ends with', 'does not end with'], holds: (a, b) => a.endsWith(b) },
  contains: { compares: 'texts', words: ['contains', 'does not contain'], holds: (a, b) => a.includes(b) },
  /** `value in attribute` */
  has: { compares: 'lists', words: ['includes', 'does not include'] },
  /** `net.cidr_contains` */
  within: { compares: 'addresses', words: ['is in', 'is not in'] },
} as const satisfies Record<string, OperatorDefinition>;

export type Operator = keyof typeof OPERATORS;

export type OperatorOn<Kind extends OperatorDefinition['compares']> = {
  [Name in Operator]: (typeof OPERATORS)[Name]['compares'] extends Kind ? Name : never;
}[Operator];

export const isOperator = (name: string): name is Operator => Object.hasOwn(OPERATORS, name);

/** Whether `name` is an operator that compares this kind of value. */
export function compares<Kind extends OperatorDefinition['compares']>(
  name: string,
  kind: Kind,
): name is OperatorOn<Kind> {
  return isOperator(name) && OPERATORS[name].compares === kind;
}

/** The operators that relate one single value to another. */
export type Relation = '==' | OperatorOn<'numbers' | 'texts'>;

export function relationHolds(left: unknown, relation: Relation, right: unknown): boolean {
  if (relation === '==') return left === right;
  const row = OPERATORS[relation];
  return row.compares === 'numbers'
    ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
    : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}

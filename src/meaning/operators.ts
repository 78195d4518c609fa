// Every operator that is understood. After a new row, the compiler points out what else the operator needs.

type Row = {
  /** How it reads where it holds, and where it does not. */
  words: readonly [string, string];
  /** For one that Rego writes between its sides: what it becomes when they change places. */
  mirrored?: string;
} & (
  | { compares: 'equality' | 'lists' | 'addresses' }
  | { compares: 'numbers'; mirrored: string; holds(left: number, right: number): boolean }
  /** Rego writes these as functions, under the row's name. */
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
} as const satisfies Record<string, Row>;

export type Operator = keyof typeof OPERATORS;

export type OperatorOn<Kind extends Row['compares']> = {
  [Name in Operator]: (typeof OPERATORS)[Name]['compares'] extends Kind ? Name : never;
}[Operator];

export const isOperator = (name: string): name is Operator => Object.hasOwn(OPERATORS, name);

export function compares<Kind extends Row['compares']>(name: string, kind: Kind): name is OperatorOn<Kind> {
  return isOperator(name) && OPERATORS[name].compares === kind;
}

/** What can hold between two single values. */
export type Relation = '==' | OperatorOn<'numbers' | 'texts'>;

export function relates(left: unknown, relation: Relation, right: unknown): boolean {
  if (relation === '==') return left === right;
  const row = OPERATORS[relation];
  return row.compares === 'numbers'
    ? typeof left === 'number' && typeof right === 'number' && row.holds(left, right)
    : typeof left === 'string' && typeof right === 'string' && row.holds(left, right);
}

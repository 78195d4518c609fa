// Lists the few values that are worth trying for one field, with the most natural value first.
//
// Proofs rely on each list being complete: if no listed value meets the requirements, then no value does.
import { cached } from '../../base/collections.js';
import type { OperatorOn } from '../../meaning/operators.js';
import { IPV6_START, LAST_ADDRESS, parseAddress } from '../../meaning/ranges.js';
import { PLACEHOLDER_VALUE, type Scalar } from '../decision/request.js';
import type { Budget } from './budget.js';
import type { FieldValue, Test, View } from './facts.js';

/** A test, and whether the value must pass it or fail it. */
export type ValueRequirement = readonly [test: Test, wanted: boolean];

/** What else guides the choice of a value, besides its own requirements. */
export interface CandidateContext {
  /** The requirements on the other values that this value is compared with. */
  linked: readonly ValueRequirement[];
  /** The values that have already been chosen for those other values. */
  chosen: readonly FieldValue[];
  /** Real names to try before invented ones. */
  hints: readonly Scalar[];
  budget: Budget;
}

/** The difference between two lists is computed and cached only if both have at least this many values. */
const MIN_CACHED_LIST_LENGTH = 100;
/** Sorting more numbers than this is slow enough to be avoided, and to be charged to the budget. */
const MANY_NUMBERS = 1000;
const STEPS_PER_SORTED_NUMBER = 10;
/** The number to start from when no policy names one. */
const DEFAULT_NUMBER = 1000;
/** These addresses are reserved for documentation, so they suit an example. */
export const EXAMPLE_ADDRESSES = [
  ...['192.0.2.1', '198.51.100.1', '203.0.113.1'].flatMap((text) => parseAddress(text) ?? []),
  // This is 2001:db8::1. Node takes several milliseconds to parse its first IPv6 address, and most runs have no other.
  IPV6_START + 0x2001_0db8_0000_0000_0000_0000_0000_0001n,
];

export function candidatesFor(
  view: View,
  requirements: readonly ValueRequirement[],
  context: CandidateContext,
): Iterable<FieldValue> {
  for (const [test, wanted] of requirements) {
    if (wanted && test.type === 'oneOf') {
      const values = withoutExcluded(test.values, requirements);
      return context.hints.length > 0 ? readOnlyActionsLast(values) : values;
    }
  }
  if (view === 'address') return addressCandidates(requirements);
  return view === 'number' ? numberCandidates(requirements, context) : textCandidates(requirements, context);
}

const differences = new WeakMap<ReadonlySet<Scalar>, Map<ReadonlySet<Scalar>, Set<Scalar>>>();

/**
 * Removes from a long list of allowed values the values that another long list forbids. The old and the new version
 * of a list are compared at every step of a search, so their difference is cached.
 */
function withoutExcluded(
  values: ReadonlySet<Scalar>,
  requirements: readonly ValueRequirement[],
): ReadonlySet<Scalar> {
  return requirements.reduce((rest, [test, wanted]) => {
    if (wanted || test.type !== 'oneOf' || Math.min(rest.size, test.values.size) < MIN_CACHED_LIST_LENGTH) {
      return rest;
    }
    const known = cached(differences, rest, () => new Map<ReadonlySet<Scalar>, Set<Scalar>>());
    return cached(known, test.values, () => new Set([...rest].filter((value) => !test.values.has(value))));
  }, values);
}

/**
 * Moves read-only actions to the end, because an example with "Approve" tells a reviewer more than one with "View".
 */
function readOnlyActionsLast(values: Iterable<Scalar>): Scalar[] {
  const onlyReads = (value: Scalar): number => Number(/^(view|read|get|list)$/i.test(String(value)));
  return [...values].sort((a, b) => onlyReads(a) - onlyReads(b));
}

function constantsIn(requirements: readonly ValueRequirement[]): Scalar[] {
  const constants: Scalar[] = [];
  for (const [test] of requirements) {
    if (test.type === 'oneOf') for (const value of test.values) constants.push(value);
    if (test.type === 'against') constants.push(test.operand);
  }
  return constants;
}

function* textCandidates(
  requirements: readonly ValueRequirement[],
  { linked, chosen, hints }: CandidateContext,
): Generator<Scalar> {
  const wanted = (relation: string): string[] =>
    requirements
      .flatMap(([test, passes]) =>
        passes && test.type === 'against' && test.relation === relation ? String(test.operand) : [],
      )
      .sort((a, b) => b.length - a.length);
  // The type annotation makes the build fail if a new text operator is not handled here.
  const {
    startswith: [prefix = ''],
    endswith: [suffix = ''],
    contains: inside,
  }: Record<OperatorOn<'texts'>, string[]> = {
    startswith: wanted('startswith'),
    endswith: wanted('endswith'),
    contains: wanted('contains'),
  };
  const withFiller = (filler: string): string =>
    prefix + [...inside, suffix].map((part) => filler + part).join('');

  yield* hints;
  if (prefix + suffix + inside.join('') !== '') yield prefix + inside.join('') + suffix;
  else if (requirements.some(([test, passes]) => !passes && test.type === 'oneOf')) yield PLACEHOLDER_VALUE;
  yield* ['a', 'b', 'c', 'x', '0'].map(withFiller);
  for (const other of [...chosen, ...constantsIn(linked)]) {
    if (typeof other === 'string') yield* [other, `${other}x`, `x${other}`];
  }

  // The last candidate is padded with a character that occurs in none of the texts involved. It therefore cannot
  // equal or match one of them by accident, which is what makes this list complete.
  const taken = [...constantsIn(requirements), ...constantsIn(linked), ...chosen].join('');
  let code = 0x2460;
  while (taken.includes(String.fromCodePoint(code))) code++;
  yield withFiller(String.fromCodePoint(code));
}

/**
 * Returns each constant, a number between each two neighbouring constants, and a number beyond each end. Any other
 * number passes the same tests as one of these. Whole, non-negative numbers near a constant come first.
 */
function* numberCandidates(
  requirements: readonly ValueRequirement[],
  { linked, chosen, budget }: CandidateContext,
): Generator<number> {
  const numeric = (values: readonly FieldValue[]): number[] =>
    values.filter((value) => typeof value === 'number');
  const ownConstants = numeric(constantsIn(requirements));
  const constants = ownConstants.concat(numeric(constantsIn(linked)));
  if (constants.length > MANY_NUMBERS) {
    // Usually, all that is wanted is a number outside a long list.
    yield Math.floor(constants.reduce((a, b) => Math.max(a, b))) + 1;
    budget.spend(STEPS_PER_SORTED_NUMBER * constants.length);
  }
  const anchor = numeric(chosen).at(-1) ?? constants[0] ?? DEFAULT_NUMBER;
  const points = [...new Set([anchor, ...constants, ...numeric(chosen)])].sort((a, b) => a - b);
  const around = points.flatMap((point, index) => [
    point,
    Math.floor(point) + 1,
    Math.ceil(point) - 1,
    (point + (points[index + 1] ?? point)) / 2,
  ]);
  const awkwardness = (value: number): number => 2 * Number(!Number.isInteger(value)) + Number(value < 0);
  yield* [...new Set(around)].sort(
    (a, b) => awkwardness(a) - awkwardness(b) || Math.abs(a - anchor) - Math.abs(b - anchor) || b - a,
  );
}

/**
 * The starts and ends of the ranges cut the address space into intervals. All addresses in an interval pass the same
 * tests, so it is enough to try the start of each interval.
 */
function* addressCandidates(requirements: readonly ValueRequirement[]): Generator<bigint> {
  yield* EXAMPLE_ADDRESSES;
  const starts = requirements.flatMap(([test]) =>
    test.type === 'within' ? test.ranges.flatMap(({ first, last }) => [first, last + 1n]) : [],
  );
  // The second address of an interval is tried first, because 10.0.0.1 looks more like a host than 10.0.0.0.
  for (const step of [1n, 0n]) {
    yield* [...starts, 0n, IPV6_START]
      .map((start) => start + step)
      .filter((address) => address <= LAST_ADDRESS);
  }
}

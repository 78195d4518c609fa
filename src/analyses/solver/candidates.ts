// The values worth trying for one field, the most natural first. If none of them will do, no value will.
import { cached } from '../../base/collections.js';
import type { OperatorOn } from '../../meaning/operators.js';
import { IPV6_START, LAST_ADDRESS, parseAddress } from '../../meaning/ranges.js';
import { MADE_UP, type Scalar } from '../decision/request.js';
import type { FieldValue, Test, View } from './facts.js';

/** A test, and whether the value must pass it or fail it. */
export type Demand = readonly [test: Test, wanted: boolean];

export interface Surroundings {
  /** The demands on the values that this one is compared with. */
  linked: readonly Demand[];
  /** The values that those have been given so far. */
  chosen: readonly FieldValue[];
  /** Real names to prefer to made-up ones. */
  hints: readonly Scalar[];
}

const LONG_LIST = 100;
const USUAL_NUMBER = 1000;
/** Reserved for documentation. */
export const USUAL_ADDRESSES = ['192.0.2.1', '198.51.100.1', '203.0.113.1', '2001:db8::1'].flatMap(
  (text) => parseAddress(text) ?? [],
);

export function candidatesFor(
  view: View,
  demands: readonly Demand[],
  surroundings: Surroundings,
): Iterable<FieldValue> {
  for (const [test, wanted] of demands) {
    if (wanted && test.type === 'oneOf') {
      const values = withoutExcluded(test.values, demands);
      return surroundings.hints.length > 0 ? tellingFirst(values) : values;
    }
  }
  if (view === 'address') return addresses(demands);
  return view === 'number' ? numbers(demands, surroundings) : texts(demands, surroundings);
}

const differences = new WeakMap<ReadonlySet<Scalar>, Map<ReadonlySet<Scalar>, Set<Scalar>>>();

/** Two versions of a long list meet at every step of a search, so what sets them apart is worked out once. */
function withoutExcluded(values: ReadonlySet<Scalar>, demands: readonly Demand[]): ReadonlySet<Scalar> {
  return demands.reduce((rest, [test, wanted]) => {
    if (wanted || test.type !== 'oneOf' || Math.min(rest.size, test.values.size) < LONG_LIST) return rest;
    const known = cached(differences, rest, () => new Map<ReadonlySet<Scalar>, Set<Scalar>>());
    return cached(known, test.values, () => new Set([...rest].filter((value) => !test.values.has(value))));
  }, values);
}

/** Of several actions, "Approve" says more to a reviewer than "View". */
function tellingFirst(values: Iterable<Scalar>): Scalar[] {
  const onlyReads = (value: Scalar): number => Number(/^(view|read|get|list)$/i.test(String(value)));
  return [...values].sort((a, b) => onlyReads(a) - onlyReads(b));
}

function constantsIn(demands: readonly Demand[]): Scalar[] {
  return demands.flatMap(([test]) => {
    if (test.type === 'oneOf') return [...test.values];
    return test.type === 'against' ? test.operand : [];
  });
}

function* texts(demands: readonly Demand[], { linked, chosen, hints }: Surroundings): Generator<Scalar> {
  const wanted = (relation: string): string[] =>
    demands
      .flatMap(([test, passes]) =>
        passes && test.type === 'against' && test.relation === relation ? String(test.operand) : [],
      )
      .sort((a, b) => b.length - a.length);
  // A new operator on texts does not compile until it has its place here.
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
  else if (demands.some(([test, passes]) => !passes && test.type === 'oneOf')) yield MADE_UP;
  yield* ['a', 'b', 'c', 'x', '0'].map(withFiller);
  for (const other of [...chosen, ...constantsIn(linked)]) {
    if (typeof other === 'string') yield* [other, `${other}x`, `x${other}`];
  }

  // Last, a text around a character that no policy uses. It equals nothing and matches nothing by chance.
  const taken = [...constantsIn(demands), ...constantsIn(linked), ...chosen].join('');
  let code = 0x2460;
  while (taken.includes(String.fromCodePoint(code))) code++;
  yield withFiller(String.fromCodePoint(code));
}

/** Each constant, and a point between any two and beyond both ends. */
function numbers(demands: readonly Demand[], { linked, chosen }: Surroundings): number[] {
  const numeric = (values: readonly FieldValue[]): number[] =>
    values.filter((value) => typeof value === 'number');
  const own = numeric(constantsIn(demands));
  const anchor = numeric(chosen).at(-1) ?? own[0] ?? numeric(constantsIn(linked))[0] ?? USUAL_NUMBER;
  const points = [...new Set([anchor, ...own, ...numeric(constantsIn(linked)), ...numeric(chosen)])].sort(
    (a, b) => a - b,
  );
  const around = points.flatMap((point, index) => [
    point,
    Math.floor(point) + 1,
    Math.ceil(point) - 1,
    (point + (points[index + 1] ?? point)) / 2,
  ]);
  const oddness = (value: number): number => 2 * Number(!Number.isInteger(value)) + Number(value < 0);
  return [...new Set(around)].sort(
    (a, b) => oddness(a) - oddness(b) || Math.abs(a - anchor) - Math.abs(b - anchor) || b - a,
  );
}

/** Where any range starts or ends, a stretch starts in which all addresses fare alike. */
function* addresses(demands: readonly Demand[]): Generator<bigint> {
  yield* USUAL_ADDRESSES;
  const starts = demands.flatMap(([test]) =>
    test.type === 'within' ? test.ranges.flatMap(({ first, last }) => [first, last + 1n]) : [],
  );
  for (const step of [1n, 0n]) {
    yield* [...starts, 0n, IPV6_START].map((start) => start + step).filter((one) => one <= LAST_ADDRESS);
  }
}

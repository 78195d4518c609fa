// What a question states of a request, as an expectation does.
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { relates, type Relation } from '../../meaning/operators.js';
import { parseRange } from '../../meaning/ranges.js';
import type { AttributeName, Request, Scalar } from './request.js';

export interface GivenTest {
  relation: Relation;
  operand: string | number | AttributeName;
}

/** It has one of `texts`, `includes`, `tests` and `isAbsent`. */
export interface Given extends AttributeName {
  /** Alternatives, each as it was written: the policies decide whether it is text, a number or a flag. */
  texts?: readonly string[];
  /** The attribute has all of these. */
  includes?: readonly string[];
  /** Its value passes all of these. */
  tests?: readonly GivenTest[];
  isAbsent?: boolean;
  /** It may have more values than the one that is stated. Otherwise it has one, unless its template says so. */
  hasSeveral?: boolean;
  negated?: boolean;
  /** A request without the attribute fits too. */
  orAbsent?: boolean;
}

export const isNumeral = (text: string): boolean =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));

export const rangeOf = (text: string): ReturnType<typeof parseRange> =>
  parseRange(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);

/** The other attributes that it compares its own with. */
export const referencesIn = ({ tests = [] }: Given): AttributeName[] =>
  tests.flatMap(({ operand }) => (typeof operand === 'object' ? operand : []));

/** The keys of the attributes that are stated, or referred to. */
export const statedIn = (given: readonly Given[]): Set<string> =>
  new Set([...given, ...given.flatMap(referencesIn)].map(keyOfAttribute));

/** Confirms an example, apart from the search. An address is left to the search, which has only one view of it. */
export function fitsGiven(given: Given, { values }: Request): boolean {
  const { texts, includes, tests = [], isAbsent, negated = false, orAbsent = false } = given;
  const valuesOf = (name: AttributeName): Scalar[] => [values.get(keyOfAttribute(name)) ?? []].flat();
  const own = valuesOf(given);
  if (given.subject === 'env') return true;
  if (referencesIn(given).some((other) => valuesOf(other).length === 0)) return false;
  if (isAbsent) return own.length > 0 === negated;
  if (own.length === 0) return orAbsent;

  const has = (text: string): boolean =>
    own.some((value) => String(value) === text || (isNumeral(text) && value === Number(text)));
  const passesAll = (value: Scalar): boolean =>
    tests.every(({ relation, operand }) =>
      (typeof operand === 'object' ? valuesOf(operand) : [operand]).some((other) =>
        relates(value, relation, other),
      ),
    );
  return (texts?.some(has) ?? includes?.every(has) ?? own.some(passesAll)) !== negated;
}

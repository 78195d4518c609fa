// Constraints on the requests that a question is about. For example, an expectation about tellers has the constraint
// "the identity's title is teller".
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { relationHolds, type Relation } from '../../meaning/operators.js';
import { parseRange } from '../../meaning/ranges.js';
import type { AttributeName, Request, Scalar } from './request.js';

/** A comparison with a constant or with another attribute, such as "at most 5000". */
export interface ConstraintTest {
  relation: Relation;
  operand: string | number | AttributeName;
}

/** A constraint on one attribute. It sets exactly one of `texts`, `includes`, `tests` and `isAbsent`. */
export interface RequestConstraint extends AttributeName {
  /**
   * The attribute has one of these values. They are kept as the user wrote them, because the policies' use of the
   * attribute decides whether a value is a text, a number or a boolean.
   */
  texts?: readonly string[];
  /** The attribute has all of these values. */
  includes?: readonly string[];
  /** The attribute's value passes all of these tests. */
  tests?: readonly ConstraintTest[];
  isAbsent?: boolean;
  /**
   * The attribute may have further values besides the stated one. Without this flag the attribute has one value,
   * unless its template declares it multi-valued.
   */
  hasSeveral?: boolean;
  negated?: boolean;
  /** A request that lacks the attribute also fits the constraint. */
  orAbsent?: boolean;
}

export const isNumeral = (text: string): boolean =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));

/** Parses a CIDR range, or a single IP address as a range of one. */
export const parseRangeOrAddress = (text: string): ReturnType<typeof parseRange> =>
  parseRange(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);

/** Returns the other attributes that the constraint compares its attribute with. */
export const referencedAttributes = ({ tests = [] }: RequestConstraint): AttributeName[] =>
  tests.flatMap(({ operand }) => (typeof operand === 'object' ? operand : []));

/** Returns the keys of all attributes that the constraints mention, on either side of a comparison. */
export const constrainedAttributeKeys = (constraints: readonly RequestConstraint[]): Set<string> =>
  new Set([...constraints, ...constraints.flatMap(referencedAttributes)].map(keyOfAttribute));

/**
 * Whether a request fits the constraint. This confirms an example independently of the search.
 *
 * A constraint on the IP address always passes. The search has only one view of an address, so turning its solution
 * into a request cannot break such a constraint.
 */
export function fitsConstraint(constraint: RequestConstraint, { values }: Request): boolean {
  const { texts, includes, tests = [], isAbsent, negated = false, orAbsent = false } = constraint;
  const valuesOf = (name: AttributeName): Scalar[] => [values.get(keyOfAttribute(name)) ?? []].flat();
  const actual = valuesOf(constraint);
  if (constraint.subject === 'env') return true;
  if (referencedAttributes(constraint).some((other) => valuesOf(other).length === 0)) return false;
  if (isAbsent) return actual.length > 0 === negated;
  if (actual.length === 0) return orAbsent;

  const has = (text: string): boolean =>
    actual.some((value) => String(value) === text || (isNumeral(text) && value === Number(text)));
  const passesAll = (value: Scalar): boolean =>
    tests.every(({ relation, operand }) =>
      (typeof operand === 'object' ? valuesOf(operand) : [operand]).some((other) =>
        relationHolds(value, relation, other),
      ),
    );
  return (texts?.some(has) ?? includes?.every(has) ?? actual.some(passesAll)) !== negated;
}

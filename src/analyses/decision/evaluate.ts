// The evaluator: decides whether a policy matches one request under the plain reading, directly from its lines.
//
// It confirms every example that the solver finds. It deliberately shares no logic with the search, so that a bug in
// the search cannot confirm its own result.
import { cached, groupBy } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import { templatesOf, type Attribute, type Comparison, type Line } from '../../meaning/policy.js';
import { parseAddress, parseRange, type AddressRange } from '../../meaning/ranges.js';
import { isInEveryRequest, type AccessPolicy, type Clause } from './access-policy.js';
import type { Request, Scalar } from './request.js';

/**
 * `undefined` means unknown: the result depends on a value that the request leaves open, or on a line that is not
 * understood.
 */
export type Truth = boolean | undefined;

/**
 * How to treat an attribute that the request has no value for:
 * - `open`: the attribute may have any value, so a comparison with it is unknown.
 * - `missing`: the attribute really is absent, and Rego's rules for a missing value apply.
 */
export type Absence = 'open' | 'missing';

/** Three-valued "and": false if any item is false, otherwise unknown if any item is unknown. */
function every<Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  let result: Truth = true;
  for (const item of items) {
    const truth = truthOf(item);
    if (truth === false) return false;
    if (truth === undefined) result = undefined;
  }
  return result;
}

const negated = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

/** Three-valued "or": true if any item is true, otherwise unknown if any item is unknown. */
function some<Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  return negated(every(items, (item) => negated(truthOf(item))));
}

/**
 * Returns a policy's groups, its rulesets, its Action rules, and its conditions of each kind. The policy matches only
 * if one clause of every part holds. Empty parts are left out, except that a policy without rulesets matches nothing.
 */
export function requiredPolicyParts({
  clauses: { group, ruleset, actions, condition },
}: AccessPolicy): (readonly Clause[])[] {
  const conditions =
    condition.length > 1 ? [...groupBy(condition, ({ kind }) => kind).values()] : [condition];
  return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}

export function policyMatches(policy: AccessPolicy, request: Request, absence: Absence = 'missing'): Truth {
  const { foreign, clauses } = policy;
  const partHolds = (part: readonly Clause[]): Truth => {
    const truth = some(part, (clause) => clauseHolds(clause, request, absence));
    // It is not known what Action rules allow for an asset template that none of them names.
    return truth === false && part === clauses.actions && !coversAssetTemplate(part, request)
      ? undefined
      : truth;
  };
  const rulesHold = every(requiredPolicyParts(policy), partHolds);
  if (rulesHold === false) return false;
  return every(
    [
      rulesHold,
      coversApplication(policy, request),
      foreign ? lineHolds(foreign, request) : true,
      every(policy.alongWith ?? [], (other) => policyMatches(other, request, absence)),
    ],
    (truth) => truth,
  );
}

/** Whether any rule of the older Action kind applies to the request's asset template. */
function coversAssetTemplate(actions: readonly Clause[], { values }: Request): boolean {
  const named = actions.map((clause) => templatesOf(clause, 'asset'));
  return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}

/** Whether the policy applies to the request's application. */
export function coversApplication(
  { applications }: AccessPolicy,
  { values, anyApplication }: Request,
): Truth {
  if (!applications || anyApplication) return true;
  const application = values.get('application.id');
  return application === undefined ? undefined : applications.includes(String(application));
}

export function clauseHolds({ lines }: Clause, request: Request, absence: Absence = 'missing'): Truth {
  return every(lines, (line) => lineHolds(line, request, absence));
}

export function lineHolds(line: Line, request: Request, absence: Absence = 'missing'): Truth {
  if (line.type === 'opaque') return request.assumed?.get(line.key);
  const valueOf = (attribute: Attribute): Scalar | Scalar[] | undefined =>
    request.values.get(keyOfAttribute(attribute));
  const left = valueOf(line.attribute);
  const right = line.other ? valueOf(line.other) : (line.values[0]?.value ?? '');
  if (left === undefined || right === undefined) {
    const missingAttribute = left === undefined ? line.attribute : (line.other ?? line.attribute);
    if (absence === 'open' || isInEveryRequest(missingAttribute)) return undefined;
    // In Rego, `not a == b` is the only comparison that holds for a missing attribute.
    return line.negated && line.operator === '==';
  }
  const truthOf = (leftValue: Scalar | Scalar[], rightValue: Scalar | Scalar[]): Truth => {
    const truth = Array.isArray(rightValue) ? undefined : compare(line, leftValue, rightValue);
    return line.negated ? negated(truth) : truth;
  };
  if (!Array.isArray(left) && !Array.isArray(right)) return truthOf(left, right);

  const valuesToCompare = (
    attribute: Attribute | undefined,
    value: Scalar | Scalar[],
  ): (Scalar | Scalar[])[] =>
    attribute && request.multiValuedKeys?.has(keyOfAttribute(attribute)) ? [value].flat() : [value];
  const lefts = line.operator === 'has' ? [left] : valuesToCompare(line.attribute, left);
  const truths = lefts.flatMap((leftValue) =>
    valuesToCompare(line.other, right).map((rightValue) => truthOf(leftValue, rightValue)),
  );
  if (!line.negated && line.operator !== '!=') return some(truths, (truth) => truth);
  // PlainID does not publish whether a negation must hold for one value or for all values. The result is therefore
  // known only if it is the same for every value.
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

const addresses = new Map<string, bigint | undefined>();
const ranges = new Map<string, AddressRange | undefined>();

/**
 * Compares two values. The result is unknown if their types do not fit the operator or each other: Rego defines a
 * result for that case, but PlainID may convert the values first.
 */
function compare({ operator, values }: Comparison, left: Scalar | Scalar[], right: Scalar): Truth {
  if (Array.isArray(left) || operator === 'has') {
    return Array.isArray(left) && operator === 'has' ? left.includes(right) : undefined;
  }
  if (operator === 'in' && values.length === 0) return false;
  if (
    (typeof left === 'number') !== (typeof right === 'number') &&
    !differsAfterConversion(operator, values, left, right)
  ) {
    return undefined;
  }
  const areTexts = typeof left === 'string' && typeof right === 'string';
  switch (operator) {
    case '==':
      return left === right;
    case '!=':
      return left !== right;
    case 'in':
      return values.some(({ value }) => value === left);
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    case 'within': {
      // Parsing is cached, because an example is checked against every policy and most policies name the same few
      // ranges.
      const address = cached(addresses, String(left), () => parseAddress(String(left)));
      const range = cached(ranges, String(right), () => parseRange(String(right)));
      return address === undefined || !range ? undefined : range.first <= address && address <= range.last;
    }
    case 'startswith':
      return areTexts ? String(left).startsWith(String(right)) : undefined;
    case 'endswith':
      return areTexts ? String(left).endsWith(String(right)) : undefined;
    case 'contains':
      return areTexts ? String(left).includes(String(right)) : undefined;
  }
}

/** Whether a test for equality between a number and a text fails even after conversion, as for 5 and "abc". */
function differsAfterConversion(
  operator: string,
  values: Comparison['values'],
  left: Scalar,
  right: Scalar,
): boolean {
  const others = operator === 'in' ? values.map(({ value }) => value) : [right];
  return compares(operator, 'equality') && others.every((other) => Number(other) !== Number(left));
}

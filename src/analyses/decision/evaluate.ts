// Decides one request under the plain reading, straight from the lines. It shares no logic with the search, whose
// every example it must confirm.
import { cached, groupBy } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import { templatesOf, type Attribute, type Comparison, type Line } from '../../meaning/policy.js';
import { parseAddress, parseRange, type Range } from '../../meaning/ranges.js';
import { isAlwaysThere, type AccessPolicy, type Clause } from './access-policy.js';
import type { Request, Scalar } from './request.js';

/** `undefined` where it depends on something that the request leaves open, or that is not understood. */
export type Truth = boolean | undefined;

/** `open`: a missing attribute is one that the example does not speak of. `missing`: it is really not there. */
export type Absence = 'open' | 'missing';

export function every<Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  let result: Truth = true;
  for (const item of items) {
    const truth = truthOf(item);
    if (truth === false) return false;
    if (truth === undefined) result = undefined;
  }
  return result;
}

const negated = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

export function some<Item>(items: Iterable<Item>, truthOf: (item: Item) => Truth): Truth {
  return negated(every(items, (item) => negated(truthOf(item))));
}

/** The parts of a policy, of which each needs one of its clauses to hold. */
export function partsOf({
  clauses: { group, ruleset, actions, condition },
}: AccessPolicy): (readonly Clause[])[] {
  const conditions =
    condition.length > 1 ? [...groupBy(condition, ({ kind }) => kind).values()] : [condition];
  return [group, ruleset, actions, ...conditions].filter((part) => part.length > 0 || part === ruleset);
}

export function policyMatches(policy: AccessPolicy, request: Request, absence: Absence = 'missing'): Truth {
  const { foreign, clauses } = policy;
  const ofPart = (part: readonly Clause[]): Truth => {
    const truth = some(part, (clause) => clauseHolds(clause, request, absence));
    return truth === false && part === clauses.actions && !namesTemplate(part, request) ? undefined : truth;
  };
  const ofRules = every(partsOf(policy), ofPart);
  if (ofRules === false) return false;
  return every(
    [
      ofRules,
      isListed(policy, request),
      foreign ? lineHolds(foreign, request) : true,
      every(policy.alongWith ?? [], (other) => policyMatches(other, request, absence)),
    ],
    (truth) => truth,
  );
}

/** Whether rules of the older Action kind speak of the request's template at all. */
function namesTemplate(actions: readonly Clause[], { values }: Request): boolean {
  const named = actions.map((clause) => templatesOf(clause, 'asset'));
  return named.some((names) => names.length === 0 || names.includes(String(values.get('asset.template'))));
}

export function isListed({ applications }: AccessPolicy, { values, anyApplication }: Request): Truth {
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
    const lacking = left === undefined ? line.attribute : (line.other ?? line.attribute);
    return absence === 'open' || isAlwaysThere(lacking) ? undefined : line.negated && line.operator === '==';
  }
  const each = (attribute: Attribute | undefined, value: Scalar | Scalar[]): (Scalar | Scalar[])[] =>
    attribute && request.several?.has(keyOfAttribute(attribute)) ? [value].flat() : [value];
  const lefts = line.operator === 'has' ? [left] : each(line.attribute, left);
  const truths = lefts.flatMap((one) =>
    each(line.other, right).map((other) => {
      const truth = Array.isArray(other) ? undefined : compare(line, one, other);
      return line.negated ? negated(truth) : truth;
    }),
  );
  if (!line.negated && line.operator !== '!=') return some(truths, (truth) => truth);
  // Whether a negation must hold for one value or for all is not published, so it counts only where both agree.
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

const addresses = new Map<string, bigint | undefined>();
const ranges = new Map<string, Range | undefined>();

/** Rego has an answer for values of different types too, but PlainID may have another. */
function compare({ operator, values }: Comparison, left: Scalar | Scalar[], right: Scalar): Truth {
  if (Array.isArray(left) || operator === 'has') {
    return Array.isArray(left) && operator === 'has' ? left.includes(right) : undefined;
  }
  if (operator === 'in' && values.length === 0) return false;
  if (
    (typeof left === 'number') !== (typeof right === 'number') &&
    !differsAnyway(operator, values, left, right)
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
      // An example is held against every policy, and most of them name the same few ranges.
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

/** A number and a text that does not spell it are unequal, however they are converted. */
function differsAnyway(operator: string, values: Comparison['values'], left: Scalar, right: Scalar): boolean {
  const others = operator === 'in' ? values.map(({ value }) => value) : [right];
  return compares(operator, 'equality') && others.every((other) => Number(other) !== Number(left));
}

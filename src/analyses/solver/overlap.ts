// A cheap filter that drops the policies which cannot match a question's requests under any reading. For example, a
// policy that covers only the asset template "Loans" is dropped from a question about "Accounts".
import { cached } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { valuesAllowedBy, type Line } from '../../meaning/policy.js';
import type { AccessPolicy, Clause } from '../decision/access-policy.js';
import { isNumeral, type RequestConstraint } from '../decision/constraints.js';
import { OTHER_IDENTITY } from '../decision/readings.js';

/**
 * The values that a question allows for each single-valued attribute, by attribute key and in their original
 * spelling.
 */
export type Bounds = ReadonlyMap<string, ReadonlySet<string>>;

const ALWAYS_SINGLE_VALUED = ['identity.template', 'asset.template', 'action.id'];

/** A longer list of values is ignored, because scanning it would cost more than the filter saves. */
const MAX_LIST_LENGTH = 1000;

/** Removes the differences that PlainID may ignore: letter case, and the spelling of a number ("5.0" or "5"). */
const normalise = (text: string): string => (isNumeral(text) ? String(Number(text)) : text.toLowerCase());

/** A line that allows only certain values for an attribute, such as `asset.status in ["open", "new"]`. */
interface Limit {
  /** The attribute's key. */
  key: string;
  values: string[];
  normalisedValues: string[];
}

/** For each rule in one part of a policy, the limits that the rule sets. */
type PartLimits = Limit[][];

function limitOfLine(line: Line): Limit | undefined {
  const allowed = valuesAllowedBy(line);
  if (!allowed || allowed.length > MAX_LIST_LENGTH || line.type !== 'comparison') return undefined;
  const values = allowed.map(({ value }) => String(value));
  return { key: keyOfAttribute(line.attribute), values, normalisedValues: values.map(normalise) };
}

function limitsOfRule({ lines }: Clause): Limit[] {
  return lines.map(limitOfLine).filter((limit) => limit !== undefined);
}

/**
 * Returns the limits of a policy by part (its rulesets, then its groups), and within each part by rule. Under every
 * reading, the policy can match only if at least one rule of each part holds.
 */
function limitsByPart({ clauses: { ruleset, group }, foreign, sensitivity }: AccessPolicy): PartLimits[] {
  // A rule of an unknown kind may be an alternative to any part, so no limit is certain.
  if (foreign) return [];
  // A request may carry a second identity, such as an AI agent that acts for a person. Where a ruleset may be about
  // that second identity, its identity lines say nothing about the first.
  const limitsRequest = ({ key }: Limit): boolean =>
    !(sensitivity & OTHER_IDENTITY) || !key.startsWith('identity.');
  const rulesets = ruleset.map((clause) => limitsOfRule(clause).filter(limitsRequest));
  return group.length > 0 ? [rulesets, group.map(limitsOfRule)] : [rulesets];
}

const knownLimits = new WeakMap<AccessPolicy, PartLimits[]>();
const cachedLimits = (policy: AccessPolicy): PartLimits[] =>
  cached(knownLimits, policy, () => limitsByPart(policy));

/**
 * Collects the values that the constraints allow, and the templates and actions that the `matching` policies allow.
 * @param given must hold only constraints on single-valued attributes
 */
export function collectBounds(
  given: readonly RequestConstraint[],
  matching: readonly AccessPolicy[],
): Bounds {
  const bounds = new Map<string, Set<string>>();
  for (const policy of matching) {
    for (const part of cachedLimits(policy)) {
      for (const key of ALWAYS_SINGLE_VALUED) {
        const valuesByRule = part.map((limits) => limits.find((limit) => limit.key === key)?.values);
        if (valuesByRule.every((values) => values !== undefined)) {
          bounds.set(key, new Set(valuesByRule.flat()));
        }
      }
    }
  }
  for (const constraint of given) {
    if (constraint.texts && !constraint.negated) {
      bounds.set(keyOfAttribute(constraint), new Set(constraint.texts));
    }
  }
  return bounds;
}

/** Keeps the items whose policy could match a request within the bounds. */
export function keepOverlapping<Item>(
  items: readonly Item[],
  policyOf: (item: Item) => AccessPolicy,
  bounds: Bounds,
): Item[] {
  const normalisedBounds = new Map(
    [...bounds].map(([key, values]) => [key, new Set([...values].map(normalise))]),
  );
  const fitsBounds = ({ key, normalisedValues }: Limit): boolean => {
    const allowed = normalisedBounds.get(key);
    return !allowed || normalisedValues.some((value) => allowed.has(value));
  };
  const ruleMayHold = (limits: readonly Limit[]): boolean => limits.every(fitsBounds);
  const partMayHold = (part: PartLimits): boolean => part.some(ruleMayHold);
  return items.filter((item) => cachedLimits(policyOf(item)).every(partMayHold));
}

// A quick test that sets aside the policies which cannot match a question's requests under any reading.
import { cached } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { valuesAllowedBy } from '../../meaning/policy.js';
import type { AccessPolicy, Clause } from '../decision/access-policy.js';
import { isNumeral, type Given } from '../decision/given.js';
import { OTHER_IDENTITY } from '../decision/readings.js';

/** For attributes that have exactly one value: the values that it may be, as written. */
export type Bounds = ReadonlyMap<string, ReadonlySet<string>>;

const ALWAYS_SINGLE = ['identity.template', 'asset.template', 'action.id'];

/** A longer list would cost more to look through than it saves. */
const LONGEST_LIST = 1000;

const loose = (text: string): string => (isNumeral(text) ? String(Number(text)) : text.toLowerCase());

/** A line that allows only these values. Loosely, letter case and the spelling of a number do not count. */
interface Limit {
  key: string;
  values: string[];
  loosely: string[];
}

function limitsOf({ lines }: Clause): Limit[] {
  return lines.flatMap((line) => {
    const allowed = valuesAllowedBy(line);
    if (!allowed || allowed.length > LONGEST_LIST || line.type !== 'comparison') return [];
    const values = allowed.map(({ value }) => String(value));
    return { key: keyOfAttribute(line.attribute), values, loosely: values.map(loose) };
  });
}

/** For the rulesets and for the groups: each rule's limits. Under every reading, some rule of each part must hold. */
function limitsByPart({ clauses: { ruleset, group }, foreign, sensitivity }: AccessPolicy): Limit[][][] {
  if (foreign) return [];
  const binds = ({ key }: Limit): boolean => !(sensitivity & OTHER_IDENTITY) || !key.startsWith('identity.');
  const rulesets = ruleset.map((clause) => limitsOf(clause).filter(binds));
  return group.length > 0 ? [rulesets, group.map(limitsOf)] : [rulesets];
}

const knownLimits = new WeakMap<AccessPolicy, Limit[][][]>();
const limitsIn = (policy: AccessPolicy): Limit[][][] =>
  cached(knownLimits, policy, () => limitsByPart(policy));

/** @param given only statements about attributes that have one value */
export function boundsOf(given: readonly Given[], matching: readonly AccessPolicy[]): Bounds {
  const bounds = new Map<string, Set<string>>();
  for (const policy of matching) {
    for (const part of limitsIn(policy)) {
      for (const key of ALWAYS_SINGLE) {
        const each = part.map((limits) => limits.find((limit) => limit.key === key)?.values);
        if (each.every((values) => values !== undefined)) bounds.set(key, new Set(each.flat()));
      }
    }
  }
  for (const one of given) if (one.texts && !one.negated) bounds.set(keyOfAttribute(one), new Set(one.texts));
  return bounds;
}

export function overlapping<Item>(
  items: readonly Item[],
  policyOf: (item: Item) => AccessPolicy,
  bounds: Bounds,
): Item[] {
  const loosely = new Map([...bounds].map(([key, values]) => [key, new Set([...values].map(loose))]));
  const mayHold = (limits: readonly Limit[]): boolean =>
    limits.every((limit) => {
      const allowed = loosely.get(limit.key);
      return !allowed || limit.loosely.some((value) => allowed.has(value));
    });
  return items.filter((item) => limitsIn(policyOf(item)).every((part) => part.some(mayHold)));
}

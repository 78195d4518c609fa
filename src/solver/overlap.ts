// A quick test that sets aside the policies which cannot match a question's requests under any reading.
import { keyOfAttribute } from '../meaning/comparisons.js';
import type { AccessPolicy, Clause } from '../meaning/decision/access-policy.js';
import { valuesAllowedBy } from '../meaning/policy.js';
import { isNumeral, type Given } from './given.js';

/** For attributes that have exactly one value: the values that it may be, as written. */
export type Bounds = ReadonlyMap<string, ReadonlySet<string>>;

const ALWAYS_SINGLE = ['identity.template', 'asset.template', 'action.id'];

const loose = (text: string): string => (isNumeral(text) ? String(Number(text)) : text.toLowerCase());

/** A line that allows only these values. Loosely, letter case and the spelling of a number do not count. */
interface Limit {
  key: string;
  values: string[];
  loosely: string[];
}

const limitsOfClause = new WeakMap<Clause, Limit[]>();

function limitsOf(clause: Clause): Limit[] {
  let limits = limitsOfClause.get(clause);
  if (!limits) {
    limits = clause.lines.flatMap((line) => {
      const values = valuesAllowedBy(line)?.map(({ value }) => String(value));
      return values && line.type === 'comparison'
        ? { key: keyOfAttribute(line.attribute), values, loosely: values.map(loose) }
        : [];
    });
    limitsOfClause.set(clause, limits);
  }
  return limits;
}

/** @param given only statements about attributes that have one value */
export function boundsOf(given: readonly Given[], matching: readonly AccessPolicy[]): Bounds {
  const bounds = new Map<string, Set<string>>();
  for (const { clauses, foreign } of matching) {
    for (const part of foreign ? [] : [clauses.ruleset, clauses.group]) {
      for (const key of part.length > 0 ? ALWAYS_SINGLE : []) {
        const each = part.map((clause) => limitsOf(clause).find((limit) => limit.key === key)?.values);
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
  const mayHold = (clause: Clause): boolean =>
    limitsOf(clause).every((limit) => {
      const allowed = loosely.get(limit.key);
      return !allowed || limit.loosely.some((value) => allowed.has(value));
    });
  return items.filter((item) => {
    const { clauses, foreign } = policyOf(item);
    return (
      foreign !== undefined ||
      (clauses.ruleset.some(mayHold) && (clauses.group.length === 0 || clauses.group.some(mayHold)))
    );
  });
}

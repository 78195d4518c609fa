import { cached } from '../../base/collections.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';

/** Knows which texts of some policies differ only in letter case. Without any, a proof need not try that reading. */
export class Spellings {
  /** The first spelling of each text, by its lower case. */
  private readonly known = new Map<string, string>();
  /** Those that have a second one. */
  private readonly twins = new Set<string>();

  constructor(policies: Iterable<AccessPolicy>) {
    for (const policy of policies) {
      for (const text of textsIn(policy)) {
        const lower = text.toLowerCase();
        if (cached(this.known, lower, () => text) !== text) this.twins.add(lower);
      }
    }
  }

  /** It may say yes for a twin in a policy that is not among these. */
  differInCase(policies: readonly AccessPolicy[], stated: readonly string[]): boolean {
    const hasTwin = (text: string): boolean => this.twins.has(text.toLowerCase());
    const isNewSpelling = (text: string): boolean => {
      const lower = text.toLowerCase();
      return text !== (this.known.get(lower) ?? stated.find((other) => other.toLowerCase() === lower));
    };
    return (
      stated.some((text) => hasTwin(text) || isNewSpelling(text)) ||
      (this.twins.size > 0 && policies.some((policy) => textsIn(policy).some(hasTwin)))
    );
  }
}

function textsIn(policy: AccessPolicy): string[] {
  const texts = [...(policy.applications ?? [])];
  for (const { values } of comparisonsOf(policy)) for (const { value } of values) texts.push(String(value));
  return texts;
}

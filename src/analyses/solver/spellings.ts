import { cached } from '../../base/collections.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';

/**
 * Finds texts in the policies that differ only in letter case, such as "Teller" and "teller". If a question involves
 * no such texts, its proof can skip the readings in which PlainID ignores letter case.
 */
export class Spellings {
  /** The first spelling seen of each text, keyed by the text in lower case. */
  private readonly firstSpellings = new Map<string, string>();
  /** The texts, in lower case, that occur in more than one spelling. */
  private readonly withSeveralSpellings = new Set<string>();

  constructor(policies: Iterable<AccessPolicy>) {
    const texts = new Set<string>();
    for (const policy of policies) for (const text of textsIn(policy)) texts.add(text);
    for (const text of texts) {
      const lower = text.toLowerCase();
      if (cached(this.firstSpellings, lower, () => text) !== text) this.withSeveralSpellings.add(lower);
    }
  }

  /**
   * Whether a text in these policies or constraints is spelled in another letter case somewhere. The other spelling
   * may be in a policy outside `policies`, so the answer errs towards true.
   */
  differInCase(policies: readonly AccessPolicy[], constraintTexts: readonly string[]): boolean {
    const hasOtherSpelling = (text: string): boolean => this.withSeveralSpellings.has(text.toLowerCase());
    const isNewSpelling = (text: string): boolean => {
      const lower = text.toLowerCase();
      return (
        text !==
        (this.firstSpellings.get(lower) ?? constraintTexts.find((other) => other.toLowerCase() === lower))
      );
    };
    return (
      constraintTexts.some((text) => hasOtherSpelling(text) || isNewSpelling(text)) ||
      (this.withSeveralSpellings.size > 0 &&
        policies.some((policy) => textsIn(policy).some(hasOtherSpelling)))
    );
  }
}

function textsIn(policy: AccessPolicy): string[] {
  const texts = [...(policy.applications ?? [])];
  for (const { values } of comparisonsOf(policy)) for (const { value } of values) texts.push(String(value));
  return texts;
}

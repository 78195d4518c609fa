import { groupBy } from '../base/collections.js';
import type { Finding } from '../base/model/findings.js';
import { keyOf, nameOf } from '../base/model/places.js';
import { policyOf, type Entry } from '../files/inventory.js';
import { Locator } from '../files/locate.js';
import { sourceOf } from '../files/policy.js';
import { withRivals } from './rivals.js';

/**
 * A warning for each checked file whose policy ID another of these files gives a different text.
 * PlainID sees one file at a time, so it cannot notice.
 */
export function duplicateIdFindings(
  all: readonly Entry[],
  checked: ReadonlySet<Entry>,
): Map<string, Finding> {
  const withId = all.flatMap((entry) => {
    const policy = policyOf(entry);
    return policy?.policyId === undefined ? [] : [{ entry, policy, policyId: policy.policyId }];
  });

  const findings = new Map<string, Finding>();
  for (const [policyId, sharing] of groupBy(withId, (one) => one.policyId)) {
    const differing = withRivals(sharing, ({ policy }) => sourceOf(policy).trimEnd(), checked);
    for (const [{ entry, policy }, rivals] of differing) {
      const message = `${nameOf(entry.address)} and ${rivals} have the policyId "${policyId}" but different text, so the later import overwrites the earlier. Give each its own ID, or make them identical.`;
      const problem = { severity: 'warning', code: 'duplicate-policy-id', message, value: policyId } as const;
      findings.set(keyOf(entry.address), new Locator(policy).placeOnId(problem));
    }
  }
  return findings;
}

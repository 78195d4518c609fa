import { groupBy } from '../base/collections.js';
import { keyOf, nameOf, type Finding } from '../base/model.js';
import { listed } from '../base/words.js';
import { Locator } from '../policies/locate.js';
import { sourceOf } from '../policies/policy.js';
import { policyOf, type Entry } from './inventory.js';

const FILES_NAMED = 3;

/**
 * A warning for each checked file whose policy ID another file of the target gives a different text.
 * PlainID sees one file at a time, so it cannot notice.
 */
export function duplicateIdFindings(
  all: readonly Entry[],
  checked: ReadonlySet<Entry>,
): Map<string, Finding> {
  const entries = all.flatMap((item) => {
    const policy = policyOf(item);
    return policy?.policyId === undefined ? [] : [{ item, policy, policyId: policy.policyId }];
  });

  const findings = new Map<string, Finding>();
  for (const [policyId, sharing] of groupBy(entries, (entry) => entry.policyId)) {
    if (sharing.length === 1) continue;
    const versions = [...groupBy(sharing, (entry) => sourceOf(entry.policy).trimEnd()).values()];
    if (versions.length === 1) continue;
    for (const version of versions) {
      const others = versions.slice(0, FILES_NAMED + 1).filter((other) => other !== version);
      const named = others.slice(0, FILES_NAMED).map(([first]) => nameOf(first.item.address));
      const rivals = listed(named, FILES_NAMED, sharing.length - version.length);
      for (const { item, policy } of version.filter((entry) => checked.has(entry.item))) {
        const message = `${nameOf(item.address)} and ${rivals} have the policyId "${policyId}" but different text, so the later import overwrites the earlier. Give each its own ID, or make them identical.`;
        const problem = {
          severity: 'warning',
          code: 'duplicate-policy-id',
          message,
          value: policyId,
        } as const;
        findings.set(keyOf(item.address), new Locator(policy).placeOnId(problem));
      }
    }
  }
  return findings;
}

import { groupBy } from '../base/collections.js';
import type { Finding } from '../base/model/findings.js';
import { locationKey, locationLabel } from '../base/model/places.js';
import { policyOf, type FileEntry } from '../files/inventory.js';
import { Locator } from '../files/locate.js';
import { policySource } from '../files/policy.js';
import { findConflicts } from './conflicts.js';

/**
 * Warns on each checked policy whose ID is also used by a file with a different text.
 * The findings are returned by the key of their policy's address.
 */
export function findDuplicateIds(
  all: readonly FileEntry[],
  checked: ReadonlySet<FileEntry>,
): Map<string, Finding> {
  const withId = all.flatMap((entry) => {
    const policy = policyOf(entry);
    return policy?.policyId === undefined ? [] : [{ entry, policy, policyId: policy.policyId }];
  });

  const findings = new Map<string, Finding>();
  for (const [policyId, sharing] of groupBy(withId, ({ policyId }) => policyId)) {
    const differing = findConflicts(sharing, ({ policy }) => policySource(policy).trimEnd(), checked);
    for (const [{ entry, policy }, otherFiles] of differing) {
      const message = `${locationLabel(entry.address)} and ${otherFiles} have the policyId "${policyId}" but different text, so the later import overwrites the earlier. Give each its own ID, or make them identical.`;
      const problem = { severity: 'warning', code: 'duplicate-policy-id', message, value: policyId } as const;
      findings.set(locationKey(entry.address), new Locator(policy).placeOnId(problem));
    }
  }
  return findings;
}

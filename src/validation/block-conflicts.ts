import { groupBy } from '../base/collections.js';
import type { Finding } from '../base/model/findings.js';
import { keyOf } from '../base/model/places.js';
import { policyOf, type Entry } from '../files/inventory.js';
import { Locator } from '../files/locate.js';
import { keyOfRule, withoutActionLines } from '../meaning/policy.js';
import type { PolicyReader } from '../meaning/read.js';
import { withRivals } from './rivals.js';

/**
 * Under `evaluate-by-name`: a warning for each block of a checked policy that another file gives different rules.
 * PlainID sees one file at a time, so it cannot notice.
 */
export function blockConflicts(
  all: readonly Entry[],
  checked: ReadonlySet<Entry>,
  reader: PolicyReader,
): [string, Finding][] {
  const blocks = all.flatMap((entry) => {
    const policy = policyOf(entry);
    const typed = policy?.rego === undefined ? undefined : reader.read(policy.rego);
    if (!policy || !typed || typed instanceof Error) return [];
    const named = [...typed.rules].filter(({ name }) => name !== undefined);
    return [...groupBy(named, ({ kind, name }) => JSON.stringify([kind, name]))].map(([identity, rules]) => {
      // Which actions a policy grants is the policy's own, and no part of the ruleset.
      const keys = rules.map((rule) => keyOfRule({ ...rule, lines: withoutActionLines(rule) }));
      return { entry, policy, identity, first: rules[0], version: [...new Set(keys)].sort().join() };
    });
  });

  return [...groupBy(blocks, ({ identity }) => identity).values()]
    .flatMap((sharing) => [...withRivals(sharing, ({ version }) => version, checked)])
    .map(([{ entry, policy, first }, rivals]) => {
      const message = `The block "${first.name ?? ''}" has other rules in ${rivals}. Under evaluate-by-name they are one block, so the later import probably changes it for all. Rename one, or make them alike.`;
      const problem = {
        severity: 'warning',
        code: 'block-name-conflict',
        message,
        span: first.head,
      } as const;
      return [keyOf(entry.address), new Locator(policy).place(problem)];
    });
}

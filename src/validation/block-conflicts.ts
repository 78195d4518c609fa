import { groupBy } from '../base/collections.js';
import { yieldToEventLoop } from '../base/interruption.js';
import type { Finding } from '../base/model/findings.js';
import { locationKey } from '../base/model/places.js';
import { policyOf, type FileEntry } from '../files/inventory.js';
import { Locator } from '../files/locate.js';
import { keyOfRule, withoutActionLines } from '../meaning/policy.js';
import type { PolicyReader } from '../meaning/read.js';
import { findConflicts } from './conflicts.js';

/**
 * Under `evaluate-by-name`, building blocks with the same name are one block. This warns on each block of a checked
 * policy that has different rules in another file.
 */
export async function findBlockConflicts(
  all: readonly FileEntry[],
  checked: ReadonlySet<FileEntry>,
  reader: PolicyReader,
): Promise<[string, Finding][]> {
  // Parsing thousands of policies takes seconds, so a signal gets a chance between them. The reader keeps
  // each result for the step below.
  for (const entry of all) {
    const rego = policyOf(entry)?.rego;
    if (rego !== undefined) reader.read(rego);
    await yieldToEventLoop();
  }

  const blocks = all.flatMap((entry) => {
    const policy = policyOf(entry);
    const typed = policy?.rego === undefined ? undefined : reader.read(policy.rego);
    if (!policy || !typed || typed instanceof Error) return [];
    const named = [...typed.rules].filter(({ name }) => name !== undefined);
    return [...groupBy(named, ({ kind, name }) => JSON.stringify([kind, name]))].map(([identity, rules]) => {
      // The action lines are left out, because policies that share a ruleset each list their own actions in it.
      const keys = rules.map((rule) => keyOfRule({ ...rule, lines: withoutActionLines(rule) }));
      return { entry, policy, identity, first: rules[0], version: [...new Set(keys)].sort().join() };
    });
  });

  return [...groupBy(blocks, ({ identity }) => identity).values()]
    .flatMap((sharing) => [...findConflicts(sharing, ({ version }) => version, checked)])
    .map(([{ entry, policy, first }, otherFiles]) => {
      const message = `The block "${first.name ?? ''}" has other rules in ${otherFiles}. Under evaluate-by-name they are one block, so the later import probably changes it for all. Rename one, or make them alike.`;
      const problem = {
        severity: 'warning',
        code: 'block-name-conflict',
        message,
        span: first.head,
      } as const;
      return [locationKey(entry.address), new Locator(policy).place(problem)];
    });
}

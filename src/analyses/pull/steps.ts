// Plans which files to create, update or remove so that a folder matches a PlainID workspace. Nothing here
// writes.
import { compareText, groupBy } from '../../base/collections.js';
import { policyOf, type FileEntry } from '../../files/inventory.js';
import { type Policy } from '../../files/policy.js';
import { idOfExport, type Export } from '../../meaning/exports.js';
import { PathAllocator } from './names.js';
import {
  fieldsToWrite,
  textOfJson,
  textOfPolicy,
  replaceExports,
  replacePolicies,
  type Replacement,
} from './texts.js';
import { hasSameContent } from './up-to-date.js';

export type FileStep = { file: string } & (
  { action: 'created' | 'updated'; text: string; remark?: string } | { action: 'removed'; remark: string }
);

/** What was fetched from one PlainID workspace. */
export interface PulledWorkspace {
  /** The active policies, by policy ID. */
  active: ReadonlyMap<string, Policy>;
  /** Every policy that PlainID lists, active or not, by policy ID. */
  listed: ReadonlyMap<string, unknown>;
  exports: readonly Export[];
}

export function planFileSteps(
  folder: string,
  entries: readonly FileEntry[],
  pulled: PulledWorkspace,
): FileStep[] {
  const exports = new Map(pulled.exports.map((exported) => [idOfExport(exported), exported]));
  // Whatever an existing file holds is deleted from these two maps. What remains gets a new file.
  const newPolicies = new Map(pulled.active);
  const newExports = new Map(exports);
  const steps: FileStep[] = [];

  function replacementFor(entry: FileEntry): Replacement | [] {
    const local = policyOf(entry);
    if (local?.policyId === undefined) return [];
    const deployed = pulled.active.get(local.policyId);
    // Remove the local policy if it is no longer active, or if it has switched between Rego and native. In
    // the second case the deployed policy gets a new file.
    if (deployed?.kind !== local.kind) return { entry, local };
    newPolicies.delete(local.policyId);
    // Equal texts need no parsing. They also keep a policy that PlainID itself gives in an ambiguous form from
    // being replaced on every pull.
    const isUpToDate = textOfPolicy(local) === textOfPolicy(deployed) || hasSameContent(local, deployed);
    return isUpToDate ? [] : { entry, local, deployed };
  }

  function removalReason({ local: { policyId = '' } }: Replacement): string {
    if (pulled.active.has(policyId)) return `${policyId} has another format now`;
    return `${policyId} is ${pulled.listed.has(policyId) ? 'inactive' : 'not'} in PlainID`;
  }

  for (const [file, fileEntries] of groupBy(entries, ({ address }) => address.absolute)) {
    const [first, ...others] = fileEntries.flatMap(replacementFor);
    const { exported } = fileEntries[0].content;
    if (first) {
      const text = replacePolicies([first, ...others]);
      const remark = [first, ...others]
        .filter(({ deployed }) => !deployed)
        .map(removalReason)
        .join(', ');
      steps.push(
        text === undefined ? { file, action: 'removed', remark } : { file, action: 'updated', text, remark },
      );
    } else if (exported !== undefined) {
      const text = replaceExports(exported, (localExport) => {
        newExports.delete(idOfExport(localExport));
        return exports.get(idOfExport(localExport));
      });
      if (text !== undefined) steps.push({ file, action: 'updated', text });
    }
  }

  const paths = new PathAllocator(folder);
  for (const [id, policy] of [...newPolicies].sort(([a], [b]) => compareText(a, b))) {
    const file = paths.allocate('policies', id, policy.rego === undefined ? '.json' : '.rego');
    steps.push({ file, action: 'created', text: textOfPolicy(policy) });
  }
  for (const exported of newExports.values()) {
    const file = paths.allocate(`${exported.kind.replace(' ', '-')}s`, exported.id, '.json');
    steps.push({ file, action: 'created', text: textOfJson(fieldsToWrite(exported)) });
  }
  return steps;
}

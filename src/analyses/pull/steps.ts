// What has to be done to one folder, for it to hold a workspace. Nothing here writes.
import { compareText, groupBy } from '../../base/collections.js';
import { policyOf, type Entry } from '../../files/inventory.js';
import { sourceOf, type Policy } from '../../files/policy.js';
import { idOfExport, type Export } from '../../meaning/exports.js';
import { comparePolicies } from '../comparison/compare.js';
import { NewPaths } from './names.js';
import {
  fieldsToWrite,
  textOfJson,
  textOfPolicy,
  withExportsOf,
  withPolicies,
  type Replacement,
} from './texts.js';

export type FileStep = { file: string } & (
  { action: 'created' | 'updated'; text: string; remark?: string } | { action: 'removed'; remark: string }
);

/** All that was read of a workspace. */
export interface Pulled {
  active: ReadonlyMap<string, Policy>;
  /** Also has the inactive policies. */
  listed: ReadonlyMap<string, unknown>;
  exports: readonly Export[];
}

export function stepsFor(
  folder: string,
  entries: readonly Entry[],
  pulled: Pulled,
  byName: boolean,
): FileStep[] {
  const exports = new Map(pulled.exports.map((one) => [idOfExport(one), one]));
  const newPolicies = new Map(pulled.active);
  const newExports = new Map(exports);
  const steps: FileStep[] = [];

  function replacementFor(entry: Entry): Replacement | [] {
    const old = policyOf(entry);
    if (old?.policyId === undefined) return [];
    const next = pulled.active.get(old.policyId);
    // A file of Rego cannot take a native policy, nor the other way round.
    if (next?.kind !== old.kind) return { entry, old };
    newPolicies.delete(old.policyId);
    const isSame =
      sourceOf(next) === sourceOf(old) || comparePolicies(next, old, byName).state === 'unchanged';
    return isSame ? [] : { entry, old, next };
  }

  function whyGone({ old: { policyId = '' } }: Replacement): string {
    if (pulled.active.has(policyId)) return `${policyId} has another format now`;
    return `${policyId} is ${pulled.listed.has(policyId) ? 'inactive' : 'not'} in PlainID`;
  }

  for (const [file, held] of groupBy(entries, ({ address }) => address.absolute)) {
    const [first, ...others] = held.flatMap(replacementFor);
    const { exported } = held[0].content;
    if (first) {
      const text = withPolicies([first, ...others]);
      const remark = [first, ...others]
        .filter(({ next }) => !next)
        .map(whyGone)
        .join(', ');
      steps.push(
        text === undefined ? { file, action: 'removed', remark } : { file, action: 'updated', text, remark },
      );
    } else if (exported !== undefined) {
      const text = withExportsOf(exported, (one) => {
        newExports.delete(idOfExport(one));
        return exports.get(idOfExport(one));
      });
      if (text !== undefined) steps.push({ file, action: 'updated', text });
    }
  }

  const paths = new NewPaths(folder);
  for (const [id, policy] of [...newPolicies].sort(([a], [b]) => compareText(a, b))) {
    const file = paths.next('policies', id, policy.rego === undefined ? '.json' : '.rego');
    steps.push({ file, action: 'created', text: textOfPolicy(policy) });
  }
  for (const one of newExports.values()) {
    const file = paths.next(`${one.kind.replace(' ', '-')}s`, one.id, '.json');
    steps.push({ file, action: 'created', text: textOfJson(fieldsToWrite(one)) });
  }
  return steps;
}

import { cached, mapConcurrently } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import type { Note, Plan } from '../base/model.js';
import { counted } from '../base/words.js';
import type { Export, Exporter } from '../plainid/client.js';
import { comparePolicies } from '../plan/compare.js';
import type { Settings } from '../settings/types.js';
import type { CheckedPolicy } from './judge.js';
import type { Checkers } from './checkers.js';
import type { TargetRun } from './target.js';

/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
export async function addPlans(runs: TargetRun[], checkers: Checkers, settings: Settings): Promise<Note[]> {
  const perTarget = runs.map(async ({ target, checked }) => {
    const exporter = target.connection && once((await checkers.plainId()).exporter(target.connection));
    const valid = checked.filter(({ result }) => result.status === 'valid');
    return mapConcurrently(valid, settings.concurrency, async (entry) => {
      const plan = await planFor(entry, exporter).catch(messageOf);
      entry.result.plan = typeof plan === 'string' ? { state: 'unknown' } : plan;
      return typeof plan === 'string'
        ? [`${entry.result.path}${runs.length > 1 ? ` in ${target.name}` : ''}: ${plan}`]
        : [];
    });
  });

  const failures = (await Promise.all(perTarget)).flat(2);
  if (failures.length === 0) return [];
  const message = `The plan is unknown for ${counted(failures.length, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${failures[0] ?? ''}`;
  return [{ level: 'warning', message }];
}

/** Copies of a policy in several folders need one export. */
function once(exporter: Exporter): Exporter {
  const exports = new Map<string, Promise<Export>>();
  return (policyId, native) =>
    cached(exports, `${String(native)} ${policyId}`, () => exporter(policyId, native));
}

/** The plan, or the reason why there is none. */
async function planFor(
  { result, policy }: CheckedPolicy,
  exporter: Exporter | undefined,
): Promise<Plan | string> {
  if (!exporter) return 'an offline check cannot ask PlainID. Give credentials, or turn plan off.';
  // Building blocks have no export.
  if (!policy || policy.kind === 'building-blocks') return { state: 'unknown' };
  if (result.action === 'CREATE') return { state: 'create' };
  if (result.action !== 'UPDATE') return 'PlainID did not say whether it exists. Compare it in PlainID.';
  if (result.policyId === undefined) {
    return 'its policyId could not be read. Put it on a line of its own in the header.';
  }

  const deployed = await exporter(result.policyId, policy.kind === 'native');
  if (deployed.text === undefined) return `${deployed.reason} Check that the client may export policies.`;
  return (
    (await comparePolicies(deployed.text, policy, result.policyId)) ??
    'the reply is not that policy. Check any proxy on the way.'
  );
}

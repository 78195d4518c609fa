import { cached, mapConcurrently } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { nameOf, type Note, type Plan, type Unmanaged } from '../base/model.js';
import { counted } from '../base/words.js';
import type { TypedPolicy } from '../meaning/policy.js';
import type { Deployed } from '../plainid/client.js';
import { compareBlocks, comparePolicies, policyIn, typedOf } from '../plan/compare.js';
import type { Policy } from '../policies/policy.js';
import type { Settings, Target } from '../settings/types.js';
import type { Checkers } from './checkers.js';
import type { CheckedPolicy } from './judge.js';
import type { TargetRun } from './target.js';
import { findUnmanaged } from './unmanaged.js';

/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
export async function addPlans(
  runs: TargetRun[],
  checkers: Checkers,
  settings: Settings,
): Promise<{ notes: Note[]; unmanaged?: Unmanaged[] }> {
  const perTarget = runs.map(async ({ target, checked }) => {
    const deployed = target.connection && (await checkers.plainId()).deployed(target.connection);
    const planner = new Planner(target, deployed, settings.evaluateByName);
    const valid = checked.filter(({ result }) => result.status === 'valid');
    return mapConcurrently(valid, settings.concurrency, async (entry) => {
      const plan = await planner.planFor(entry).catch(messageOf);
      entry.result.plan = typeof plan === 'string' ? { state: 'unknown' } : plan;
      return typeof plan === 'string'
        ? [`${nameOf(entry.result.address)}${runs.length > 1 ? ` in ${target.name}` : ''}: ${plan}`]
        : [];
    });
  });
  const failures = (await Promise.all(perTarget)).flat(2);
  const { notes, unmanaged } = await findUnmanaged(runs, checkers);
  if (failures.length > 0) {
    const message = `The plan is unknown for ${counted(failures.length, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${failures[0] ?? ''}`;
    notes.unshift({ level: 'warning', message });
  }
  return { notes, unmanaged };
}

class Planner {
  /** Copies of a policy in several folders need one export. */
  private readonly exports = new Map<string, Promise<Policy | undefined>>();
  private blocks: Promise<TypedPolicy | undefined> | undefined;

  constructor(
    private readonly target: Target,
    private readonly deployed: Deployed | undefined,
    private readonly byName: boolean,
  ) {}

  /** Throws a GateError that says why there is none. */
  async planFor({ result: { action, policyId }, policy }: CheckedPolicy): Promise<Plan> {
    const { deployed } = this;
    if (!deployed) {
      throw new GateError('an offline check cannot ask PlainID. Give credentials, or turn plan off.');
    }
    if (!policy) return { state: 'unknown' };
    if (policy.kind === 'building-blocks') return this.planBlocks(policy, deployed);
    if (action === 'CREATE') return { state: 'create' };
    if (action !== 'UPDATE') {
      throw new GateError('PlainID did not say whether it exists. Compare it in PlainID.');
    }
    if (policyId === undefined) {
      throw new GateError('its policyId could not be read. Check the header with mode: offline.');
    }

    const native = policy.kind === 'native';
    const exported = await cached(this.exports, `${String(native)} ${policyId}`, () =>
      deployed.policy(policyId, native).then(policyIn, refused),
    );
    if (exported?.policyId !== policyId) {
      throw new GateError('the reply is not that policy. Check any proxy on the way.');
    }
    return comparePolicies(exported, policy, this.byName);
  }

  private async planBlocks(policy: Policy, deployed: Deployed): Promise<Plan> {
    const proposed = typedOf(policy);
    if (!proposed) return { state: 'unknown' };
    this.blocks ??= deployed
      .buildingBlocks()
      .then(policyIn, refused)
      .then((exported) => (exported?.kind === 'building-blocks' ? typedOf(exported) : undefined));
    const existing = await this.blocks;
    if (!existing) {
      throw new GateError(
        'the reply does not hold building blocks that can be read. Compare them in PlainID.',
      );
    }
    return compareBlocks(
      existing,
      proposed,
      this.byName,
      this.target.connection?.identityWorkspaceId !== undefined,
    );
  }
}

function refused(error: unknown): never {
  throw new GateError(`${messageOf(error)} Check that the client may export policies.`);
}

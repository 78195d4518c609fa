import { mapConcurrently } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { nameOf } from '../../base/model/places.js';
import type { Plan, PolicyResult } from '../../base/model/results.js';
import { counted } from '../../base/words.js';
import type { CheckedPolicy, Policy } from '../../files/policy.js';
import type { TypedPolicy } from '../../meaning/policy.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { Settings, Target } from '../../settings/types.js';
import type { AnalysisContext, AnalysisOutcome } from '../analysis.js';
import { compareBlocks, comparePolicies, policyIn, typedOf } from '../comparison/compare.js';
import { policyOfRow } from '../load/from-plainid.js';
import { findUnmanaged } from './unmanaged.js';

/** Gives each valid policy its plan. Whatever fails here costs one warning and leaves the verdict alone. */
export async function planImport({ targets, settings }: AnalysisContext): Promise<AnalysisOutcome> {
  const failures = new Map<PolicyResult, string>();
  const perTarget = targets.map(async (analysed) => {
    const planner = new Planner(analysed.target, await analysed.deployed(), settings);
    return mapConcurrently(analysed.checked, settings.concurrency, async (checked): Promise<PolicyResult> => {
      const { result } = checked;
      if (result.status !== 'valid') return result;
      try {
        return { ...result, plan: await planner.planFor(checked) };
      } catch (error) {
        failures.set(
          result,
          `${nameOf(result.address)}${targets.length > 1 ? ` in ${result.target}` : ''}: ${messageOf(error)}`,
        );
        return { ...result, plan: { state: 'unknown' } };
      }
    });
  });
  const planned = (await Promise.all(perTarget)).flat();
  const { notes, unmanaged, isInactive } = await findUnmanaged(targets);
  const [first] = targets.flatMap(({ checked }) =>
    checked.flatMap(({ result }) => failures.get(result) ?? []),
  );
  if (first !== undefined) {
    const message = `The plan is unknown for ${counted(failures.size, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${first}`;
    notes.unshift({ level: 'warning', message });
  }
  const policies = planned.map((result) => (isInactive(result) ? { ...result, inactive: true } : result));
  const differs = policies.some(({ inactive }) => inactive) || unmanaged?.some(({ inactive }) => !inactive);
  if (differs && settings.against === 'base' && targets.some(({ target }) => target.expect.length > 0)) {
    const message =
      'The expectations are proved of the files, but PlainID has other policies, or has some of these switched off. To prove them of what would be in force, set against to deployed.';
    notes.push({ level: 'notice', message });
  }
  return { section: { policies, unmanaged }, findings: [], notes };
}

class Planner {
  private blocks: Promise<TypedPolicy | undefined> | undefined;

  constructor(
    private readonly target: Target,
    private readonly deployed: Deployed | undefined,
    private readonly settings: Settings,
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

    const exported =
      (await this.listed(policyId, deployed)) ??
      (await deployed.policy(policyId, policy.kind === 'native').then(policyIn, refused));
    if (exported?.policyId !== policyId) {
      throw new GateError('the reply is not that policy. Check any proxy on the way.');
    }
    return comparePolicies(exported, policy, this.settings.evaluateByName);
  }

  /** A run against what is deployed has most texts already. */
  private async listed(policyId: string, deployed: Deployed): Promise<Policy | undefined> {
    if (this.settings.against !== 'deployed') return undefined;
    const row = (await deployed.list().catch(() => undefined))?.get(policyId);
    return row && policyOfRow(row);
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
      this.settings.evaluateByName,
      this.target.connection?.identityWorkspaceId !== undefined,
    );
  }
}

function refused(error: unknown): never {
  throw new GateError(`${messageOf(error)} Check that the client may export policies.`);
}

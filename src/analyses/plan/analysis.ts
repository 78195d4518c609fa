// The plan says what importing each valid policy would change. A failure here costs a warning, and leaves the
// verdict alone.
import { GateError, messageOf } from '../../base/errors.js';
import type { Note } from '../../base/model/findings.js';
import { locationLabel } from '../../base/model/places.js';
import type { Plan, PolicyResult } from '../../base/model/results.js';
import { countWithNoun } from '../../base/words.js';
import type { CheckedPolicy, Policy } from '../../files/policy.js';
import { TooLargeError } from '../../syntax/limits.js';
import type { AnalysisOutcome, PlanFields } from '../analysis.js';
import { compareBlocks, comparePolicies, parseForComparison } from '../comparison/compare.js';
import type { Loaded } from '../load/loaded.js';
import { inactivePolicyIds, type DeployedVersions, type TargetStates } from '../load/states.js';
import { findUnmanaged } from './unmanaged.js';

/** @param byName PlainID matches building blocks by their names */
export function planImport(targets: readonly TargetStates[], byName: boolean): AnalysisOutcome {
  const plans = new Map<PolicyResult, PlanFields>();
  const failures: string[] = [];
  const notes: Note[] = [];
  const label = ({ address, target }: PolicyResult): string =>
    locationLabel(address) + (targets.length > 1 ? ` in ${target}` : '');

  for (const states of targets) {
    const inactiveIds = inactivePolicyIds(states.deployedVersions);
    for (const checked of states.checked) {
      const { result } = checked;
      let plan: Plan | undefined;
      try {
        plan = result.status === 'valid' ? planPolicy(checked, states, byName) : undefined;
      } catch (error) {
        failures.push(`${label(result)}: ${messageOf(error)}`);
        plan = { state: 'unknown' };
      }
      if (plan?.state === 'unknown' && plan.remark !== undefined) {
        const message = `The plan is unknown for ${label(result)}, as the file or its deployed version is too large. ${plan.remark}. The verdict stands.`;
        notes.push({ level: 'warning', message });
      }
      plans.set(result, { plan, inactive: inactiveIds.has(result.policyId ?? '') || undefined });
    }
  }

  const [firstFailure] = failures;
  if (firstFailure !== undefined) {
    const message = `The plan is unknown for ${countWithNoun(failures.length, 'policy')}, as the deployed version could not be exported. The verdict stands. First, ${firstFailure}`;
    notes.push({ level: 'warning', message });
  }
  try {
    return { plans, unmanaged: findUnmanaged(targets), notes };
  } catch (error) {
    const message = `Policies that exist only in PlainID could not be listed. The verdict stands. ${messageOf(error)}`;
    return { plans, notes: [...notes, { level: 'warning', message }] };
  }
}

/** Throws a GateError that says why the policy has no plan. */
function planPolicy(
  checked: CheckedPolicy,
  { target, deployedVersions }: TargetStates,
  byName: boolean,
): Plan {
  const { result, policy } = checked;
  if (!deployedVersions) {
    throw new GateError('an offline check cannot ask PlainID. Give credentials, or turn plan off.');
  }
  if (!policy) return { state: 'unknown' };
  if (policy.kind === 'building-blocks') {
    const exportHasGroups = target.connection?.identityWorkspaceId !== undefined;
    return planBuildingBlocks(policy, deployedVersions.buildingBlocks, byName, exportHasGroups);
  }
  if (result.action === 'CREATE') return { state: 'create' };
  if (result.action !== 'UPDATE') {
    throw new GateError('PlainID did not say whether it exists. Compare it in PlainID.');
  }
  if (result.policyId === undefined) {
    throw new GateError('its policyId could not be read. Check the header with mode: offline.');
  }

  const deployed = unwrapExport(deployedVersions.policies.get(checked));
  if (deployed?.policyId !== result.policyId) {
    throw new GateError('the reply is not that policy. Check any proxy on the way.');
  }
  return comparePolicies(deployed, policy, byName);
}

function planBuildingBlocks(
  policy: Policy,
  loaded: DeployedVersions['buildingBlocks'],
  byName: boolean,
  exportHasGroups: boolean,
): Plan {
  const proposed = parseForComparison(policy);
  if (proposed instanceof TooLargeError) return { state: 'unknown', remark: proposed.reason };
  if (!proposed) return { state: 'unknown' };
  const deployed = unwrapExport(loaded);
  if (!deployed) {
    throw new GateError('the reply does not hold building blocks that can be read. Compare them in PlainID.');
  }
  return compareBlocks(deployed, proposed, byName, exportHasGroups);
}

/** Throws a GateError if PlainID refused the export. */
function unwrapExport<Value>(loaded: Loaded<Value> | undefined): Value | undefined {
  if (loaded && 'error' in loaded) {
    throw new GateError(`${messageOf(loaded.error)} Check that the client may export policies.`);
  }
  return loaded?.value;
}

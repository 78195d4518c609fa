// Fetches from PlainID what the plan compares the files with.
import { mapConcurrently } from '../../base/collections.js';
import type { CheckedPolicy, Policy } from '../../files/policy.js';
import type { TypedPolicy } from '../../meaning/policy.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { Connection, Settings, Target } from '../../settings/types.js';
import { parseExportedPolicy, parseIfFullyReadable } from '../comparison/compare.js';
import { fetchPolicyInFormat, policyOfRow } from './from-plainid.js';
import { tryToLoad } from './loaded.js';
import type { CheckedTarget, DeployedVersions } from './states.js';

export async function loadDeployedVersions(
  targets: readonly CheckedTarget[],
  { against, concurrency }: Settings,
  openWorkspace: (connection: Connection) => Promise<Deployed>,
): Promise<Map<Target, DeployedVersions>> {
  // If some target could not ask PlainID, validation has said so, and the list of unmanaged policies would be partial.
  const canList = targets.every(
    ({ target, isStopped, files }) => target.connection && !isStopped && files.found,
  );
  const versions = new Map<Target, DeployedVersions>();

  async function loadTarget({ target, checked }: CheckedTarget): Promise<void> {
    if (!target.connection) return;
    const workspace = await openWorkspace(target.connection);
    const valid = checked.filter(({ result }) => result.status === 'valid');
    const updated = valid.filter(
      ({ result }) => result.action === 'UPDATE' && result.kind !== 'building-blocks',
    );
    const policies = await mapConcurrently(updated, concurrency, async (policy) => {
      const deployed = await tryToLoad(() => fetchPolicy(policy, workspace, against === 'deployed'));
      return [policy, deployed] as const;
    });
    const hasBlocks = valid.some(({ result }) => result.kind === 'building-blocks');
    versions.set(target, {
      policies: new Map(policies),
      buildingBlocks: hasBlocks ? await tryToLoad(() => fetchBuildingBlocks(workspace)) : undefined,
      list: canList ? await tryToLoad(async () => [...(await workspace.list()).values()]) : undefined,
    });
  }
  await Promise.all(targets.map(loadTarget));
  return versions;
}

/** @param listHasTexts the run fetches the list with each policy's text anyway, which saves most export requests */
async function fetchPolicy(
  { result: { policyId, kind } }: CheckedPolicy,
  workspace: Deployed,
  listHasTexts: boolean,
): Promise<Policy | undefined> {
  if (policyId === undefined) return undefined;
  const row = listHasTexts ? (await workspace.list().catch(() => undefined))?.get(policyId) : undefined;
  return (row && (await policyOfRow(row))) ?? fetchPolicyInFormat(policyId, kind === 'native', workspace);
}

async function fetchBuildingBlocks(workspace: Deployed): Promise<TypedPolicy | undefined> {
  const exported = await parseExportedPolicy(await workspace.buildingBlocks());
  return exported?.kind === 'building-blocks' ? parseIfFullyReadable(exported) : undefined;
}

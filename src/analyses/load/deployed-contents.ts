import { groupBy } from '../../base/collections.js';
import { idOfExport } from '../../meaning/exports.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { DeployedContents } from '../workspace/imported.js';
import { idOfMember, type Member } from '../workspace/members.js';
import { isSameAsDeployed } from '../workspace/same-as-deployed.js';
import { exportsNamedBy, fetchActivePolicies, fetchExports, membersOfExport } from './from-plainid.js';

/**
 * Reads a workspace's active policies, and the applications and templates that they or the files name.
 * Throws a GateError unless the whole list of policies could be read.
 */
export async function fetchDeployedContents(
  workspace: Deployed,
  files: readonly Member[],
  byName: boolean,
): Promise<DeployedContents> {
  const filesById = groupBy(files, idOfMember);
  // Most deployed policies equal their files. Keeping the file's member in their place halves the memory.
  const preferFile = (deployed: Member): Member =>
    filesById.get(idOfMember(deployed))?.find((file) => isSameAsDeployed(file, deployed, byName)) ?? deployed;
  const policies = await fetchActivePolicies(workspace, preferFile);

  // An identity template hardly limits a request, so it is fetched only if there is a file to compare it with.
  const names = exportsNamedBy([...policies.kept, ...files]).filter(
    (name) => name.kind !== 'identity template' || filesById.has(idOfExport(name)),
  );
  const { exports, failure } = await fetchExports(names, workspace);

  return {
    members: [...policies.kept, ...exports.flatMap(membersOfExport)],
    listedIds: new Set((await workspace.list()).keys()),
    policyFailure: policies.failure,
    exportFailure: failure,
  };
}

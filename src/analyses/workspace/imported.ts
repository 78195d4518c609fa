// Works out PlainID's workspace as it is now, and as it would be with files imported over it.
import { groupBy } from '../../base/collections.js';
import { locationLabel } from '../../base/model/places.js';
import type { Change } from '../../files/snapshot.js';
import { canBeFetched } from './export-members.js';
import { idOfMember, type ExportMember, type Member } from './members.js';
import { isSameAsDeployed } from './same-as-deployed.js';
import type { WorkspaceContents } from './workspace.js';

/** What was read from one workspace of PlainID. */
export interface DeployedContents {
  /** The active policies, and the applications and templates that any policy or file names. */
  members: readonly Member[];
  /** The IDs of all policies in the workspace, active or not. */
  listedIds: ReadonlySet<string>;
  /** Says which policies PlainID would not export, and why. */
  policyFailure?: string;
  /** Says which applications and templates PlainID would not export, and why. */
  exportFailure?: string;
}

export interface ImportOptions {
  /** The policy IDs that exist in PlainID according to validation, in this workspace or in another. */
  existingIds: ReadonlySet<string | undefined>;
  /** PlainID matches building blocks by their names. */
  byName: boolean;
}

export function simulateImport(
  files: WorkspaceContents,
  deployed: DeployedContents,
  { existingIds, byName }: ImportOptions,
): Change<WorkspaceContents> {
  const withoutFile = new Map(deployed.members.map((member) => [idOfMember(member), member]));
  const before: Member[] = [];
  const after: Member[] = [];
  const uncertain = new Map<Member, string>();

  for (const [id, copies] of groupBy(files.members, idOfMember)) {
    const [first] = copies;
    const policyId = first.source?.policyId;
    const current = withoutFile.get(id);
    withoutFile.delete(id);
    if (current) {
      const unchanged = copies.filter((copy) => isSameAsDeployed(copy, current, byName));
      // If two files have this ID, the deployed policy is listed twice. Otherwise the second file would look new.
      before.push(...copies.map((copy) => (unchanged.includes(copy) ? copy : { ...current })));
      if (current.type === 'export' && unchanged.length === 0) {
        uncertain.set(current, describeDifferingExport(first, current));
      }
      const dispute = files.disputed?.get(first);
      if (dispute?.isRejected && unchanged.length === 0) uncertain.set(current, dispute.doubt);
    } else if (first.type === 'export') {
      // PlainID did not give this export. If it refused, the file may be out of date, so it is left out. If
      // the API has no such export, as for a mapper set, the file goes on both sides and cancels out. In both
      // cases three-states.ts finds an edit to the file by comparing with the base.
      if (canBeFetched(first.exported)) continue;
      before.push(...copies);
    } else if (policyId !== undefined && (deployed.listedIds.has(policyId) || existingIds.has(policyId))) {
      const describe = deployed.listedIds.has(policyId) ? describeInactive : describeUnlisted;
      for (const copy of copies) uncertain.set(copy, describe(copy));
      continue;
    }
    after.push(...copies);
  }

  // A file that is not checked out would be imported too, and may differ from what is deployed.
  const unreadPaths = files.unreadPaths.map((path) => ({ ...path, mayHaveChanged: true }));
  return {
    before: { members: [...before, ...withoutFile.values()], unreadPaths: [], isDeployed: true },
    after: { members: [...after, ...withoutFile.values()], unreadPaths, uncertain, disputed: files.disputed },
    base: 'what is deployed',
    notes: [],
  };
}

function describeInactive({ address }: Member): string {
  return `The policy of ${locationLabel(address)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;
}

function describeUnlisted({ address }: Member): string {
  return `PlainID has the policy of ${locationLabel(address)} but does not list it in this workspace, so it may be inactive or elsewhere. Check it in PlainID`;
}

function describeDifferingExport(file: Member, { exported: { kind, id } }: ExportMember): string {
  return `${locationLabel(file.address)} differs from the ${kind} ${id} in PlainID, and either may be in force. Import the file, or bring it up to date with --pull`;
}

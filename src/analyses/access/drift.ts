// A review against what is deployed finds every difference between the files and PlainID. A difference in a file that
// the change touches is the change's own. Any other is drift, as after an edit in PlainID's UI.
import { titleOfMember, type Member } from '../workspace/members.js';
import type { DeployedComparison } from '../workspace/three-states.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import type { Effect } from './effects.js';
import { reviewUnfetchedExports } from './export-changes.js';
import type { Review } from './review.js';

export function reviewAgainstDeployed(
  { change, fullImport, changedFiles, unfetchedExports, deletedButDeployed }: DeployedComparison,
  review: (change: WorkspaceChange) => Review,
): Review {
  const counted = review(change);
  const exportEffects = reviewUnfetchedExports(unfetchedExports, change);
  const deleted = deletedButDeployed.map((member) => ({ member, reason: describeDeletedFile(member) }));
  if (!changedFiles) {
    return {
      ...counted,
      effects: [...counted.effects, ...exportEffects],
      unaffected: [...deleted, ...counted.unaffected],
    };
  }

  // An effect on a policy that only PlainID has cannot be traced to a file. To be safe, it counts as the change's own.
  const isChanged = ({ member: { address } }: { member: Member }): boolean =>
    address.hasNoFile === true || changedFiles.has(address.absolute);
  const own = counted.effects.filter(isChanged);
  const drift = (fullImport ? review(fullImport) : counted).effects.filter((effect) => !isChanged(effect));
  return {
    effects: [
      ...[...own, ...exportEffects].map((effect): Effect => ({ ...effect, cause: 'change' })),
      ...drift.map((effect): Effect => ({
        ...effect,
        cause: 'drift',
        isUncounted: fullImport !== undefined,
      })),
    ],
    unaffected: [...deleted, ...counted.unaffected.filter(isChanged)],
    notices: counted.notices.filter(isChanged),
  };
}

function describeDeletedFile(member: Member): string {
  return `The change removes "${titleOfMember(member)}" from the repository, but an import deletes nothing. The policy stays in force until it is deleted in PlainID.`;
}

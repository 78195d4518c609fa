import { keyFrom, keyFromSet } from '../../base/collections.js';
import { allClauses, buildingBlockKey } from '../decision/access-policy.js';
import { isPolicyMember, type Member } from './members.js';

/**
 * Whether importing a file would change no decision of the deployed member with the same ID. This is the test that the
 * review applies to every edit: the two have the same key.
 * @param byName PlainID matches building blocks by their names, which a member's key leaves out
 */
export function isSameAsDeployed(file: Member, deployed: Member, byName: boolean): boolean {
  return file.key === deployed.key && (!byName || keyOfNamedBlocks(file) === keyOfNamedBlocks(deployed));
}

function keyOfNamedBlocks(member: Member): string {
  const clauses = isPolicyMember(member) ? allClauses(member.policy) : [];
  return keyFromSet(clauses.map((clause) => keyFrom([buildingBlockKey(clause), clause.key])));
}

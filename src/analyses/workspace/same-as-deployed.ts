import { policySource } from '../../files/policy.js';
import { comparePolicies } from '../comparison/compare.js';
import type { Member } from './members.js';

export function isSameAsDeployed(ours: Member, theirs: Member, byName: boolean): boolean {
  if (!theirs.source || !ours.source) return theirs.key === ours.key;
  if (theirs.source.text === '') return false;
  if (policySource(theirs.source).trimEnd() === policySource(ours.source).trimEnd()) return true;
  if (ours.type === 'unread' && !ours.isNative) return false;
  return (
    (!byName && theirs.key === ours.key) ||
    comparePolicies(theirs.source, ours.source, byName).state === 'unchanged'
  );
}

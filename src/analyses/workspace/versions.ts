// It is not always known which version of a policy is in force, or whether any is. A proof must hold in every case.
import { groupBy, keyFromSet } from '../../base/collections.js';
import { locationLabel } from '../../base/model/places.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { keepsId, type Edit } from './edits.js';
import { idOfMember, policyOfMember, titleWithPlace, type Member } from './members.js';

export interface Version {
  member: Member;
  policy: AccessPolicy;
  /**
   * Why this version is only a possibility. Such a version can prevent a proof, but it is never used to show
   * that someone certainly gains access.
   */
  doubt?: string;
  /** Another file whose import would change this policy into this version, by redefining a shared building block. */
  cause?: Member;
  /** No file holds this version any more, so an import leaves it as it is in PlainID. */
  isLeftOver?: boolean;
}

/** All versions that may be deployed under one ID. Exactly one of them is, unless `mayBeAbsent` is set. */
export interface VersionSet {
  versions: readonly Version[];
  mayBeAbsent: boolean;
  /** Why it is not known what is in force, followed by the remedy. */
  doubt?: string;
}

export const GIVE_EACH_A_TARGET = 'If they are for different environments, give each environment a target';

export function groupVersionsById(members: readonly Member[]): Map<string, VersionSet> {
  const versionSets = new Map<string, VersionSet>();
  for (const [id, copies] of groupBy(members, idOfMember)) {
    const versions = copies.flatMap(versionsOf);
    const [first] = copies;
    const differing = copies.find(({ key }) => key !== first.key);
    const doubt =
      differing &&
      `${locationLabel(first.address)} and ${locationLabel(differing.address)} have the same ID and differ, so which of them is deployed is not known. ${GIVE_EACH_A_TARGET}`;
    if (versions.length > 0) versionSets.set(id, { versions, mayBeAbsent: false, doubt });
  }
  return versionSets;
}

function versionsOf(member: Member): Version[] {
  if (member.type === 'unread') {
    return member.standIns.map((policy) => ({ member, policy, doubt: member.reason }));
  }
  const policy = policyOfMember(member);
  return policy ? [{ member, policy }] : [];
}

/**
 * Records, in both maps, the two things that a change leaves uncertain:
 * - An import deletes nothing, so a policy whose file is gone may stay in force.
 * - Files with the same ID may be for different environments. If prod/a.rego is added beside dev/a.rego, production
 *   may have lacked that policy before.
 */
export function addImportDoubts(
  before: Map<string, VersionSet>,
  after: Map<string, VersionSet>,
  edits: readonly Edit[],
): void {
  const originalBefore = new Map(before);
  const originalAfter = new Map(after);
  for (const { before: removed, after: added } of edits.filter((edit) => !keepsId(edit))) {
    const earlierCopies = added && originalBefore.get(idOfMember(added));
    if (added && earlierCopies) {
      const doubt = earlierCopies.doubt ?? describeUnevenCopies(added, 'is new', earlierCopies);
      before.set(idOfMember(added), { ...earlierCopies, mayBeAbsent: true, doubt });
    }
    if (!removed || versionsOf(removed).length === 0) continue;
    const id = idOfMember(removed);
    const remainingCopies = originalAfter.get(id);
    const doubt = remainingCopies
      ? describeUnevenCopies(removed, 'is gone', remainingCopies)
      : describeLeftOver(removed);
    const leftOver = versionsOf(removed).map((version) => ({ ...version, doubt, isLeftOver: true }));
    after.set(id, { versions: [...(after.get(id)?.versions ?? []), ...leftOver], mayBeAbsent: true, doubt });
  }
}

/** Keeps proofs from resting on the policy with this ID. Examples still take the policy as its file states it. */
export function markMayBeAbsent(versionSets: Map<string, VersionSet>, id: string, doubt: string): void {
  const versionSet = versionSets.get(id);
  if (versionSet) versionSets.set(id, { ...versionSet, mayBeAbsent: true, doubt: versionSet.doubt ?? doubt });
}

/** Two version sets have the same key if the same rules may be in force in both. */
export function keyOfVersions(versionSet: VersionSet | undefined): string {
  return keyFromSet(versionSet?.versions.map(({ policy }) => policy.key) ?? []);
}

/** Adds each member as one more version that may be in force under its ID. */
export function addUncertainMembers(
  versionSets: Map<string, VersionSet>,
  uncertain: ReadonlyMap<Member, string>,
): void {
  for (const [member, doubt] of uncertain) {
    const added = versionsOf(member).map((version) => ({ ...version, doubt }));
    const { versions = [], mayBeAbsent = true } = versionSets.get(idOfMember(member)) ?? {};
    if (added.length > 0) {
      versionSets.set(idOfMember(member), { versions: [...versions, ...added], mayBeAbsent, doubt });
    }
  }
}

function describeUnevenCopies(
  { address }: Member,
  what: 'is new' | 'is gone',
  { versions: [copy] }: VersionSet,
): string {
  return `${locationLabel(address)} ${what}, while ${copy ? locationLabel(copy.member.address) : 'another file'} has the same ID. ${GIVE_EACH_A_TARGET}`;
}

function describeLeftOver(removed: Member): string {
  if (removed.type === 'export') {
    return `The export of the application ${removed.exported.id} is gone or cannot be read, so it may have any asset type. Restore ${removed.address.path}`;
  }
  return `No file holds ${titleWithPlace(removed)} any more, but an import deletes nothing, so it may stay in force. Delete it in PlainID first, or narrow it before you delete its file`;
}

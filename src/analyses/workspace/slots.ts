// What may be in force. A proof must hold whichever version of each policy that is.
import { groupBy } from '../../base/collections.js';
import { nameOf } from '../../base/model/places.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { keepsId, type Edit } from './edits.js';
import { idOfMember, policyOfMember, titleWithPlace, type Member } from './members.js';

export interface Version {
  member: Member;
  policy: AccessPolicy;
  /** Why it is not simply what its file says. Such a version can spoil a proof, but no example rests on it. */
  doubt?: string;
  /** The file that brings this version about, if that is not its own. */
  cause?: Member;
  /** No file holds it any more, so an import leaves it as it was. */
  isLeftOver?: boolean;
}

/** All that may be deployed under one ID. One of the versions is, unless it `mayBeAbsent`. */
export interface Slot {
  versions: readonly Version[];
  mayBeAbsent: boolean;
  /** Why it is not known what is in force, with the remedy. */
  doubt?: string;
}

export type Slots = ReadonlyMap<string, Slot>;

const ONE_TARGET_EACH = 'If they are for different environments, give each environment a target';

export function slotsOf(members: readonly Member[]): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const [id, holders] of groupBy(members, idOfMember)) {
    const versions = holders.flatMap(versionsOf);
    const [first] = holders;
    const rival = holders.find(({ key }) => key !== first.key);
    const doubt =
      rival &&
      `${nameOf(first.address)} and ${nameOf(rival.address)} have the same ID and differ, so which of them is deployed is not known. ${ONE_TARGET_EACH}`;
    if (versions.length > 0) slots.set(id, { versions, mayBeAbsent: false, doubt });
  }
  return slots;
}

function versionsOf(member: Member): Version[] {
  if (member.type === 'unread') {
    return member.standIns.map((policy) => ({ member, policy, doubt: member.reason }));
  }
  const policy = policyOfMember(member);
  return policy ? [{ member, policy }] : [];
}

/**
 * Allows for what a change leaves open. An import deletes nothing, so what no file holds any more may stay. And the
 * files of one ID may be for different environments, so an environment may have lacked, or may lack, what another has.
 */
export function allowForImport(
  before: Map<string, Slot>,
  after: Map<string, Slot>,
  edits: readonly Edit[],
): void {
  const existed = new Map(before);
  const remains = new Map(after);
  for (const edit of edits.filter((one) => !keepsId(one))) {
    const { before: gone, after: added } = edit;
    const others = added && existed.get(idOfMember(added));
    if (added && others) {
      before.set(idOfMember(added), {
        ...others,
        mayBeAbsent: true,
        doubt: others.doubt ?? unlike(added, 'is new', others),
      });
    }
    if (!gone || versionsOf(gone).length === 0) continue;
    const id = idOfMember(gone);
    const rest = remains.get(id);
    const doubt = rest ? unlike(gone, 'is gone', rest) : mayStay(gone);
    const left = versionsOf(gone).map((version) => ({ ...version, doubt, isLeftOver: true }));
    after.set(id, { versions: [...(after.get(id)?.versions ?? []), ...left], mayBeAbsent: true, doubt });
  }
}

/** Adds what may or may not be in force: in place of what has its ID, or else of nothing. */
export function allowForDoubts(slots: Map<string, Slot>, doubts: ReadonlyMap<Member, string>): void {
  for (const [member, doubt] of doubts) {
    const added = versionsOf(member).map((version) => ({ ...version, doubt }));
    const { versions = [], mayBeAbsent = true } = slots.get(idOfMember(member)) ?? {};
    if (added.length > 0) {
      slots.set(idOfMember(member), { versions: [...versions, ...added], mayBeAbsent, doubt });
    }
  }
}

function unlike({ address }: Member, what: string, { versions: [other] }: Slot): string {
  return `${nameOf(address)} ${what}, while ${other ? nameOf(other.member.address) : 'another file'} has the same ID. ${ONE_TARGET_EACH}`;
}

function mayStay(gone: Member): string {
  if (gone.type === 'export') {
    return `The export of the application ${gone.exported.id} is gone or cannot be read, so it may have any asset type. Restore ${gone.address.path}`;
  }
  return `No file holds ${titleWithPlace(gone)} any more, but an import deletes nothing, so it may stay in force. Delete it in PlainID first, or narrow it before you delete its file`;
}

import { groupBy, keyFrom } from '../../base/collections.js';
import { locationKey } from '../../base/model/places.js';
import { idOfMember, isPolicyMember, type Member } from './members.js';

/** One member before and after a change. `before` is absent if it was added, and `after` if it was deleted. */
export interface Edit {
  before?: Member;
  after?: Member;
}

/** Ways to recognise that an old and a new member are one thing, from the strongest evidence to the weakest. */
const PAIRING_KEYS: ((member: Member) => string[])[] = [
  (member) => [idOfMember(member), locationKey(member.address)],
  (member) => [idOfMember(member), member.key],
  (member) => [idOfMember(member)],
  // The last two find a policy that got a new ID, by its file or by its rules. Exports are only paired by ID.
  (member) => [member.type === 'export' ? idOfMember(member) : locationKey(member.address)],
  (member) => [isPolicyMember(member) ? member.policy.key : idOfMember(member)],
];

/** Pairs old and new members. A member of an unchanged file is the same object in both lists, and gives no edit. */
export function editsBetween(before: readonly Member[], after: readonly Member[]): Edit[] {
  const inBefore = new Set(before);
  const inAfter = new Set(after);
  const unpaired = new Set(before.filter((member) => !inAfter.has(member)));
  const edits: Edit[] = after.filter((member) => !inBefore.has(member)).map((member) => ({ after: member }));
  for (const pairingKey of PAIRING_KEYS) {
    if (unpaired.size === 0) break;
    const candidates = groupBy(unpaired, (member) => keyFrom(pairingKey(member)));
    for (const edit of edits) {
      if (edit.before || !edit.after) continue;
      edit.before = candidates.get(keyFrom(pairingKey(edit.after)))?.shift();
      if (edit.before) unpaired.delete(edit.before);
    }
  }
  return [...edits, ...[...unpaired].map((member) => ({ before: member }))];
}

export const keepsId = ({ before, after }: Edit): boolean =>
  before !== undefined && after !== undefined && idOfMember(before) === idOfMember(after);

/** Whether importing the new version changes no decision, as when only a comment or the layout was edited. */
export function meansTheSame(edit: Edit): boolean {
  const { before, after } = edit;
  // The key of a file that could not be read is only its path, so equal keys prove nothing there.
  const isContentKnown = after?.type !== 'unread' || after.source !== undefined;
  return isContentKnown && before?.key === after?.key && keepsId(edit);
}

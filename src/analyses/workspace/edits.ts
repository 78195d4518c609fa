import { groupBy, keyFrom } from '../../base/collections.js';
import { keyOf } from '../../base/model/places.js';
import { idOfMember, isRead, type Member } from './members.js';

/** One thing that a file holds, as it was and as it is. A side is absent where it was added or deleted. */
export interface Edit {
  before?: Member;
  after?: Member;
}

const placeKey = (one: Member): string => keyOf(one.address);

/** From the surest sign that two members are one thing, to the weakest. */
const SIGNS: ((one: Member) => string[])[] = [
  (one) => [idOfMember(one), placeKey(one)],
  (one) => [idOfMember(one), one.key],
  (one) => [idOfMember(one)],
  // What follows is a policy with a new ID. A policy is never paired with an export.
  (one) => (one.type === 'export' ? [idOfMember(one)] : [placeKey(one)]),
  (one) => [isRead(one) ? one.policy.key : idOfMember(one)],
];

/** Pairs the members that are not the very same in both lists. A pair may still mean the same. */
export function editsBetween(before: readonly Member[], after: readonly Member[]): Edit[] {
  const had = new Set(before);
  const has = new Set(after);
  const gone = new Set(before.filter((one) => !has.has(one)));
  const edits: Edit[] = after.filter((one) => !had.has(one)).map((one) => ({ after: one }));
  for (const sign of SIGNS) {
    const alike = groupBy(gone, (one) => keyFrom(sign(one)));
    for (const edit of gone.size > 0 ? edits : []) {
      if (edit.before || !edit.after) continue;
      edit.before = alike.get(keyFrom(sign(edit.after)))?.shift();
      if (edit.before) gone.delete(edit.before);
    }
  }
  return [...edits, ...[...gone].map((one) => ({ before: one }))];
}

export const keepsId = ({ before, after }: Edit): boolean =>
  before !== undefined && after !== undefined && idOfMember(before) === idOfMember(after);

/** Whether an import of it changes nothing. A file that cannot be read is known only by its path, so it may have. */
export function meansTheSame(edit: Edit): boolean {
  const { before, after } = edit;
  const isKnown = after?.type !== 'unread' || after.source !== undefined;
  return isKnown && before?.key === after?.key && keepsId(edit);
}

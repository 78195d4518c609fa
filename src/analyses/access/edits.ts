import { groupBy } from '../../base/collections.js';
import { keyOf } from '../../base/model.js';
import type { Member } from '../../workspace/members.js';

/** One policy, as it was and as it is. A side is absent where it was added or deleted. */
export interface Edit {
  before?: Member;
  after?: Member;
}

/** What differs between two sets. Whatever means the same in both is no edit, wherever it stands. */
export function editsBetween(before: readonly Member[], after: readonly Member[]): Edit[] {
  const had = new Set(before);
  const has = new Set(after);
  const gone = before.filter((one) => !has.has(one));
  const come = after.filter((one) => !had.has(one));
  // A file that cannot be read is known only by its path, so two of them are never the same.
  const keysOf = (members: readonly Member[]): Set<string> =>
    new Set(members.filter(({ source }) => source).map(({ key }) => key));
  const [earlier, later] =
    gone.length + come.length > 0 ? [keysOf(before), keysOf(after)] : [new Set(), new Set()];

  const edits: Edit[] = come.filter(({ key }) => !earlier.has(key)).map((one) => ({ after: one }));
  const unpaired = new Set(gone);
  for (const nameOf of [(one: Member) => one.source?.policyId, (one: Member) => keyOf(one.address)]) {
    const named = groupBy(unpaired, nameOf);
    for (const edit of edits) {
      const name = edit.after && !edit.before ? nameOf(edit.after) : undefined;
      const candidates = name === undefined ? [] : (named.get(name) ?? []).filter((one) => unpaired.has(one));
      const found =
        candidates.find(({ address }) => address.absolute === edit.after?.address.absolute) ?? candidates[0];
      if (found && unpaired.delete(found)) edit.before = found;
    }
  }
  for (const one of [...unpaired].filter(({ key }) => !later.has(key))) {
    // It may have been edited into a copy of another.
    edits.push({
      before: one,
      after: come.find(
        ({ address, source }) =>
          keyOf(address) === keyOf(one.address) && source?.policyId === one.source?.policyId,
      ),
    });
  }
  return edits;
}

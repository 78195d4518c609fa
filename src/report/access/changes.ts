import { groupBy } from '../../base/collections.js';
import type { AccessChange } from '../../base/model/access.js';
import { locationKey } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';

export interface MergedAccessChange {
  change: AccessChange;
  /** The targets that have this change. Empty in a run with a single target. */
  targets: string[];
}

/** Lists each access change once, however many targets have it. */
export function mergeAccessChanges({ access, targets }: Report): MergedAccessChange[] {
  // Two changes can have the same message and still differ in the rows that were cut from it.
  const duplicates = groupBy(access?.changes ?? [], ({ effect, policy, message, isMessageTruncated, rows }) =>
    JSON.stringify([
      effect,
      policy && locationKey(policy.address),
      policy?.line,
      message,
      isMessageTruncated && rows,
    ]),
  );
  return [...duplicates.values()].map((changes) => ({
    change: changes[0],
    targets: targets.length > 1 ? changes.map(({ target }) => target) : [],
  }));
}

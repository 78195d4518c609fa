import type { Commit } from '../git/commit.js';
import { mergeTrees } from '../git/merge.js';
import type { BaseRelation, History, TrackedFiles } from './history.js';

/** The file trees that a change is worked out from. */
export interface ComparedTrees extends BaseRelation {
  base: Commit;
  tracked: TrackedFiles;
  /** What merging the checkout into the base gives. This is the checkout itself unless it is behind the base. */
  merged: Commit;
  conflicts: readonly string[];
}

/** Throws a GateError if the base cannot be read. See `History` for how its message is worded. */
export async function loadComparedTrees(history: History): Promise<ComparedTrees> {
  const base = await history.base();
  const [relation, tracked] = await Promise.all([history.baseRelation(), history.trackedFiles()]);
  const merge = relation.mergeBase && mergeTrees(tracked.tree, base, relation.mergeBase);
  return {
    ...relation,
    base,
    tracked,
    merged: merge?.tree ?? tracked.tree,
    conflicts: merge?.conflicts ?? [],
  };
}

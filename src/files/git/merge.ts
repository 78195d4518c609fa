import type { Commit } from './commit.js';

export interface Merge {
  tree: Commit;
  /**
   * The paths that the two sides changed in different ways. For these, `tree` has the version from `ours`.
   */
  conflicts: string[];
}

/**
 * A three-way merge of whole files. Unlike git, it never combines two edits of one file, and detects no
 * renames.
 */
export function mergeTrees(ours: Commit, theirs: Commit, mergeBase: Commit): Merge {
  const entries = new Map(ours.entries);
  const conflicts: string[] = [];
  for (const file of new Set([...theirs.entries.keys(), ...mergeBase.entries.keys()])) {
    const [ourVersion, theirVersion, original] = [ours, theirs, mergeBase].map((side) => {
      const entry = side.entries.get(file);
      return entry && `${entry.type} ${entry.hash}`;
    });
    if (theirVersion === original || theirVersion === ourVersion) continue;
    const theirEntry = theirs.entries.get(file);
    if (ourVersion !== original) conflicts.push(file);
    else if (theirEntry) entries.set(file, theirEntry);
    else entries.delete(file);
  }
  return { tree: { ...theirs, entries }, conflicts };
}

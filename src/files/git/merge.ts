import type { Commit } from './commit.js';

export interface Merge {
  tree: Commit;
  /** The paths that both sides changed, each in its own way. The tree has our version of them. */
  conflicts: string[];
}

/** Merges whole files. It never joins two edits of one file, and follows no rename. */
export function mergeTrees(ours: Commit, theirs: Commit, fork: Commit): Merge {
  const entries = new Map(ours.entries);
  const conflicts: string[] = [];
  for (const file of new Set([...theirs.entries.keys(), ...fork.entries.keys()])) {
    const [our, their, shared] = [ours, theirs, fork].map((side) => {
      const entry = side.entries.get(file);
      return entry && `${entry.type} ${entry.hash}`;
    });
    if (their === shared || their === our) continue;
    const entry = theirs.entries.get(file);
    if (our !== shared) conflicts.push(file);
    else if (entry) entries.set(file, entry);
    else entries.delete(file);
  }
  return { tree: { ...theirs, entries }, conflicts };
}

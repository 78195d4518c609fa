// Finds the files that a change removes and that no target selects. The gate does not know which patterns were
// used at the base commit, so any of these files may have been selected there. Two examples:
// - The shell expands an unquoted `policies/*.rego` to the files that exist, so a deleted file is not in the
//   list.
// - A change deletes the folder `bans/`, and takes it out of the patterns.
import { groupBy } from '../../base/collections.js';
import { locationKey, type PolicyLocation } from '../../base/model/places.js';
import { exists } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import { policyOf, type FileEntry, type Inventory } from '../inventory.js';
import { POLICY_ENDINGS, syntaxOf } from '../patterns/selector.js';
import { policySource } from '../policy.js';
import type { SelectedFiles } from '../select.js';
import { listSelectedFiles, type CommittedFile } from './commit-view.js';
import type { History } from './history.js';
import { fileMatchesHash } from './same-file.js';
import { loadComparedTrees, type ComparedTrees } from './trees.js';
import { VersionLoader } from './versions.js';

export interface UnselectedRemovals {
  /** What the removed files held, except for whatever was moved unchanged into a selected file. */
  entries: FileEntry[];
  /** The removed files that were not read, because there are more of them than the limit on reads from GitHub. */
  unread: PolicyLocation[];
  /** The earlier place of each selected entry that came from a removed file, by the entry's `locationKey`. */
  movedFrom: Map<string, PolicyLocation>;
}

/** @param targets the files of every target of the run */
export async function findUnselectedRemovals(
  targets: readonly SelectedFiles[],
  history: History,
  inventory: Inventory,
): Promise<UnselectedRemovals> {
  const trees = await loadComparedTrees(history);
  const selectedInBase = new Set<string>();
  for (const { found } of targets) {
    for (const { absolute, real } of await listSelectedFiles(trees.base, found)) {
      selectedInBase.add(absolute).add(real);
    }
  }
  const removed = listRemovedFiles(trees, targets, selectedInBase);
  const movedFrom = new Map<string, PolicyLocation>();
  if (removed.length === 0) return { entries: [], unread: [], movedFrom };

  // Each added file accounts for one removed file only, so that dropping one of two copies is still seen.
  const added = listAddedEntries(trees, targets, selectedInBase);
  const addedByHash = groupAddedFilesByHash(added, trees.tracked.tree);
  const notRenamed = removed.filter(({ hash, absolute }) => {
    const renamed = addedByHash.get(hash)?.shift();
    for (const { address } of renamed ?? []) {
      movedFrom.set(locationKey(address), inventory.addressOf(absolute));
    }
    return !renamed;
  });

  const readable = chooseFilesToRead(notRenamed, trees.base);
  const entries = await new VersionLoader([], trees.base, inventory).load([...readable]);
  const unread = notRenamed.filter((file) => !readable.has(file));
  return {
    entries: pairMovedPolicies(entries, added, movedFrom),
    unread: unread.map(({ absolute }) => inventory.addressOf(absolute)),
    movedFrom,
  };
}

function listRemovedFiles(
  { base, merged, tracked }: ComparedTrees,
  targets: readonly SelectedFiles[],
  selectedInBase: ReadonlySet<string>,
): CommittedFile[] {
  const selectors = targets.flatMap(({ found }) => found?.selector ?? []);
  const isRemoved = (file: string): boolean =>
    !merged.entries.has(file) ||
    (tracked.tree.entries.has(file) && !tracked.isKeptIfMissing(file) && !exists(file));
  const isExcluded = (file: string): boolean =>
    selectors.some(
      (selector) =>
        selector.isInSkippedFolder(file) || selector.matching(file).some(({ excludes }) => excludes),
    );
  return [...base.entries]
    .filter(([file, { type }]) => type === 'file' && POLICY_ENDINGS.test(file) && !selectedInBase.has(file))
    .filter(([file]) => isRemoved(file) && !isExcluded(file))
    .map(([file, entry]) => ({
      ...entry,
      absolute: file,
      real: file,
      route: [file],
      syntax: syntaxOf(file),
      named: false,
    }));
}

/** Returns the entries of the selected files that the change adds. An entry of several targets is listed once. */
function listAddedEntries(
  { merged, tracked }: ComparedTrees,
  targets: readonly SelectedFiles[],
  selectedInBase: ReadonlySet<string>,
): FileEntry[] {
  // A branch that is behind may still have a file that the base has deleted since.
  const isDroppedByMerge = (file: string): boolean =>
    tracked.tree.entries.has(file) && !merged.entries.has(file);
  const added = targets
    .flatMap(({ entries }) => entries)
    .filter(({ file }) => !selectedInBase.has(file.absolute) && !isDroppedByMerge(file.absolute));
  return [...new Map(added.map((entry) => [locationKey(entry.address), entry])).values()];
}

/** A renamed file keeps its hash, so renames are found without fetching any file's content from the base. */
function groupAddedFilesByHash(
  added: readonly FileEntry[],
  checkout: Commit,
): Map<string | undefined, FileEntry[][]> {
  return groupBy(groupBy(added, ({ file }) => file.absolute).values(), ([{ file }]) => {
    const hash = checkout.entries.get(file.absolute)?.hash;
    return hash !== undefined && fileMatchesHash(file, hash) ? hash : undefined;
  });
}

/** Chooses all the files if the base's limit allows it, or else the Rego files, or else none. */
function chooseFilesToRead(files: readonly CommittedFile[], { maxBlobCount }: Commit): Set<CommittedFile> {
  const choices = [files, files.filter(({ syntax }) => syntax === 'rego')];
  return new Set(choices.find((choice) => new Set(choice.map(({ hash }) => hash)).size <= maxBlobCount));
}

/**
 * Records in `movedFrom` the added policies that have the text, or else the ID, of a removed policy. Returns the
 * removed entries whose text was not found again.
 */
function pairMovedPolicies(
  removed: readonly FileEntry[],
  added: readonly FileEntry[],
  movedFrom: Map<string, PolicyLocation>,
): FileEntry[] {
  const pairBy = (
    entries: readonly FileEntry[],
    keyOf: (entry: FileEntry) => string | undefined,
  ): FileEntry[] => {
    const unpaired = added.filter(({ address }) => !movedFrom.has(locationKey(address)));
    const candidates = groupBy(unpaired, keyOf);
    candidates.delete(undefined);
    return entries.filter((entry) => {
      const moved = candidates.get(keyOf(entry))?.shift();
      if (moved) movedFrom.set(locationKey(moved.address), entry.address);
      return !moved;
    });
  };
  const notFoundAgain = pairBy(removed, (entry) => {
    const policy = policyOf(entry);
    return policy && policySource(policy);
  });
  pairBy(notFoundAgain, (entry) => policyOf(entry)?.policyId);
  return notFoundAgain;
}

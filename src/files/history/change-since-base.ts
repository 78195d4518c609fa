// Builds the two states that the access review compares: a target's files in the base commit ("before"), and
// the same files once the change has been merged into the base ("after"). A file that cannot be compared is
// reported as an unread path, so that it is never mistaken for an unchanged file.
import { GateError } from '../../base/errors.js';
import { ancestorsOf, tryRealPath } from '../../base/paths.js';
import { findAbsentInCommit } from '../absent.js';
import { isPolicy, isPolicyOrExport, type FileEntry, type Inventory } from '../inventory.js';
import { notCheckedOut, type SelectedFiles } from '../select.js';
import type { Change, UnreadPath, FileSnapshot } from '../snapshot.js';
import { selectInCommit, type CommittedFile } from './commit-view.js';
import type { History, TrackedFiles } from './history.js';
import { loadComparedTrees } from './trees.js';
import {
  CHANGED_ON_BOTH_SIDES,
  findConflictingPaths,
  findUncomparableLinks,
  findUncomparableSubmodules,
  type ComparedViews,
} from './uncomparable.js';
import { VersionLoader } from './versions.js';

const CHANGED_BUT_ABSENT = 'This file has changed, and is not checked out. Check it out, or exclude it';
const NOT_IN_GIT = 'This file is not in git, so what it held before is not known. Commit it, or exclude it';

/** What one file contributes to the two states. */
type FileState =
  /** Merging keeps the checkout's version, so "after" has whatever is on the disk. */
  | { kind: 'from-checkout'; inBase?: CommittedFile; onDisk: readonly FileEntry[] }
  /**
   * Only the base changed the file since the branch left it, so "after" has the version that merging brings.
   */
  | { kind: 'from-merge'; inBase?: CommittedFile; afterMerge?: CommittedFile }
  /** The version on the disk goes into both states, where it cancels out and shows as no gain or loss. */
  | { kind: 'not-compared'; onDisk: readonly FileEntry[]; doubt?: string }
  /** The file is unchanged, but it is not checked out, so neither state has its policies. */
  | { kind: 'unchanged-but-absent'; file: string };

interface Evidence {
  views: ComparedViews;
  versions: VersionLoader;
  tracked: TrackedFiles;
  /** The selected files that the repository has and the disk lacks. */
  absentFiles: ReadonlySet<string>;
}

/** Throws a GateError if the base cannot be read. See `History` for how its message is worded. */
export async function changeSinceBase(
  { entries, found, absent }: SelectedFiles,
  history: History,
  inventory: Inventory,
): Promise<Change<FileSnapshot>> {
  if (!found) throw new GateError('its patterns were refused.');
  const { base, baseName, mergeBase, notes, tracked, merged, conflicts } = await loadComparedTrees(history);
  const checkout = tracked.tree;
  const views: ComparedViews = {
    checkout: await selectInCommit(checkout, found),
    base: await selectInCommit(base, found),
    merged: await selectInCommit(merged, found),
  };
  const versions = new VersionLoader(entries, base, inventory);
  const absentInTree = findAbsentInCommit(views.checkout, tracked);
  const absentFiles = new Set([...absentInTree.files, ...absent.files]);

  const { states, doubts } = classifyFiles({ views, versions, tracked, absentFiles }, [
    ...(await findUncomparableSubmodules(views, tracked, found)),
    ...findUncomparableLinks(views, base, found),
    ...(mergeBase ? findConflictingPaths(conflicts, views, { base, checkout, mergeBase }) : []),
  ]);
  const { before, after } = await loadBothSides(states, versions);

  const unchangedButAbsent = new Set([
    ...absentInTree.submodules,
    ...absent.submodules,
    ...states.flatMap((state) => (state.kind === 'unchanged-but-absent' ? state.file : [])),
  ]);
  const unreadPaths = listUnreadPaths(unchangedButAbsent, doubts, inventory);
  return {
    before: { entries: before, unreadPaths },
    after: { entries: after, unreadPaths },
    base: baseName,
    notes,
  };
}

/** Returns the state of every selected file, and every path that cannot be compared with the reason why. */
function classifyFiles(
  evidence: Evidence,
  uncomparablePaths: Iterable<[path: string, reason: string]>,
): { states: FileState[]; doubts: Map<string, string> } {
  const { views, versions, absentFiles } = evidence;
  const doubts = new Map(uncomparablePaths);
  // A doubt about a path covers everything below it. The base's commit lists no files of a submodule.
  const isBelowUncomparable = (file: string): boolean =>
    doubts.size + views.base.submodules.size > 0 &&
    [...ancestorsOf(file)].some((ancestor) => doubts.has(ancestor) || views.base.submodules.has(ancestor));

  const files = new Set([
    ...versions.onDisk.keys(),
    ...views.base.files.keys(),
    ...views.merged.files.keys(),
    ...absentFiles,
  ]);
  const states: FileState[] = [];
  for (const file of files) {
    const state: FileState = isBelowUncomparable(file)
      ? { kind: 'not-compared', onDisk: versions.onDisk.get(file) ?? [] }
      : classifyFile(file, evidence);
    if (state.kind === 'not-compared' && state.doubt) doubts.set(file, state.doubt);
    states.push(state);
  }
  return { states, doubts };
}

function classifyFile(file: string, { views, versions, tracked, absentFiles }: Evidence): FileState {
  const onDisk = versions.onDisk.get(file) ?? [];
  const inBase = views.base.files.get(file);
  const inCheckout = views.checkout.files.get(file);
  const afterMerge = views.merged.files.get(file);
  const isChangedByMerge = afterMerge?.hash !== inCheckout?.hash;

  if (absentFiles.has(file)) {
    if (!isChangedByMerge) {
      return inBase && inBase.hash === inCheckout?.hash
        ? { kind: 'unchanged-but-absent', file }
        : { kind: 'not-compared', onDisk: [], doubt: CHANGED_BUT_ABSENT };
    }
  } else if (isChangedByMerge) {
    const hasLocalEdit = !versions.matchesDisk(file, inCheckout) && !versions.matchesDisk(file, afterMerge);
    if (hasLocalEdit) return { kind: 'not-compared', onDisk, doubt: CHANGED_ON_BOTH_SIDES };
  }

  const isClassified = onDisk.some(
    (entry) => isPolicyOrExport(entry) || (entry.content.type === 'other' && !entry.content.warning),
  );
  if (!inBase && isClassified && tracked.isOutsideRepository(tryRealPath(file) ?? file)) {
    // An export or other JSON that an earlier step wrote is no part of the change, so only a policy raises a
    // doubt.
    return { kind: 'not-compared', onDisk, doubt: onDisk.some(isPolicy) ? NOT_IN_GIT : undefined };
  }
  return isChangedByMerge
    ? { kind: 'from-merge', inBase, afterMerge }
    : { kind: 'from-checkout', inBase, onDisk };
}

async function loadBothSides(
  states: readonly FileState[],
  versions: VersionLoader,
): Promise<{ before: FileEntry[]; after: FileEntry[] }> {
  const onBothSides = states.flatMap((state) => (state.kind === 'not-compared' ? state.onDisk : []));
  const fromBase = states.flatMap((state) => ('inBase' in state ? (state.inBase ?? []) : []));
  const fromCheckout = states.flatMap((state) => (state.kind === 'from-checkout' ? state.onDisk : []));
  const fromMerge = states.flatMap((state) => (state.kind === 'from-merge' ? (state.afterMerge ?? []) : []));
  return {
    before: [...onBothSides, ...(await versions.load(fromBase))],
    after: [...onBothSides, ...fromCheckout, ...(await versions.load(fromMerge))],
  };
}

function listUnreadPaths(
  unchangedButAbsent: ReadonlySet<string>,
  doubts: ReadonlyMap<string, string>,
  inventory: Inventory,
): UnreadPath[] {
  return [
    ...[...unchangedButAbsent]
      .filter((file) => !doubts.has(file))
      .map((file) => notCheckedOut(file, inventory)),
    ...[...doubts].map(([file, reason]) => ({
      address: inventory.addressOf(file),
      reason,
      mayHaveChanged: true,
    })),
  ];
}

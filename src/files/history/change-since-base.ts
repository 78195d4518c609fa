// A target's files as they are in the base, and as they would be after merging the change into it.
import { GateError } from '../../base/errors.js';
import { ancestorsOf, exists, realPathOf } from '../../base/paths.js';
import { absentIn } from '../absent.js';
import { mergeTrees } from '../git/merge.js';
import { isPolicy, isPolicyOrExport, type Entry, type Inventory } from '../inventory.js';
import { notCheckedOut, type Selected } from '../select.js';
import type { Change, Snapshot } from '../snapshot.js';
import { viewOf, type CommittedFile } from './commit-view.js';
import type { History } from './history.js';
import { perhapsSelectedBefore, sortRemoved } from './removed.js';
import { BOTH_CHANGED, doubtsOnConflicts, doubtsOnLinks, doubtsOnSubmodules } from './uncomparable.js';
import { Versions } from './versions.js';

const OFF_THE_DISK = 'This file has changed, and is not checked out. Check it out, or exclude it';
const NOT_IN_GIT = 'This file is not in git, so what it held before is not known. Commit it, or exclude it';
const REMOVED =
  'This policy is removed, and the patterns may have selected it before. If they did, name its folder or quote the glob; if not, exclude it';

/** Throws a GateError whose message follows "because". */
export async function changeSinceBase(
  { entries, found, absent }: Selected,
  history: History,
  inventory: Inventory,
): Promise<Change<Snapshot>> {
  if (!found) throw new GateError('its patterns were refused.');
  const base = await history.base();
  const [{ name, fork, notes }, tracking] = await Promise.all([history.footing(), history.tracking()]);
  const { tree } = tracking;
  const merge = fork && mergeTrees(tree, base, fork);
  const own = await viewOf(tree, found);
  const views = {
    was: await viewOf(base, found),
    own,
    merged: merge ? await viewOf(merge.tree, found) : own,
  };
  const { was, merged } = views;
  const versions = new Versions(entries, base, inventory);
  const lacking = absentIn(own, tracking);
  const offDisk = new Set([...lacking.files, ...absent.files]);

  const doubts = new Map([
    ...(await doubtsOnSubmodules(views, tracking, found)),
    ...doubtsOnLinks(views, base, found),
    ...(merge ? doubtsOnConflicts(merge.conflicts, views, { base, tree, fork }) : []),
  ]);
  const isOpaque = (file: string): boolean =>
    doubts.size + was.submodules.size > 0 &&
    [...ancestorsOf(file)].some((one) => doubts.has(one) || was.submodules.has(one));

  // What cannot be compared stands on both sides as the disk has it, so that it passes for no gain or loss.
  const shared: Entry[] = [];
  const edited: Entry[] = [];
  const earlier: CommittedFile[] = [];
  const incoming: CommittedFile[] = [];
  const unread = new Set([...lacking.submodules, ...absent.submodules]);
  for (const file of new Set([
    ...versions.onDisk.keys(),
    ...was.files.keys(),
    ...merged.files.keys(),
    ...offDisk,
  ])) {
    const onDisk = versions.onDisk.get(file) ?? [];
    const old = was.files.get(file);
    const ours = own.files.get(file);
    const result = merged.files.get(file);
    const isIncoming = result?.hash !== ours?.hash;
    if (isOpaque(file)) {
      shared.push(...onDisk);
    } else if (offDisk.has(file) && !isIncoming) {
      if (old && old.hash === ours?.hash) unread.add(file);
      else doubts.set(file, OFF_THE_DISK);
    } else if (
      isIncoming &&
      !offDisk.has(file) &&
      ![ours, result].some((one) => versions.isOnDisk(file, one))
    ) {
      doubts.set(file, BOTH_CHANGED);
      shared.push(...onDisk);
    } else if (!old && onDisk.some(isPolicyOrExport) && tracking.isOutside(realPathOf(file) ?? file)) {
      // An export that an earlier step fetched describes PlainID, and is no part of the change.
      if (onDisk.some(isPolicy)) doubts.set(file, NOT_IN_GIT);
      shared.push(...onDisk);
    } else {
      if (old) earlier.push(old);
      if (!isIncoming) edited.push(...onDisk);
      else if (result) incoming.push(result);
    }
  }
  const before = [...shared, ...(await versions.entriesOf(earlier))];
  const after = [...shared, ...edited, ...(await versions.entriesOf(incoming))];

  const isGone = (file: string): boolean =>
    !(merge?.tree ?? tree).entries.has(file) ||
    (tree.entries.has(file) && !exists(file) && !tracking.isKept(file));
  const removed = await versions.entriesOf(perhapsSelectedBefore(base, was, found, entries, isGone));
  const { grants, bans } = sortRemoved(removed, before, after);
  for (const { file } of bans) doubts.set(file.absolute, REMOVED);

  const gaps = [
    ...[...unread].filter((file) => !doubts.has(file)).map((file) => notCheckedOut(file, inventory)),
    ...[...doubts].map(([file, reason]) => ({
      address: inventory.addressOf(file),
      reason,
      mayHaveChanged: true,
    })),
  ];
  return {
    before: { entries: [...before, ...grants], gaps },
    after: { entries: after, gaps },
    base: name,
    notes,
  };
}

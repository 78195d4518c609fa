// A target's policies as they are in the base. Only files that differ from the disk are read.
import { readlinkSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { ancestorsOf, exists, isWithin, pathWithin, realPathOf, toPosix } from '../base/paths.js';
import { entryAt, isBlob, type Commit, type TreeEntry } from '../git/commit.js';
import { commitOf } from '../git/folder.js';
import type { Found } from '../policies/find.js';
import { contentsOf } from '../policies/load.js';
import { readBlobs, selectedIn } from './committed.js';
import type { History, Tracking } from './host.js';
import { isPolicy, type Entry, type Inventory } from './inventory.js';
import type { TargetRun } from './target.js';

const MOST_LINKS = 2000;

export interface BaseSet {
  /** An unchanged file has the very entries that it has on the disk. */
  entries: Entry[];
  /** Files that are selected, unchanged and not on the disk. */
  absent: string[];
  /** What cannot be compared, by its path, with the reason. */
  doubts: Map<string, string>;
}

/** Starts to read each target's base, which goes on while the policies are checked. A failure waits for the review. */
export function startReadingBases(
  runs: readonly TargetRun[],
  history: History,
  inventory: Inventory,
): Map<TargetRun, Promise<BaseSet>> {
  const bases = new Map(runs.map((run) => [run, baseSetOf(run, history, inventory)]));
  void Promise.allSettled(bases.values());
  return bases;
}

async function baseSetOf(
  { entries: onDisk, found }: TargetRun,
  history: History,
  inventory: Inventory,
): Promise<BaseSet> {
  if (!found) throw new GateError('its patterns were refused.');
  const [base, { isKept, isOutside }] = await Promise.all([history.base(), history.tracking()]);
  const set: BaseSet = { entries: [], absent: [], doubts: new Map() };
  const { files, pinned } = filesIn(base, found, set.doubts, isKept);
  const byPath = groupBy(onDisk, ({ file }) => file.absolute);

  const differing = selectedIn({ entries: files }, found).filter(({ absolute, hash }) => {
    const own = byPath.get(absolute);
    const bytes = own && inventory.bytesOf(own[0].file);
    if (own && bytes && isBlob(bytes, hash)) {
      set.entries.push(...own);
    } else if (!own && (isKept(absolute, hash) || (exists(absolute) && isOutside(absolute)))) {
      set.absent.push(absolute);
    } else {
      return true;
    }
    return false;
  });
  const blobs = await readBlobs(base, differing);
  for (const [index, file] of differing.entries()) {
    for (const content of await contentsOf(blobs[index] ?? Buffer.alloc(0), file)) {
      set.entries.push(inventory.entryOf({ ...file, linked: false }, content));
    }
  }

  for (const [absolute, own] of byPath) {
    if (entryAt({ entries: files }, absolute) || !own.some(isPolicy)) continue;
    if (pinned.some((folder) => isWithin(folder, absolute))) {
      set.entries.push(...own);
    } else if (isOutside(realPathOf(absolute) ?? absolute)) {
      set.doubts.set(absolute, 'This file is not in git, so what it held before is not known');
    }
  }
  return set;
}

/** The base's files, also under the names that its links give them, and the submodules that have not moved. */
function filesIn(
  base: Commit,
  { selector }: Found,
  doubts: BaseSet['doubts'],
  isKept: Tracking['isKept'],
): { files: Map<string, TreeEntry>; pinned: string[] } {
  const files = new Map(base.entries);
  const pinned: string[] = [];
  let followed = 0;
  // The map grows as links are followed, and links behind links are followed in their turn.
  for (const [absolute, { type, hash }] of files) {
    if (type === 'file' || !(selector.select(absolute) ?? selector.mayHold(absolute))) continue;
    if (type === 'submodule') {
      const fetched = exists(path.join(absolute, '.git'));
      if (fetched ? commitOf(absolute, 'HEAD') === hash : isKept(absolute, hash)) pinned.push(absolute);
      else doubts.set(absolute, "This submodule has moved, and its policies are not in the base's tree");
      continue;
    }
    const real = realPathOf(absolute);
    if (!isKept(absolute, hash) && !isBlob(Buffer.from(linkTarget(absolute)), hash)) {
      doubts.set(absolute, 'This link has changed, so what it led to before is not known');
    } else if (++followed > MOST_LINKS) {
      doubts.set(absolute, 'Too many links lead here to follow them in the base');
      break;
    } else if (real !== undefined && !isLoop(absolute, real)) {
      for (const [file, entry] of base.entries) {
        const below = file.startsWith(real) ? pathWithin(real, file) : undefined;
        if (below !== undefined) files.set(path.join(absolute, below), entry);
      }
    }
  }
  return { files, pinned };
}

function isLoop(link: string, real: string): boolean {
  return [...ancestorsOf(path.dirname(link))].some((folder) => realPathOf(folder) === real);
}

function linkTarget(file: string): string {
  try {
    return toPosix(readlinkSync(file));
  } catch {
    return '';
  }
}

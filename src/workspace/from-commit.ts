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
import { bytesOf } from '../policies/read.js';
import { readBlobs, selectedIn } from './committed.js';
import { notCheckedOut, type Selected } from './from-disk.js';
import type { History, Tracking } from './history.js';
import { isPolicy, type Entry, type Inventory } from './inventory.js';
import type { Change, Snapshot } from './workspace.js';

const MOST_LINKS = 2000;

/** What cannot be compared, by its path, with the reason. */
type Doubts = Map<string, string>;

/** Throws a GateError whose message follows "because". */
export async function changeSinceBase(
  { entries: onDisk, found, absent }: Selected,
  history: History,
  inventory: Inventory,
): Promise<Change<Snapshot>> {
  if (!found) throw new GateError('its patterns were refused.');
  const [base, { isKept, isOutside }] = await Promise.all([history.base(), history.tracking()]);
  const entries: Entry[] = [];
  const unchangedOffDisk = new Set(absent.submodules);
  const doubts: Doubts = new Map();
  const { files, pinned } = filesIn(base, found, doubts, isKept);
  const byPath = groupBy(onDisk, ({ file }) => file.absolute);

  const differing = selectedIn({ entries: files }, found).filter(({ absolute, hash }) => {
    const own = byPath.get(absolute);
    const bytes = own && bytesOf(own[0].file);
    if (own && bytes && isBlob(bytes, hash)) {
      entries.push(...own);
    } else if (!own && (isKept(absolute, hash) || (exists(absolute) && isOutside(absolute)))) {
      unchangedOffDisk.add(absolute);
    } else {
      return true;
    }
    return false;
  });
  const blobs = await readBlobs(base, differing);
  for (const [index, file] of differing.entries()) {
    for (const content of await contentsOf(blobs[index] ?? Buffer.alloc(0), file)) {
      entries.push(inventory.entryOf({ ...file, linked: false }, content));
    }
  }

  for (const [absolute, own] of byPath) {
    if (entryAt({ entries: files }, absolute) || !own.some(isPolicy)) continue;
    if (pinned.some((folder) => isWithin(folder, absolute))) {
      entries.push(...own);
    } else if (isOutside(realPathOf(absolute) ?? absolute)) {
      doubts.set(absolute, 'This file is not in git, so what it held before is not known');
    }
  }
  // The earlier version of a changed file that is not on the disk would pass for deleted.
  const offDisk = new Set(absent.files.filter((file) => !unchangedOffDisk.has(file)));
  for (const file of offDisk) doubts.set(file, 'This file has changed, and is not checked out');

  const gaps = [...unchangedOffDisk].map((file) => notCheckedOut(file, inventory));
  const changed = [...doubts].map(([file, reason]) => ({
    address: inventory.addressOf(file),
    reason,
    mayHaveChanged: true,
  }));
  return {
    before: { entries: entries.filter(({ file }) => !offDisk.has(file.absolute)), gaps },
    after: { entries: onDisk, gaps: [...gaps, ...changed] },
    base: 'the base',
    notes: [],
  };
}

/** The base's files, also under the names that its links give them, and the submodules that have not moved. */
function filesIn(
  base: Commit,
  { selector }: Found,
  doubts: Doubts,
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

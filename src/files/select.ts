import type { Settings } from '../settings/types.js';
import { absentFrom, type Absent } from './absent.js';
import type { Entry, Inventory } from './inventory.js';
import type { Found } from './patterns/find.js';
import type { Gap, Snapshot } from './snapshot.js';

/** The files on the disk that a list of patterns selects, and their contents. */
export interface Selected {
  /** Undefined if the patterns are invalid. */
  found?: Found;
  entries: readonly Entry[];
  absent: Absent;
}

/**
 * Finds and loads the files and streams that the pattern lines select. Throws a GateError if a pattern is
 * invalid.
 */
export async function select(
  lines: readonly string[],
  inventory: Inventory,
  settings: Settings,
): Promise<Required<Selected>> {
  const { streamed, patterns } = await inventory.readStreams(lines);
  const found = await inventory.find(patterns);
  return {
    found,
    entries: [...streamed, ...(await inventory.load(found.files))],
    absent: await absentFrom(found, settings),
  };
}

export function snapshotOfDisk({ entries, absent }: Selected, inventory: Inventory): Snapshot {
  return {
    entries,
    gaps: [...absent.submodules, ...absent.files].map((file) => notCheckedOut(file, inventory)),
  };
}

export function notCheckedOut(file: string, inventory: Inventory): Gap {
  return { address: inventory.addressOf(file), reason: 'This is not checked out', mayHaveChanged: false };
}

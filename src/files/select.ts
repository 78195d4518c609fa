import type { Settings } from '../settings/types.js';
import { findAbsentPaths, type AbsentPaths } from './absent.js';
import type { FileEntry, Inventory } from './inventory.js';
import type { FileMatches } from './patterns/find.js';
import type { UnreadPath, FileSnapshot } from './snapshot.js';

/** The files on the disk that a list of patterns selects, and their contents. */
export interface SelectedFiles {
  /** Undefined if the patterns are invalid. */
  found?: FileMatches;
  entries: readonly FileEntry[];
  absent: AbsentPaths;
}

/**
 * Finds and loads the files and streams that the pattern lines select. Throws a GateError if a pattern is
 * invalid.
 */
export async function selectFiles(
  lines: readonly string[],
  inventory: Inventory,
  settings: Settings,
): Promise<Required<SelectedFiles>> {
  const { streamed, patterns } = await inventory.readStreams(lines);
  const found = await inventory.find(patterns);
  return {
    found,
    entries: [...streamed, ...(await inventory.load(found.files))],
    absent: await findAbsentPaths(found, settings),
  };
}

export function snapshotOfDisk({ entries, absent }: SelectedFiles, inventory: Inventory): FileSnapshot {
  const notOnDisk = [...absent.submodules, ...absent.files].map((file) => notCheckedOut(file, inventory));
  const unlisted = (absent.unlisted ?? []).map(({ sparseCheckoutFile }) => ({
    ...notCheckedOut(sparseCheckoutFile, inventory),
    reason: 'Git could not list what this sparse checkout leaves out',
  }));
  return { entries, unreadPaths: [...notOnDisk, ...unlisted] };
}

export function notCheckedOut(file: string, inventory: Inventory): UnreadPath {
  return { address: inventory.addressOf(file), reason: 'This is not checked out', mayHaveChanged: false };
}

import { groupBy } from '../base/collections.js';
import { locationLabel } from '../base/model/places.js';
import { abbreviatedList } from '../base/words.js';
import type { FileEntry } from '../files/inventory.js';

const FILES_NAMED = 3;

/**
 * Takes items that share a name or an ID. If they are not all the same version, it yields each item that this run
 * checks, with the names of the files that have another version.
 */
export function* findConflicts<Item extends { entry: FileEntry }>(
  sharing: readonly Item[],
  versionOf: (item: Item) => string,
  checked: ReadonlySet<FileEntry>,
): Generator<[item: Item, otherFiles: string]> {
  if (sharing.length === 1) return;
  const versions = [...groupBy(sharing, versionOf).values()];
  if (versions.length === 1) return;
  for (const version of versions) {
    const others = versions.slice(0, FILES_NAMED + 1).filter((other) => other !== version);
    const named = others.map(([{ entry }]) => locationLabel(entry.address));
    const otherFiles = abbreviatedList(named, FILES_NAMED, sharing.length - version.length);
    for (const item of version) if (checked.has(item.entry)) yield [item, otherFiles];
  }
}

import { groupBy } from '../base/collections.js';
import { nameOf } from '../base/model/places.js';
import { listed } from '../base/words.js';
import type { Entry } from '../files/inventory.js';

const FILES_NAMED = 3;

/** Of items that share a name but not all one version: each that is checked, and the files with another version. */
export function* withRivals<Item extends { entry: Entry }>(
  sharing: readonly Item[],
  versionOf: (item: Item) => string,
  checked: ReadonlySet<Entry>,
): Generator<[item: Item, rivals: string]> {
  if (sharing.length === 1) return;
  const versions = [...groupBy(sharing, versionOf).values()];
  if (versions.length === 1) return;
  for (const version of versions) {
    const others = versions.slice(0, FILES_NAMED + 1).filter((other) => other !== version);
    const named = others.map(([{ entry }]) => nameOf(entry.address));
    const rivals = listed(named, FILES_NAMED, sharing.length - version.length);
    for (const item of version) if (checked.has(item.entry)) yield [item, rivals];
  }
}

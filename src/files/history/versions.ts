// The entries of a commit's files. Only a file that differs from the disk is read, and only once.
import { cached, groupBy, type NonEmpty } from '../../base/collections.js';
import { statOf } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import type { Entry, Inventory } from '../inventory.js';
import { contentsOf } from '../load.js';
import { unverified } from '../policy.js';
import { MAX_FILE_BYTES } from '../read.js';
import { isTooLargeFor, readBlobs, type CommittedFile } from './commit-view.js';
import { hasVersion } from './same-file.js';

const NOT_READ = unverified({ code: 'too-large', message: 'This file is too large to read from GitHub.' });

/** Targets share an inventory, and with it what has been read. */
const loaded = new WeakMap<Inventory, Map<string, readonly Entry[]>>();

const keyOfVersion = ({ absolute, hash, named }: CommittedFile): string => `${named} ${hash} ${absolute}`;

export class Versions {
  readonly onDisk: ReadonlyMap<string, NonEmpty<Entry>>;
  private readonly known: Map<string, readonly Entry[]>;

  constructor(
    entries: readonly Entry[],
    private readonly source: Commit,
    private readonly inventory: Inventory,
  ) {
    this.onDisk = groupBy(entries, ({ file }) => file.absolute);
    this.known = cached(loaded, inventory, () => new Map<string, readonly Entry[]>());
  }

  /** Whether the disk has this version at this path, or like it has none. */
  isOnDisk(absolute: string, version: CommittedFile | undefined): boolean {
    const own = this.onDisk.get(absolute);
    return own && version ? hasVersion(own[0].file, version.hash) : !own && !version;
  }

  /** Reads what is missing in one go. One version of one file always gives the very same entries. */
  async entriesOf(files: readonly CommittedFile[]): Promise<Entry[]> {
    const here = new Map(files.map((file) => [file, this.withoutReading(file)]));
    const missing = files.filter((file) => !here.get(file) && !this.known.has(keyOfVersion(file)));
    const blobs = await readBlobs(
      this.source,
      missing.filter((file) => !isTooLargeFor(this.source, file)),
    );
    for (const file of missing) {
      const blob = isTooLargeFor(this.source, file) ? undefined : blobs.shift();
      const { absolute, real, syntax, named } = file;
      const found = { absolute, linked: real !== absolute, syntax, named };
      const contents = blob ? await contentsOf(blob, file) : [NOT_READ];
      this.known.set(
        keyOfVersion(file),
        contents.map((content) => this.inventory.entryOf(found, content)),
      );
    }
    return files.flatMap((file) => here.get(file) ?? this.known.get(keyOfVersion(file)) ?? []);
  }

  private withoutReading(file: CommittedFile): readonly Entry[] | undefined {
    const own = this.onDisk.get(file.absolute);
    // JSON that was far too large to be a policy, and still is, and holds none.
    const isBulk =
      isTooLargeFor(this.source, file) &&
      (statOf(file.absolute)?.size ?? 0) > MAX_FILE_BYTES &&
      own?.every(({ content }) => content.type === 'other' && content.warning === undefined);
    return isBulk || this.isOnDisk(file.absolute, file) ? own : undefined;
  }
}

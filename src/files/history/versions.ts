// Loads files as a commit has them. A version that is also on the disk is not fetched, and no version is
// fetched twice. The same version of a file always gives the same entry objects, so `===` shows that a file
// is unchanged.
import { cached, groupBy, type NonEmpty } from '../../base/collections.js';
import { tryStat } from '../../base/paths.js';
import { matchesBlobHash, type Commit } from '../git/commit.js';
import { policyOf, type FileEntry, type Inventory } from '../inventory.js';
import { classifyBytes } from '../load.js';
import { unverifiedContent } from '../policy.js';
import { MAX_FILE_BYTES } from '../read.js';
import { isTooLargeToRead, readBlobs, type CommittedFile } from './commit-view.js';
import { fileMatchesHash } from './same-file.js';

const TOO_LARGE = unverifiedContent({
  code: 'too-large',
  message: 'This file is too large to read from GitHub.',
});

/**
 * All targets of a run share one inventory, so a cache for each inventory lets them share fetched versions.
 */
const cachesByInventory = new WeakMap<Inventory, Map<string, readonly FileEntry[]>>();

const cacheKey = ({ absolute, hash, named }: CommittedFile): string => `${named} ${hash} ${absolute}`;

export class VersionLoader {
  /** The entries of each selected file on the disk, by absolute path. */
  readonly onDisk: ReadonlyMap<string, NonEmpty<FileEntry>>;
  private readonly cache: Map<string, readonly FileEntry[]>;

  constructor(
    entries: readonly FileEntry[],
    private readonly source: Commit,
    private readonly inventory: Inventory,
  ) {
    this.onDisk = groupBy(entries, ({ file }) => file.absolute);
    this.cache = cached(cachesByInventory, inventory, () => new Map<string, readonly FileEntry[]>());
  }

  /**
   * Whether the disk has this version at this path. With no version, whether the disk has no file there
   * either.
   */
  matchesDisk(absolute: string, version: CommittedFile | undefined): boolean {
    const entries = this.onDisk.get(absolute);
    return entries && version ? fileMatchesHash(entries[0].file, version.hash) : !entries && !version;
  }

  /** Returns the entries of these files, and fetches the missing versions in one batch. */
  async load(files: readonly CommittedFile[]): Promise<FileEntry[]> {
    const reused = new Map(files.map((file) => [file, this.reusableEntries(file)]));
    const missing = files.filter((file) => !reused.get(file) && !this.cache.has(cacheKey(file)));
    const blobs = await readBlobs(
      this.source,
      missing.filter((file) => !isTooLargeToRead(this.source, file)),
    );
    for (const file of missing) {
      const blob = isTooLargeToRead(this.source, file) ? undefined : blobs.shift();
      const { absolute, real, syntax, named } = file;
      const foundFile = { absolute, linked: real !== absolute, syntax, named };
      const contents = blob ? await classifyBytes(blob, file) : [TOO_LARGE];
      this.cache.set(
        cacheKey(file),
        contents.map((content) => this.inventory.createEntry(foundFile, content)),
      );
    }
    return files.flatMap((file) => reused.get(file) ?? this.cache.get(cacheKey(file)) ?? []);
  }

  /** Returns the entries from the disk if they can stand for this version of the file. */
  private reusableEntries(file: CommittedFile): readonly FileEntry[] | undefined {
    const entries = this.onDisk.get(file.absolute);
    // A policy's text is in memory already. If it is this version, the file need not be read a second time.
    // A text with a CR is left to the comparison of the file's bytes, as its line ends were converted once already.
    const text = entries && policyOf(entries[0])?.text;
    if (text !== undefined && !text.includes('\r') && matchesBlobHash(Buffer.from(text), file.hash)) {
      return entries;
    }
    // A JSON data file may be edited freely if both versions are too large to be a policy, and the version on
    // the disk holds none.
    const isLargeDataFile =
      isTooLargeToRead(this.source, file) &&
      (tryStat(file.absolute)?.size ?? 0) > MAX_FILE_BYTES &&
      entries?.every(({ content }) => content.type === 'other' && content.warning === undefined);
    return isLargeDataFile || this.matchesDisk(file.absolute, file) ? entries : undefined;
  }
}

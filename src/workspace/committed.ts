import { GateError } from '../base/errors.js';
import type { Commit } from '../git/commit.js';
import type { Found } from '../policies/find.js';
import type { Selection } from '../policies/selector.js';

/** A file of a commit that the patterns select. It need not be on the disk. */
export interface CommittedFile extends Selection {
  absolute: string;
  hash: string;
}

export function selectedIn({ entries }: Pick<Commit, 'entries'>, found: Found | undefined): CommittedFile[] {
  if (!found) return [];
  // For a file that was found the answer is known.
  const known = new Map<string, Selection>(found.files.map((file) => [file.absolute, file]));
  const files: CommittedFile[] = [];
  for (const [absolute, { type, hash }] of entries) {
    const selection = type === 'file' && (known.get(absolute) ?? found.selector.select(absolute));
    if (selection) files.push({ absolute, hash, syntax: selection.syntax, named: selection.named });
  }
  return files;
}

export async function readBlobs(commit: Commit, files: readonly { hash: string }[]): Promise<Buffer[]> {
  const hashes = files.map(({ hash }) => hash);
  const count = new Set(hashes).size;
  if (count > commit.mostReads) {
    throw new GateError(
      `${count} files would have to be read from the base, and the limit is ${commit.mostReads}.`,
    );
  }
  return commit.read(hashes);
}

import { createHash, type Hash } from 'node:crypto';
import path from 'node:path';

export interface TreeEntry {
  type: 'file' | 'link' | 'submodule';
  hash: string;
  /** In bytes, where the listing says. */
  size?: number;
}

/** One view of a commit, from GitHub's API or from git: the hash of each path, and the bytes of a blob. */
export interface Commit {
  /** By the absolute path that each has, or would have, on the disk. */
  entries: ReadonlyMap<string, TreeEntry>;
  read(hashes: readonly string[]): Promise<Buffer[]>;
  /** How many blobs it may be asked for at once. */
  mostReads: number;
  /** The largest blob that it can give. */
  mostBytes: number;
}

/** One row of a tree's listing, as git and GitHub both give it. */
export interface TreeRow {
  path: string;
  mode: string;
  sha: string;
  size?: number;
}

const TYPES: Record<string, TreeEntry['type']> = { '100': 'file', '120': 'link', '160': 'submodule' };

export function entriesOf(rows: Iterable<TreeRow>, root: string): Map<string, TreeEntry> {
  const entries = new Map<string, TreeEntry>();
  for (const row of rows) {
    const type = TYPES[row.mode.slice(0, 3)];
    if (type) entries.set(path.join(root, row.path), { type, hash: row.sha, size: row.size });
  }
  return entries;
}

/** macOS may spell an accented name otherwise than git does. */
export function entryAt({ entries }: Pick<Commit, 'entries'>, file: string): TreeEntry | undefined {
  return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}

/** Takes a blob's bytes, and gives a hash of the same kind as `like`. */
export function blobHasher(size: number, like: string): Hash {
  return createHash(like.length === 64 ? 'sha256' : 'sha1').update(`blob ${size}\0`);
}

/** Whether these bytes are that blob, allowing for a checkout that turned LF into CRLF. */
export function isBlob(bytes: Buffer, hash: string): boolean {
  const hashOf = (content: Buffer): string => blobHasher(content.length, hash).update(content).digest('hex');
  if (hashOf(bytes) === hash) return true;
  // git converts no file with a NUL, and in UTF-16 these two bytes are a letter.
  if (!bytes.includes('\r\n') || bytes.includes(0)) return false;
  return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}

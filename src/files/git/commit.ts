import { createHash, type Hash } from 'node:crypto';
import path from 'node:path';

export interface TreeEntry {
  type: 'file' | 'link' | 'submodule';
  hash: string;
  /** In bytes. Only GitHub's listing gives sizes. */
  size?: number;
}

/**
 * The files of a commit, read from GitHub's API or from git. git's index and a merge result have this form
 * too.
 */
export interface Commit {
  /** Keyed by the absolute path that the entry has on the disk, or would have if it were checked out. */
  entries: ReadonlyMap<string, TreeEntry>;
  /** Returns the bytes of these blobs, in order. A blob is git's term for a file's content. */
  read(hashes: readonly string[]): Promise<Buffer[]>;
  /** The largest number of blobs that one call of `read` may ask for. */
  maxBlobCount: number;
  /** The size of the largest blob that `read` can return. */
  maxBlobBytes: number;
}

/** One row of a commit's file listing. git and GitHub give the same fields. */
export interface TreeRow {
  path: string;
  mode: string;
  sha: string;
  size?: number;
}

/** Keyed by the first three digits of git's file mode. Folders are left out. */
const TYPES_BY_MODE: Record<string, TreeEntry['type']> = { '100': 'file', '120': 'link', '160': 'submodule' };

export function indexTreeRows(rows: Iterable<TreeRow>, root: string): Map<string, TreeEntry> {
  const entries = new Map<string, TreeEntry>();
  for (const row of rows) {
    const type = TYPES_BY_MODE[row.mode.slice(0, 3)];
    if (type) entries.set(path.join(root, row.path), { type, hash: row.sha, size: row.size });
  }
  return entries;
}

/**
 * Looks up a path from the disk. macOS may store "é" as two code points where git has one, so both are tried.
 */
export function entryAt({ entries }: Pick<Commit, 'entries'>, file: string): TreeEntry | undefined {
  return entries.get(file) ?? (process.platform === 'darwin' ? entries.get(file.normalize()) : undefined);
}

/**
 * Starts git's hash of a blob, for the caller to add the bytes. It uses the same algorithm as `sampleHash`.
 */
export function startBlobHash(size: number, sampleHash: string): Hash {
  return createHash(sampleHash.length === 64 ? 'sha256' : 'sha1').update(`blob ${size}\0`);
}

/**
 * Whether these bytes have this git hash, either as they are or after undoing a checkout's change of LF to
 * CRLF.
 */
export function matchesBlobHash(bytes: Buffer, hash: string): boolean {
  const hashOf = (content: Buffer): string =>
    startBlobHash(content.length, hash).update(content).digest('hex');
  if (hashOf(bytes) === hash) return true;
  // git never converts a file that contains a NUL byte. In such a file, which may be UTF-16, the bytes of CR
  // and LF can be one letter, so replacing them could hide a real edit.
  if (!bytes.includes('\r\n') || bytes.includes(0)) return false;
  return hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === hash;
}

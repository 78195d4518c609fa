// Proves that a file on the disk is unchanged by hashing it the way git does, so the old version need not be
// fetched.
import { createHash } from 'node:crypto';
import { tryRealPath, tryStat } from '../../base/paths.js';
import { startBlobHash, entryAt, matchesBlobHash, type Commit } from '../git/commit.js';
import type { VisitedPath } from '../patterns/walk.js';
import { tryReadBytes, readChunks } from '../read.js';

/**
 * Whether the file on the disk is the version that git stores under this hash. For a file in Git LFS, git
 * stores a short pointer in place of the content, so the pointer is rebuilt from the file and compared too.
 */
export function fileMatchesHash(file: Pick<VisitedPath, 'absolute' | 'refusal'>, hash: string): boolean {
  const bytes = tryReadBytes(file);
  if (bytes && matchesBlobHash(bytes, hash)) return true;
  const stats = file.refusal ? undefined : tryStat(file.absolute);
  if (!stats?.isFile()) return false;

  const blobHash = startBlobHash(stats.size, hash);
  const lfsHash = createHash('sha256');
  try {
    for (const chunk of bytes ? [bytes] : readChunks(file.absolute)) {
      blobHash.update(chunk);
      lfsHash.update(chunk);
    }
  } catch {
    return false;
  }
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${lfsHash.digest('hex')}\nsize ${stats.size}\n`;
  return blobHash.digest('hex') === hash || matchesBlobHash(Buffer.from(pointer), hash);
}

/**
 * Whether the commit has the same regular file at this path as the disk. Always false for a path through a
 * link.
 */
export function isUnchangedSince(commit: Commit, absolute: string): boolean {
  const entry = entryAt(commit, absolute);
  return (
    entry?.type === 'file' && tryRealPath(absolute) === absolute && fileMatchesHash({ absolute }, entry.hash)
  );
}

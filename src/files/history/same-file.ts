import { createHash } from 'node:crypto';
import { realPathOf, statOf } from '../../base/paths.js';
import { blobHasher, entryAt, isBlob, type Commit } from '../git/commit.js';
import type { Visited } from '../patterns/walk.js';
import { bytesOf, chunksOf } from '../read.js';

/** The proof that a file is unchanged: it is that blob, or what that pointer of Git LFS stands for. */
export function hasVersion(file: Pick<Visited, 'absolute' | 'refusal'>, hash: string): boolean {
  const bytes = bytesOf(file);
  if (bytes && isBlob(bytes, hash)) return true;
  const stats = file.refusal ? undefined : statOf(file.absolute);
  if (!stats?.isFile()) return false;

  const blob = blobHasher(stats.size, hash);
  const content = createHash('sha256');
  try {
    for (const chunk of bytes ? [bytes] : chunksOf(file.absolute)) {
      blob.update(chunk);
      content.update(chunk);
    }
  } catch {
    return false;
  }
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${content.digest('hex')}\nsize ${stats.size}\n`;
  return blob.digest('hex') === hash || isBlob(Buffer.from(pointer), hash);
}

/** Whether the commit has this very file at this very path. What lies behind a link is not at its path. */
export function holds(commit: Commit, absolute: string): boolean {
  const entry = entryAt(commit, absolute);
  return entry?.type === 'file' && realPathOf(absolute) === absolute && hasVersion({ absolute }, entry.hash);
}

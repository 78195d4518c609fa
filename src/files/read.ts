import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { GateError } from '../base/errors.js';
import type { VisitedPath } from './patterns/walk.js';

export const MAX_FILE_BYTES = 5 * 1024 * 1024;
const CHUNK_BYTES = 256 * 1024;

/** Returns the file's bytes, or undefined if it is over MAX_FILE_BYTES. Throws if it cannot be read. */
export function readSmallFile(file: string): Buffer | undefined {
  // Non-blocking, so that a named pipe is refused instead of waited for.
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new GateError('not a regular file');
    return stats.size > MAX_FILE_BYTES ? undefined : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file in chunks. All chunks share one buffer, so use each before asking for the next. */
export function* readChunks(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Returns the file's bytes, or undefined if the file is refused, too large or unreadable. */
export function tryReadBytes({
  absolute,
  refusal,
}: Pick<VisitedPath, 'absolute' | 'refusal'>): Buffer | undefined {
  try {
    return refusal ? undefined : readSmallFile(absolute);
  } catch {
    return undefined;
  }
}

// Jest's global set-up. The workers inherit the environment variables that it sets.
import { accessSync, constants, mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSource } from './build-source.js';

const MEMORY_DISK = '/dev/shm';
const BYTES_NEEDED = 1024 ** 3;

export default async function setUp() {
  if (process.platform === 'linux' && !process.env.TMPDIR) keepTemporaryFilesInMemory();
  await buildSource();
}

/** The tests make and delete thousands of folders, which is much quicker in memory than on a disk. */
function keepTemporaryFilesInMemory() {
  try {
    const { bavail, bsize } = statfsSync(MEMORY_DISK);
    if (bavail * bsize < BYTES_NEEDED) return;
    const root = mkdtempSync(path.join(MEMORY_DISK, 'gate-'));
    process.once('exit', () => rmSync(root, { recursive: true, force: true }));
    // Some tests start scripts that they have written, and a container often forbids that here.
    const script = path.join(root, 'script');
    writeFileSync(script, '', { mode: 0o755 });
    accessSync(script, constants.X_OK);
    process.env.TMPDIR = root;
  } catch {
    // The usual temporary folder serves as well, only more slowly.
  }
}

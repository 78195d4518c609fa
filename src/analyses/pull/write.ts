// The only code that changes the user's policy files.
import { randomUUID } from 'node:crypto';
import { chmodSync, linkSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../base/collections.js';
import { nearestExistingPath, tryRealPath } from '../../base/paths.js';
import type { Commit } from '../../files/git/commit.js';
import { findRepositoryRoot } from '../../files/git/folder.js';
import { LocalGit } from '../../files/git/local.js';
import { isUnchangedSince } from '../../files/history/same-file.js';
import type { FileStep } from './steps.js';

/**
 * Returns the steps that a pull must refuse: those that would overwrite or remove uncommitted content, and
 * those that would write through a symbolic link, which may lead outside the folder.
 */
export async function findUnsafeSteps(steps: readonly FileStep[]): Promise<FileStep[]> {
  const heads = new Map<string, Promise<Commit | undefined>>();
  const headCommitFor = async (file: string): Promise<Commit | undefined> => {
    const root = findRepositoryRoot(path.dirname(file));
    // If git fails, treat the file as uncommitted.
    return root === undefined
      ? undefined
      : cached(heads, root, () => new LocalGit(root, false).commit('HEAD').catch(() => undefined));
  };
  const unsafe: FileStep[] = [];
  for (const step of steps) {
    const existing = nearestExistingPath(step.file);
    const head = step.action === 'created' ? undefined : await headCommitFor(step.file);
    const isSafe =
      step.action === 'created'
        ? tryRealPath(existing) === existing
        : head && isUnchangedSince(head, step.file);
    if (!isSafe) unsafe.push(step);
  }
  return unsafe;
}

/**
 * Writes a file whole or not at all: the text goes to a temporary file, which then takes the file's name.
 * Throws if the file system refuses, or if a file has appeared in the meantime where one is to be created.
 */
export function applyStep(step: FileStep): void {
  if (step.action === 'removed') return rmSync(step.file);
  const folder = path.dirname(step.file);
  mkdirSync(folder, { recursive: true });
  const temporary = path.join(folder, `.plainid-gate-${randomUUID()}.tmp`);
  try {
    if (step.action === 'created') createFile(step.file, step.text, temporary);
    else replaceFile(step.file, step.text, temporary);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function createFile(file: string, text: string, temporary: string): void {
  writeFileSync(temporary, text, { flag: 'wx' });
  try {
    // Unlike a rename, a hard link fails if the name is taken.
    linkSync(temporary, file);
  } catch {
    // Some file systems, such as FAT, have no hard links. There an empty file claims the name first, which
    // also fails if the name is taken.
    writeFileSync(file, '', { flag: 'wx' });
    try {
      renameSync(temporary, file);
    } catch (error) {
      rmSync(file);
      throw error;
    }
  }
}

function replaceFile(file: string, text: string, temporary: string): void {
  const { mode } = statSync(file);
  writeFileSync(temporary, text, { flag: 'wx', mode });
  // The umask may have removed some permissions from the new file.
  if (statSync(temporary).mode !== mode) chmodSync(temporary, mode);
  renameSync(temporary, file);
}

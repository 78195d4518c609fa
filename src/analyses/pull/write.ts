// The only code that changes the user's policy files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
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
 * Throws if the file system refuses. Creating a file fails if a file has appeared at that path in the
 * meantime.
 */
export function applyStep(step: FileStep): void {
  if (step.action === 'removed') return rmSync(step.file);
  mkdirSync(path.dirname(step.file), { recursive: true });
  writeFileSync(step.file, step.text, { flag: step.action === 'created' ? 'wx' : 'w' });
}

// The only code that changes the user's policy files.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../base/collections.js';
import { existingPartOf, realPathOf } from '../../base/paths.js';
import type { Commit } from '../../files/git/commit.js';
import { rootAbove } from '../../files/git/folder.js';
import { LocalGit } from '../../files/git/local.js';
import { holds } from '../../files/history/same-file.js';
import type { FileStep } from './steps.js';

/** The files that these steps could lose for good, or that lie behind a link and so perhaps outside the folder. */
export async function unsafeAmong(steps: readonly FileStep[]): Promise<FileStep[]> {
  const heads = new Map<string, Promise<Commit | undefined>>();
  const headAbove = async (file: string): Promise<Commit | undefined> => {
    const root = rootAbove(path.dirname(file));
    // Where git cannot say, it has nothing.
    return root === undefined
      ? undefined
      : cached(heads, root, () => new LocalGit(root, false).commit('HEAD').catch(() => undefined));
  };
  const unsafe: FileStep[] = [];
  for (const step of steps) {
    const existing = existingPartOf(step.file);
    const head = step.action === 'created' ? undefined : await headAbove(step.file);
    const isSafe =
      step.action === 'created' ? realPathOf(existing) === existing : head && holds(head, step.file);
    if (!isSafe) unsafe.push(step);
  }
  return unsafe;
}

/** Throws if the disk refuses. A new file never takes the place of one that appeared meanwhile. */
export function carryOut(step: FileStep): void {
  if (step.action === 'removed') return rmSync(step.file);
  mkdirSync(path.dirname(step.file), { recursive: true });
  writeFileSync(step.file, step.text, { flag: step.action === 'created' ? 'wx' : 'w' });
}

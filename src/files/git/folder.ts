// Answers simple questions about a repository by reading git's own files. It does not run git, because a
// container may have no git, or git may refuse a folder that belongs to another user.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, exists, pathWithin, tryStat } from '../../base/paths.js';

function readIfFile(file: string): string | undefined {
  return tryStat(file)?.isFile() ? readFileSync(file, 'utf8').trim() : undefined;
}

/** Returns the hash of the commit that a reference such as HEAD points to, in the repository at `root`. */
export function readReference(root: string, reference: string): string | undefined {
  const { worktree, common } = findGitFolders(root);
  const value = readIfFile(path.join(worktree, reference)) ?? reference;
  const name = value.replace(/^ref: /, '');
  const findPackedRef = (): string | undefined =>
    readIfFile(path.join(common, 'packed-refs'))
      ?.split('\n')
      .find((line) => line.endsWith(` ${name}`));
  const resolved = name.startsWith('refs/') ? (readIfFile(path.join(common, name)) ?? findPackedRef()) : name;
  return /^[0-9a-f]{40,64}\b/.exec(resolved ?? '')?.[0];
}

/** Returns "owner/name" for each remote, in lower case. */
export function readRemotes(root: string): string[] {
  const config = readIfFile(path.join(findGitFolders(root).common, 'config')) ?? '';
  const urls = [
    ...config.matchAll(/^\s*url = (?:https?:|ssh:|git@).*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm),
  ];
  return urls.map(([, name = '']) => name.toLowerCase());
}

/** The nearest folder, from `folder` upward, that is the root of a repository. */
export function findRepositoryRoot(folder: string): string | undefined {
  return [...ancestorsOf(folder)].find((ancestor) => exists(path.join(ancestor, '.git')));
}

/** Returns the file with the patterns of a sparse checkout, if there is one. It may be a leftover. */
export function findSparseCheckoutFile(root: string): string | undefined {
  const file = path.join(findGitFolders(root).worktree, 'info', 'sparse-checkout');
  return exists(file) ? file : undefined;
}

/** Whether the configuration says so, as after `git sparse-checkout disable`. The last setting wins, as in git. */
export function isSparseCheckoutDisabled(root: string): boolean {
  const { worktree, common } = findGitFolders(root);
  const config = [path.join(common, 'config'), path.join(worktree, 'config.worktree')]
    .map(readIfFile)
    .join('\n');
  const lastSetting = [...config.matchAll(/^\s*sparseCheckout\s*=\s*(\w+)/gim)].at(-1)?.[1];
  return /^(false|no|off|0)$/i.test(lastSetting ?? '');
}

/** A partial clone downloads a file's content only when that content is first needed. */
export function isPartialClone(root: string): boolean {
  return /^\s*(promisor|partialclone)\s*=/im.test(
    readIfFile(path.join(findGitFolders(root).common, 'config')) ?? '',
  );
}

/**
 * Looks the folder up in .gitmodules, because that file exists even in a checkout that has no .git folder.
 */
export function isSubmodule(folder: string): boolean {
  return [...ancestorsOf(path.dirname(folder))].some((ancestor) => {
    const paths = (readIfFile(path.join(ancestor, '.gitmodules')) ?? '').matchAll(
      /^\s*path\s*=\s*"?(.*?)\/?"?\s*$/gm,
    );
    return [...paths].some(([, listed]) => listed === pathWithin(ancestor, folder));
  });
}

/**
 * Both folders are normally `.git`. In a linked worktree, `.git` is a file that points to the worktree's own
 * folder, which holds HEAD. The branches and the configuration are in a folder common to all worktrees.
 */
function findGitFolders(root: string): { worktree: string; common: string } {
  const worktree = path.resolve(
    root,
    readIfFile(path.join(root, '.git'))?.replace(/^gitdir: /, '') ?? '.git',
  );
  return { worktree, common: path.resolve(worktree, readIfFile(path.join(worktree, 'commondir')) ?? '.') };
}

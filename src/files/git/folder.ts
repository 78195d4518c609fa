import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, exists, pathWithin, statOf } from '../../base/paths.js';

// Read from .git's files: git itself may be missing in a container, or distrust the folder.

function read(file: string): string | undefined {
  return statOf(file)?.isFile() ? readFileSync(file, 'utf8').trim() : undefined;
}

/** The commit that a reference such as HEAD names in the repository at `root`. */
export function commitOf(root: string, reference: string): string | undefined {
  const { own, common } = gitFolders(root);
  const value = read(path.join(own, reference)) ?? reference;
  const name = value.replace(/^ref: /, '');
  const packed = (): string | undefined =>
    read(path.join(common, 'packed-refs'))
      ?.split('\n')
      .find((line) => line.endsWith(` ${name}`));
  const resolved = name.startsWith('refs/') ? (read(path.join(common, name)) ?? packed()) : name;
  return /^[0-9a-f]{40,64}\b/.exec(resolved ?? '')?.[0];
}

/** The owner/name of each remote, in lower case. */
export function remotesOf(root: string): string[] {
  const config = read(path.join(gitFolders(root).common, 'config')) ?? '';
  const urls = [
    ...config.matchAll(/^\s*url = (?:https?:|ssh:|git@).*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm),
  ];
  return urls.map(([, name = '']) => name.toLowerCase());
}

/** The nearest folder, from `folder` upward, that is the root of a repository. */
export function rootAbove(folder: string): string | undefined {
  return [...ancestorsOf(folder)].find((ancestor) => exists(path.join(ancestor, '.git')));
}

export function mayBeSparse(root: string): boolean {
  return exists(path.join(gitFolders(root).own, 'info', 'sparse-checkout'));
}

/** A partial clone, which fetches a blob when it is asked for it. */
export function mayLackBlobs(root: string): boolean {
  return /^\s*(promisor|partialclone)\s*=/im.test(read(path.join(gitFolders(root).common, 'config')) ?? '');
}

/** By .gitmodules, which a checkout without .git has too. */
export function isSubmodule(folder: string): boolean {
  return [...ancestorsOf(path.dirname(folder))].some((ancestor) => {
    const paths = (read(path.join(ancestor, '.gitmodules')) ?? '').matchAll(
      /^\s*path\s*=\s*"?(.*?)\/?"?\s*$/gm,
    );
    return [...paths].some(([, listed]) => listed === pathWithin(ancestor, folder));
  });
}

/** In a worktree, .git is a file that points elsewhere. */
function gitFolders(root: string): { own: string; common: string } {
  const own = path.resolve(root, read(path.join(root, '.git'))?.replace(/^gitdir: /, '') ?? '.git');
  return { own, common: path.resolve(own, read(path.join(own, 'commondir')) ?? '.') };
}

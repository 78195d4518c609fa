import { lstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { cached } from './collections.js';

/**
 * The relative path from `root` to `file` with forward slashes, or undefined if the file is outside `root`.
 */
export function pathWithin(root: string, file: string, platform: PlatformPath = path): string | undefined {
  const relative = platform.relative(root, file);
  const outside =
    relative === '..' || relative.startsWith(`..${platform.sep}`) || platform.isAbsolute(relative);
  return outside ? undefined : toPosix(relative, platform);
}

export function isWithin(root: string, file: string): boolean {
  return pathWithin(root, file) !== undefined;
}

/** Converts separators to forward slashes. Outside Windows a backslash is part of a name, so it is kept. */
export function toPosix(file: string, platform: PlatformPath = path): string {
  return platform.sep === '/' ? file : file.replaceAll(platform.sep, '/');
}

export function tryRealPath(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

export function tryStat(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Unlike `fs.existsSync`, this is also true for a broken symbolic link. */
export function exists(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** The path itself, then each folder above it. */
export function* ancestorsOf(file: string): Generator<string> {
  for (let current = file, last = ''; current !== last; last = current, current = path.dirname(current)) {
    yield current;
  }
}

/** The path itself, or the nearest folder above it that exists. */
export function nearestExistingPath(file: string): string {
  return [...ancestorsOf(file)].find(exists) ?? file;
}

/** The sorted names in a folder, or an empty list if the folder cannot be read. */
export function listFolderNames(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/**
 * Returns a function that corrects a path to its spelling on disk, such as "POLICIES/a.rego" to
 * "policies/a.rego". Windows and macOS open a file under several spellings, but git and GitHub know only one.
 * Unlike `realpath`, the function does not resolve symbolic links, and it keeps any part of the path that
 * does not exist.
 * @param fixedRoot a real path that is never respelled, so that the paths below it still start with it
 */
export function createSpellingCorrector(fixedRoot: string): (file: string) => string {
  const fixedPaths = new Set(ancestorsOf(fixedRoot));
  const listings = new Map<string, Set<string>>();
  return function spell(file): string {
    if (fixedPaths.has(file)) return file;
    if (path.dirname(file) === file) return tryRealPath(file) ?? file;
    const folder = spell(path.dirname(file));
    const name = path.basename(file);
    const given = path.join(folder, name);
    const names = cached(listings, folder, () => new Set(listFolderNames(folder)));
    if (names.has(name) || !exists(given)) return given;
    const listedName = [...names].find((candidate) => candidate.toLowerCase() === name.toLowerCase());
    if (listedName !== undefined) return path.join(folder, listedName);
    // The name exists, but is not listed in any letter case. So it is a Windows short name such as POLICI~1,
    // or uses another Unicode form of an accented letter.
    const real = tryRealPath(given) ?? given;
    return path.dirname(real) === tryRealPath(folder) ? path.join(folder, path.basename(real)) : given;
  };
}

/**
 * Whether the file system ignores letter case in this folder. It looks up one of the folder's names with one
 * letter in upper case.
 */
export function ignoresCase(folder: string): boolean {
  const names = listFolderNames(folder);
  const otherCase = names
    .find((name) => /[a-z]/.test(name))
    ?.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return otherCase !== undefined && !names.includes(otherCase) && exists(path.join(folder, otherCase));
}

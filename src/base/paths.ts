import { lstatSync, readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { cached } from './collections.js';

/** The POSIX path from `root` to `file`, or nothing if the file lies outside it. */
export function pathWithin(root: string, file: string, platform: PlatformPath = path): string | undefined {
  const relative = platform.relative(root, file);
  const outside =
    relative === '..' || relative.startsWith(`..${platform.sep}`) || platform.isAbsolute(relative);
  return outside ? undefined : toPosix(relative, platform);
}

export function isWithin(root: string, file: string): boolean {
  return pathWithin(root, file) !== undefined;
}

/** A backslash is a separator on Windows and part of a name elsewhere. */
export function toPosix(file: string, platform: PlatformPath = path): string {
  return platform.sep === '/' ? file : file.replaceAll(platform.sep, '/');
}

export function realPathOf(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** True also for a link that leads nowhere. */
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
export function existingPartOf(file: string): string {
  return [...ancestorsOf(file)].find(exists) ?? file;
}

/** None if the folder cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/**
 * Windows and macOS open a file under several spellings, while git and GitHub know it by one.
 * Unlike a real path, the disk's spelling keeps each link, and any part that does not exist.
 * @param known a real path, which stays as it is so that other paths still lie within it
 */
export function diskSpeller(known: string): (file: string) => string {
  const settled = new Set(ancestorsOf(known));
  const listings = new Map<string, Set<string>>();
  return function spell(file): string {
    if (settled.has(file)) return file;
    if (path.dirname(file) === file) return realPathOf(file) ?? file;
    const folder = spell(path.dirname(file));
    const name = path.basename(file);
    const given = path.join(folder, name);
    const names = cached(listings, folder, () => new Set(namesIn(folder)));
    if (names.has(name) || !exists(given)) return given;
    const listed = [...names].find((one) => one.toLowerCase() === name.toLowerCase());
    if (listed !== undefined) return path.join(folder, listed);
    // What is left is a short name such as POLICI~1, or an accent that is composed another way.
    const real = realPathOf(given) ?? given;
    return path.dirname(real) === realPathOf(folder) ? path.join(folder, path.basename(real)) : given;
  };
}

/** Whether a folder finds one of its names in a letter case that it does not list. */
export function ignoresCase(folder: string): boolean {
  const names = namesIn(folder);
  const other = names.find((name) => /[a-z]/.test(name))?.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return other !== undefined && !names.includes(other) && exists(path.join(folder, other));
}

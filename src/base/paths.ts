import { lstatSync, realpathSync, statSync, type Stats } from 'node:fs';
import path, { type PlatformPath } from 'node:path';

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

// Makes file names from IDs. An ID is free text, so this file ensures that the name is valid on every file
// system and cannot escape its folder.
import path from 'node:path';
import { cached } from '../../base/collections.js';
import { digest } from '../../base/digest.js';
import { listFolderNames } from '../../base/paths.js';
import { isSkippedFolderName } from '../../files/patterns/selector.js';

const MAX_NAME_LENGTH = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * Returns the ID itself if it is a safe name and is not taken. Otherwise unsafe characters are dropped or
 * replaced with hyphens, and a short hash is added: `a/b` becomes `a-b-` and eight hash characters.
 */
export function safeName(id: string, isTaken: (name: string) => boolean): string {
  const cleaned = id
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/^-+|-+$/g, '');
  let name = cleaned;
  const needsHash = cleaned !== id || WINDOWS_DEVICE.test(id) || isSkippedFolderName(id);
  for (let tries = 0; (needsHash && tries === 0) || isTaken(name); tries++) {
    name = [cleaned, digest(id, tries).slice(0, 8)].filter(Boolean).join('-');
  }
  return name;
}

/**
 * Chooses paths for new files under one folder. No path equals an existing or earlier one, even ignoring
 * letter case.
 */
export class PathAllocator {
  private readonly folders = new Map<string, { folder: string; taken: Set<string> }>();

  constructor(private readonly root: string) {}

  allocate(folderName: string, id: string, extension: string): string {
    const { folder, taken } = cached(this.folders, folderName, () => {
      const found = findFolderIgnoringCase(this.root, folderName);
      return { folder: found, taken: new Set(listFolderNames(found).map((name) => name.toLowerCase())) };
    });
    const name = safeName(id, (candidate) => taken.has(candidate.toLowerCase() + extension)) + extension;
    taken.add(name.toLowerCase());
    return path.join(folder, name);
  }
}

/**
 * Returns the path of the subfolder `name`. If one exists whose name differs only in letter case, it is
 * reused.
 */
export function findFolderIgnoringCase(parent: string, name: string): string {
  const matches = listFolderNames(parent).filter((existing) => existing.toLowerCase() === name.toLowerCase());
  return path.join(parent, matches.includes(name) ? name : (matches[0] ?? name));
}

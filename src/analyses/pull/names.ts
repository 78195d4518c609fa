// IDs are free text. A name that is made from one is legal on every disk, and cannot lead out of its folder.
import path from 'node:path';
import { cached } from '../../base/collections.js';
import { digest } from '../../base/digest.js';
import { namesIn } from '../../base/paths.js';
import { isNeverEntered } from '../../files/patterns/selector.js';

const LONGEST = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** The ID itself where that is safe and free, and else what is legible of it with a digest. */
export function safeName(id: string, isTaken: (name: string) => boolean): string {
  const legible = id
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-')
    .slice(0, LONGEST)
    .replace(/^-+|-+$/g, '');
  let name = legible;
  const isUnfit = legible !== id || WINDOWS_DEVICE.test(id) || isNeverEntered(id);
  for (let tries = 0; (isUnfit && tries === 0) || isTaken(name); tries++) {
    name = [legible, digest(id, tries).slice(0, 8)].filter(Boolean).join('-');
  }
  return name;
}

/** Gives out paths under one folder that nothing has, in any letter case. */
export class NewPaths {
  private readonly folders = new Map<string, { folder: string; taken: Set<string> }>();

  constructor(private readonly root: string) {}

  next(folderName: string, id: string, ending: string): string {
    const { folder, taken } = cached(this.folders, folderName, () => {
      const found = folderIn(this.root, folderName);
      return { folder: found, taken: new Set(namesIn(found).map((name) => name.toLowerCase())) };
    });
    const name = safeName(id, (one) => taken.has(one.toLowerCase() + ending)) + ending;
    taken.add(name.toLowerCase());
    return path.join(folder, name);
  }
}

/** In the letter case that it has, if it exists. */
export function folderIn(parent: string, name: string): string {
  const alike = namesIn(parent).filter((one) => one.toLowerCase() === name.toLowerCase());
  return path.join(parent, alike.includes(name) ? name : (alike[0] ?? name));
}

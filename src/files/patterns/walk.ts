import { readdirSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { errorCodeOrMessage, GateError } from '../../base/errors.js';
import { nearestExistingPath, isWithin, pathWithin, tryRealPath, tryStat } from '../../base/paths.js';
import { patternMatches, type Pattern, type PatternScope } from './patterns.js';
import { exclusionsAfter, isSkippedFolderName, type Selector } from './selector.js';

/** A file that a walk found, or a folder that it could not enter. */
export interface VisitedPath {
  absolute: string;
  /** Reached through a link, so its content can change without its own path changing. */
  linked: boolean;
  /** A folder that could not be entered. */
  folder?: boolean;
  /** A link that leads nowhere. */
  dangling?: boolean;
  /** Why the path must not or cannot be read. */
  refusal?: { code: string; message: string };
}

/** Links to folders can multiply the paths exponentially, even if they form no loop. */
const MAX_LINKED_FOLDERS = 10_000;

/** What the walks record besides files, for later hints and warnings. */
export interface WalkObservations {
  /** The exclusions that removed something. */
  usedExclusions: Set<Pattern>;
  /** A submodule that was not fetched appears as an empty folder. */
  emptyFolders: Set<string>;
  /** The roots of the repositories that the patterns start in or pass through. */
  repositories: Set<string>;
}

/** Lists everything on the disk that one pattern matches. Excluded folders are never entered. */
export function walk(
  pattern: Pattern,
  selector: Selector,
  scope: PatternScope,
  ignored: ReadonlySet<string>,
  observations: WalkObservations,
): VisitedPath[] {
  const entries: VisitedPath[] = [];
  /** The real paths of the folders being visited, to detect a link that loops back. */
  const realAncestors: string[] = [];
  let linkedFolders = 0;

  const hasLaterExclusions = exclusionsAfter(pattern, selector.patterns).length > 0;
  function isExcluded(file: string, question: 'matchesFile' | 'coversFolder'): boolean {
    const exclusions = hasLaterExclusions ? exclusionsAfter(pattern, selector.matching(file, question)) : [];
    for (const exclusion of exclusions) observations.usedExclusions.add(exclusion);
    return exclusions.length > 0;
  }
  const wantsFile = (file: string): boolean =>
    (!pattern.glob || patternMatches(pattern, file)) && !isExcluded(file, 'matchesFile');
  const wantsFolder = (folder: string): boolean =>
    (!pattern.glob || patternMatches(pattern, folder, 'mayHold')) && !isExcluded(folder, 'coversFolder');

  function visitFolder(absolute: string, real: string): void {
    const linked = absolute !== real;
    let children: Dirent[];
    try {
      children = readdirSync(absolute, { withFileTypes: true });
    } catch (error) {
      const message = `This folder could not be listed (${errorCodeOrMessage(error)}). Fix its permissions, or exclude it with a "!" pattern.`;
      entries.push({ absolute, linked, folder: true, refusal: { code: 'unreadable', message } });
      return;
    }
    if (children.length === 0) observations.emptyFolders.add(real);
    realAncestors.push(real);
    for (const child of children) {
      const childPath = path.join(absolute, child.name);
      if (child.name === '.git') observations.repositories.add(real);
      if (isSkippedFolderName(child.name) || (ignored.size > 0 && ignored.has(path.join(real, child.name)))) {
        continue;
      }
      if (child.isSymbolicLink()) {
        visitPath(childPath);
      } else if (!child.isDirectory()) {
        if (wantsFile(childPath)) entries.push({ absolute: childPath, linked });
      } else if (wantsFolder(childPath)) {
        visitFolder(childPath, path.join(real, child.name));
      }
    }
    realAncestors.pop();
  }

  /** Visits a path that may be a file, a folder, or a link to either. */
  function visitPath(absolute: string): void {
    const real = tryRealPath(absolute);
    if (real === undefined) {
      const refusal = { code: 'unreadable', message: 'This link leads nowhere. Fix or remove it.' };
      if (wantsFile(absolute)) entries.push({ absolute, linked: true, dangling: true, refusal });
      return;
    }
    const linked = real !== absolute;
    const refusal = linked ? checkLinkTarget(real, scope) : undefined;
    if (!tryStat(real)?.isDirectory()) {
      if (wantsFile(absolute)) entries.push({ absolute, linked, refusal });
    } else if (wantsFolder(absolute) && !realAncestors.includes(real)) {
      if (refusal) entries.push({ absolute, linked, folder: true, refusal });
      else if (linkedFolders++ < MAX_LINKED_FOLDERS) visitFolder(absolute, real);
      else throw new GateError(`"${pattern.line}" leads through too many folder links. Narrow the pattern.`);
    }
  }

  if (selector.isInSkippedFolder(pattern.base)) return entries;
  const existing = nearestExistingPath(pattern.base);
  if (existing === pattern.base) visitPath(existing);
  else if (isEmptyFolder(existing)) observations.emptyFolders.add(existing);
  return entries;
}

function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    return false;
  }
}

function checkLinkTarget(real: string, { boundary }: PatternScope): VisitedPath['refusal'] {
  const remedy =
    'so it was not read. Replace the link with the real thing, or exclude it with a "!" pattern.';
  if (boundary !== undefined && !isWithin(boundary, real)) {
    return { code: 'outside-workspace', message: `This links outside the workspace, ${remedy}` };
  }
  // .git/config can hold the checkout's token.
  if ((pathWithin(boundary ?? path.parse(real).root, real) ?? '').split('/').includes('.git')) {
    return { code: 'outside-workspace', message: `This links into .git, ${remedy}` };
  }
  return undefined;
}

import { readdirSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { causeOf, GateError } from '../../base/errors.js';
import { existingPartOf, isWithin, pathWithin, realPathOf, statOf } from '../../base/paths.js';
import { patternMatches, type Pattern, type PatternScope } from './patterns.js';
import { exclusionsAfter, isNeverEntered, type Selector } from './selector.js';

export interface Visited {
  absolute: string;
  /** Reached through a link, so its content can change without its own path changing. */
  linked: boolean;
  /** A folder that could not be entered. */
  folder?: boolean;
  /** A link that leads nowhere. */
  dangling?: boolean;
  /** Why it must not or cannot be read. */
  refusal?: { code: string; message: string };
}

/** Links that fan out can multiply without end even where none forms a loop. */
const MOST_LINKED_FOLDERS = 10_000;

/** What walks notice besides files. */
export interface Traces {
  /** The exclusions that removed something. */
  excluding: Set<Pattern>;
  /** A submodule that was not fetched is one of these. */
  emptyFolders: Set<string>;
}

/** Everything that one pattern matches. Excluded folders are never entered. */
export function walk(
  pattern: Pattern,
  selector: Selector,
  scope: PatternScope,
  ignored: ReadonlySet<string>,
  traces: Traces,
): Visited[] {
  const entries: Visited[] = [];
  const realAncestors: string[] = [];
  let linkedFolders = 0;

  const excludesAny = exclusionsAfter(pattern, selector.patterns).length > 0;
  function isExcluded(file: string, question: 'matchesFile' | 'coversFolder'): boolean {
    const exclusions = excludesAny ? exclusionsAfter(pattern, selector.matching(file, question)) : [];
    for (const exclusion of exclusions) traces.excluding.add(exclusion);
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
      const message = `This folder could not be listed (${causeOf(error)}). Fix its permissions, or exclude it with a "!" pattern.`;
      entries.push({ absolute, linked, folder: true, refusal: { code: 'unreadable', message } });
      return;
    }
    if (children.length === 0) traces.emptyFolders.add(real);
    realAncestors.push(real);
    for (const child of children) {
      const childPath = path.join(absolute, child.name);
      if (isNeverEntered(child.name) || (ignored.size > 0 && ignored.has(path.join(real, child.name)))) {
        continue;
      }
      if (child.isSymbolicLink()) {
        visitUnknown(childPath);
      } else if (!child.isDirectory()) {
        if (wantsFile(childPath)) entries.push({ absolute: childPath, linked });
      } else if (wantsFolder(childPath)) {
        visitFolder(childPath, path.join(real, child.name));
      }
    }
    realAncestors.pop();
  }

  function visitUnknown(absolute: string): void {
    const real = realPathOf(absolute);
    if (real === undefined) {
      const refusal = { code: 'unreadable', message: 'This link leads nowhere. Fix or remove it.' };
      if (wantsFile(absolute)) entries.push({ absolute, linked: true, dangling: true, refusal });
      return;
    }
    const linked = real !== absolute;
    const refusal = linked ? refusalOfLink(real, scope) : undefined;
    if (!statOf(real)?.isDirectory()) {
      if (wantsFile(absolute)) entries.push({ absolute, linked, refusal });
    } else if (wantsFolder(absolute) && !realAncestors.includes(real)) {
      if (refusal) entries.push({ absolute, linked, folder: true, refusal });
      else if (linkedFolders++ < MOST_LINKED_FOLDERS) visitFolder(absolute, real);
      else throw new GateError(`"${pattern.line}" leads through too many folder links. Narrow the pattern.`);
    }
  }

  if (selector.isOutOfReach(pattern.base)) return entries;
  const existing = existingPartOf(pattern.base);
  if (existing === pattern.base) visitUnknown(existing);
  else if (isEmptyFolder(existing)) traces.emptyFolders.add(existing);
  return entries;
}

function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    return false;
  }
}

function refusalOfLink(real: string, { boundary }: PatternScope): Visited['refusal'] {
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

import { readdirSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { causeOf, GateError } from '../base/errors.js';
import { isWithin, pathWithin, realPathOf, statOf } from '../base/paths.js';
import { exists, matches, type Pattern, type Scope } from './patterns.js';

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

const isIgnored = (name: string): boolean => name === '.git' || name === 'node_modules';

/** Everything that one pattern matches. Ignored and excluded folders are never entered. */
export function walk(pattern: Pattern, exclusions: readonly Pattern[], scope: Scope): Visited[] {
  const entries: Visited[] = [];
  const realAncestors: string[] = [];
  let linkedFolders = 0;

  const wantsFile = (file: string): boolean =>
    (!pattern.glob || matches(pattern, file)) && !exclusions.some((exclusion) => matches(exclusion, file));
  const wantsFolder = (folder: string): boolean =>
    (!pattern.glob || matches(pattern, folder, 'mayHold')) &&
    !exclusions.some((exclusion) => matches(exclusion, folder, 'coversFolder'));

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
    realAncestors.push(real);
    for (const child of children) {
      if (isIgnored(child.name)) continue;
      const childPath = path.join(absolute, child.name);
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

  const insideIgnored = path
    .relative(scope.boundary ?? scope.workingDirectory, pattern.base)
    .split(path.sep)
    .some(isIgnored);
  if (!insideIgnored && exists(pattern.base)) visitUnknown(pattern.base);
  return entries;
}

function refusalOfLink(real: string, { boundary }: Scope): Visited['refusal'] {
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

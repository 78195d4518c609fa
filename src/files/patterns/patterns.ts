// Parses the user's pattern lines. Braces are expanded, and each result is split into a base path and a glob.
import path, { type PlatformPath } from 'node:path';
import { GateError } from '../../base/errors.js';
import {
  createSpellingCorrector,
  exists,
  ignoresCase,
  isWithin,
  pathWithin,
  tryRealPath,
  toPosix,
} from '../../base/paths.js';
import type { GlobMatcher } from './glob.js';

/** The options that apply to all patterns of a list. */
export interface PatternScope {
  workingDirectory: string;
  /** The folder that no pattern or link may lead out of. In an action, this is the workspace. */
  boundary?: string;
  /** Skip the files that git ignores, unless a pattern names them. */
  respectGitignore?: boolean;
  /** Skip all other untracked files too, even if a pattern names them. */
  trackedOnly?: boolean;
  /** The file extensions to look for in folders. By default, those of policies. */
  endings?: RegExp;
}

/** One interpretation of a pattern line: a file, a folder, or a glob below a folder. */
export interface Pattern {
  line: string;
  /** The line without any leading "!", or the expansion of its braces that this pattern comes from. */
  spelling: string;
  /** The pattern's index in the list. If several patterns match a file, the last one decides. */
  order: number;
  excludes: boolean;
  /** The absolute path before the first wildcard, in the letter case that it has on the disk. */
  base: string;
  /** The file system ignores letter case. */
  anyCase: boolean;
  /** Absent when `base` itself is what the line names. */
  glob?: GlobMatcher;
  /** The file extension at the end of the glob, such as ".txt" in "*.txt". */
  ending?: string;
  /**
   * Lower-case strings that every matching path contains. Testing for them is much faster than matching the
   * glob.
   */
  fragments: string[];
}

const WILDCARD = /[*?]|\[.+\]/;

interface Interpretation {
  spelling: string;
  prefix: string;
  glob: string;
}

export async function parsePatterns(lines: readonly string[], scope: PatternScope): Promise<Pattern[]> {
  const patterns: Pattern[] = [];
  const spellAsOnDisk = createSpellingCorrector(scope.workingDirectory);
  const anyCase = ignoresCase(scope.workingDirectory);
  for (const line of lines) {
    const excludes = line.startsWith('!');
    const text = excludes ? line.slice(1).trim() : line;
    for (const { spelling, prefix, glob } of await interpretLine(text, excludes, scope)) {
      if (glob.split('/').includes('..')) {
        throw new GateError(
          `The pattern "${line}" has ".." after a wildcard. Put ".." before the first wildcard.`,
        );
      }
      patterns.push({
        line,
        spelling,
        order: patterns.length,
        excludes,
        base: spellAsOnDisk(resolveBase(prefix, scope)),
        anyCase,
        glob: glob === '' ? undefined : await (await import('./glob.js')).compileGlob(glob),
        ending: /\.[^./*?[\]]+$/.exec(glob)?.[0],
        fragments: literalFragments(glob),
      });
    }
  }
  return patterns;
}

export function literalFragments(glob: string): string[] {
  // Text after a bracket or a backslash may not be literal, so it is left out.
  const [plain = ''] = glob.toLowerCase().split(/[[\\]/, 1);
  return plain.split(/[*?/]/).filter((fragment) => fragment !== '');
}

/** Splits a pattern into the path before its first wildcard and the glob from there on. */
export function splitPattern(text: string, platform: PlatformPath = path): [prefix: string, glob: string] {
  const segments = toPosix(text, platform).split('/');
  const first = segments.findIndex((segment) => WILDCARD.test(segment));
  return splitAt(segments, first === -1 ? segments.length : first);
}

function splitAt(segments: string[], at: number): [prefix: string, glob: string] {
  const glob = segments.slice(at).filter((segment) => segment !== '.');
  const prefix = segments.slice(0, at).join('/') + (at > 0 && glob.length > 0 ? '/' : '');
  return [prefix, glob.join('/').replace(/\/+/g, '/')];
}

/**
 * Interprets one line. A part that exists on the disk may be meant literally, even if it has wildcard
 * characters.
 */
async function interpretLine(
  text: string,
  excludes: boolean,
  scope: PatternScope,
): Promise<Interpretation[]> {
  const posix = toPosix(text);
  const segments = posix.split('/');
  const lastExistingIndex = segments.findLastIndex((_, index) =>
    exists(path.resolve(scope.workingDirectory, segments.slice(0, index + 1).join('/'))),
  );
  const existingPart = segments.slice(0, lastExistingIndex + 1).join('/');
  const literal: Interpretation[] = [];
  // Braces in the name of an existing path are not alternatives, so messages quote the whole line.
  const spellingOf = (expansion: string): string =>
    expansion === posix || existingPart.includes('{') ? text : expansion;

  if (/[*?[{]/.test(existingPart)) {
    const rests = await expandBraces(segments.slice(lastExistingIndex + 1).join('/'));
    for (const rest of rests) {
      const [prefix, glob] = splitPattern(rest);
      const spelling = rests.length > 1 ? `${existingPart}/${rest}` : text;
      literal.push({ spelling: spellingOf(spelling), prefix: `${existingPart}/${prefix}`, glob });
    }
    // If a file "[a].rego" exists, that pattern normally means the file and is not a glob. But a pull request
    // must not be able to hide policies by adding a path that is named like the pattern. So the pattern also
    // counts as a glob if it selects files in a workspace, or if the existing path has a * or a ?.
    if (!/[*?]/.test(existingPart) && (excludes || scope.boundary === undefined)) return literal;
  }
  const expanded = (await expandBraces(posix)).map((expansion): Interpretation => {
    const [prefix, glob] = splitPattern(expansion);
    return { spelling: spellingOf(expansion), prefix, glob };
  });
  return [...literal, ...expanded];
}

async function expandBraces(text: string): Promise<string[]> {
  return text.includes('{') ? (await import('brace-expansion')).expand(text) : [text];
}

function resolveBase(prefix: string, { workingDirectory, boundary }: PatternScope): string {
  const base = path.resolve(workingDirectory, prefix);
  // An absolute pattern may reach the workspace through a link, as /var does on macOS.
  return path.isAbsolute(prefix) && !isWithin(boundary ?? workingDirectory, base)
    ? (tryRealPath(base) ?? base)
    : base;
}

export function patternMatches(
  pattern: Pattern,
  file: string,
  question: keyof GlobMatcher = 'matchesFile',
): boolean {
  const { base, anyCase } = pattern;
  // A commit may spell the base folder in another letter case than the disk does. Its policies must still
  // match.
  const isBelow = anyCase && file.slice(0, base.length).toLowerCase() === base.toLowerCase();
  const relative = pathWithin(base, isBelow ? base + file.slice(base.length) : file);
  if (relative === undefined) return false;
  if (pattern.glob === undefined) return true;
  return (relative !== '' || question !== 'matchesFile') && pattern.glob[question](relative);
}

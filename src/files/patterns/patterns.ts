import path, { type PlatformPath } from 'node:path';
import { GateError } from '../../base/errors.js';
import {
  diskSpeller,
  exists,
  ignoresCase,
  isWithin,
  pathWithin,
  realPathOf,
  toPosix,
} from '../../base/paths.js';
import type { Matcher } from './glob.js';

/** Where patterns start from, and the folder that nothing may leave. */
export interface PatternScope {
  workingDirectory: string;
  boundary?: string;
  /** Pass over what git ignores, unless a pattern names it. */
  respectGitignore?: boolean;
  /** The endings to look for in folders, where they are not those of policies. */
  endings?: RegExp;
}

/** One reading of a line: a file or folder, or a glob below a folder. */
export interface Pattern {
  line: string;
  /** The line itself, or the one alternative of its braces that this reading is for. */
  spelling: string;
  /** Its place among the patterns. Of those that match a file, the last decides. */
  order: number;
  excludes: boolean;
  /** As the disk spells it. */
  base: string;
  /** The disk would take `base` in any letter case. */
  anyCase: boolean;
  /** Absent when `base` itself is what the line names. */
  glob?: Matcher;
  /** The file ending that the glob spells out. */
  ending?: string;
  /** Text that every matching path holds, in lower case. Looking for it costs far less than the glob. */
  fragments: string[];
}

const WILDCARD = /[*?]|\[.+\]/;

interface Reading {
  spelling: string;
  prefix: string;
  glob: string;
}

export async function parsePatterns(lines: readonly string[], scope: PatternScope): Promise<Pattern[]> {
  const patterns: Pattern[] = [];
  const spell = diskSpeller(scope.workingDirectory);
  const anyCase = ignoresCase(scope.workingDirectory);
  for (const line of lines) {
    const excludes = line.startsWith('!');
    const text = excludes ? line.slice(1).trim() : line;
    for (const { spelling, prefix, glob } of await readingsOf(text, excludes, scope)) {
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
        base: spell(resolveBase(prefix, scope)),
        anyCase,
        glob: glob === '' ? undefined : await (await import('./glob.js')).compileGlob(glob),
        ending: /\.[^./*?[\]]+$/.exec(glob)?.[0],
        fragments: fragmentsOf(glob),
      });
    }
  }
  return patterns;
}

export function fragmentsOf(glob: string): string[] {
  // What follows a bracket or a backslash may not stand for itself.
  const [plain = ''] = glob.toLowerCase().split(/[[\\]/, 1);
  return plain.split(/[*?/]/).filter((fragment) => fragment !== '');
}

/** Splits a pattern into the path before its first wildcard and the glob from there on. */
export function splitPattern(text: string, platform: PlatformPath = path): [prefix: string, glob: string] {
  const segments = toPosix(text, platform).split('/');
  const first = segments.findIndex((segment) => WILDCARD.test(segment));
  return cut(segments, first === -1 ? segments.length : first);
}

function cut(segments: string[], at: number): [prefix: string, glob: string] {
  const glob = segments.slice(at).filter((segment) => segment !== '.');
  const prefix = segments.slice(0, at).join('/') + (at > 0 && glob.length > 0 ? '/' : '');
  return [prefix, glob.join('/').replace(/\/+/g, '/')];
}

async function readingsOf(text: string, excludes: boolean, scope: PatternScope): Promise<Reading[]> {
  const posix = toPosix(text);
  const segments = posix.split('/');
  const existing = segments.findLastIndex((_, index) =>
    exists(path.resolve(scope.workingDirectory, segments.slice(0, index + 1).join('/'))),
  );
  const existingPart = segments.slice(0, existing + 1).join('/');
  const asWritten: Reading[] = [];
  // Braces that are part of an existing name offer no alternatives to judge.
  const spellingOf = (one: string): string => (one === posix || existingPart.includes('{') ? text : one);

  if (/[*?[{]/.test(existingPart)) {
    const rests = await expandBraces(segments.slice(existing + 1).join('/'));
    for (const rest of rests) {
      const [prefix, glob] = splitPattern(rest);
      const spelling = rests.length > 1 ? `${existingPart}/${rest}` : text;
      asWritten.push({ spelling: spellingOf(spelling), prefix: `${existingPart}/${prefix}`, glob });
    }
    // An existing "[a].rego" is literal. Yet a pull request must not hide policies by adding a path
    // that is named like the pattern, so in a workspace, and for * and ?, both readings count.
    if (!/[*?]/.test(existingPart) && (excludes || scope.boundary === undefined)) return asWritten;
  }
  const expanded = (await expandBraces(posix)).map((one): Reading => {
    const [prefix, glob] = splitPattern(one);
    return { spelling: spellingOf(one), prefix, glob };
  });
  return [...asWritten, ...expanded];
}

async function expandBraces(text: string): Promise<string[]> {
  return text.includes('{') ? (await import('brace-expansion')).expand(text) : [text];
}

function resolveBase(prefix: string, { workingDirectory, boundary }: PatternScope): string {
  const base = path.resolve(workingDirectory, prefix);
  // An absolute pattern may reach the workspace through a link, as /var does on macOS.
  return path.isAbsolute(prefix) && !isWithin(boundary ?? workingDirectory, base)
    ? (realPathOf(base) ?? base)
    : base;
}

export function patternMatches(
  pattern: Pattern,
  file: string,
  question: keyof Matcher = 'matchesFile',
): boolean {
  const { base, anyCase } = pattern;
  // A commit may spell a folder another way than the disk does, and its policies must still be seen.
  const isBelow = anyCase && file.slice(0, base.length).toLowerCase() === base.toLowerCase();
  const relative = pathWithin(base, isBelow ? base + file.slice(base.length) : file);
  if (relative === undefined) return false;
  if (pattern.glob === undefined) return true;
  return (relative !== '' || question !== 'matchesFile') && pattern.glob[question](relative);
}

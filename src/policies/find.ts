import path from 'node:path';
import { compareText, groupBy } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { isWithin } from '../base/paths.js';
import { exists, parsePatterns, type Pattern, type Scope } from './patterns.js';
import { walk, type Visited } from './walk.js';

export interface FoundFile extends Visited {
  syntax: 'rego' | 'json';
  /** A pattern names this very file. */
  named: boolean;
}

export interface Found {
  patterns: Pattern[];
  /** Sorted by path. */
  files: FoundFile[];
  /** Lines that name a file which is not there. */
  missing: string[];
  /** Other lines that match nothing. */
  unmatched: string[];
}

export async function findFiles(lines: readonly string[], scope: Scope): Promise<Found> {
  const patterns = await parsePatterns(lines, scope);
  const files = new Map<string, FoundFile>();
  const fruitful = new Set<string>();

  patterns.forEach((pattern, index) => {
    if (pattern.excludes) return;
    if (scope.boundary !== undefined && !isWithin(scope.boundary, pattern.base)) {
      throw new GateError(
        `The pattern "${pattern.line}" leads outside the workspace. Name a path inside the checkout.`,
      );
    }
    const exclusions = patterns.slice(index + 1).filter((later) => later.excludes);
    for (const entry of walk(pattern, exclusions, scope)) {
      const named = entry.absolute === pattern.base;
      const syntax = syntaxOf(entry, named, pattern);
      if (syntax === undefined) continue;
      fruitful.add(pattern.line);
      if (named || !files.has(entry.absolute)) files.set(entry.absolute, { ...entry, syntax, named });
    }
  });

  const found: Found = { patterns, files: [...files.values()], missing: [], unmatched: [] };
  found.files.sort((a, b) => compareText(a.absolute, b.absolute));
  for (const [line, readings] of groupBy(patterns, (pattern) => pattern.line)) {
    if (readings[0].excludes || fruitful.has(line)) continue;
    found[readings.every(namesMissingFile) ? 'missing' : 'unmatched'].push(line);
  }
  return found;
}

function syntaxOf(entry: Visited, named: boolean, pattern: Pattern): FoundFile['syntax'] | undefined {
  // A folder that cannot be entered may hold policies, so it stands in for them.
  if (entry.folder) return 'rego';
  if (/\.json$/i.test(entry.absolute)) return 'json';
  const namedEnding = pattern.ending !== undefined && entry.absolute.endsWith(pattern.ending);
  return named || namedEnding || /\.s?rego$/i.test(entry.absolute) ? 'rego' : undefined;
}

function namesMissingFile({ line, base, glob }: Pattern): boolean {
  return glob === undefined && !line.endsWith('/') && path.extname(base) !== '' && !exists(base);
}

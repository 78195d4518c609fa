// Finds the files that a list of pattern lines selects, and records what each line matched.
import path from 'node:path';
import { cached, compareText } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { ancestorsOf, exists, isWithin, tryRealPath } from '../../base/paths.js';
import { findRepositoryRoot } from '../git/folder.js';
import { parsePatterns, type Pattern, type PatternScope } from './patterns.js';
import { selectionOf, Selector, type FileSelection } from './selector.js';
import { walk, type WalkObservations, type VisitedPath } from './walk.js';

export interface FoundFile extends VisitedPath, FileSelection {}

/**
 * What one pattern line matched. A line with braces, such as "{a,b}/*.rego", has one alternative for each
 * expansion, so that an expansion which matches nothing is reported like a line of its own.
 */
export interface PatternAlternative {
  line: string;
  spelling: string;
  /** The ways in which the spelling was interpreted. "[a].rego" can be both a file's name and a glob. */
  patterns: Pattern[];
  files: string[];
}

export interface FileMatches extends WalkObservations {
  selector: Selector;
  /** Sorted by path. */
  files: FoundFile[];
  alternatives: PatternAlternative[];
}

/** A folder that cannot be entered may hold policies, so it is reported as if it were a policy itself. */
const UNREADABLE_FOLDER: FileSelection = { syntax: 'rego', named: false };

export async function findFiles(
  lines: readonly string[],
  scope: PatternScope & { trackedOnly?: boolean },
): Promise<FileMatches> {
  const onlyExcludes = lines.length > 0 && lines.every((line) => line.startsWith('!'));
  const selector = new Selector(await parsePatterns(onlyExcludes ? ['.', ...lines] : lines, scope), scope);
  const observations: WalkObservations = { usedExclusions: new Set(), emptyFolders: new Set() };
  const ignored =
    scope.respectGitignore || scope.trackedOnly
      ? await listUntracked(selector, 'ignored')
      : new Set<string>();
  const untracked = scope.trackedOnly ? await listUntracked(selector, 'unignored') : undefined;
  const isUntracked = ({ absolute }: VisitedPath): boolean =>
    untracked !== undefined &&
    [absolute, tryRealPath(absolute) ?? absolute].some((file) =>
      [...ancestorsOf(file)].some((ancestor) => untracked.has(ancestor)),
    );
  const files = new Map<string, FoundFile>();
  const alternatives = new Map<string, PatternAlternative>();

  for (const pattern of selector.patterns.filter(({ excludes }) => !excludes)) {
    const { line, spelling, base } = pattern;
    if (scope.boundary !== undefined && !isWithin(scope.boundary, base)) {
      throw new GateError(
        `The pattern "${line}" leads outside the workspace. Name a path inside the checkout.`,
      );
    }
    const alternative = cached(alternatives, spelling, () => ({ line, spelling, patterns: [], files: [] }));
    alternative.patterns.push(pattern);
    for (const visited of walk(pattern, selector, scope, ignored, observations)) {
      const { absolute } = visited;
      const selection = visited.folder ? UNREADABLE_FOLDER : selectionOf(absolute, pattern, scope);
      if (!selection || isUntracked(visited)) continue;
      alternative.files.push(absolute);
      if (selection.named || !files.has(absolute)) files.set(absolute, { ...visited, ...selection });
    }
  }
  return {
    ...observations,
    selector,
    files: [...files.values()].sort((a, b) => compareText(a.absolute, b.absolute)),
    alternatives: [...alternatives.values()],
  };
}

async function listUntracked({ patterns }: Selector, which: 'ignored' | 'unignored'): Promise<Set<string>> {
  const { LocalGit } = await import('../git/local.js');
  const roots = new Set(patterns.flatMap(({ base }) => findRepositoryRoot(base) ?? []));
  // If git fails, no file is skipped.
  const lists = await Promise.all(
    [...roots].map((root) => new LocalGit(root, false).untracked(which).catch(() => [])),
  );
  return new Set(lists.flat());
}

/** Whether the alternative names a single file, such as "a.rego", that does not exist. */
export function namesMissingFile({ spelling, patterns }: PatternAlternative): boolean {
  return (
    !spelling.endsWith('/') &&
    patterns.every(({ base, glob }) => glob === undefined && path.extname(base) !== '' && !exists(base))
  );
}

/** Quotes an alternative for a message, together with its line if the two differ. */
export function quoteAlternative({ line, spelling }: Pick<PatternAlternative, 'line' | 'spelling'>): string {
  return spelling === line ? `"${line}"` : `"${spelling}" (from "${line}")`;
}

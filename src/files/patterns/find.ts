import path from 'node:path';
import { cached, compareText } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { ancestorsOf, exists, isWithin, realPathOf } from '../../base/paths.js';
import { rootAbove } from '../git/folder.js';
import { parsePatterns, type Pattern, type PatternScope } from './patterns.js';
import { selectionOf, Selector, type Selection } from './selector.js';
import { walk, type Traces, type Visited } from './walk.js';

export interface FoundFile extends Visited, Selection {}

/** What one line found, or one alternative of its braces, which is judged as a line of its own. */
export interface Alternative {
  line: string;
  spelling: string;
  readings: Pattern[];
  files: string[];
}

export interface Found extends Traces {
  selector: Selector;
  /** Sorted by path. */
  files: FoundFile[];
  alternatives: Alternative[];
}

/** A folder that cannot be entered may hold policies, so it stands in for them. */
const CLOSED_FOLDER: Selection = { syntax: 'rego', named: false };

export async function findFiles(
  lines: readonly string[],
  scope: PatternScope & { trackedOnly?: boolean },
): Promise<Found> {
  const onlyExcludes = lines.length > 0 && lines.every((line) => line.startsWith('!'));
  const selector = new Selector(await parsePatterns(onlyExcludes ? ['.', ...lines] : lines, scope), scope);
  const traces: Traces = { excluding: new Set(), emptyFolders: new Set() };
  const ignored =
    scope.respectGitignore || scope.trackedOnly ? await untrackedIn(selector, 'ignored') : new Set<string>();
  const untracked = scope.trackedOnly ? await untrackedIn(selector, 'unignored') : undefined;
  const isUntracked = ({ absolute }: Visited): boolean =>
    untracked !== undefined &&
    [absolute, realPathOf(absolute) ?? absolute].some((file) =>
      [...ancestorsOf(file)].some((one) => untracked.has(one)),
    );
  const files = new Map<string, FoundFile>();
  const alternatives = new Map<string, Alternative>();

  for (const pattern of selector.patterns.filter(({ excludes }) => !excludes)) {
    const { line, spelling, base } = pattern;
    if (scope.boundary !== undefined && !isWithin(scope.boundary, base)) {
      throw new GateError(
        `The pattern "${line}" leads outside the workspace. Name a path inside the checkout.`,
      );
    }
    const alternative = cached(alternatives, spelling, () => ({ line, spelling, readings: [], files: [] }));
    alternative.readings.push(pattern);
    for (const visited of walk(pattern, selector, scope, ignored, traces)) {
      const { absolute } = visited;
      const selection = visited.folder ? CLOSED_FOLDER : selectionOf(absolute, pattern, scope);
      if (!selection || isUntracked(visited)) continue;
      alternative.files.push(absolute);
      if (selection.named || !files.has(absolute)) files.set(absolute, { ...visited, ...selection });
    }
  }
  return {
    ...traces,
    selector,
    files: [...files.values()].sort((a, b) => compareText(a.absolute, b.absolute)),
    alternatives: [...alternatives.values()],
  };
}

async function untrackedIn({ patterns }: Selector, which: 'ignored' | 'unignored'): Promise<Set<string>> {
  const { LocalGit } = await import('../git/local.js');
  const roots = new Set(patterns.flatMap(({ base }) => rootAbove(base) ?? []));
  // If git cannot say, everything is checked.
  const lists = await Promise.all(
    [...roots].map((root) => new LocalGit(root, false).untracked(which).catch(() => [])),
  );
  return new Set(lists.flat());
}

export function namesMissingFile({ spelling, readings }: Alternative): boolean {
  return (
    !spelling.endsWith('/') &&
    readings.every(({ base, glob }) => glob === undefined && path.extname(base) !== '' && !exists(base))
  );
}

/** An alternative as a message quotes it. */
export function quoted({ line, spelling }: Pick<Alternative, 'line' | 'spelling'>): string {
  return spelling === line ? `"${line}"` : `"${spelling}" (from "${line}")`;
}

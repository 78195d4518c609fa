// Finds the files that a list of pattern lines selects, and records what each line matched.
import path from 'node:path';
import { cached, compareText } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { exists, isWithin } from '../../base/paths.js';
import { findRepositoryRoot } from '../git/folder.js';
import { GitFilter } from './git-filter.js';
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
  /** Why git could not say which files to leave out, as whole sentences. */
  gitFailures: string[];
}

/** A folder that cannot be entered may hold policies, so it is reported as if it were a policy itself. */
const UNREADABLE_FOLDER: FileSelection = { syntax: 'rego', named: false };

export async function findFiles(lines: readonly string[], scope: PatternScope): Promise<FileMatches> {
  const onlyExcludes = lines.length > 0 && lines.every((line) => line.startsWith('!'));
  const selector = new Selector(await parsePatterns(onlyExcludes ? ['.', ...lines] : lines, scope), scope);
  const filter = new GitFilter(scope);
  await filter.addRepositories(findStartingRepositories(selector));
  const matches = matchFiles(selector, filter);
  // A repository below a pattern's start, as with the `path` input of actions/checkout, is known only after a walk.
  return (await filter.addRepositories(matches.repositories))
    ? matchFiles(selector, filter)
    : { ...matches, gitFailures: [...filter.failures] };
}

/** Lists the found files that `respect-gitignore` would leave out. */
export async function listGitIgnored({ selector, repositories, files }: FileMatches): Promise<string[]> {
  const filter = new GitFilter({ ...selector.scope, respectGitignore: true });
  if (!(await filter.addRepositories(repositories))) return [];
  const kept = new Set(matchFiles(selector, filter).files.map(({ absolute }) => absolute));
  return files.map(({ absolute }) => absolute).filter((file) => !kept.has(file));
}

/**
 * A repository above the workspace, such as a self-hosted runner's home folder, does not count. It does not track
 * the checkout's files, and may well ignore them.
 */
function findStartingRepositories({ patterns, scope: { boundary } }: Selector): string[] {
  return patterns
    .filter(({ excludes }) => !excludes)
    .flatMap(({ base }) => findRepositoryRoot(base) ?? [])
    .filter((root) => boundary === undefined || isWithin(boundary, root));
}

function matchFiles(selector: Selector, filter: GitFilter): FileMatches {
  const { scope } = selector;
  const observations: WalkObservations = {
    usedExclusions: new Set(),
    emptyFolders: new Set(),
    repositories: new Set(findStartingRepositories(selector)),
  };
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
    for (const visited of walk(pattern, selector, scope, filter.ignored, observations)) {
      const { absolute } = visited;
      const selection = visited.folder ? UNREADABLE_FOLDER : selectionOf(absolute, pattern, scope);
      if (!selection || filter.isUntracked(absolute)) continue;
      alternative.files.push(absolute);
      if (selection.named || !files.has(absolute)) files.set(absolute, { ...visited, ...selection });
    }
  }
  return {
    ...observations,
    selector,
    files: [...files.values()].sort((a, b) => compareText(a.absolute, b.absolute)),
    alternatives: [...alternatives.values()],
    gitFailures: [...filter.failures],
  };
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

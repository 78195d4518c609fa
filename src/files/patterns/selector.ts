import path from 'node:path';
import { cached, groupBy } from '../../base/collections.js';
import { ancestorsOf, isWithin, tryStat } from '../../base/paths.js';
import { patternMatches, type Pattern, type PatternScope } from './patterns.js';

/** How a selected file is to be read. */
export interface FileSelection {
  syntax: 'rego' | 'json';
  /** A pattern names this exact file, and not just a folder or a glob that includes it. */
  named: boolean;
}

export const POLICY_ENDINGS = /\.(s?rego|json)$/i;

export const syntaxOf = (file: string): FileSelection['syntax'] => (/\.json$/i.test(file) ? 'json' : 'rego');

export const isSkippedFolderName = (name: string): boolean => name === '.git' || name === 'node_modules';

/**
 * Decides whether the patterns select a path. The path need not exist, so this also works for files in a
 * commit. Patterns are indexed by their base, so that a path is tested only against those that could match
 * it.
 */
export class Selector {
  private readonly byBase: Map<string, Pattern[]>;
  private readonly patternsAboveFolder = new Map<string, Pattern[]>();

  constructor(
    readonly patterns: readonly Pattern[],
    readonly scope: PatternScope,
  ) {
    this.byBase = groupBy(patterns, (pattern) => pattern.base.toLowerCase());
  }

  /** The patterns, including exclusions, that match a file or cover a whole folder. */
  matching(file: string, question: 'matchesFile' | 'coversFolder' = 'matchesFile'): Pattern[] {
    const lower = file.toLowerCase();
    const folder = path.dirname(lower);
    const above = cached(this.patternsAboveFolder, folder, () =>
      [...ancestorsOf(folder)].flatMap((ancestor) => this.byBase.get(ancestor) ?? []),
    );
    const fits = (pattern: Pattern): boolean => {
      for (const fragment of pattern.fragments) if (!lower.includes(fragment)) return false;
      return patternMatches(pattern, file, question);
    };
    return [...above.filter(fits), ...(this.byBase.get(lower)?.filter(fits) ?? [])];
  }

  /** How to read the file, or undefined if it is not selected. */
  select(file: string): FileSelection | undefined {
    const matching = this.matching(file);
    const selections = matching
      .filter((pattern) => !pattern.excludes && exclusionsAfter(pattern, matching).length === 0)
      .flatMap((pattern) => selectionOf(file, pattern, this.scope) ?? []);
    const selection = selections.find(({ named }) => named) ?? selections[0];
    return selection && !this.isInSkippedFolder(file) ? selection : undefined;
  }

  /** Whether anything below a folder could be selected. */
  mayHold(folder: string): boolean {
    const covering = this.matching(folder, 'coversFolder');
    const reaches = (pattern: Pattern): boolean =>
      !pattern.excludes &&
      (isWithin(folder, pattern.base) || patternMatches(pattern, folder, 'mayHold')) &&
      exclusionsAfter(pattern, covering).length === 0;
    return this.patterns.some(reaches) && !this.isInSkippedFolder(folder);
  }

  /** Whether a change at this path, which may be a folder on the disk, could alter what is selected. */
  mayConcern(file: string): boolean {
    return this.select(file) !== undefined || (tryStat(file)?.isDirectory() === true && this.mayHold(file));
  }

  /** Whether the path is in .git or node_modules, which are never read. */
  isInSkippedFolder(file: string): boolean {
    const { boundary, workingDirectory } = this.scope;
    return path
      .relative(boundary ?? workingDirectory, file)
      .split(path.sep)
      .some(isSkippedFolderName);
  }
}

export function exclusionsAfter({ order }: Pattern, patterns: readonly Pattern[]): Pattern[] {
  return patterns.filter((pattern) => pattern.excludes && pattern.order > order);
}

/**
 * Says how to read a file that the pattern matches. Returns undefined if the file's extension is not wanted,
 * unless the pattern names the file or spells out its extension.
 */
export function selectionOf(
  file: string,
  { base, ending }: Pattern,
  { endings = POLICY_ENDINGS }: PatternScope,
): FileSelection | undefined {
  const named = file === base;
  const wanted = named || (ending !== undefined && file.endsWith(ending)) || endings.test(file);
  return wanted ? { syntax: syntaxOf(file), named } : undefined;
}

// Advice for patterns that do not select or exclude what their author probably meant.
import path from 'node:path';
import { nearestExistingPath, exists, listFolderNames, pathWithin, toPosix } from '../../base/paths.js';
import { isTypoOf } from '../../base/typos.js';
import type { PatternAlternative, FileMatches } from './find.js';
import {
  literalFragments,
  parsePatterns,
  splitPattern,
  type Pattern,
  type PatternScope,
} from './patterns.js';
import { Selector } from './selector.js';

const JOINED_PATHS_HINT = 'If these are several paths joined by spaces or commas, put each on its own line.';
const KNOWN_ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];

/** Returns advice if the line has an obvious mistake, such as YAML syntax or a misspelt folder. */
export function findObviousMistake(
  { spelling, patterns }: PatternAlternative,
  scope: PatternScope,
): string | undefined {
  if (spelling.startsWith('- ')) return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
  if (/^(["']).*\1$/.test(spelling)) return 'Remove the quotes: here they are part of the pattern.';
  if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling)) return 'Nothing in .git or node_modules is read.';
  const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
  const startsWithExistingPath = (part: string): boolean =>
    exists(path.resolve(scope.workingDirectory, splitPattern(part.replace(/^!/, ''))[0]));
  if (looksJoined(spelling) && parts.some(startsWithExistingPath)) return JOINED_PATHS_HINT;
  if (/^\[.*\]$/.test(spelling) && parts.some(startsWithExistingPath)) {
    return 'Remove the brackets: give one pattern a line, not a YAML list.';
  }
  return patterns.map((pattern) => suggestSpelling(pattern, scope)).find(Boolean);
}

/** Returns advice on an obvious mistake, or else on a possible one. */
export function hintForPattern(alternative: PatternAlternative, scope: PatternScope): string | undefined {
  return (
    findObviousMistake(alternative, scope) ??
    (looksJoined(alternative.spelling) ? JOINED_PATHS_HINT : undefined)
  );
}

const looksJoined = (spelling: string): boolean => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));

function suggestSpelling({ base, ending }: Pattern, { workingDirectory }: PatternScope): string | undefined {
  const folder = nearestExistingPath(base);
  if (folder === base) {
    const intended =
      ending && !KNOWN_ENDINGS.includes(ending) && KNOWN_ENDINGS.find((known) => isTypoOf(ending, known));
    return intended ? `Did you mean the ending "${intended}"?` : undefined;
  }
  const [missing = '', ...rest] = (pathWithin(folder, base) ?? '').split('/');
  const sibling = listFolderNames(folder).find((name) => isTypoOf(missing, name));
  if (sibling === undefined) return undefined;
  return `Did you mean "${toPosix(path.relative(workingDirectory, path.join(folder, sibling, ...rest)))}"?`;
}

/**
 * Returns advice for each exclusion that removed nothing, although it seems meant for some of the files
 * found.
 */
export async function hintsOnExclusions(
  found: FileMatches,
  files: readonly string[],
  scope: PatternScope,
): Promise<string[]> {
  const effective = new Set([...found.usedExclusions].map(({ spelling }) => spelling));
  const unused = found.selector.patterns.filter(
    ({ excludes, spelling }) => excludes && !effective.has(spelling),
  );
  if (unused.length === 0) return [];

  const everyPath = files.join('\n').toLowerCase();
  const normalise = (spelling: string): string => toPosix(spelling).replace(/^\.\//, '');
  const candidates = unused.filter(({ spelling }) =>
    literalFragments(normalise(spelling)).every((fragment) => everyPath.includes(fragment)),
  );
  const anyDepthLines = candidates
    .map(({ spelling }) => normalise(spelling))
    .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
    .map((text) => `!**/${text}`);
  const spellingsThatMatch = (patterns: Pattern[]): Set<string> => {
    const selector = new Selector(patterns, scope);
    return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
  };
  const matchAsWritten = spellingsThatMatch(candidates);
  const matchAtAnyDepth = spellingsThatMatch(await parsePatterns(anyDepthLines, scope));

  return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
    const opening = `The exclusion "!${spelling}" removes nothing`;
    if (matchAsWritten.has(spelling)) {
      return `${opening}, as a later line selects its files. Move it below that line.`;
    }
    return matchAtAnyDepth.has(`**/${normalise(spelling)}`)
      ? `${opening}, as it starts at the working directory. To exclude at any depth, write "!**/${normalise(spelling)}".`
      : [];
  });
}

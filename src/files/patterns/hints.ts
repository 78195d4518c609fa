import path from 'node:path';
import { existingPartOf, exists, namesIn, pathWithin, toPosix } from '../../base/paths.js';
import { isSlipFor } from '../../base/typos.js';
import type { Alternative, Found } from './find.js';
import { fragmentsOf, parsePatterns, splitPattern, type Pattern, type PatternScope } from './patterns.js';
import { Selector } from './selector.js';

const JOINED = 'If these are several paths joined by spaces or commas, put each on its own line.';
const ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];

/** The slip that makes a line mean something other than what its author meant, where it is evident. */
export function mistakeIn({ spelling, readings }: Alternative, scope: PatternScope): string | undefined {
  if (spelling.startsWith('- ')) return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
  if (/^(["']).*\1$/.test(spelling)) return 'Remove the quotes: here they are part of the pattern.';
  if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling)) return 'Nothing in .git or node_modules is read.';
  const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
  const leadsSomewhere = (part: string): boolean =>
    exists(path.resolve(scope.workingDirectory, splitPattern(part.replace(/^!/, ''))[0]));
  if (looksJoined(spelling) && parts.some(leadsSomewhere)) return JOINED;
  if (/^\[.*\]$/.test(spelling) && parts.some(leadsSomewhere)) {
    return 'Remove the brackets: give one pattern a line, not a YAML list.';
  }
  return readings.map((reading) => misspelling(reading, scope)).find(Boolean);
}

/** A mistake that is evident, or else one that is possible. */
export function hintFor(alternative: Alternative, scope: PatternScope): string | undefined {
  return mistakeIn(alternative, scope) ?? (looksJoined(alternative.spelling) ? JOINED : undefined);
}

const looksJoined = (spelling: string): boolean => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));

function misspelling({ base, ending }: Pattern, { workingDirectory }: PatternScope): string | undefined {
  const folder = existingPartOf(base);
  if (folder === base) {
    const intended = ending && !ENDINGS.includes(ending) && ENDINGS.find((known) => isSlipFor(ending, known));
    return intended ? `Did you mean the ending "${intended}"?` : undefined;
  }
  const [missing = '', ...rest] = (pathWithin(folder, base) ?? '').split('/');
  const sibling = namesIn(folder).find((name) => isSlipFor(missing, name));
  if (sibling === undefined) return undefined;
  return `Did you mean "${toPosix(path.relative(workingDirectory, path.join(folder, sibling, ...rest)))}"?`;
}

export function missingCheckout({ boundary }: PatternScope): string | undefined {
  return boundary !== undefined && namesIn(boundary).length === 0
    ? 'The workspace is empty: add an actions/checkout step before this one.'
    : undefined;
}

/** For each exclusion that removed nothing, although files that it seems meant for were found. */
export async function hintsOnExclusions(
  found: Found,
  files: readonly string[],
  scope: PatternScope,
): Promise<string[]> {
  const effective = new Set([...found.excluding].map(({ spelling }) => spelling));
  const idle = found.selector.patterns.filter(
    ({ excludes, spelling }) => excludes && !effective.has(spelling),
  );
  if (idle.length === 0) return [];

  const everyPath = files.join('\n').toLowerCase();
  const bare = (spelling: string): string => toPosix(spelling).replace(/^\.\//, '');
  const candidates = idle.filter(({ spelling }) =>
    fragmentsOf(bare(spelling)).every((fragment) => everyPath.includes(fragment)),
  );
  const deeper = candidates
    .map(({ spelling }) => bare(spelling))
    .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
    .map((text) => `!**/${text}`);
  const matched = (patterns: Pattern[]): Set<string> => {
    const selector = new Selector(patterns, scope);
    return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
  };
  const asWritten = matched(candidates);
  const atAnyDepth = matched(await parsePatterns(deeper, scope));

  return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
    const idleOne = `The exclusion "!${spelling}" removes nothing`;
    if (asWritten.has(spelling)) {
      return `${idleOne}, as a later line selects its files. Move it below that line.`;
    }
    return atAnyDepth.has(`**/${bare(spelling)}`)
      ? `${idleOne}, as it starts at the working directory. To exclude at any depth, write "!**/${bare(spelling)}".`
      : [];
  });
}

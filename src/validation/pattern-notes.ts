import type { Note } from '../base/model/findings.js';
import { isPolicy, isPolicyOrExport, type FileEntry } from '../files/inventory.js';
import {
  namesMissingFile,
  quoteAlternative,
  type PatternAlternative,
  type FileMatches,
} from '../files/patterns/find.js';
import type { Settings } from '../settings/types.js';

const WHAT_POLICIES_ARE = 'Policies are .rego and .srego files, and JSON files that hold a PlainID policy';

/** Reports patterns that select no policy, and exclusions that look mistaken. Finding no policy at all is an error. */
export async function notesOnPatterns(
  lines: readonly string[],
  found: FileMatches,
  entries: readonly FileEntry[],
  settings: Settings,
): Promise<Note[]> {
  const policies = new Set(entries.filter(isPolicy).map(({ file }) => file.absolute));
  const withoutPolicy = found.alternatives.filter(({ files }) => !files.some((file) => policies.has(file)));
  if (withoutPolicy.length === 0 && !lines.some((line) => line.startsWith('!'))) return [];

  const { hintForPattern, hintsOnExclusions, findObviousMistake } =
    await import('../files/patterns/hints.js');
  const noteOn = (alternative: PatternAlternative): Note => {
    const advice = hintForPattern(alternative, settings) ?? 'Correct it, or take it out of the patterns.';
    return namesMissingFile(alternative)
      ? { level: 'error', message: `The file ${quoteAlternative(alternative)} does not exist. ${advice}` }
      : {
          level: 'warning',
          message: `The pattern ${quoteAlternative(alternative)} matches no policy file. ${advice}`,
        };
  };
  if (policies.size > 0) {
    const hints = await hintsOnExclusions(found, [...policies], settings);
    // A pattern for templates or applications has a use: the offline checks and the analyses read them.
    const useful = new Set(entries.filter(isPolicyOrExport).map(({ file }) => file.absolute));
    const useless = withoutPolicy.filter(({ files }) => !files.some((file) => useful.has(file)));
    return [...useless.map(noteOn), ...hints.map((message): Note => ({ level: 'warning', message }))];
  }

  const none = `No policy was found for ${lines.map((line) => `"${line}"`).join(', ')}`;
  const absent = withoutPolicy
    .filter(namesMissingFile)
    .map((pattern) => `The file ${quoteAlternative(pattern)} does not exist.`);
  const hints = withoutPolicy.flatMap(
    (pattern) => (settings.allowEmpty ? findObviousMistake : hintForPattern)(pattern, settings) ?? [],
  );
  const causes = [...new Set(hints)];
  if (settings.allowEmpty && absent.length + causes.length === 0) {
    return [{ level: 'notice', message: `${none}, which allow-empty permits.` }];
  }
  if (causes.length === 0) {
    const checkout = settings.boundary === undefined ? '' : ', and that actions/checkout runs first';
    const allow = absent.length > 0 ? '' : ' If none is expected, set allow-empty.';
    causes.push(
      `${WHAT_POLICIES_ARE}${entries.length > 0 ? '; the JSON found holds none' : ''}. Check the patterns and working-directory${checkout}.${allow}`,
    );
  }
  return [{ level: 'error', message: [`${none}.`, ...absent, ...causes].join(' ') }];
}

/** Warns if `respect-gitignore` or `tracked-only` could not work, so that untracked files were checked after all. */
export function notesOnGitFilter(
  { files, repositories, gitFailures }: FileMatches,
  { respectGitignore, trackedOnly, boundary }: Settings,
): Note[] {
  if (!(respectGitignore || trackedOnly) || files.length === 0) return [];
  const isAction = boundary !== undefined;
  const option = (isAction ? '' : '--') + (trackedOnly ? 'tracked-only' : 'respect-gitignore');
  const remedy = isAction
    ? 'Install git before actions/checkout'
    : 'Run it in a repository that git can read';
  const causes = repositories.size === 0 ? ['the files are not in a git repository.'] : gitFailures;
  return causes.map((cause) => ({
    level: 'warning',
    message: `${option} could not be applied, so files that git ignores were checked too: ${cause} ${remedy}, or exclude such files with a "!" pattern.`,
  }));
}

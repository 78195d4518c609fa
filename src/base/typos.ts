import { distance } from 'fastest-levenshtein';
import { abbreviatedList } from './words.js';

const MAX_NAME_LENGTH = 200;

/**
 * The known name with the smallest edit distance from `name`, ignoring letter case. Returns undefined if none
 * is close enough to suggest. By default, about half of the characters may differ.
 */
export function nearestName(name: string, known: Iterable<string>, maxEdits?: number): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return undefined;
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    const allowedEdits = maxEdits ?? Math.max(2, Math.floor(Math.max(name.length, candidate.length) / 2));
    if (edits <= allowedEdits && edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

/**
 * Advice for an unknown name: either ` Did you mean "x"?` or a list of known names. The advice is empty or
 * starts with a space, so that it can be appended to a message.
 */
export function adviseOnUnknownName(
  name: string,
  known: Iterable<string>,
): { intended?: string; advice: string } {
  const names = [...known];
  const intended = nearestName(name, names);
  if (intended !== undefined) return { intended, advice: ` Did you mean "${intended}"?` };
  return { advice: names.length === 0 ? '' : ` Known: ${abbreviatedList(names, 8)}.` };
}

const splitIntoWords = (name: string): string[] => name.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/s$/, '');
const sortedLetters = (word: string): string => [...word].sort().join('');

/**
 * Whether `name` is very likely a typo of `intended`. This is stricter than `nearestName`, because callers
 * report a problem on this evidence alone. "team-b" is not a typo of "team-a", nor "env2" of "env1".
 */
export function isTypoOf(name: string, intended: string): boolean {
  if (name === intended || name.length > MAX_NAME_LENGTH) return false;
  const given = splitIntoWords(name);
  const wanted = splitIntoWords(intended);
  // The names differ only in letter case or separators, like "user_role" and "UserRole".
  if (given.length > 0 && given.join('') === wanted.join('')) return true;
  // Otherwise exactly one word may differ, by a plural ending or by one or two edits.
  const differingIndexes = given.flatMap((word, index) => (word === wanted[index] ? [] : [index]));
  if (given.length !== wanted.length || differingIndexes.length !== 1) return false;

  const [word = '', intendedWord = ''] = differingIndexes.flatMap((index) => [given[index], wanted[index]]);
  const length = Math.max(word.length, intendedWord.length);
  if (length < 4 || /\d/.test(word + intendedWord)) return false;
  const allowedEdits = length >= 7 || sortedLetters(word) === sortedLetters(intendedWord) ? 2 : 1;
  return singular(word) === singular(intendedWord) || distance(word, intendedWord) <= allowedEdits;
}

/** The most edits that `isTypoOf` accepts, as between "policies" and "policy". */
const MAX_TYPO_EDITS = 3;

/**
 * Returns a function that finds the first known name of which a name is a typo. It is for many look-ups among
 * many names: a quick test of the edit distance spares most calls of `isTypoOf`.
 */
export function createTypoFinder(known: Iterable<string>): (name: string) => string | undefined {
  const withoutSeparators = (name: string): string => splitIntoWords(name).join('');
  const candidates = [...known].map((intended) => ({ intended, letters: withoutSeparators(intended) }));
  return (name) => {
    if (name.length > MAX_NAME_LENGTH) return undefined;
    const given = withoutSeparators(name);
    return candidates.find(
      ({ intended, letters }) =>
        Math.abs(letters.length - given.length) <= MAX_TYPO_EDITS &&
        distance(letters, given) <= MAX_TYPO_EDITS &&
        isTypoOf(name, intended),
    )?.intended;
  };
}

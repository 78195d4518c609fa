import { distance } from 'fastest-levenshtein';
import { listed } from './words.js';

const LONGEST_NAME = 200;

/** The known name that a mistyped one most likely means, if any is near enough to offer. */
export function nearest(name: string, known: Iterable<string>, mostEdits?: number): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    const allowed = mostEdits ?? Math.max(2, Math.floor(Math.max(name.length, candidate.length) / 2));
    if (edits <= allowed && edits < bestDistance) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

/** The nearest known name, and a sentence that offers it or else lists some. It starts with a space. */
export function adviceOn(name: string, known: Iterable<string>): { intended?: string; advice: string } {
  const names = [...known];
  const intended = nearest(name, names);
  if (intended !== undefined) return { intended, advice: ` Did you mean "${intended}"?` };
  return { advice: names.length === 0 ? '' : ` Known: ${listed(names, 8)}.` };
}

const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/s$/, '');
const letters = (word: string): string => [...word].sort().join('');

/**
 * Whether a name is very likely a slip for another. This is stricter than `nearest`, as it alone decides
 * that something is wrong: "team-b" is no slip for "team-a", nor "env2" for "env1".
 */
export function isSlipFor(name: string, intended: string): boolean {
  if (name === intended || name.length > LONGEST_NAME) return false;
  const given = wordsOf(name);
  const wanted = wordsOf(intended);
  if (given.length > 0 && given.join('') === wanted.join('')) return true;
  const differing = given.flatMap((word, index) => (word === wanted[index] ? [] : [index]));
  if (given.length !== wanted.length || differing.length !== 1) return false;

  const [word = '', other = ''] = differing.flatMap((index) => [given[index], wanted[index]]);
  const length = Math.max(word.length, other.length);
  if (length < 4 || /\d/.test(word + other)) return false;
  const allowed = length >= 7 || letters(word) === letters(other) ? 2 : 1;
  return singular(word) === singular(other) || distance(word, other) <= allowed;
}

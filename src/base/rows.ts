// Merges rows of access and turns them into sentences, for the analyses and the renderers groups.
import { distinctBy, groupBy } from './collections.js';
import type { AccessChange, AccessRow } from './model/access.js';
import { plainText, say, joinPhrases, type Phrase } from './phrase.js';

/** Merges rows that differ only in `who`. */
export function mergeAccessRows(rows: readonly AccessRow[]): AccessRow[] {
  const groups = groupBy(rows, ({ actions, on, when }) => JSON.stringify([actions, on, when]));
  return [...groups.values()].map((group) => ({
    ...group[0],
    who: distinctPhrases(group.flatMap(({ who }) => who)),
  }));
}

export function distinctPhrases(phrases: readonly Phrase[]): Phrase[] {
  return distinctBy(phrases, (phrase) => JSON.stringify(phrase));
}

/** The row as one sentence. @param modal the words between the people and the actions, such as "can now" */
export function describeAccessRow({ who, actions, on, when }: AccessRow, modal: string): Phrase {
  const subject = who.length > 1 ? [joinPhrases(who, ', and '), ','] : who;
  // A limit that the change removed is empty in plain text, and would leave a stray comma.
  const limits = when.filter((limit) => plainText(limit, 0) !== '').map((limit) => [', ', limit]);
  return say`${subject} ${modal} ${actions ?? 'do anything to'} ${on}${limits}.`;
}

/** "can now" or "can no longer" for a certain effect. An uncertain effect gets "may" instead of "can". */
export function modalVerb({ effect, doubt }: Pick<AccessChange, 'effect' | 'doubt'>): string {
  if (effect === 'loses') return doubt === undefined ? 'can no longer' : 'may no longer';
  return effect === 'gains' ? 'can now' : 'may now';
}

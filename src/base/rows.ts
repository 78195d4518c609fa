// Rows of access as every format needs them.
import { distinctBy, groupBy } from './collections.js';
import type { AccessChange, AccessRow } from './model/access.js';
import { plainText, say, separated, type Phrase } from './phrase.js';

/** Rows that differ only in who they are about become one. */
export function mergedRows(rows: readonly AccessRow[]): AccessRow[] {
  const alike = groupBy(rows, ({ actions, on, when }) => JSON.stringify([actions, on, when]));
  return [...alike.values()].map((same) => ({
    ...same[0],
    who: distinctPhrases(same.flatMap(({ who }) => who)),
  }));
}

export function distinctPhrases(phrases: readonly Phrase[]): Phrase[] {
  return distinctBy(phrases, (phrase) => JSON.stringify(phrase));
}

/** @param modal such as "can now" */
export function sentenceOfRow({ who, actions, on, when }: AccessRow, modal: string): Phrase {
  const subject = who.length > 1 ? [separated(who, ', and '), ','] : who;
  const limits = when.filter((limit) => plainText(limit, 0) !== '').map((limit) => [', ', limit]);
  return say`${subject} ${modal} ${actions ?? 'do anything to'} ${on}${limits}.`;
}

export function modalOf({ effect, doubt }: Pick<AccessChange, 'effect' | 'doubt'>): string {
  if (effect === 'loses') return doubt === undefined ? 'can no longer' : 'may no longer';
  return effect === 'gains' ? 'can now' : 'may now';
}

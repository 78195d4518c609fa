import { groupBy } from '../base/collections.js';
import type { Explanation, Note } from '../base/model.js';
import { markdownText, printable } from './escape.js';
import { MODEL_CAVEAT } from './review.js';
import type { Paint } from './text.js';

const RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${MODEL_CAVEAT}`;

const factsOf = ({ accessType, path }: Explanation): string =>
  accessType ? `${accessType} · ${path}` : path;

/** The policies of each target, under a heading only where there are several targets. */
function sectionsOf(explanations: readonly Explanation[]): [heading: string | undefined, Explanation[]][] {
  const byTarget = groupBy(explanations, ({ target }) => target);
  return [...byTarget].map(([target, own]) => [byTarget.size > 1 ? `Target ${target}` : undefined, own]);
}

export function explanationsAsText(explanations: readonly Explanation[], paint: Paint): string {
  const blocks = sectionsOf(explanations).flatMap(([heading, own]) => [
    ...(heading === undefined ? [] : [paint('notice', printable(heading))]),
    ...own.map((one) =>
      [
        `${paint('bold', printable(one.title))} ${paint('dim', printable(`(${factsOf(one)})`))}`,
        ...one.sentences.map((sentence) => `  ${printable(sentence)}`),
      ].join('\n'),
    ),
  ]);
  return `${[...blocks, RULE].join('\n\n')}\n`;
}

/** The notes are part of it, as whoever is handed this page does not see stderr. */
export function explanationsAsMarkdown(explanations: readonly Explanation[], notes: readonly Note[]): string {
  const blocks = sectionsOf(explanations).flatMap(([heading, own]) => [
    ...(heading === undefined ? [] : [`## ${markdownText(heading)}`]),
    ...own.flatMap((one) => [
      `${heading === undefined ? '##' : '###'} ${markdownText(one.title)}`,
      markdownText(factsOf(one)),
      one.sentences.map((sentence) => `- ${markdownText(sentence)}`).join('\n'),
    ]),
  ]);
  const warnings = notes.map(({ message }) => `> ⚠️ ${markdownText(message)}`);
  return `${['# Access rules', RULE, ...warnings, ...blocks].join('\n\n')}\n`;
}

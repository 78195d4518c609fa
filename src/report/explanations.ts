import { compareText, groupBy } from '../base/collections.js';
import type { Explanation } from '../base/model/access.js';
import type { Note } from '../base/model/findings.js';
import { named, plainText, type Phrase } from '../base/phrase.js';
import { sentenceOfRow } from '../base/rows.js';
import { capitalised, joined } from '../base/words.js';
import { markdownText, printable } from './escape.js';
import { markdownPhrase, tableOf } from './markdown/rows.js';
import { tableHead, tableRow } from './markdown/tables.js';
import { MODEL_CAVEAT } from './review.js';
import type { Paint } from './text.js';

const RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${MODEL_CAVEAT}`;

const modalIn = ({ accessType }: Explanation): string => (accessType === 'Restrict' ? 'cannot' : 'can');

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
        ...[
          ...one.rows.map((row) => capitalised(plainText(sentenceOfRow(row, modalIn(one))))),
          ...one.remarks,
        ].map((sentence) => `  ${printable(sentence)}`),
      ].join('\n'),
    ),
  ]);
  return `${[...blocks, RULE].join('\n\n')}\n`;
}

/** The notes are part of it, as whoever is handed this page does not see stderr. */
export function explanationsAsMarkdown(explanations: readonly Explanation[], notes: readonly Note[]): string {
  const blocks = sectionsOf(explanations).flatMap(([heading, own]) => {
    const level = heading === undefined ? '##' : '###';
    return [
      ...(heading === undefined ? [] : [`## ${markdownText(heading)}`]),
      `${level} Overview, by asset type`,
      ...overviewOf(own, `${level}#`),
      `${level} Policies`,
      ...own.flatMap((one) => [
        `${level}# ${markdownText(one.title)}`,
        markdownText(factsOf(one)),
        ...(one.rows.length > 0
          ? [
              wholeTable(
                one.rows.map((row) => ({ row, policy: one })),
                false,
              ),
            ]
          : []),
        ...one.remarks.map(markdownText),
      ]),
    ];
  });
  const warnings = notes.map(({ message }) => `> ⚠️ ${markdownText(message)}`);
  return `${['# Access rules', RULE, ...warnings, ...blocks].join('\n\n')}\n`;
}

interface PolicyRow {
  row: Explanation['rows'][number];
  policy: Explanation;
}

/** For each asset type, who can do what, and what is restricted. */
function overviewOf(explanations: readonly Explanation[], level: string): string[] {
  const rows = explanations.flatMap((policy) => policy.rows.map((row) => ({ row, policy })));
  const types = [...new Set(rows.flatMap(({ row }) => row.assetTypes))].sort(compareText);
  const byType = groupBy(
    rows.flatMap((one) => one.row.assetTypes.map((type) => ({ ...one, type }))),
    ({ type }) => type,
  );
  const general = rows.filter(({ row }) => row.assetTypes.length === 0);
  const section = (title: Phrase, own: readonly PolicyRow[]): string[] => {
    const byEffect = groupBy(own, ({ policy }) => policy.accessType);
    const allowed = byEffect.get('Allow');
    const restricted = byEffect.get('Restrict');
    return [
      `${level} ${markdownPhrase(title)}`,
      allowed ? wholeTable(allowed, true) : 'No policy that names this asset type grants anything.',
      ...(restricted ? ['🔒 Restricted, whatever is granted:', wholeTable(restricted, true)] : []),
    ];
  };
  const doubtful = explanations.filter(({ remarks, isBlocks }) => remarks.length > 0 && !isBlocks);
  return [
    ...(general.length > 0
      ? section('Rules that name no asset type, and may apply to all below', general)
      : []),
    ...types.flatMap((type) => section(['Asset type ', named(type)], byType.get(type) ?? [])),
    ...(doubtful.length > 0
      ? [
          `> ⚠️ The tables do not say all about ${markdownText(
            joined(
              doubtful.map(({ title }) => `"${title}"`),
              'and',
            ),
          )}. See below.`,
        ]
      : []),
  ];
}

/** @param rows all of Allow policies, or all of Restrict policies */
function wholeTable(rows: readonly PolicyRow[], namesPolicy: boolean): string {
  const verb = rows[0] ? capitalised(modalIn(rows[0].policy)) : '';
  const { titles, cellsOf } = tableOf(
    rows.map(({ row }) => row),
    verb,
    Infinity,
  );
  const body = rows.map(({ row, policy }) =>
    tableRow([...cellsOf(row), ...(namesPolicy ? [markdownText(policy.title)] : [])]),
  );
  return (tableHead([...titles, ...(namesPolicy ? ['Policy'] : [])]) + body.join('')).trimEnd();
}

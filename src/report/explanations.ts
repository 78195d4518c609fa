// Renders `--explain`, which describes each policy in words, as text or as Markdown.
import { compareText, groupBy } from '../base/collections.js';
import type { Explanation } from '../base/model/access.js';
import type { Note } from '../base/model/findings.js';
import { named, plainText, type Phrase } from '../base/phrase.js';
import { describeAccessRow } from '../base/rows.js';
import { capitalised, joinWithConjunction } from '../base/words.js';
import { MODEL_CAVEAT } from './access/summary.js';
import { accessTable } from './access/table.js';
import { markdownText, printable } from './escape.js';
import { tableHead, tableRow } from './markdown/elements.js';
import { markdownPhrase } from './markdown/phrase.js';
import type { Paint } from './paint.js';

const DECISION_RULE = `A request is allowed when an Allow policy matches it and no Restrict policy does. ${MODEL_CAVEAT}`;

const canOrCannot = ({ accessType }: Explanation): string => (accessType === 'Restrict' ? 'cannot' : 'can');

const typeAndPath = ({ accessType, path }: Explanation): string =>
  accessType ? `${accessType} · ${path}` : path;

/** The policies of each target. A target has a heading only if there are several. */
function sectionsByTarget(
  explanations: readonly Explanation[],
): [heading: string | undefined, Explanation[]][] {
  const byTarget = groupBy(explanations, ({ target }) => target);
  return [...byTarget].map(([target, policies]) => [
    byTarget.size > 1 ? `Target ${target}` : undefined,
    policies,
  ]);
}

export function explanationsAsText(explanations: readonly Explanation[], paint: Paint): string {
  const paragraphs = sectionsByTarget(explanations).flatMap(([heading, policies]) => [
    ...(heading === undefined ? [] : [paint('notice', printable(heading))]),
    ...policies.map((policy) =>
      [
        `${paint('bold', printable(policy.title))} ${paint('dim', printable(`(${typeAndPath(policy)})`))}`,
        ...[
          ...policy.rows.map((row) => capitalised(plainText(describeAccessRow(row, canOrCannot(policy))))),
          ...policy.remarks,
        ].map((sentence) => `  ${printable(sentence)}`),
      ].join('\n'),
    ),
  ]);
  return `${[...paragraphs, DECISION_RULE].join('\n\n')}\n`;
}

/** The page includes the notes, because someone who is sent the page does not see stderr. */
export function explanationsAsMarkdown(explanations: readonly Explanation[], notes: readonly Note[]): string {
  const paragraphs = sectionsByTarget(explanations).flatMap(([heading, policies]) => {
    const level = heading === undefined ? '##' : '###';
    return [
      ...(heading === undefined ? [] : [`## ${markdownText(heading)}`]),
      `${level} Overview, by asset type`,
      ...overviewByAssetType(policies, `${level}#`),
      `${level} Policies`,
      ...policies.flatMap((policy) => [
        `${level}# ${markdownText(policy.title)}`,
        markdownText(typeAndPath(policy)),
        ...(policy.rows.length > 0
          ? [
              fullTable(
                policy.rows.map((row) => ({ row, policy })),
                false,
              ),
            ]
          : []),
        ...policy.remarks.map(markdownText),
      ]),
    ];
  });
  const warnings = notes.map(({ message }) => `> ⚠️ ${markdownText(message)}`);
  return `${['# Access rules', DECISION_RULE, ...warnings, ...paragraphs].join('\n\n')}\n`;
}

interface PolicyRow {
  row: Explanation['rows'][number];
  policy: Explanation;
}

/** For each asset type, who can do what, and what is restricted. */
function overviewByAssetType(explanations: readonly Explanation[], level: string): string[] {
  const rows = explanations.flatMap((policy) => policy.rows.map((row) => ({ row, policy })));
  const types = [...new Set(rows.flatMap(({ row }) => row.assetTypes))].sort(compareText);
  const byType = groupBy(
    rows.flatMap((item) => item.row.assetTypes.map((type) => ({ ...item, type }))),
    ({ type }) => type,
  );
  const rowsWithoutType = rows.filter(({ row }) => row.assetTypes.length === 0);
  const section = (title: Phrase, sectionRows: readonly PolicyRow[]): string[] => {
    const byAccessType = groupBy(sectionRows, ({ policy }) => policy.accessType);
    const allowed = byAccessType.get('Allow');
    const restricted = byAccessType.get('Restrict');
    return [
      `${level} ${markdownPhrase(title)}`,
      allowed ? fullTable(allowed, true) : 'No policy that names this asset type grants anything.',
      ...(restricted ? ['🔒 Restricted, whatever is granted:', fullTable(restricted, true)] : []),
    ];
  };
  const incomplete = explanations.filter(({ areRowsIncomplete }) => areRowsIncomplete);
  return [
    ...(rowsWithoutType.length > 0
      ? section('Rules that name no asset type, and may apply to all below', rowsWithoutType)
      : []),
    ...types.flatMap((type) => section(['Asset type ', named(type)], byType.get(type) ?? [])),
    ...(incomplete.length > 0
      ? [
          `> ⚠️ The tables do not say all about ${markdownText(
            joinWithConjunction(
              incomplete.map(({ title }) => `"${title}"`),
              'and',
            ),
          )}. See below.`,
        ]
      : []),
  ];
}

/**
 * A table whose lists are never cut. The rows must all be from Allow policies, or all from Restrict policies.
 */
function fullTable(rows: readonly PolicyRow[], hasPolicyColumn: boolean): string {
  const verb = rows[0] ? capitalised(canOrCannot(rows[0].policy)) : '';
  const { titles, renderCells } = accessTable(
    rows.map(({ row }) => row),
    verb,
    Infinity,
  );
  const body = rows.map(({ row, policy }) =>
    tableRow([...renderCells(row), ...(hasPolicyColumn ? [markdownText(policy.title)] : [])]),
  );
  return (tableHead([...titles, ...(hasPolicyColumn ? ['Policy'] : [])]) + body.join('')).trimEnd();
}

// The access review: for each change, what changed, a table of all that it affects, and one example.
import type { Report } from '../../base/model/report.js';
import { separated } from '../../base/phrase.js';
import { modalOf } from '../../base/rows.js';
import { capitalised, clip, counted, listed } from '../../base/words.js';
import { markdownText } from '../escape.js';
import { ACCESS_HEADLINES, MODEL_CAVEAT } from '../review.js';
import { storiesOf, type Story } from '../stories.js';
import { labelOf, lineSuffix, titleOfPolicy } from '../verdict.js';
import type { Page } from './page.js';
import { markdownPhrase, tableOf } from './rows.js';
import { cell, FOLD_CLOSE, foldOpen, linked, tableHead, tableRow, type LinkTo } from './tables.js';

const RESULT_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const POLICIES_NAMED = 3;

export function addAccess(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { access } = report;
  if (!access) return;
  const title =
    access.result === 'unknown' && access.changes.every(({ policy }) => !policy)
      ? 'Access was not reviewed'
      : ACCESS_HEADLINES[access.result];
  page.add(`### ${RESULT_ICONS[access.result]} ${title}\n\n`);

  const addAll = (stories: readonly Story[]): void => {
    // No story may take all the room while others wait.
    for (const [index, story] of stories.entries()) {
      addStory(page, story, index < stories.length - 1 ? 0.5 : 1, linkTo);
    }
  };
  addAll(storiesOf(report, false));
  const losses = storiesOf(report, true);
  if (losses.length > 0) {
    page.add(foldOpen(`🔒 Who loses access: ${counted(losses.length, 'change')}`));
    addAll(losses);
    page.add(FOLD_CLOSE);
  }
  page.section({
    noun: 'change without effect',
    items: access.unaffected,
    open: `Changed, with no effect on access:\n\n`,
    render: (policy) =>
      `- ${[policy.name && `<b>${cell(policy.name)}</b>`, cell(labelOf(policy, report))].filter(Boolean).join(' · ')}: ${markdownPhrase(policy.reason)}\n`,
    close: '\n',
  });
  const base = access.base === undefined ? '' : `Compared with ${cell(access.base)}. `;
  page.add(`<sub>${base}${MODEL_CAVEAT}</sub>\n\n`);
}

function addStory(page: Page, story: Story, share: number, linkTo: LinkTo | undefined): void {
  const { policies, causes, tables, instance } = story;
  const placeOf = ({ policy, targets, ignored }: Story['policies'][number]): string => {
    const file = cell(titleOfPolicy(policy));
    const name = policy.name ?? policy.policyId;
    return [
      name && cell(name),
      policy.isDeleted
        ? `${file} (deleted)`
        : linked(file + lineSuffix(policy, policy.line), policy, policy.line, linkTo),
      targets.length > 0 && `in ${cell(listed(targets, 20))}`,
      ignored && '**ignored**',
    ]
      .filter(Boolean)
      .join(' · ');
  };
  const icon = { gains: '🔓', unknown: '❔', loses: '🔒' }[tables[0].effect];
  const heading =
    policies.length === 1 ? placeOf(policies[0]) : `The same change to ${counted(policies.length, 'policy')}`;
  const opening = [`#### ${icon} ${heading}`, markdownPhrase(separated(causes, ' '))]
    .filter(Boolean)
    .join('\n\n');
  const noun = tables[0].effect === 'loses' ? 'row of losses' : 'row of gains';
  if (!page.section({ noun: 'access change', items: [`${opening}\n\n`], render: String })) {
    page.omit(noun, tables.flatMap(({ rows }) => rows).length);
    return;
  }

  for (const table of tables) {
    const { rows, doubt } = table;
    const { titles, cellsOf } = tableOf(rows, capitalised(modalOf(table)));
    const mark = tables.length > 1 ? '❔ ' : '';
    if (doubt !== undefined) {
      page.section({
        noun: 'reason',
        items: [doubt],
        render: () => `${mark}${markdownText(clip(doubt, 1500))}\n\n`,
      });
    }
    page.section({
      noun,
      share,
      items: rows,
      open: tableHead(titles),
      render: (row) => tableRow(cellsOf(row)),
      close: '\n',
    });
    if (table === tables[0] && instance) {
      page.section({
        noun: 'example',
        items: [instance],
        render: () => `<sub>${markdownPhrase(instance)}</sub>\n\n`,
      });
    }
  }
  if (policies.length === 1) return;
  const isFolded = policies.length > POLICIES_NAMED;
  page.section({
    noun: 'changed policy',
    share: share / 2,
    items: policies,
    open: isFolded ? foldOpen(`The ${policies.length} policies`) : '',
    render: (one) => `- ${placeOf(one)}\n`,
    close: isFolded ? FOLD_CLOSE : '\n',
  });
}

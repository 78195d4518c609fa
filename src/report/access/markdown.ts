// The access review in Markdown. For each edit it shows what changed, a table of the affected access, and an
// example.
import { accessResultOf, type AccessChange, type AccessResult } from '../../base/model/access.js';
import type { Report } from '../../base/model/report.js';
import { joinPhrases } from '../../base/phrase.js';
import { modalVerb } from '../../base/rows.js';
import { capitalised, truncate, countWithNoun, abbreviatedList } from '../../base/words.js';
import { markdownText } from '../escape.js';
import {
  DETAILS_CLOSE,
  detailsOpen,
  joinFacts,
  linkToLine,
  shortText,
  tableHead,
  tableRow,
  type LinkTo,
} from '../markdown/elements.js';
import type { Page } from '../markdown/page.js';
import { markdownPhrase } from '../markdown/phrase.js';
import { displayPath, displayPathWithTarget, lineSuffix } from '../places.js';
import { explainDrift, splitOffDrift } from './drift.js';
import { groupAccessChanges, type ChangedPolicy, type ChangeGroup } from './groups.js';
import { MODEL_CAVEAT, nextStepIfBlocked } from './summary.js';
import { accessTable } from './table.js';

const HEADLINES: Record<AccessResult, string> = {
  widens: 'This change widens access',
  unknown: 'This change may widen access',
  narrows: 'This change only narrows access',
  same: 'Nobody gains access',
};
const DRIFT_HEADLINES: Record<AccessResult, string> = {
  widens: 'Drift: importing the other files would widen access',
  unknown: 'Drift: importing the other files may widen access',
  narrows: 'Drift: importing the other files would narrow access',
  same: 'Drift',
};
const RESULT_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const EFFECT_ICONS = { gains: '🔓', unknown: '❔', loses: '🔒' };

/** A longer list of policies with the same edit is collapsed. */
const MAX_POLICIES_EXPANDED = 3;

export function addAccess(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { access } = report;
  if (!access) return;
  const { own, drift } = splitOffDrift(report);
  const ownChanges = own.access?.changes ?? [];
  const driftExplanation = explainDrift(report);
  // A review that did not happen has no changes, and only its result says so.
  const result = driftExplanation === undefined ? access.result : accessResultOf(ownChanges);
  page.add(
    `### ${RESULT_ICONS[result]} ${headlineOf(result, ownChanges, driftExplanation !== undefined)}\n\n`,
  );
  const nextStep = nextStepIfBlocked(report);
  if (nextStep !== undefined) page.add(`${nextStep}\n\n`);

  addGainsAndLosses(page, own, linkTo);
  page.addSection({
    noun: 'unreviewed file',
    share: 0.5,
    items: access.notReviewed ?? [],
    open: `Changed, not reviewed:\n\n`,
    render: (file) => `- ${shortText(displayPath(file))}: ${file.reason}\n`,
    close: '\n',
  });
  page.addSection({
    noun: 'change without effect',
    items: access.unaffected,
    open: `Changed, with no effect on access:\n\n`,
    render(policy) {
      const name = policy.name && `<b>${shortText(policy.name)}</b>`;
      const label = joinFacts([name, shortText(displayPathWithTarget(policy, report))]);
      return `- ${label}: ${markdownPhrase(policy.reason)}\n`;
    },
    close: '\n',
  });
  if (driftExplanation !== undefined) {
    const driftResult = accessResultOf(drift.access?.changes ?? []);
    page.add(
      `### ${RESULT_ICONS[driftResult]} ${DRIFT_HEADLINES[driftResult]}\n\n${driftExplanation.replace('plainid-gate --pull', '`$&`')}\n\n`,
    );
    addGainsAndLosses(page, drift, linkTo);
  }
  const base = access.base === undefined ? '' : `Compared with ${shortText(access.base)}. `;
  page.add(`<sub>${base}${MODEL_CAVEAT}</sub>\n\n`);
}

function headlineOf(result: AccessResult, changes: readonly AccessChange[], hasDrift: boolean): string {
  if (result === 'unknown' && changes.every(({ policy }) => !policy)) return 'Access was not reviewed';
  // Through drift, somebody may gain access although the change gives none.
  return result === 'same' && hasDrift ? 'This change gives nobody more access' : HEADLINES[result];
}

function addGainsAndLosses(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  addGroups(page, groupAccessChanges(report, 'gains'), linkTo);
  const losses = groupAccessChanges(report, 'losses');
  if (accessResultOf(report.access?.changes ?? []) === 'narrows') {
    addGroups(page, losses, linkTo);
  } else if (losses.length > 0) {
    // The losses are folded, so that they do not draw attention from the gains.
    page.add(detailsOpen(`🔒 Who loses access: ${countWithNoun(losses.length, 'change')}`));
    addGroups(page, losses, linkTo);
    page.add(DETAILS_CLOSE);
  }
}

function addGroups(page: Page, groups: readonly ChangeGroup[], linkTo: LinkTo | undefined): void {
  for (const [index, group] of groups.entries()) {
    // A table may take only half of the remaining room while other groups are still to come.
    const share = index < groups.length - 1 ? 0.5 : 1;
    addGroup(page, group, share, linkTo);
  }
}

function addGroup(page: Page, group: ChangeGroup, share: number, linkTo: LinkTo | undefined): void {
  const { policies, causes, tables } = group;
  const heading =
    policies.length === 1
      ? describePolicy(policies[0], linkTo)
      : `The same change to ${countWithNoun(policies.length, 'policy')}`;
  const opening = [
    `#### ${EFFECT_ICONS[tables[0].effect]} ${heading}`,
    markdownPhrase(joinPhrases(causes, ' ')),
  ]
    .filter(Boolean)
    .join('\n\n');
  if (!page.addIfItFits('access change', `${opening}\n\n`)) {
    page.countOmitted(rowNoun(group), tables.flatMap(({ rows }) => rows).length);
    return;
  }

  addTables(page, group, share);
  if (policies.length === 1) return;
  const isCollapsed = policies.length > MAX_POLICIES_EXPANDED;
  page.addSection({
    noun: 'changed policy',
    share: share / 2,
    items: policies,
    open: isCollapsed ? detailsOpen(`The ${policies.length} policies`) : '',
    render: (policy) => `- ${describePolicy(policy, linkTo)}\n`,
    close: isCollapsed ? DETAILS_CLOSE : '\n',
  });
}

function addTables(page: Page, group: ChangeGroup, share: number): void {
  const { tables, exampleSentence } = group;
  const doubtIcon = tables.length > 1 ? '❔ ' : '';
  for (const table of tables) {
    const { rows, doubt } = table;
    const { titles, renderCells } = accessTable(rows, capitalised(modalVerb(table)));
    if (doubt !== undefined) {
      page.addIfItFits('reason', `${doubtIcon}${markdownText(truncate(doubt, 1500))}\n\n`);
    }
    page.addSection({
      noun: rowNoun(group),
      share,
      items: rows,
      open: tableHead(titles),
      render: (row) => tableRow(renderCells(row)),
      close: '\n',
    });
    if (table === tables[0] && exampleSentence) {
      page.addIfItFits('example', `<sub>${markdownPhrase(exampleSentence)}</sub>\n\n`);
    }
  }
}

function rowNoun({ tables }: ChangeGroup): string {
  return tables[0].effect === 'loses' ? 'row of losses' : 'row of gains';
}

function describePolicy({ policy, targets, ignored }: ChangedPolicy, linkTo: LinkTo | undefined): string {
  const file = shortText(displayPath(policy));
  const name = policy.name ?? policy.policyId;
  return joinFacts([
    name && shortText(name),
    policy.isDeleted
      ? `${file} (deleted)`
      : linkToLine(file + lineSuffix(policy, policy.line), policy, policy.line, linkTo),
    targets.length > 0 && `in ${shortText(abbreviatedList(targets, 20))}`,
    ignored && '**ignored**',
  ]);
}

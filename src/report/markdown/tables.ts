// The Markdown tables that list policies and files by their status.
import { groupBy, type NonEmpty } from '../../base/collections.js';
import { locationKey } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import { gotNoVerdict, type PolicyResult, type SkippedFile } from '../../base/model/results.js';
import { countWithNoun } from '../../base/words.js';
import { displayPath } from '../places.js';
import { describeExportCounts } from '../verdict.js';
import { DETAILS_CLOSE, detailsOpen, shortText, tableHead, tableRow } from './elements.js';
import type { Page } from './page.js';

/** One policy's results, one for each target that has it. */
type ResultsAcrossTargets = NonEmpty<PolicyResult>;

function resultsByPolicy({ policies }: Report): ResultsAcrossTargets[] {
  return [...groupBy(policies, (policy) => locationKey(policy.address)).values()];
}

const isValidEverywhere = (results: ResultsAcrossTargets): boolean =>
  results.every((result) => result.status === 'valid');

function targetCells(results: ResultsAcrossTargets, { targets }: Report): string[] {
  return targets.map(({ name }) => {
    const result = results.find((candidate) => candidate.target === name);
    if (!result) return '–';
    if (result.status !== 'valid') return result.status === 'invalid' ? '❌ **invalid**' : '⚠️ unverified';
    return ['✅ valid', result.plan?.state ?? result.action, result.inactive && 'inactive']
      .filter(Boolean)
      .join(', ');
  });
}

const targetTitles = ({ targets }: Report): string[] =>
  targets.map(({ name, mode }) => shortText(name) + (mode === 'offline' ? ' (offline)' : ''));

/**
 * In a run with several targets, a row for each policy that is not valid everywhere, and a column for each
 * target. Policies that are valid in some targets come first.
 */
export function addTargetMatrix(page: Page, report: Report): void {
  if (report.targets.length < 2) return;
  const isValidSomewhere = (results: ResultsAcrossTargets): boolean =>
    results.some((result) => result.status === 'valid');
  page.addSection({
    noun: 'table row',
    share: 0.2,
    items: resultsByPolicy(report)
      .filter((results) => !isValidEverywhere(results))
      .sort((a, b) => Number(isValidSomewhere(b)) - Number(isValidSomewhere(a))),
    open: tableHead(['Policy', ...targetTitles(report)]),
    render: (results) => tableRow([shortText(displayPath(results[0])), ...targetCells(results, report)]),
    close: '\n',
  });
}

export function addUnverified(page: Page, report: Report): void {
  const items = report.policies.filter(gotNoVerdict);
  const hasSeveralTargets = report.targets.length > 1;
  page.addSection({
    noun: 'unverified policy',
    items,
    open:
      detailsOpen(`⚠️ ${countWithNoun(items.length, 'policy')} could not be checked`) +
      tableHead(['File', ...(hasSeveralTargets ? ['Target'] : []), 'Why', 'Request id']),
    render: (policy) =>
      tableRow(
        [
          displayPath(policy),
          ...(hasSeveralTargets ? [policy.target] : []),
          policy.reason,
          policy.requestId,
        ].map(shortText),
      ),
    close: DETAILS_CLOSE,
  });
}

export function addValid(page: Page, report: Report): void {
  const items = resultsByPolicy(report).filter(isValidEverywhere);
  const hasSeveralTargets = report.targets.length > 1;
  const columns = (['action', 'plan'] as const).filter((column) =>
    report.policies.some((policy) => policy[column]),
  );
  const titles = hasSeveralTargets
    ? targetTitles(report)
    : columns.map((column) => (column === 'action' ? 'On import' : 'Plan'));
  const planCell = ({ plan, inactive }: PolicyResult): string =>
    plan ? plan.state + (inactive ? ', inactive' : '') : '';
  const singleTargetCells = (policy: PolicyResult): string[] =>
    columns.map((column) => (column === 'action' ? (policy.action ?? '') : planCell(policy)));
  const title =
    report.mode === 'offline'
      ? `${countWithNoun(items.length, 'policy')} without errors`
      : countWithNoun(items.length, 'valid policy');
  page.addSection({
    noun: 'valid policy',
    items,
    open: detailsOpen(`✅ ${title}`) + tableHead(['File', 'Name', ...titles]),
    render(results) {
      const [first] = results;
      const name = first.kind === 'building-blocks' ? '(building blocks)' : shortText(first.name);
      return tableRow([
        shortText(displayPath(first)),
        name,
        ...(hasSeveralTargets ? targetCells(results, report) : singleTargetCells(first)),
      ]);
    },
    close: DETAILS_CLOSE,
  });
}

/** One table for the exports from PlainID, and one for all other files that hold no policy. */
export function addSkipped(page: Page, { skipped }: Report): void {
  const exportFiles = skipped.filter(({ exports }) => exports);
  const otherFiles = skipped.filter(({ exports }) => !exports);
  const render = ({ path, shownPath, reason }: SkippedFile): string =>
    tableRow([shortText(shownPath ?? path), shortText(reason)]);
  page.addSection({
    noun: 'export file',
    items: exportFiles,
    open: detailsOpen(describeExportCounts(exportFiles)) + tableHead(['File', 'What']),
    render,
    close: DETAILS_CLOSE,
  });
  page.addSection({
    noun: 'skipped file',
    items: otherFiles,
    open: detailsOpen(`${countWithNoun(otherFiles.length, 'file')} skipped`) + tableHead(['File', 'Why']),
    render,
    close: DETAILS_CLOSE,
  });
}

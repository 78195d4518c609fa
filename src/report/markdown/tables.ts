import { groupBy, type NonEmpty } from '../../base/collections.js';
import { keyOf, type Address, type Located } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import { wentUnanswered, type PolicyResult } from '../../base/model/results.js';
import { clip, counted } from '../../base/words.js';
import { markdownText } from '../escape.js';
import { titleOfPolicy } from '../verdict.js';
import type { Page } from './page.js';

export const cell = (text: string | undefined): string => markdownText(clip(text ?? '', 300));
export const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
export const tableHead = (titles: string[]): string => tableRow(titles) + tableRow(titles.map(() => '---'));
export const foldOpen = (title: string): string => `<details><summary>${title}</summary>\n\n`;
export const FOLD_CLOSE = '\n</details>\n\n';

/** The URL of a line of a file. */
export type LinkTo = (address: Address, line: number) => string | undefined;

/** A link would spell out a path that was redacted. */
export function linked(
  text: string,
  { address, shownPath }: Located,
  line: number,
  linkTo: LinkTo | undefined,
): string {
  const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
  return url === undefined ? text : `[${text}](${url})`;
}

/** One policy's results, one for each target that has it. */
type Across = NonEmpty<PolicyResult>;

function filesOf({ policies }: Report): Across[] {
  return [...groupBy(policies, (policy) => keyOf(policy.address)).values()];
}

const allValid = (results: Across): boolean => results.every((result) => result.status === 'valid');

function targetCells(results: Across, { targets }: Report): string[] {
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
  targets.map(({ name, mode }) => cell(name) + (mode === 'offline' ? ' (offline)' : ''));

/** Policies against targets. Those that are valid in one and not in another come first. */
export function addTargetMatrix(page: Page, report: Report): void {
  if (report.targets.length < 2) return;
  const mixed = (results: Across): number => Number(results.some((result) => result.status === 'valid'));
  page.section({
    noun: 'table row',
    share: 0.2,
    items: filesOf(report)
      .filter((results) => !allValid(results))
      .sort((a, b) => mixed(b) - mixed(a)),
    open: tableHead(['Policy', ...targetTitles(report)]),
    render: (results) => tableRow([cell(titleOfPolicy(results[0])), ...targetCells(results, report)]),
    close: '\n',
  });
}

export function addUnverified(page: Page, report: Report): void {
  const items = report.policies.filter(wentUnanswered);
  const several = report.targets.length > 1;
  page.section({
    noun: 'unverified policy',
    items,
    open:
      foldOpen(`⚠️ ${counted(items.length, 'policy')} could not be checked`) +
      tableHead(['File', ...(several ? ['Target'] : []), 'Why', 'Request id']),
    render: (policy) =>
      tableRow(
        [titleOfPolicy(policy), ...(several ? [policy.target] : []), policy.reason, policy.requestId].map(
          cell,
        ),
      ),
    close: FOLD_CLOSE,
  });
}

export function addValid(page: Page, report: Report): void {
  const items = filesOf(report).filter(allValid);
  const several = report.targets.length > 1;
  const columns = (['action', 'plan'] as const).filter((column) =>
    report.policies.some((policy) => policy[column]),
  );
  const titles = several
    ? targetTitles(report)
    : columns.map((column) => (column === 'action' ? 'On import' : 'Plan'));
  const own = (policy: PolicyResult): string[] =>
    columns.map(
      (column) =>
        (column === 'action'
          ? policy.action
          : policy.plan && policy.plan.state + (policy.inactive ? ', inactive' : '')) ?? '',
    );
  const title =
    report.mode === 'offline'
      ? `${counted(items.length, 'policy')} without errors`
      : counted(items.length, 'valid policy');
  page.section({
    noun: 'valid policy',
    items,
    open: foldOpen(`✅ ${title}`) + tableHead(['File', 'Name', ...titles]),
    render(results) {
      const [first] = results;
      const name = first.kind === 'building-blocks' ? '(building blocks)' : cell(first.name);
      return tableRow([
        cell(titleOfPolicy(first)),
        name,
        ...(several ? targetCells(results, report) : own(first)),
      ]);
    },
    close: FOLD_CLOSE,
  });
}

export function addUnmanaged(page: Page, { unmanaged = [], targets }: Report): void {
  const several = targets.length > 1;
  page.section({
    noun: 'unmanaged policy',
    share: 0.5,
    items: unmanaged,
    open:
      foldOpen(`⚠️ ${counted(unmanaged.length, 'policy')} in PlainID that no file holds`) +
      tableHead(['Policy ID', 'Name', ...(several ? ['Target'] : [])]),
    render: ({ policyId, name, target, inactive }) =>
      tableRow([
        cell(policyId),
        cell(name) + (inactive ? ' (inactive)' : ''),
        ...(several ? [cell(target)] : []),
      ]),
    close: FOLD_CLOSE,
  });
}

export function addSkipped(page: Page, { skipped }: Report): void {
  page.section({
    noun: 'skipped file',
    items: skipped,
    open: foldOpen(`${counted(skipped.length, 'file')} skipped`) + tableHead(['File', 'Why']),
    render: ({ path, shownPath, reason }) => tableRow([cell(shownPath ?? path), cell(reason)]),
    close: FOLD_CLOSE,
  });
}

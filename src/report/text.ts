import { VALUES_SHOWN } from '../base/model/access.js';
import type { Note } from '../base/model/findings.js';
import type { Located } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import { wentUnanswered } from '../base/model/results.js';
import { plainText, separated, type Phrase } from '../base/phrase.js';
import { modalOf, sentenceOfRow } from '../base/rows.js';
import { capitalised, clip, listed, withRequestId } from '../base/words.js';
import { printable } from './escape.js';
import { mergedFindings, messageOfFinding, titleOfFinding, type MergedFinding } from './findings.js';
import { codeFrame, diffLines } from './frame.js';
import { accessLine, expectationsLine, mergedChanges } from './review.js';
import { storiesOf, type Story } from './stories.js';
import { countsLine, headline, labelOf, lineSuffix, planLine } from './verdict.js';

const STYLES = { bold: 1, dim: 2, error: 31, good: 32, warning: 33, notice: 36 };
export type Paint = (style: keyof typeof STYLES, text: string) => string;
export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;

const LONGEST_MESSAGE = 3000;

/** `path:line:column: severity code: message`, as compilers write it and editors read it. */
export function findingLine(merged: MergedFinding, paint: Paint = plain): string {
  const { finding, policy } = merged;
  const place = `${policy.path}${lineSuffix(policy, finding.line)}${finding.column === undefined ? '' : `:${finding.column}`}:`;
  const said = printable(`${titleOfFinding(finding)}: ${messageOfFinding(merged, LONGEST_MESSAGE)}`);
  return `${paint('bold', printable(place))} ${finding.ignored ? paint('dim', `ignored ${finding.severity}`) : paint(finding.severity, finding.severity)} ${said}`;
}

export function noteLine({ level, message }: Note, paint: Paint = plain): string {
  return `${paint(level, `${level}:`)} ${printable(clip(message, LONGEST_MESSAGE))}`;
}

/** The policies that got no verdict and have no finding to say why. */
export function unverifiedLines(report: Report, paint: Paint = plain): string[] {
  return report.policies
    .filter(wentUnanswered)
    .map(
      (policy) =>
        `${paint('warning', 'unverified')} ${printable(withRequestId(labelOf(policy, report), policy.requestId))}`,
    );
}

/** In the log a list is long enough to be whole, short of a file's worth of values. */
const VALUES_LOGGED = 1000;

/** What the review has to say beyond its findings: rows that a message had no room for, losses, and changes without effect. */
export function accessLines(report: Report, paint: Paint = plain): string[] {
  const at = (policy: Located & { line: number }): string =>
    paint('bold', printable(`${policy.path}${lineSuffix(policy, policy.line)}:`));
  const inWords = (phrase: Phrase): string => printable(capitalised(plainText(phrase, VALUES_LOGGED)));
  const rowsOf = (table: Story['tables'][number]): string[] =>
    table.rows.map((row) => `  - ${inWords(sentenceOfRow(row, modalOf(table)))}`);

  const cut = mergedChanges(report).flatMap(({ change }) =>
    change.isCut && change.policy && change.effect !== 'loses'
      ? [`${at(change.policy)} in full:`, ...rowsOf(change)]
      : [],
  );
  const losses = storiesOf(report, true).flatMap(({ policies, causes, tables, instance }) => {
    const [{ policy, targets }, ...others] = policies;
    const where = targets.length > 0 ? ` (in ${listed(targets, 20)})` : '';
    const also =
      others.length > 0
        ? ` The same in ${listed(
            others.map((other) => other.policy.path),
            VALUES_SHOWN,
          )}.`
        : '';
    return [
      `${at(policy)} ${paint('good', 'loss:')} ${inWords([separated(causes, ' '), also, where])}`,
      ...tables.flatMap((table) => [
        ...(table.doubt === undefined ? [] : [`  ${inWords(table.doubt)}`]),
        ...rowsOf(table),
      ]),
      ...(instance ? [`  ${inWords(instance)}`] : []),
    ];
  });
  const unaffected = (report.access?.unaffected ?? []).map(
    (policy) =>
      `${paint('bold', printable(`${labelOf(policy, report)}:`))} ${paint('dim', 'no effect:')} ${inWords(policy.reason)}`,
  );
  return [...cut, ...losses, ...unaffected];
}

export function verdictLines(report: Report, paint: Paint = plain): string[] {
  const details = [
    report.policies.length > 0 ? countsLine(report) : undefined,
    planLine(report),
    accessLine(report),
    expectationsLine(report),
  ];
  return [
    paint(report.result === 'passed' ? 'good' : 'error', `${headline(report)}.`),
    ...details.filter((line) => line !== undefined),
  ];
}

/** What a terminal shows above the notes and the verdict. */
export function detailLines(report: Report, paint: Paint): string[] {
  const findings = mergedFindings(report).flatMap((merged) => [
    findingLine(merged, paint),
    ...codeFrame(merged.finding).map((row) => (row.startsWith('>') ? row : paint('dim', row))),
    '',
  ]);
  return [
    ...findings,
    ...accessLines(report, paint),
    ...planLines(report, paint),
    ...unmanagedLines(report, paint),
    ...unverifiedLines(report, paint),
  ];
}

function unmanagedLines(report: Report, paint: Paint): string[] {
  const { policies, unmanaged = [], targets } = report;
  return [
    ...policies
      .filter(({ inactive }) => inactive)
      .map((policy) => `${paint('bold', 'inactive')} ${printable(labelOf(policy, report))}`),
    ...unmanaged.map(({ policyId, name, target, inactive }) => {
      const facts = [
        policyId,
        name && `"${name}"`,
        targets.length > 1 && `in ${target}`,
        inactive && '(inactive)',
      ];
      return `${paint('bold', 'unmanaged')} ${printable(facts.filter(Boolean).join(' '))}`;
    }),
  ];
}

function planLines(report: Report, paint: Paint): string[] {
  return report.policies.flatMap((policy) => {
    const { plan } = policy;
    if (!plan || plan.state === 'unchanged') return [];
    const title = `${paint('bold', plan.state)} ${printable(labelOf(policy, report))}`;
    if (plan.state !== 'change') return [title];
    const access = plan.accessType
      ? [
          paint(
            'warning',
            printable(`accessType changes from ${plan.accessType.from} to ${plan.accessType.to}`),
          ),
        ]
      : [];
    const diff = diffLines(plan.diff).map((line) =>
      /^[-+]/.test(line) ? paint(line.startsWith('+') ? 'good' : 'error', line) : line,
    );
    return [title, ...access, ...diff, ...(plan.remark ? [printable(plan.remark)] : []), ''];
  });
}

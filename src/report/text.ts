import { messageOfSentences, wentUnanswered, type Note, type Report } from '../base/model.js';
import { clip, listed, withRequestId } from '../base/words.js';
import { printable } from './escape.js';
import { mergedFindings, messageOfFinding, titleOfFinding, type MergedFinding } from './findings.js';
import { codeFrame, diffLines } from './frame.js';
import { accessLine, expectationsLine, mergedChanges } from './review.js';
import { countsLine, headline, labelOf, planLine } from './verdict.js';

const STYLES = { bold: 1, dim: 2, error: 31, good: 32, warning: 33, notice: 36 };
export type Paint = (style: keyof typeof STYLES, text: string) => string;
export const plain: Paint = (_, text) => text;
export const coloured: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;

const LONGEST_MESSAGE = 3000;

/** `path:line:column: severity code: message`, as compilers write it and editors read it. */
export function findingLine(merged: MergedFinding, paint: Paint = plain): string {
  const { finding, policy } = merged;
  const place = `${policy.path}:${finding.line}${finding.column === undefined ? '' : `:${finding.column}`}:`;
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

/** Gains and unknowns are findings. A loss is not, and is told here. */
export function lossLines(report: Report, paint: Paint = plain): string[] {
  return mergedChanges(report).flatMap(({ change: { effect, policy, words }, targets }) => {
    if (effect !== 'loses' || !policy) return [];
    const said =
      clip(messageOfSentences(words), LONGEST_MESSAGE) +
      (targets.length > 0 ? ` (in ${listed(targets, 20)})` : '');
    return `${paint('bold', printable(`${policy.path}:${policy.line}:`))} ${paint('good', 'loss:')} ${printable(said)}`;
  });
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
    ...lossLines(report, paint),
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
    return [title, ...access, ...diff, ''];
  });
}

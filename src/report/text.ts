// The report as lines of text, for a terminal and for the action's log.
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { gotNoVerdict } from '../base/model/results.js';
import { truncate, withRequestId } from '../base/words.js';
import { accessSummaryLine } from './access/summary.js';
import { accessLines } from './access/text.js';
import { printable } from './escape.js';
import { expectationsSummaryLine } from './expectations/summary.js';
import { MAX_MESSAGE_LENGTH } from './findings.js';
import { findingLinesWithFrames } from './findings/text.js';
import { withoutColour, type Paint } from './paint.js';
import { displayPathWithTarget } from './places.js';
import { planSummaryLine } from './plan/summary.js';
import { planLines } from './plan/text.js';
import { remedyLines, splitOffRemedy } from './remedy.js';
import { countsLine, headline } from './verdict.js';
import { wrapLine } from './wrap.js';

/**
 * What the command shows above the notes and the verdict.
 * @param width the terminal's width, or undefined for piped output, which is not wrapped
 */
export function detailLines(report: Report, paint: Paint, width: number | undefined): string[] {
  return [
    ...findingLinesWithFrames(report, paint, width),
    ...accessLines(report, paint).flatMap((line) => wrapLine(line, width)),
    ...planLines(report, paint),
    ...unverifiedLines(report, paint),
  ];
}

/** The policies that got no verdict and have no finding to say why. */
export function unverifiedLines(report: Report, paint: Paint = withoutColour): string[] {
  return report.policies.filter(gotNoVerdict).map((policy) => {
    const label = withRequestId(displayPathWithTarget(policy, report), policy.requestId);
    return `${paint('warning', 'unverified')} ${printable(label)}`;
  });
}

/** A note is one line in piped output. On a terminal it is wrapped, and its remedy starts a new line. */
export function noteLines({ level, message }: Note, paint: Paint, width: number | undefined): string[] {
  const label = paint(level, `${level}:`);
  const text = truncate(message, MAX_MESSAGE_LENGTH);
  if (width === undefined) return [`${label} ${printable(text)}`];
  const { problem, remedy } = splitOffRemedy(text);
  return [...wrapLine(`${label} ${printable(problem)}`, width), ...remedyLines(remedy, paint, width)];
}

/** The headline, followed by a summary line for validation and for each analysis that ran. */
export function verdictLines(report: Report, paint: Paint = withoutColour): string[] {
  const summaries = [
    report.policies.length > 0 ? countsLine(report) : undefined,
    planSummaryLine(report),
    accessSummaryLine(report),
    expectationsSummaryLine(report),
  ];
  return [
    paint(report.result === 'passed' ? 'good' : 'error', `${headline(report)}.`),
    ...summaries.filter((line) => line !== undefined),
  ];
}

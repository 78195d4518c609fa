import type { Report } from '../../base/model/report.js';
import { truncate } from '../../base/words.js';
import { printable } from '../escape.js';
import {
  MAX_MESSAGE_LENGTH,
  mergeFindings,
  findingMessage,
  findingTitle,
  type MergedFinding,
} from '../findings.js';
import { withoutColour, type Paint } from '../paint.js';
import { lineSuffix } from '../places.js';
import { remedyLines, splitOffRemedy } from '../remedy.js';
import { wrapLine } from '../wrap.js';
import { codeFrame } from './frame.js';

/** `path:line:column: severity code: message`, the form that compilers write and editors can follow. */
export function findingLine(merged: MergedFinding, paint: Paint = withoutColour): string {
  return `${locationAndSeverity(merged, paint)} ${titleAndMessage(merged)}`;
}

/**
 * Every finding, each followed by its code frame and an empty line.
 * @param width the terminal's width, or undefined for piped output, where a finding stays on one line
 */
export function findingLinesWithFrames(report: Report, paint: Paint, width: number | undefined): string[] {
  return mergeFindings(report).flatMap((merged) => {
    const { finding } = merged;
    const frame = codeFrame(finding, width).map((row) => (row.startsWith('>') ? row : paint('dim', row)));
    if (width === undefined) return [findingLine(merged, paint), ...frame, ''];

    const { problem, remedy } = splitOffRemedy(truncate(finding.message, MAX_MESSAGE_LENGTH));
    const description = titleAndMessage({ ...merged, finding: { ...finding, message: problem } });
    return [
      ...wrapLine(` ${description}`, width, locationAndSeverity(merged, paint)),
      ...frame,
      ...remedyLines(remedy, paint, width),
      '',
    ];
  });
}

function locationAndSeverity({ finding, policy }: MergedFinding, paint: Paint): string {
  const column = finding.column === undefined ? '' : `:${finding.column}`;
  const location = printable(`${policy.path}${lineSuffix(policy, finding.line)}${column}:`);
  const severity = finding.ignored
    ? paint('dim', `ignored ${finding.severity}`)
    : paint(finding.severity, finding.severity);
  return `${paint('bold', location)} ${severity}`;
}

function titleAndMessage(merged: MergedFinding): string {
  return printable(`${findingTitle(merged.finding)}: ${findingMessage(merged, MAX_MESSAGE_LENGTH)}`);
}

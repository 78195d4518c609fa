import type { Report } from '../../base/model/report.js';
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
import { codeFrame } from './frame.js';

/** `path:line:column: severity code: message`, the form that compilers write and editors can follow. */
export function findingLine(merged: MergedFinding, paint: Paint = withoutColour): string {
  const { finding, policy } = merged;
  const column = finding.column === undefined ? '' : `:${finding.column}`;
  const location = printable(`${policy.path}${lineSuffix(policy, finding.line)}${column}:`);
  const severity = finding.ignored
    ? paint('dim', `ignored ${finding.severity}`)
    : paint(finding.severity, finding.severity);
  const description = printable(`${findingTitle(finding)}: ${findingMessage(merged, MAX_MESSAGE_LENGTH)}`);
  return `${paint('bold', location)} ${severity} ${description}`;
}

/** Every finding, each followed by its code frame and an empty line. */
export function findingLinesWithFrames(report: Report, paint: Paint): string[] {
  return mergeFindings(report).flatMap((merged) => [
    findingLine(merged, paint),
    ...codeFrame(merged.finding).map((row) => (row.startsWith('>') ? row : paint('dim', row))),
    '',
  ]);
}

import type { Finding } from '../../base/model/findings.js';
import type { Located } from '../../base/model/places.js';
import type { AnalysisFinding, FailOn } from '../../base/model/report.js';
import { firstFailingFinding } from '../../base/model/verdict.js';
import { MAX_MESSAGE_LENGTH, findingMessage, findingTitle } from '../findings.js';
import type { TestCase } from '../junit/xml.js';
import { lineSuffix } from '../places.js';

export function junitFindingLine(place: Located, finding: Finding): string {
  const severity = `${finding.ignored ? 'ignored ' : ''}${finding.severity}`;
  const message = findingMessage({ finding, targets: [] }, MAX_MESSAGE_LENGTH);
  return `${place.path}${lineSuffix(place, finding.line)}: ${severity} ${findingTitle(finding)}: ${message}`;
}

/** The failure of a test case with these findings, or undefined if the test case passes. */
export function junitFailure(findings: readonly Finding[], failOn: FailOn): TestCase['outcome'] {
  const failing = firstFailingFinding(findings, failOn);
  return failing && { element: 'failure', message: `${findingTitle(failing)}: ${failing.message}` };
}

export function analysisTestCase(
  name: string,
  analysisFindings: readonly AnalysisFinding[],
  failOn: FailOn,
): TestCase {
  const findings = analysisFindings.map(({ finding }) => finding);
  return {
    name,
    lines: analysisFindings.map(({ place, finding }) => junitFindingLine(place, finding)),
    outcome: junitFailure(findings, failOn),
  };
}

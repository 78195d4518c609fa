import type { Report } from '../../base/model/report.js';
import { analysisTestCase } from '../findings/junit.js';
import type { TestCase } from '../junit/xml.js';
import { displayPath, lineSuffix } from '../places.js';

/** One test case for the target's whole review, or none when the review is off. */
export function accessTestCases({ access, analysisFindings, failOn }: Report, target: string): TestCase[] {
  if (!access) return [];
  const findings = analysisFindings.filter(
    ({ analysis, place }) => analysis === 'access' && place.target === target,
  );
  // A loss has no finding, and neither has a review that failed as a whole.
  const otherLines = access.changes
    .filter((change) => change.target === target && (change.effect === 'loses' || !change.policy))
    .map(({ effect, policy, message }) => {
      const location = policy ? `${policy.path}${lineSuffix(policy, policy.line)}: ` : '';
      return `${location}${effect}: ${message}`;
    });
  const notReviewedLines = (access.notReviewed ?? [])
    .filter((file) => file.target === target)
    .map((file) => `${displayPath(file)}: changed, not reviewed: ${file.reason}`);
  const testCase = analysisTestCase('access review', findings, failOn);
  return [{ ...testCase, lines: [...testCase.lines, ...otherLines, ...notReviewedLines] }];
}

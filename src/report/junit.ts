// The JUnit report has a suite for each target and a test case for each policy. An invalid policy is a
// failure, and an unverified policy is an error.
import type { Report } from '../base/model/report.js';
import { gotNoVerdict, type PolicyResult } from '../base/model/results.js';
import { truncate, withRequestId } from '../base/words.js';
import { accessTestCases } from './access/junit.js';
import { expectationTestCases } from './expectations/junit.js';
import { junitFailure, junitFindingLine } from './findings/junit.js';
import { junitXml, type TestCase, type TestSuite } from './junit/xml.js';
import { displayPath } from './places.js';

/** How many of the run's errors are repeated under each unverified policy. */
const MAX_CAUSES = 5;

export function renderJunit(report: Report): string {
  const targetSuites = report.targets.map(({ name, mode }) => ({
    name: mode === 'offline' ? `${name} (offline: PlainID was not asked)` : name,
    cases: [
      ...report.policies
        .filter((policy) => policy.target === name)
        .map((policy) => policyTestCase(policy, report)),
      ...accessTestCases(report, name),
      ...expectationTestCases(report, name),
    ],
  }));
  const notes = report.notes.map((note) => `${note.level}: ${note.message}`);
  return junitXml([...targetSuites, ...runErrorSuites(report)], notes);
}

/**
 * A suite for the run's errors, if no policy shows them. Without it, a run that stopped early would look
 * green.
 */
function runErrorSuites(report: Report): TestSuite[] {
  const lines = errorMessages(report);
  const [message] = lines;
  if (report.result !== 'error' || message === undefined || report.policies.some(gotNoVerdict)) return [];
  return [
    { name: 'run', cases: [{ name: 'settings and files', outcome: { element: 'error', message }, lines }] },
  ];
}

function policyTestCase(policy: PolicyResult, report: Report): TestCase {
  const { path, status, findings, reason, requestId } = policy;
  const lines = findings.map((finding) => junitFindingLine(policy, finding));
  const testCase = { name: displayPath(policy), file: path, lines };
  if (status !== 'unverified') return { ...testCase, outcome: junitFailure(findings, report.failOn) };

  const message = withRequestId(reason ?? '', requestId);
  const causes = errorMessages(report)
    .slice(0, MAX_CAUSES)
    .map((cause) => truncate(cause, 1000));
  return {
    ...testCase,
    // GitLab shows the body of an element and not its message, so the body must not be empty.
    lines: lines.length > 0 ? lines : [message, ...causes],
    outcome: { element: 'error', message },
  };
}

function errorMessages({ notes }: Report): string[] {
  return notes.filter(({ level }) => level === 'error').map(({ message }) => message);
}

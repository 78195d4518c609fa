import { hasError, wentUnanswered, type PolicyResult, type Report } from '../base/model.js';
import { PRODUCT } from '../base/product.js';
import { clip, withRequestId } from '../base/words.js';
import { xmlText } from './escape.js';
import { messageOfFinding, titleOf } from './findings.js';
import { titleOfPolicy } from './verdict.js';

const MOST_CAUSES = 5;

interface Case {
  name: string;
  file?: string;
  outcome?: { element: 'failure' | 'error'; message: string };
  lines: string[];
}

/** A suite for each target and a case for each policy. Invalid is a failure, unverified an error. */
export function renderJunit(report: Report): string {
  const suites = report.targets.map(({ name, mode }) => ({
    name: mode === 'offline' ? `${name} (offline: PlainID was not asked)` : name,
    cases: report.policies.filter((policy) => policy.target === name).map((policy) => caseOf(policy, report)),
  }));
  // Without this, a run that stopped before any policy would read as green.
  if (report.result === 'error' && !report.policies.some(wentUnanswered) && hasError(report.notes)) {
    const lines = report.notes.filter((note) => note.level === 'error').map((note) => note.message);
    suites.push({
      name: 'run',
      cases: [{ name: 'settings and files', outcome: { element: 'error', message: lines[0] ?? '' }, lines }],
    });
  }

  const notes = report.notes.map((note) => `${note.level}: ${note.message}`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${PRODUCT}" ${totals(suites.flatMap((suite) => suite.cases))}>`,
    ...suites.flatMap(({ name, cases }, index) => [
      `  <testsuite name="${xmlText(name)}" ${totals(cases)}>`,
      ...cases.map((testCase) => caseXml(testCase, name)),
      ...(index === 0 && notes.length > 0
        ? [`    <system-out>${notes.map(xmlText).join('\n')}</system-out>`]
        : []),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}

function caseOf(policy: PolicyResult, { failOn, notes }: Report): Case {
  const { path, status, findings, reason, requestId } = policy;
  const lines = findings.map(
    (finding) =>
      `${path}:${finding.line}: ${finding.ignored ? 'ignored ' : ''}${finding.severity} ${titleOf(finding)}: ${messageOfFinding({ finding, targets: [] }, 3000)}`,
  );
  const testCase = { name: titleOfPolicy(policy), file: path, lines };
  if (status === 'unverified') {
    const message = withRequestId(reason ?? '', requestId);
    // GitLab shows an element's body, and not its message.
    const causes = notes
      .filter(({ level }) => level === 'error')
      .slice(0, MOST_CAUSES)
      .map((note) => clip(note.message, 1000));
    return {
      ...testCase,
      lines: lines.length > 0 ? lines : [message, ...causes],
      outcome: { element: 'error', message },
    };
  }
  const counting = findings.filter(({ ignored }) => !ignored);
  const failing =
    counting.find(({ severity }) => severity === 'error') ?? (failOn === 'warning' ? counting[0] : undefined);
  return failing
    ? { ...testCase, outcome: { element: 'failure', message: `${titleOf(failing)}: ${failing.message}` } }
    : testCase;
}

function totals(cases: Case[]): string {
  const count = (element: string): number =>
    cases.filter((testCase) => testCase.outcome?.element === element).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
}

function caseXml({ name, file, outcome, lines }: Case, suite: string): string {
  const opening = `    <testcase classname="${xmlText(suite)}" name="${xmlText(name)}"${file === undefined ? '' : ` file="${xmlText(file)}"`}`;
  if (!outcome && lines.length === 0) return `${opening}/>`;
  const element = outcome?.element ?? 'system-out';
  const message = outcome ? ` message="${xmlText(outcome.message)}"` : '';
  return `${opening}>\n      <${element}${message}>${lines.map(xmlText).join('\n')}</${element}>\n    </testcase>`;
}

import { groupBy } from '../base/collections.js';
import { hasError, type Finding } from '../base/model/findings.js';
import type { Located } from '../base/model/places.js';
import type { AnalysisFinding, Report } from '../base/model/report.js';
import { wentUnanswered, type PolicyResult } from '../base/model/results.js';
import { PRODUCT } from '../base/product.js';
import { clip, withRequestId } from '../base/words.js';
import { xmlText } from './escape.js';
import { messageOfFinding, titleOfFinding } from './findings.js';
import { lineSuffix, titleOfPolicy } from './verdict.js';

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
    cases: [
      ...report.policies.filter((policy) => policy.target === name).map((policy) => caseOf(policy, report)),
      ...reviewCases(report, name),
    ],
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
  const lines = findings.map((finding) => lineOf(policy, finding));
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
  return { ...testCase, outcome: failureAmong(findings, failOn) };
}

/** One case for the access review, and one for each expectation. */
function reviewCases(
  { access, expectations = [], analysisFindings, failOn }: Report,
  target: string,
): Case[] {
  const own = analysisFindings.filter(({ place }) => place.target === target);
  const caseWith = (
    name: string,
    file: string | undefined,
    found: readonly AnalysisFinding[],
    more: string[] = [],
  ): Case => ({
    name,
    file,
    lines: [...found.map(({ place, finding }) => lineOf(place, finding)), ...more],
    outcome: failureAmong(
      found.map(({ finding }) => finding),
      failOn,
    ),
  });
  const others = (access?.changes ?? [])
    .filter((change) => change.target === target && (change.effect === 'loses' || !change.policy))
    .map(
      ({ effect, policy, message }) =>
        `${policy ? `${policy.path}${lineSuffix(policy, policy.line)}: ` : ''}${effect}: ${message}`,
    );
  const byExpectation = groupBy(own, ({ entry }) => entry);
  const ofAccess = own.filter(({ analysis }) => analysis === 'access');
  return [
    ...(access ? [caseWith('access review', undefined, ofAccess, others)] : []),
    ...expectations
      .filter((one) => one.target === target)
      .map(({ name, path }) => caseWith(name, path, byExpectation.get(name) ?? [])),
  ];
}

function lineOf(place: Located, finding: Finding): string {
  const said = `${titleOfFinding(finding)}: ${messageOfFinding({ finding, targets: [] }, 3000)}`;
  return `${place.path}${lineSuffix(place, finding.line)}: ${finding.ignored ? 'ignored ' : ''}${finding.severity} ${said}`;
}

function failureAmong(findings: readonly Finding[], failOn: Report['failOn']): Case['outcome'] {
  const first = (severity: Finding['severity']): Finding | undefined =>
    findings.find((one) => one.severity === severity && !one.ignored);
  const failing = first('error') ?? (failOn === 'warning' ? first('warning') : undefined);
  return failing && { element: 'failure', message: `${titleOfFinding(failing)}: ${failing.message}` };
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

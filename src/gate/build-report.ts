import { compareText } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import type { AnalysisFinding, Counts, Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import { decideResult, type FindingWeight } from '../base/model/verdict.js';
import type { Secrets } from '../base/secrets.js';
import type { Settings } from '../settings/types.js';
import { redacted } from './redact.js';

/** What a run supplies. `buildReport` works out the other fields of the report. */
export type ReportContent = Omit<Partial<Report>, 'result' | 'mode' | 'failOn' | 'counts' | 'targets'> &
  Pick<Report, 'notes'>;

/** The only way to make a Report, so that every report is counted, sorted and redacted. */
export function buildReport(
  { notes, policies = [], skipped = [], analysisFindings = [], access, ...otherSections }: ReportContent,
  settings: Settings | undefined,
  secrets: Secrets,
): Report {
  const targets = (settings?.targets ?? []).map(({ name, mode }) => ({ name, mode }));
  const failOn = settings?.failOn ?? 'error';
  const counts = countResults(policies, analysisFindings);
  const findings = [
    ...policies.flatMap((policy) => [...policy.findings, ...(policy.omitted ?? [])]),
    ...analysisFindings.map(({ finding }) => finding),
  ];
  const isOffline = settings?.mode === 'offline' || targets.some((target) => target.mode === 'offline');
  // A review that was asked for and did not happen must not read as "nobody gains".
  const missingReview: Report['access'] =
    settings && settings.access !== 'off' ? { result: 'unknown', changes: [], unaffected: [] } : undefined;
  const byPath = (a: { path: string }, b: { path: string }): number => compareText(a.path, b.path);
  const report: Report = {
    result: decideResult({ findings, unverifiedCount: counts.unverified, notes }, failOn),
    mode: isOffline ? 'offline' : 'remote',
    failOn,
    counts,
    targets,
    policies: policies.toSorted(byPath),
    skipped: [...new Map(skipped.map((file) => [file.path, file])).values()].sort(byPath),
    ...otherSections,
    access: access ?? missingReview,
    analysisFindings,
    notes,
  };
  return redacted(report, secrets);
}

/**
 * Adds notes that arose while publishing, such as a comment that could not be posted. The result stays the
 * same.
 */
export function withNotes(report: Report, notes: Note[], secrets: Secrets): Report {
  return { ...report, notes: [...report.notes, ...redacted(notes, secrets)] };
}

function countResults(
  policies: readonly PolicyResult[],
  analysisFindings: readonly AnalysisFinding[],
): Counts {
  const counts: Counts = {
    valid: 0,
    invalid: 0,
    unverified: 0,
    error: 0,
    warning: 0,
    create: 0,
    update: 0,
    ignored: 0,
    weakened: analysisFindings.filter(({ finding }) => finding.code === 'expectation-weakened').length,
  };
  const count = ({ severity, ignored }: FindingWeight, times: number): void => {
    if (ignored) counts.ignored += times;
    else if (severity !== 'notice') counts[severity] += times;
  };
  for (const { status, action, findings, omitted = [] } of policies) {
    counts[status]++;
    if (status === 'valid' && action) counts[action === 'CREATE' ? 'create' : 'update']++;
    for (const finding of findings) count(finding, 1);
    for (const tally of omitted) count(tally, tally.count);
  }
  for (const { finding } of analysisFindings) count(finding, 1);
  return counts;
}

/**
 * Whether the exit code must be a failure. `fail-on: never` excuses findings, but not a check that is
 * incomplete.
 */
export function failsRun({ result, failOn }: Report): boolean {
  return result === 'error' || (result === 'failed' && failOn !== 'never');
}

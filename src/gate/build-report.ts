import { compareText } from '../base/collections.js';
import { hasError, type Finding, type Note } from '../base/model/findings.js';
import type { AnalysisFinding, Counts, Report, Result } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import type { Secrets } from '../base/secrets.js';
import type { Settings } from '../settings/types.js';
import { redacted } from './redact.js';

export type ReportContent = Omit<Partial<Report>, 'result' | 'mode' | 'failOn' | 'counts' | 'targets'> &
  Pick<Report, 'notes'>;

/** The only way to make a Report, so every one is counted, ordered and redacted. */
export function buildReport(
  { notes, policies = [], skipped = [], analysisFindings = [], access, ...extras }: ReportContent,
  settings: Settings | undefined,
  secrets: Secrets,
): Report {
  const targets = (settings?.targets ?? []).map(({ name, mode }) => ({ name, mode }));
  const failOn = settings?.failOn ?? 'error';
  const counts = countsOf(policies, analysisFindings);
  const byPath = (a: { path: string }, b: { path: string }): number => compareText(a.path, b.path);
  const report: Report = {
    result: resultOf(counts, notes, failOn === 'warning'),
    mode:
      settings?.mode === 'offline' || targets.some((target) => target.mode === 'offline')
        ? 'offline'
        : 'remote',
    failOn,
    counts,
    targets,
    policies: policies.toSorted(byPath),
    skipped: [...new Map(skipped.map((file) => [file.path, file])).values()].sort(byPath),
    ...extras,
    // A review that was asked for and did not happen must not read as "nobody gains".
    access:
      access ??
      (settings && settings.access !== 'off'
        ? { result: 'unknown', changes: [], unaffected: [] }
        : undefined),
    analysisFindings,
    notes,
  };
  return redacted(report, secrets);
}

/** The report with what its publishers have to say. They never change the verdict. */
export function withNotes(report: Report, notes: Note[], secrets: Secrets): Report {
  return { ...report, notes: [...report.notes, ...redacted(notes, secrets)] };
}

function countsOf(policies: readonly PolicyResult[], analysisFindings: readonly AnalysisFinding[]): Counts {
  const counts: Counts = {
    valid: 0,
    invalid: 0,
    unverified: 0,
    error: 0,
    warning: 0,
    create: 0,
    update: 0,
    ignored: 0,
  };
  const count = ({ severity, ignored }: Pick<Finding, 'severity' | 'ignored'>, times: number): void => {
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

function resultOf(counts: Counts, notes: Note[], failOnWarning: boolean): Result {
  if (counts.unverified > 0 || hasError(notes)) return 'error';
  return counts.error > 0 || (failOnWarning && counts.warning > 0) ? 'failed' : 'passed';
}

/** Whether the run must end with a failure. "Could not check" always does. */
export function blocks({ result, failOn }: Report): boolean {
  return result === 'error' || (result === 'failed' && failOn !== 'never');
}

// Puts the result of a run into words. The result itself is decided in base/model/verdict.ts.
import { locationKey } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { SkippedFile, Status } from '../base/model/results.js';
import { countWithNoun, joinWithConjunction } from '../base/words.js';
import { accessFailureClause, accessPassedClause } from './access/summary.js';
import { expectationsFailureClause, expectationsPassedClause } from './expectations/summary.js';

const DESCRIBE_RESULT = { error: describeError, failed: describeFailure, passed: describePass };

/** The verdict in one sentence, without its full stop. */
export function headline(report: Report): string {
  const ignored =
    report.counts.ignored > 0 ? `, with ${countWithNoun(report.counts.ignored, 'finding')} ignored` : '';
  return (
    DESCRIBE_RESULT[report.result](report) +
    ignored +
    (report.mode === 'offline' ? offlineCaveat(report) : '')
  );
}

function offlineCaveat({ targets }: Report): string {
  return targets.every((target) => target.mode === 'offline')
    ? ' (offline: PlainID was not asked)'
    : ' (partly offline: PlainID was not asked for every target)';
}

function describeError(report: Report): string {
  const total = countDistinctPolicies(report);
  const unverified = countDistinctPolicies(report, 'unverified');
  if (unverified > 0) return `Error: ${unverified} of ${countWithNoun(total, 'policy')} could not be checked`;
  return total === 0 ? 'Error: nothing was checked' : 'Error: the check is incomplete';
}

function describeFailure(report: Report): string {
  const { counts, failOn } = report;
  if (counts.error === 0) {
    return `Failed: ${countWithNoun(counts.warning, 'warning')}, and fail-on is warning`;
  }
  const allPolicies = countWithNoun(countDistinctPolicies(report), 'policy');
  const invalid = countDistinctPolicies(report, 'invalid');
  const clauses = [
    invalid > 0 ? `${invalid} of ${allPolicies} ${invalid === 1 ? 'is' : 'are'} invalid` : undefined,
    accessFailureClause(report),
    expectationsFailureClause(report),
  ].filter((clause) => clause !== undefined);
  return `Failed: ${joinWithConjunction(clauses, 'and')}${failOn === 'never' ? ', but fail-on is never' : ''}`;
}

function describePass(report: Report): string {
  const clauses = [
    describeValidPolicies(report),
    accessPassedClause(report),
    expectationsPassedClause(report),
  ];
  return `Passed: ${clauses.filter(Boolean).join('; ')}`;
}

function describeValidPolicies(report: Report): string {
  const total = countDistinctPolicies(report);
  if (total === 0) return 'no policy to check';
  const allPolicies = countWithNoun(total, 'policy');
  // A run can pass with invalid policies, if the user ignores all their errors.
  const invalid = countDistinctPolicies(report, 'invalid');
  // Only PlainID can call a policy valid.
  if (report.mode === 'offline' && invalid === 0) return `no error in ${allPolicies}`;
  const valid = total - invalid;
  return `${invalid > 0 ? `${valid} of ${allPolicies}` : allPolicies} ${valid === 1 ? 'is' : 'are'} valid`;
}

/** Counts each policy once, whereas `Report.counts` counts it once for each target. */
function countDistinctPolicies({ policies }: Report, status?: Status): number {
  const matching = policies.filter((policy) => status === undefined || policy.status === status);
  return new Set(matching.map((policy) => locationKey(policy.address))).size;
}

/** For example "3 valid · 1 invalid · 2 errors". The numbers are the same as in the step's outputs. */
export function countsLine({ counts, skipped, targets }: Report): string {
  const otherFileCount = skipped.filter(({ exports }) => !exports).length;
  const parts = [
    `${counts.valid} valid`,
    `${counts.invalid} invalid`,
    counts.unverified > 0 && `${counts.unverified} unverified`,
    counts.error > 0 && countWithNoun(counts.error, 'error'),
    counts.warning > 0 && countWithNoun(counts.warning, 'warning'),
    counts.ignored > 0 && `${counts.ignored} ignored`,
    describeExportCounts(skipped),
    otherFileCount > 0 && `${countWithNoun(otherFileCount, 'file')} skipped`,
    targets.length > 1 && `counted over ${targets.length} targets`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** For example "3 templates, 2 applications", the most frequent first. Empty if no file is an export. */
export function describeExportCounts(skipped: readonly SkippedFile[]): string {
  const totals = new Map<string, number>();
  for (const { kind, count } of skipped.flatMap(({ exports = [] }) => exports)) {
    const noun = kind.endsWith(' template') ? 'template' : kind;
    totals.set(noun, (totals.get(noun) ?? 0) + count);
  }
  return [...totals]
    .sort(([, a], [, b]) => b - a)
    .map(([noun, total]) => countWithNoun(total, noun))
    .join(', ');
}

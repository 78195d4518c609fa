// The only place that decides which findings fail a check, and what the result of a run is.
import { hasError, type Finding, type Note } from './findings.js';
import type { FailOn, Result } from './report.js';

/**
 * As much of a finding as bears on the result. A tally of findings that are not listed has these fields too.
 */
export type FindingWeight = Pick<Finding, 'severity' | 'ignored'>;

/** An error that the user has not ignored or waived. */
export function isActiveError({ severity, ignored }: FindingWeight): boolean {
  return severity === 'error' && !ignored;
}

/**
 * The finding that makes a check fail, if any: the first error, or else the first warning under `fail-on:
 * warning`. An error fails the check under `fail-on: never` too. That setting changes only the exit code.
 */
export function firstFailingFinding<Item extends FindingWeight>(
  findings: readonly Item[],
  failOn: FailOn,
): Item | undefined {
  const error = findings.find(isActiveError);
  if (error || failOn !== 'warning') return error;
  return findings.find(({ severity, ignored }) => severity === 'warning' && !ignored);
}

/** A run that could not check everything ends in `error`, whatever it found in the rest. */
export function decideResult(
  run: { findings: readonly FindingWeight[]; unverifiedCount: number; notes: readonly Note[] },
  failOn: FailOn,
): Result {
  if (run.unverifiedCount > 0 || hasError(run.notes)) return 'error';
  return firstFailingFinding(run.findings, failOn) ? 'failed' : 'passed';
}

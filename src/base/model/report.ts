// The outcome of a run. Every renderer and publisher works from the Report alone.
import type { AccessReviewResult } from './access.js';
import type { Coverage, Expectation } from './expectations.js';
import type { Finding, Note } from './findings.js';
import type { PolicyPlace } from './places.js';
import type { Mode, PolicyResult, SkippedFile, UnmanagedPolicy } from './results.js';

export type FailOn = 'error' | 'warning' | 'never';

/** `failed` means that the run found something wrong. `error` means that it could not check everything. */
export type Result = 'passed' | 'failed' | 'error';

/** A finding of an analysis. It can fail the run, but it does not make a policy invalid. */
export interface AnalysisFinding {
  analysis: 'access' | 'expect';
  place: PolicyPlace;
  finding: Finding;
  /** The name of the expectation that the finding is about. */
  entry?: string;
}

/** A policy or a finding is counted once for each target that has it. */
export interface Counts {
  valid: number;
  invalid: number;
  unverified: number;
  error: number;
  warning: number;
  create: number;
  update: number;
  /** Ignored and waived findings. They are not included in `error` or `warning`. */
  ignored: number;
  /** The expectations that the change weakens, or may, even if the user ignores the warning. */
  weakened: number;
}

export interface Report {
  result: Result;
  mode: Mode;
  failOn: FailOn;
  counts: Counts;
  targets: { name: string; mode: Mode }[];
  policies: PolicyResult[];
  skipped: SkippedFile[];
  /** Present only with `plan`, and only if every workspace could be listed. */
  unmanaged?: UnmanagedPolicy[];
  /** Absent when the access review is off. */
  access?: AccessReviewResult;
  expectations?: Expectation[];
  coverage?: Coverage[];
  analysisFindings: AnalysisFinding[];
  notes: Note[];
}

// The one value that flows from the gate to every renderer and publisher.
import type { Access } from './access.js';
import type { Coverage, Expectation } from './expectations.js';
import type { Finding, Note } from './findings.js';
import type { PolicyPlace } from './places.js';
import type { Mode, PolicyResult, Skipped, Unmanaged } from './results.js';

export type FailOn = 'error' | 'warning' | 'never';

export type Result = 'passed' | 'failed' | 'error';

/** A finding of an analysis. It leaves a policy's status alone. */
export interface AnalysisFinding {
  analysis: 'access' | 'expect';
  place: PolicyPlace;
  finding: Finding;
  /** The name of the expectation that it is about. */
  entry?: string;
}

export interface Counts {
  valid: number;
  invalid: number;
  unverified: number;
  error: number;
  warning: number;
  create: number;
  update: number;
  /** Findings that count as neither error nor warning. */
  ignored: number;
}

export interface Report {
  result: Result;
  mode: Mode;
  failOn: FailOn;
  counts: Counts;
  targets: { name: string; mode: Mode }[];
  policies: PolicyResult[];
  skipped: Skipped[];
  /** With `plan`, and only if every workspace could be listed. */
  unmanaged?: Unmanaged[];
  /** Absent where it is off. */
  access?: Access;
  expectations?: Expectation[];
  coverage?: Coverage[];
  analysisFindings: AnalysisFinding[];
  notes: Note[];
}

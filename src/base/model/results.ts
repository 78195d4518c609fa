// What validation and the plan say about each policy.
import type { Finding, OmittedFindings } from './findings.js';
import type { Located } from './places.js';

export type Mode = 'remote' | 'offline';

export type PolicyKind = 'rego' | 'building-blocks' | 'native';

export type ImportAction = 'CREATE' | 'UPDATE';

export type Status = 'valid' | 'invalid' | 'unverified';

export type PlanState = 'create' | 'change' | 'unchanged' | 'unknown';

export interface Plan {
  state: PlanState;
  /** A unified diff from the deployed text to the proposed text. Absent if too many lines differ. */
  diff?: string;
  accessType?: { from: string; to: string };
  /** A remark to show with the diff. */
  remark?: string;
}

/** The result of one policy in one target. */
export interface PolicyResult extends Located {
  mode: Mode;
  status: Status;
  findings: Finding[];
  /** Findings beyond the limit for one code. They are counted but not listed. */
  omitted?: OmittedFindings[];
  kind?: PolicyKind;
  policyId?: string;
  name?: string;
  action?: ImportAction;
  plan?: Plan;
  /** PlainID lists the deployed policy as inactive. */
  inactive?: boolean;
  /** Why the policy is unverified. */
  reason?: string;
  requestId?: string;
}

/**
 * Whether the policy was read but its check gave no verdict, as when PlainID is unreachable. A file that
 * could not be read is unverified too, but it has a finding that says why.
 */
export function gotNoVerdict({ status, kind }: PolicyResult): boolean {
  return status === 'unverified' && kind !== undefined;
}

/** A file that the patterns matched, but that was not checked. */
export interface SkippedFile {
  path: string;
  shownPath?: string;
  reason: string;
  /** Present if the file is an export from PlainID. `kind` is a noun, such as "asset template". */
  exports?: { kind: string; count: number }[];
}

/** A policy in PlainID that no file holds. */
export interface UnmanagedPolicy {
  target: string;
  policyId: string;
  name?: string;
  inactive?: boolean;
}

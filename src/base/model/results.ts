// What validation and the plan say about each policy.
import type { Finding, Omitted } from './findings.js';
import type { Located } from './places.js';

export type Mode = 'remote' | 'offline';

export type PolicyKind = 'rego' | 'building-blocks' | 'native';

export type ImportAction = 'CREATE' | 'UPDATE';

export type Status = 'valid' | 'invalid' | 'unverified';

export type PlanState = 'create' | 'change' | 'unchanged' | 'unknown';

export interface Plan {
  state: PlanState;
  /** Unified, from the deployed text to the proposed one. Absent when too large to work out. */
  diff?: string;
  accessType?: { from: string; to: string };
  /** What a reader of the diff should know. */
  remark?: string;
}

/** One policy in one target. */
export interface PolicyResult extends Located {
  mode: Mode;
  status: Status;
  findings: Finding[];
  /** Findings past the cap, which are counted but not listed. */
  omitted?: Omitted[];
  kind?: PolicyKind;
  policyId?: string;
  name?: string;
  action?: ImportAction;
  plan?: Plan;
  /** PlainID's list says that it is switched off. */
  inactive?: boolean;
  /** Why the policy is unverified. */
  reason?: string;
  requestId?: string;
}

/** Whether a sound file got no verdict. A file that could not be read is unverified too, but has a finding. */
export function wentUnanswered({ status, kind }: PolicyResult): boolean {
  return status === 'unverified' && kind !== undefined;
}

export interface Skipped {
  path: string;
  shownPath?: string;
  reason: string;
}

/** A policy in PlainID that no file holds. */
export interface Unmanaged {
  target: string;
  policyId: string;
  name?: string;
  inactive?: boolean;
}

import type { Lines } from '../base/lines.js';
import type { Problem } from '../base/model/findings.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { ImportAction, PolicyKind, PolicyResult } from '../base/model/results.js';

/** A policy as it is written in its file, not yet parsed. */
export interface Policy {
  kind: PolicyKind;
  /** The whole file, with LF line ends. */
  text: string;
  /** The text of a Rego file, or the decoded string from a JSON file. Absent for a native policy. */
  rego?: string;
  /** Set if the policy is in a JSON file. */
  json?: {
    /**
     * The envelope or the bare native policy, as written in the file. For Rego that has no envelope, or had
     * to be normalised, it is a newly built envelope.
     */
    text: string;
    /** Where `text` starts in the file. */
    offset: number;
    /** Whether `text` is an envelope, and not a bare native policy. */
    envelope: boolean;
    /** The lines of the whole file. All policies in a list share this object. */
    lines: Lines;
    /** The offsets in the file of the string that holds the Rego, or of the native policy. */
    policyStart: number;
    policyEnd: number;
  };
  policyId?: string;
  name?: string;
}

/**
 * A checker's answer. Positions in problems refer to the policy's `rego` if it has any, and otherwise to
 * `json.text`.
 */
export type CheckerVerdict =
  | { checked: true; problems: Iterable<Problem>; policyId?: string; action?: ImportAction }
  | { checked: false; reason: string; requestId?: string };

/** A validation result together with its policy, for the steps after validation. */
export interface CheckedPolicy {
  result: PolicyResult;
  policy?: Policy;
}

/** Validates one policy, either by asking PlainID or offline. */
export interface Checker {
  check(policy: Policy): Promise<CheckerVerdict>;
  /** Why the checker gave up on all remaining policies, once it has. */
  readonly stopped?: string;
}

/** The policy itself, without any envelope. */
export function policySource({ rego, json, text }: Policy): string {
  return rego ?? text.slice(json?.policyStart, json?.policyEnd);
}

/** One item in a file. Only a JSON file can hold more than one. */
export type EntryContent = {
  inList?: PolicyLocation['inList'];
  /**
   * The text of JSON that is not a policy, but may be an export from PlainID, such as an application or a
   * template.
   */
  exported?: string;
} & (
  | { type: 'policy'; policy: Policy }
  /**
   * A file that should be a policy. It is `invalid` if its content is wrong, and `unverified` if it could not
   * be read.
   */
  | { type: 'defective'; status: 'invalid' | 'unverified'; problem: Problem; lines?: Lines }
  /**
   * Not a policy. `warning` continues a sentence that starts with the file's name, as in "is a Git LFS
   * pointer."
   */
  | { type: 'other'; reason: string; warning?: string }
);

export const invalidContent = (problem: Problem, lines?: Lines): EntryContent => ({
  type: 'defective',
  status: 'invalid',
  problem,
  lines,
});
export const unverifiedContent = (problem: Problem): EntryContent => ({
  type: 'defective',
  status: 'unverified',
  problem,
});

export const EMPTY_POLICY: Problem = {
  code: 'empty-policy',
  message: 'This policy is empty. Write it, or delete it.',
};

import type { Lines } from '../base/lines.js';
import type { Problem } from '../base/model/findings.js';
import type { Address } from '../base/model/places.js';
import type { ImportAction, PolicyKind, PolicyResult } from '../base/model/results.js';

/** A policy as its file holds it. */
export interface Policy {
  kind: PolicyKind;
  /** The whole file, with LF line ends. */
  text: string;
  /** The Rego: the file itself, or a decoded JSON string. */
  rego?: string;
  json?: {
    /** The envelope or the bare native policy, cut from the file. Rego that has no envelope there gets one. */
    text: string;
    /** Where `text` starts in the file. */
    offset: number;
    envelope: boolean;
    /** Of the whole file. The policies of a list share them. */
    lines: Lines;
    /** The Rego's string or the native policy, as offsets in the file. */
    policyStart: number;
    policyEnd: number;
  };
  policyId?: string;
  name?: string;
}

/** A problem's position counts in the Rego if the policy has any, else in `json.text`. */
export type Verdict =
  | { checked: true; problems: Iterable<Problem>; policyId?: string; action?: ImportAction }
  | { checked: false; reason: string; requestId?: string };

/** A result with the policy that it is about, for the steps that follow judging. */
export interface CheckedPolicy {
  result: PolicyResult;
  policy?: Policy;
}

/** What remote and offline checking have in common. */
export interface Checker {
  check(policy: Policy): Promise<Verdict>;
  /** Why the checker gave up on all remaining policies, once it has. */
  readonly stopped?: string;
}

/** The policy itself, without any envelope. */
export function sourceOf({ rego, json, text }: Policy): string {
  return rego ?? text.slice(json?.policyStart, json?.policyEnd);
}

/** One thing that a file holds. Only a JSON file can hold several. */
export type Content = {
  inList?: Address['inList'];
  /** The text of JSON that is no policy, but may be an export of an application, a template or the like. */
  exported?: string;
} & (
  | { type: 'policy'; policy: Policy }
  /** It should be a policy. `invalid` where the content is at fault, `unverified` where it could not be had. */
  | { type: 'defective'; status: 'invalid' | 'unverified'; problem: Problem; lines?: Lines }
  /** `warning` is the rest of a sentence that starts with the file's name. */
  | { type: 'other'; reason: string; warning?: string }
);

export const invalid = (problem: Problem, lines?: Lines): Content => ({
  type: 'defective',
  status: 'invalid',
  problem,
  lines,
});
export const unverified = (problem: Problem): Content => ({
  type: 'defective',
  status: 'unverified',
  problem,
});

export const EMPTY_POLICY: Problem = {
  code: 'empty-policy',
  message: 'This policy is empty. Write it, or delete it.',
};

import type { ImportAction, PolicyKind, Problem } from '../base/model.js';

/** A policy as its file holds it. Nothing here was re-serialised. */
export interface Policy {
  kind: PolicyKind;
  /** The whole file, with LF line ends. */
  text: string;
  /** The Rego: the file itself, or the decoded string of an envelope. */
  rego?: string;
  json?: {
    /** The envelope or the bare native policy, cut from the file. */
    text: string;
    /** Where `text` starts in the file. */
    offset: number;
    envelope: boolean;
    /** The `policy` value of an envelope, or the bare policy, as offsets in the file. */
    policyStart: number;
    policyEnd: number;
  };
  policyId?: string;
  name?: string;
}

/** A problem's position counts in the Rego if the policy has any, else in `json.text`. */
export type Verdict =
  | { checked: true; problems: Problem[]; policyId?: string; action?: ImportAction }
  | { checked: false; reason: string; requestId?: string };

/** What remote and offline checking have in common. */
export interface Checker {
  check(policy: Policy): Promise<Verdict>;
  /** Why the checker gave up on all remaining policies, once it has. */
  readonly stopped?: string;
}

/** The policy itself, without any envelope. */
export function contentOf({ rego, json, text }: Policy): string {
  return rego ?? text.slice(json?.policyStart, json?.policyEnd);
}

// The results of the access review and of `--explain`.
import type { Phrase } from '../phrase.js';
import type { PolicyPlace } from './places.js';

type Attributes = Record<string, string | number | boolean | (string | number | boolean)[]>;

/** An example request. It has only the attributes that matter for the decision. */
export interface ExampleRequest {
  identity: Attributes;
  asset: Attributes;
  action?: string;
  application?: string;
  sourceIp?: string;
  requestParams?: Attributes;
}

/** How many items of a list are shown in a message or a summary. The JSON report has all of them. */
export const MAX_VALUES_SHOWN = 20;

/**
 * A set of requests in words: anyone in `who`, doing `actions` to the assets in `on`, under the conditions in
 * `when`.
 */
export interface AccessRow {
  who: readonly Phrase[];
  /** Absent if the row covers every action. */
  actions?: Phrase;
  on: Phrase;
  /** All of these conditions must hold. */
  when: readonly Phrase[];
}

/** Access that people gain or lose through one edit to a policy. */
export interface AccessChange {
  effect: 'gains' | 'loses' | 'unknown';
  target: string;
  /**
   * Under `against: deployed`, where there is a base: whether the change touches the file that differs from
   * PlainID.
   */
  cause?: 'change' | 'drift';
  /** This is drift, and `ignore-drift` keeps it out of the result. */
  isUncounted?: boolean;
  /** Absent if the review failed as a whole, so that no single policy is the cause. */
  policy?: PolicyPlace & { line: number; isDeleted: boolean };
  /** Sentences that say what changed in the policy. */
  causes: readonly Phrase[];
  /** The change is to the whole policy: it is new, deleted, or switched between Allow and Restrict. */
  isWholePolicy?: boolean;
  /** A sentence that says why the effect is uncertain. Absent if the effect is certain. */
  doubt?: string;
  rows: readonly AccessRow[];
  example?: ExampleRequest;
  /** `example` as a sentence. */
  exampleSentence?: Phrase;
  /** The causes, the doubt, the rows and the example as one text of limited length. */
  message: string;
  /** Some rows, or some items of their lists, did not fit into `message`. */
  isMessageTruncated?: boolean;
  /** The policy has an error that fails the run, so its review waits until it is valid. */
  isDeferred?: boolean;
  /** The user's `ignore` setting covers the finding for this change. */
  ignored?: boolean;
}

export type AccessResult = 'widens' | 'unknown' | 'narrows' | 'same';

/** The most serious effect decides the result. */
export function accessResultOf(changes: readonly AccessChange[]): AccessResult {
  const has = (effect: AccessChange['effect']): boolean => changes.some((change) => change.effect === effect);
  if (has('gains')) return 'widens';
  if (has('unknown')) return 'unknown';
  return has('loses') ? 'narrows' : 'same';
}

export interface AccessReviewResult {
  result: AccessResult;
  /** What the policies were compared with, such as a branch and its commit. */
  base?: string;
  changes: AccessChange[];
  /** Changed policies through which nobody gains or loses access. */
  unaffected: (PolicyPlace & { reason: Phrase })[];
  /** Changed files that the review does not understand, each listed once. They have no bearing on `result`. */
  notReviewed?: (PolicyPlace & { reason: string })[];
}

/** One policy in words, for `--explain`. */
export interface Explanation {
  title: string;
  path: string;
  target: string;
  accessType?: 'Allow' | 'Restrict';
  rows: (AccessRow & { assetTypes: readonly string[] })[];
  /** Sentences about anything in the policy that the rows do not show. */
  remarks: string[];
  /** The rows alone would mislead, as when a rule is not understood. A remark says why. */
  areRowsIncomplete?: boolean;
  /** False for a file that could not be read as a policy. */
  isWhole: boolean;
}

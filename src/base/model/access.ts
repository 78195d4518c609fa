// What the access review and `--explain` say.
import type { Phrase } from '../phrase.js';
import type { PolicyPlace } from './places.js';

type Attributes = Record<string, string | number | boolean | (string | number | boolean)[]>;

/** One request, with only what it needs. */
export interface Example {
  identity: Attributes;
  asset: Attributes;
  action?: string;
  application?: string;
  sourceIp?: string;
  requestParams?: Attributes;
}

/** How many values of a list a message or a summary shows. */
export const VALUES_SHOWN = 20;

/** Requests in words: any of these people, doing this to those assets. */
export interface AccessRow {
  who: readonly Phrase[];
  /** Absent for any action. */
  actions?: Phrase;
  on: Phrase;
  /** All must hold. */
  when: readonly Phrase[];
}

export interface AccessChange {
  effect: 'gains' | 'loses' | 'unknown';
  target: string;
  /** Absent where the whole review is unknown. */
  policy?: PolicyPlace & { line: number; isDeleted: boolean };
  /** What changed, each as a sentence. */
  causes: readonly Phrase[];
  /** The policy as a whole is new or gone. */
  isWhole?: boolean;
  /** Why the effect is only possible, as a sentence. */
  doubt?: string;
  rows: readonly AccessRow[];
  example?: Example;
  /** The example as a sentence. */
  instance?: Phrase;
  message: string;
  /** The message has no room for all that the rows say. */
  isCut?: boolean;
  /** The user's `ignore` covers its finding. */
  ignored?: boolean;
}

export interface Access {
  result: 'widens' | 'unknown' | 'narrows' | 'same';
  /** What was compared with. */
  base?: string;
  changes: AccessChange[];
  /** Changed policies through which nobody gains or loses. */
  unaffected: (PolicyPlace & { reason: Phrase })[];
}

/** One policy in words, for `--explain`. */
export interface Explanation {
  title: string;
  path: string;
  target: string;
  accessType?: 'Allow' | 'Restrict';
  rows: (AccessRow & { assetTypes: readonly string[] })[];
  /** What the rows do not say. */
  remarks: string[];
  isBlocks?: boolean;
  /** False for a file that could not be read as a policy. */
  isWhole: boolean;
}

// The results of checking the user's expectations.
import { plainText, type Phrase } from '../phrase.js';
import { type ExampleRequest, MAX_VALUES_SHOWN } from './access.js';
import type { Located, PolicyPlace } from './places.js';

/** Why an expectation does not hold. The example is separate, so that Markdown can put it on its own line. */
export interface FailureDescription {
  lead: Phrase;
  instance?: Phrase;
}

export function formatFailureDescription({ lead, instance }: FailureDescription): string {
  return plainText([lead, instance ? [' ', instance] : ''], MAX_VALUES_SHOWN);
}

/** The user's permission for an expectation to be broken for a limited time. */
export interface Waiver {
  reason: string;
  /** The last day on which the waiver applies, in UTC, such as 2027-03-31. */
  until: string;
  /** The IDs of the policies that may break the expectation. Absent if the waiver covers every failure. */
  policies?: string[];
}

/** A policy that breaks an expectation, or may. */
export interface Offender extends PolicyPlace {
  line: number;
  status: 'broken' | 'undecided';
  /** Why this policy does not fail the run, if it does not. */
  state?: 'waived' | 'ignored';
}

/** The result of one expectation in one target. */
export interface Expectation extends Located {
  name: string;
  line: number;
  status: 'held' | 'broken' | 'undecided';
  offenders: Offender[];
  /** Describes one failure, if possible one that is neither ignored nor waived. Absent if the expectation held. */
  words?: FailureDescription;
  example?: ExampleRequest;
  /** For an expectation that held: the cases that its proof does not cover. */
  caveat?: string;
  waived?: Waiver & { hasEnded: boolean };
  /** Every finding of this expectation is covered by the user's `ignore` setting or by the waiver. */
  ignored?: boolean;
}

/** How many of a target's Allow policies are exercised by an `allow` expectation, and which are not. */
export interface Coverage {
  target: string;
  exercised: number;
  unexercised: PolicyPlace[];
}

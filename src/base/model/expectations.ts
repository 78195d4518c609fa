// What the check of the expectations says.
import { plainText, type Phrase } from '../phrase.js';
import { type Example, VALUES_SHOWN } from './access.js';
import type { Located, PolicyPlace } from './places.js';

/** Why an expectation does not hold, with the example apart. */
export interface Sentences {
  lead: Phrase;
  instance?: Phrase;
}

export function messageOfSentences({ lead, instance }: Sentences): string {
  return plainText([lead, instance ? [' ', instance] : ''], VALUES_SHOWN);
}

export interface Waiver {
  reason: string;
  /** The last day, in UTC, as 2027-03-31. */
  until: string;
}

export interface Expectation extends Located {
  name: string;
  line: number;
  status: 'held' | 'broken' | 'undecided';
  /** Why it did not hold. */
  words?: Sentences;
  example?: Example;
  /** What it does not prove, although it holds. */
  caveat?: string;
  waived?: Waiver & { hasEnded: boolean };
  /** The user's `ignore`, or its waiver, covers all its findings. */
  ignored?: boolean;
}

/** Which Allow policies of a target some `allow` entry exercises. */
export interface Coverage {
  target: string;
  exercised: number;
  unexercised: PolicyPlace[];
}

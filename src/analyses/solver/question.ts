// What the solver is asked, and what it answers. solver.ts says what each answer guarantees.
import type { AccessPolicy } from '../decision/access-policy.js';
import type { RequestConstraint } from '../decision/constraints.js';
import type { Request } from '../decision/request.js';

/** Is there a request that fits `given`, and is matched by all of `matching` and by none of `failing`? */
export interface Question {
  /** The policies that must all match the request. */
  matching: readonly AccessPolicy[];
  /** The policies that must not match the request. */
  failing: readonly AccessPolicy[];
  /**
   * The policies in `failing` that most likely decide the answer, such as the earlier version of a changed policy.
   * A proof tries these policies first, and an example gives values to the attributes that they compare.
   */
  near?: readonly AccessPolicy[];
  /** Constraints that the request must fit, such as "the identity's title is teller". */
  given?: readonly RequestConstraint[];
  /** If true, a policy matches whichever applications it lists. */
  anyApplication?: boolean;
}

export interface Proved {
  type: 'proved';
  /** The policies in the question's `failing` list that are enough for the proof. */
  restsOn: readonly AccessPolicy[];
}

export interface ExampleFound {
  type: 'example';
  request: Request;
}

export type GaveUp =
  /**
   * There is neither a proof nor an example. `reason` is the condition under which such a request could exist,
   * for example "if PlainID ignores letter case".
   */
  | { type: 'gave-up'; cause: 'doubt'; reason: string }
  /** The search used up its budget of steps. */
  | { type: 'gave-up'; cause: 'steps' };

export type Answer = Proved | ExampleFound | GaveUp;

/** The reason for giving up when no assumption or opaque line explains why there is neither proof nor example. */
export const NO_EXAMPLE_REASON = 'although no example could be confirmed';

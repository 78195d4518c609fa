// How large a policy may be for the gate to parse it. The limits are far above what people write, and keep a
// run within seconds and 1 GB. PlainID is still asked to validate a policy that is past them.
import { RegoError, type Span } from './rego/tree.js';

/** A token is a name, a value or a symbol. A list of 300,000 values has 600,000, as each comma counts. */
export const MAX_TOKENS = 700_000;

/** Each occurrence counts. Working out the scope of variables takes time quadratic in this number. */
export const MAX_NAMES_PER_RULE = 20_000;

/** In characters, for a whole file. The YAML library needs about 500 bytes of memory for each character. */
export const MAX_METADATA_LENGTH = 250_000;

/** Returns a sentence without a full stop, such as "A rule is over the limit of 700,000 tokens". */
export function describeLimit(subject: string, limit: number, unit: string): string {
  return `${subject} is over the limit of ${limit.toLocaleString('en-US')} ${unit}`;
}

export class TooLargeError extends RegoError {
  /** @param reason which limit is passed, from `describeLimit` */
  constructor(
    readonly reason: string,
    span: Span = { start: 0, end: 1 },
  ) {
    super(`${reason}. Split it, or let PlainID validate it.`, span, 'too-large');
  }
}

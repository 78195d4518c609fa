import { OFFLINE_CODES, type OfflineCode } from '../base/codes.js';
import type { Problem } from '../base/model.js';
import { nearest } from '../base/typos.js';
import { listed } from '../base/words.js';
import type { Span } from '../syntax/rego/tree.js';

export function problemAt(code: OfflineCode, message: string, { start, end }: Span): Problem {
  return { severity: OFFLINE_CODES[code], code, message, span: { start, end } };
}

/** A problem about a name that is not among the known ones, with the nearest of them. */
export function unknownName(
  code: OfflineCode,
  statement: string,
  name: string,
  span: Span,
  known: readonly string[],
): Problem {
  const intended = nearest(name, known);
  const choices = known.length === 0 ? '' : ` Known: ${listed(known, 8)}.`;
  const message = statement + (intended === undefined ? choices : ` Did you mean "${intended}"?`);
  // Only a name that is certainly wrong gets a one-click fix.
  return {
    ...problemAt(code, message, span),
    ...(OFFLINE_CODES[code] === 'error' ? { value: name, intended } : {}),
  };
}

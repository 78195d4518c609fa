import { OFFLINE_CODES, type OfflineCode } from '../base/codes.js';
import type { Problem } from '../base/model.js';
import { adviceOn } from '../base/typos.js';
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
  known: Iterable<string>,
): Problem {
  const { intended, advice } = adviceOn(name, known);
  const message = statement + advice;
  // Only a name that is certainly wrong gets a one-click fix.
  return {
    ...problemAt(code, message, span),
    ...(OFFLINE_CODES[code] === 'error' ? { value: name, intended } : {}),
  };
}

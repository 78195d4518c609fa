import type { OfflineCode } from '../../base/codes.js';
import type { Problem } from '../../base/model/findings.js';
import { adviseOnUnknownName } from '../../base/typos.js';
import type { Span } from '../../syntax/rego/tree.js';

/** What a check returns. Its row in OFFLINE_CHECKS adds the code, and the severity if none is set here. */
export type ProblemWithoutCode = Omit<Problem, 'code'>;

export type OfflineProblem = Problem<OfflineCode>;

export function problemAt(code: OfflineCode, message: string, span: Span): OfflineProblem {
  return { code, message, span };
}

/**
 * Reports a name that is not among the known names, and suggests the nearest known name.
 * @param statement the first sentence of the message
 */
export function unknownNameProblem(
  statement: string,
  name: string,
  span: Span,
  known: Iterable<string>,
): ProblemWithoutCode {
  const { intended, advice } = adviseOnUnknownName(name, known);
  return { message: statement + advice, span, value: name, intended };
}

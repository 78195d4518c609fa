import type { Problem } from '../../base/model/findings.js';
import { adviceOn } from '../../base/typos.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { OfflineCode } from './checks.js';

/** What a check finds. Its row gives it a code, and a severity unless it has its own. */
export type Flaw = Omit<Problem, 'code'>;

export type OfflineProblem = Problem<OfflineCode>;

export function problemAt(code: OfflineCode, message: string, span: Span): OfflineProblem {
  return { code, message, span };
}

/** A name that is not among the known ones, with the nearest of them. */
export function unknownName(statement: string, name: string, span: Span, known: Iterable<string>): Flaw {
  const { intended, advice } = adviceOn(name, known);
  return { message: statement + advice, span, value: name, intended };
}

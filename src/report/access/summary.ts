// What the headline and the summary lines of a report say about the access review.
import type { AccessChange } from '../../base/model/access.js';
import type { Report } from '../../base/model/report.js';
import { isActiveError } from '../../base/model/verdict.js';
import { countWithNoun } from '../../base/words.js';
import { printable } from '../escape.js';
import { mergeAccessChanges } from './changes.js';

export const MODEL_CAVEAT = "This is the gate's model of PlainID, not PlainID's decision.";

const WIDENS = 'the change widens access';

/** For example "Access: widens (2 gains, 1 loss), compared with main". Undefined when the review is off. */
export function accessSummaryLine(report: Report): string | undefined {
  if (!report.access) return undefined;
  const changes = mergeAccessChanges(report).map(({ change }) => change);
  // Each group of people counts as one gain or loss. A change without rows counts as one.
  const count = (effect: AccessChange['effect']): number =>
    changes
      .filter((change) => change.effect === effect)
      .reduce((sum, { rows }) => sum + Math.max(1, rows.flatMap(({ who }) => who).length), 0);
  const gains = count('gains');
  const unknown = count('unknown');
  const losses = count('loses');
  const parts = [
    gains > 0 && countWithNoun(gains, 'gain'),
    unknown > 0 && `${unknown} unknown`,
    losses > 0 && `${losses} ${losses === 1 ? 'loss' : 'losses'}`,
  ].filter(Boolean);
  const withoutChanges = report.access.result === 'same' ? 'nobody gains' : 'not reviewed';
  const notReviewedCount = report.access.notReviewed?.length ?? 0;
  const notReviewed =
    notReviewedCount > 0 ? `; ${countWithNoun(notReviewedCount, 'changed file')} not reviewed` : '';
  const base = report.access.base === undefined ? '' : `, compared with ${printable(report.access.base)}`;
  return `Access: ${report.access.result} (${parts.join(', ') || withoutChanges}${notReviewed})${base}`;
}

/** The review's part of a headline such as "Failed: the change widens access", if the review has an error. */
export function accessFailureClause({ analysisFindings }: Report): string | undefined {
  const hasErrorWithCode = (code: string): boolean =>
    analysisFindings.some(({ finding }) => finding.code === code && isActiveError(finding));
  if (hasErrorWithCode('access-widened')) return WIDENS;
  return hasErrorWithCode('access-unknown') ? 'the change may widen access' : undefined;
}

/** What the author can do, if the review fails the run for another reason than an invalid policy. */
export function nextStepIfBlocked(report: Report): string | undefined {
  const needsDecision = report.access?.changes.some(
    ({ effect, policy, ignored, isDeferred }) => effect !== 'loses' && policy && !ignored && !isDeferred,
  );
  if (!needsDecision || report.failOn === 'never' || accessFailureClause(report) === undefined) {
    return undefined;
  }
  return 'The run fails because access is set to block. If nobody is meant to gain access, narrow the change, or resolve what is unknown. If the change is meant, ask whoever owns this check to approve it: they can merge over the failed check, or run it with access set to report.';
}

/** A run can pass although access widens, as under `access: report`. Its headline must still say so. */
export function accessPassedClause({ access }: Report): string | undefined {
  return access?.result === 'widens' ? WIDENS : undefined;
}

// What the headline and the summary lines of a report say about the access review.
import { accessResultOf, type AccessChange } from '../../base/model/access.js';
import type { Report } from '../../base/model/report.js';
import { isActiveError } from '../../base/model/verdict.js';
import { countWithNoun } from '../../base/words.js';
import { printable } from '../escape.js';
import { mergeAccessChanges } from './changes.js';
import { isDrift } from './drift.js';

export const MODEL_CAVEAT = "This is the gate's model of PlainID, not PlainID's decision.";

const WIDENS = 'the change widens access';
const DRIFT_WIDENS = 'drift from PlainID would widen access';

/** For example "Access: widens (2 gains, 1 loss), compared with main". Undefined when the review is off. */
export function accessSummaryLine(report: Report): string | undefined {
  if (!report.access) return undefined;
  const all = mergeAccessChanges(report).map(({ change }) => change);
  const changes = all.filter(({ isUncounted }) => !isUncounted);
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
  return `Access: ${report.access.result} (${parts.join(', ') || withoutChanges}${describeDriftShare(all)}${notReviewed})${base}`;
}

function describeDriftShare(changes: readonly AccessChange[]): string {
  const drift = changes.filter(isDrift);
  if (drift.length === 0) return '';
  if (drift.every(({ isUncounted }) => isUncounted)) return '; drift is not counted';
  return drift.length === changes.length ? '; all of it is drift' : '; part of it is drift';
}

/** The review's part of a headline such as "Failed: the change widens access", if the review has an error. */
export function accessFailureClause({ access, analysisFindings }: Report): string | undefined {
  const hasError = analysisFindings.some(
    ({ analysis, finding }) => analysis === 'access' && isActiveError(finding),
  );
  if (!hasError) return undefined;
  const failing = (access?.changes ?? []).filter(
    ({ policy, ignored, isUncounted }) => policy && !ignored && !isUncounted,
  );
  const ownResult = accessResultOf(failing.filter((change) => !isDrift(change)));
  if (ownResult === 'widens') return WIDENS;
  if (ownResult === 'unknown') return 'the change may widen access';
  return accessResultOf(failing) === 'widens' ? DRIFT_WIDENS : 'drift from PlainID may widen access';
}

/** What the author can do, if the review fails the run for another reason than an invalid policy. */
export function nextStepIfBlocked(report: Report): string | undefined {
  const needsDecision = report.access?.changes.some(
    ({ effect, cause, policy, ignored, isDeferred }) =>
      effect !== 'loses' && cause !== 'drift' && policy && !ignored && !isDeferred,
  );
  if (!needsDecision || report.failOn === 'never' || accessFailureClause(report) === undefined) {
    return undefined;
  }
  return 'The run fails because access is set to block. If nobody is meant to gain access, narrow the change, or resolve what is unknown. If the change is meant, ask whoever owns this check to approve it: they can merge over the failed check, or run it with access set to report.';
}

/** A run can pass although access widens, as under `access: report`. Its headline must still say so. */
export function accessPassedClause({ access }: Report): string | undefined {
  if (access?.result !== 'widens') return undefined;
  return access.changes.some((change) => change.effect === 'gains' && !isDrift(change))
    ? WIDENS
    : DRIFT_WIDENS;
}

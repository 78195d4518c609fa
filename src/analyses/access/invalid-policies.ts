// A review of a policy with a misspelt template would describe access that can never exist, and would bury the
// error that the author has to fix. So a changed policy whose error fails the run gets one line instead.
import { locationKey } from '../../base/model/places.js';
import type { PolicyResult } from '../../base/model/results.js';
import { policySource } from '../../files/policy.js';
import type { IsIgnored } from '../analysis.js';
import type { Edit } from '../workspace/edits.js';
import type { Member } from '../workspace/members.js';
import { unknownEffect } from './effects.js';
import type { Review } from './review.js';

const REVIEWED_ONCE_VALID = 'This policy has an error. It will be reviewed once it is valid';

const textOf = (member: Member | undefined): string | undefined =>
  member?.source && policySource(member.source);

/** Call this only if errors fail the run. Otherwise an invalid policy can be merged, and needs its full review. */
export function deferInvalidPolicies(
  review: Review,
  edits: readonly Edit[],
  results: readonly PolicyResult[],
  isIgnored: IsIgnored,
): Review {
  const hasFailingError = ({ status, findings, omitted = [], address }: PolicyResult): boolean =>
    status === 'invalid' &&
    [...findings, ...omitted].some(({ severity, code }) => severity === 'error' && !isIgnored(code, address));
  const failing = new Set(results.filter(hasFailingError).map(({ address }) => locationKey(address)));
  // A policy can be among the edits although its text is the same, as when another policy in its file is edited.
  const deferred = edits.filter(
    ({ before, after }) =>
      after && failing.has(locationKey(after.address)) && (!after.source || textOf(before) !== textOf(after)),
  );

  const deferredMembers = new Set(deferred.map(({ after }) => after));
  const isReviewed = ({ member }: { member: Member }): boolean => !deferredMembers.has(member);
  return {
    effects: [
      ...review.effects.filter(isReviewed),
      ...deferred.map((edit) => ({ ...unknownEffect(edit, REVIEWED_ONCE_VALID), isDeferred: true })),
    ],
    unaffected: review.unaffected.filter(isReviewed),
    notices: review.notices.filter(isReviewed),
  };
}

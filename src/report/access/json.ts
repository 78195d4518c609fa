// The `access` field of the JSON report. Users rely on these fields, so each is spelled out.
import type { AccessReviewResult, AccessChange, AccessRow } from '../../base/model/access.js';
import { plainText, joinPhrases, type Phrase } from '../../base/phrase.js';
import { placeJson } from '../places.js';

export function accessJson({
  result,
  base,
  changes,
  unaffected,
  notReviewed = [],
}: AccessReviewResult): object {
  return {
    result,
    base,
    changes: changes.map(changeJson),
    unaffected: unaffected.length > 0 ? unaffected.map(placeAndReasonJson) : undefined,
    notReviewed: notReviewed.length > 0 ? notReviewed.map(placeAndReasonJson) : undefined,
  };
}

function changeJson({
  effect,
  cause,
  isUncounted,
  target,
  policy,
  message,
  causes,
  doubt,
  rows,
  example,
}: AccessChange): object {
  return {
    effect,
    cause,
    counted: isUncounted ? false : undefined,
    target,
    ...(policy && placeJson(policy, policy.line)),
    message,
    change: plainText(joinPhrases(causes, ' ')) || undefined,
    doubt,
    rows: rows.map(rowJson),
    example,
  };
}

function placeAndReasonJson(policy: AccessReviewResult['unaffected'][number]): object {
  return { target: policy.target, ...placeJson(policy), reason: plainText(policy.reason) };
}

export function rowJson({ who, actions, on, when }: AccessRow): object {
  // A limit that the change removed is empty in plain text.
  const texts = (phrases: readonly Phrase[]): string[] =>
    phrases.map((phrase) => plainText(phrase)).filter(Boolean);
  return { who: texts(who), actions: actions && plainText(actions), on: plainText(on), when: texts(when) };
}

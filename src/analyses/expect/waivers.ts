import type { Waiver } from '../../base/model/expectations.js';
import { abbreviatedList } from '../../base/words.js';
import type { Member } from '../workspace/members.js';

/** A waiver is valid up to and including its `until` day, in UTC. */
export function isWaived(waiver: Waiver | undefined, now = new Date()): boolean {
  return waiver !== undefined && now.toISOString().slice(0, 10) <= waiver.until;
}

/** A waiver with `policies` covers only those offenders, and so never a failure for which no policy is to blame. */
export function isCoveredBy(waiver: Waiver | undefined, offender: Member | undefined): boolean {
  if (!isWaived(waiver)) return false;
  const policyId = offender?.source?.policyId;
  return !waiver?.policies || (policyId !== undefined && waiver.policies.includes(policyId));
}

export const quotePolicyIds = (ids: readonly string[]): string =>
  abbreviatedList(
    ids.map((id) => `"${id}"`),
    10,
  );

/** Returns a sentence about the waiver with a trailing space, or an empty string if there is no waiver. */
export function describeWaiver(waiver: Waiver | undefined, offender: Member | undefined): string {
  if (!waiver) return '';
  const reason = waiver.reason.replace(/\.$/, '');
  if (!isWaived(waiver)) return `Its waiver ended on ${waiver.until} (${reason}). `;
  return isCoveredBy(waiver, offender)
    ? `It is waived until ${waiver.until}: ${reason}. `
    : `Its waiver covers only ${quotePolicyIds(waiver.policies ?? [])}. `;
}

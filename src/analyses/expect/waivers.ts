import type { Waiver } from '../../base/model/expectations.js';

/** A waiver is valid up to and including its `until` day, in UTC. */
export function isWaived(waiver: Waiver | undefined, now = new Date()): boolean {
  return waiver !== undefined && now.toISOString().slice(0, 10) <= waiver.until;
}

/** Returns a sentence about the waiver with a trailing space, or an empty string if there is no waiver. */
export function describeWaiver(waiver: Waiver | undefined): string {
  if (!waiver) return '';
  const reason = waiver.reason.replace(/\.$/, '');
  return isWaived(waiver)
    ? `It is waived until ${waiver.until}: ${reason}. `
    : `Its waiver ended on ${waiver.until} (${reason}). `;
}

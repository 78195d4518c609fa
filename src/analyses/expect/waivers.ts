import type { Waiver } from '../../base/model/expectations.js';

/** A waiver lasts until its day ends in UTC. */
export function isWaived(waiver: Waiver | undefined, now = new Date()): boolean {
  return waiver !== undefined && now.toISOString().slice(0, 10) <= waiver.until;
}

/** A sentence with a space after it, or nothing. */
export function waiverInWords(waiver: Waiver | undefined): string {
  if (!waiver) return '';
  const reason = waiver.reason.replace(/\.$/, '');
  return isWaived(waiver)
    ? `It is waived until ${waiver.until}: ${reason}. `
    : `Its waiver ended on ${waiver.until} (${reason}). `;
}

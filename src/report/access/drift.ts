// Drift is a difference between PlainID and a file that the change does not touch.
import type { AccessChange } from '../../base/model/access.js';
import type { Report } from '../../base/model/report.js';

export const isDrift = ({ cause }: AccessChange): boolean => cause === 'drift';

/** Splits a report's access changes into the change's own and the drift, so that each part can be shown on its own. */
export function splitOffDrift(report: Report): { own: Report; drift: Report } {
  const keeping = (isKept: (change: AccessChange) => boolean): Report => ({
    ...report,
    access: report.access && { ...report.access, changes: report.access.changes.filter(isKept) },
  });
  return { own: keeping((change) => !isDrift(change)), drift: keeping(isDrift) };
}

/** Returns nothing if the review found no drift. */
export function explainDrift({ access }: Report): string | undefined {
  const drift = access?.changes.filter(isDrift) ?? [];
  if (drift.length === 0) return undefined;
  const counting = drift.every(({ isUncounted }) => isUncounted)
    ? 'It does not count, because ignore-drift is set.'
    : 'It counts, because importing every file would have this effect. If you import only changed files, set ignore-drift.';
  return `This change did not cause the drift: these files differ from PlainID although it does not touch them. Importing them would undo what is in PlainID. To accept what is in PlainID, run plainid-gate --pull with your policies' folder, and commit the result. ${counting}`;
}

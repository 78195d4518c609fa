// Once a commit is listed, what the disk lacks of it is known, and every later step shares that.
import { GateError } from '../base/errors.js';
import { absentIn, type Absent } from '../files/absent.js';
import { viewOf } from '../files/history/commit-view.js';
import type { Tracking } from '../files/history/history.js';
import type { OpenTarget } from '../validation/target.js';

/** If the commit cannot be listed, the step that needs it says so. */
export async function withAbsentOf(
  opened: readonly OpenTarget[],
  listing: () => Promise<Tracking>,
): Promise<readonly OpenTarget[]> {
  try {
    const tracking = await listing();
    const targets: OpenTarget[] = [];
    for (const open of opened) {
      const listed = absentIn(await viewOf(tracking.tree, open.files.found), tracking);
      const both = (kind: keyof Absent): string[] => [
        ...new Set([...open.files.absent[kind], ...listed[kind]]),
      ];
      targets.push({
        ...open,
        files: { ...open.files, absent: { files: both('files'), submodules: both('submodules') } },
      });
    }
    return targets;
  } catch (error) {
    if (error instanceof GateError) return opened;
    throw error;
  }
}

import { GateError } from '../base/errors.js';
import { findAbsentInCommit } from '../files/absent.js';
import { selectInCommit } from '../files/history/commit-view.js';
import type { TrackedFiles } from '../files/history/history.js';
import type { TargetFiles } from '../validation/target.js';

/**
 * Adds to each target the selected files that the checked-out commit has and the disk lacks, as in a sparse checkout.
 * If the commit cannot be listed, the targets stay as they are. The step that needs the listing reports that failure.
 */
export async function withFilesMissingFromDisk(
  targets: readonly TargetFiles[],
  listTree: () => Promise<TrackedFiles>,
): Promise<readonly TargetFiles[]> {
  try {
    const tracked = await listTree();
    const completed: TargetFiles[] = [];
    for (const targetFiles of targets) {
      const { files } = targetFiles;
      const missing = findAbsentInCommit(await selectInCommit(tracked.tree, files.found), tracked);
      const absent = {
        files: [...new Set([...files.absent.files, ...missing.files])],
        submodules: [...new Set([...files.absent.submodules, ...missing.submodules])],
      };
      completed.push({ ...targetFiles, files: { ...files, absent } });
    }
    return completed;
  } catch (error) {
    if (error instanceof GateError) return targets;
    throw error;
  }
}

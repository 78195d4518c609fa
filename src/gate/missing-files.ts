import { GateError } from '../base/errors.js';
import { exists } from '../base/paths.js';
import { findAbsentInCommit, missingCheckoutError } from '../files/absent.js';
import { selectInCommit } from '../files/history/commit-view.js';
import type { TrackedFiles } from '../files/history/history.js';
import { isPolicy } from '../files/inventory.js';
import type { TargetFiles } from '../validation/target.js';

/** Throws if nothing was checked out, although the workspace is not empty, as when an earlier step wrote a file. */
export async function rejectMissingCheckout(
  targets: readonly TargetFiles[],
  listTree: () => Promise<TrackedFiles>,
): Promise<void> {
  const hasPolicyOrRepository = ({ files }: TargetFiles): boolean =>
    files.found?.repositories.size !== 0 || files.entries.some(isPolicy);
  if (targets.some(hasPolicyOrRepository)) return;
  // The step that needs the listing reports a failure to get it.
  const tracked = await listTree().catch(() => undefined);
  const committedFiles = [...(tracked?.tree.entries.keys() ?? [])];
  if (committedFiles.length > 0 && !committedFiles.some(exists)) {
    throw missingCheckoutError(
      "The workspace holds none of the commit's files",
      targets.map(({ target }) => target),
    );
  }
}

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
      // The commit's listing is complete, so it also covers a sparse checkout that git could not list.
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

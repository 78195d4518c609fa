import { GateError } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { SkippedFile } from '../base/model/results.js';
import { isPolicy, type FileEntry, type Inventory } from '../files/inventory.js';
import { selectFiles, type SelectedFiles } from '../files/select.js';
import type { Settings, Target } from '../settings/types.js';
import { describeExportFile } from './exports-beside.js';
import { notesOnGitFilter, notesOnPatterns } from './pattern-notes.js';

/** A target with the files that its patterns select. */
export interface TargetFiles {
  readonly target: Target;
  readonly files: SelectedFiles;
  /** The entries that this run validates: all of them, unless `changed-only` proves that some are unchanged. */
  readonly chosen: readonly FileEntry[];
  readonly notes: readonly Note[];
}

/** If the patterns cannot be used, the target has no files and an error among its notes. */
export async function findTargetFiles(
  target: Target,
  inventory: Inventory,
  settings: Settings,
): Promise<TargetFiles> {
  try {
    const files = await selectFiles(target.policies, inventory, settings);
    const notes = [
      ...(await notesOnPatterns(target.policies, files.found, files.entries, settings)),
      ...notesOnGitFilter(files.found, settings),
    ];
    return { target, files, chosen: files.entries, notes };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    const files = { entries: [], absent: { submodules: [], files: [] } };
    return { target, files, chosen: [], notes: [{ level: 'error', message: error.message }] };
  }
}

/** Lists the chosen files that hold no policy at all. */
export function listSkippedFiles({ chosen }: TargetFiles): SkippedFile[] {
  const filesWithPolicy = new Set(chosen.filter(isPolicy).map(({ file }) => file));
  return chosen.flatMap((entry) => {
    const { file, address, content } = entry;
    if (content.type !== 'other' || filesWithPolicy.has(file)) return [];
    return { path: address.path, reason: content.reason, ...describeExportFile(entry) };
  });
}

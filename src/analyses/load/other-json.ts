// PlainID has more kinds of export than the gate knows. A changed JSON file of an unknown kind may therefore
// matter, and the review names it if it lies among the policies and exports.
import path from 'node:path';
import { distinctBy } from '../../base/collections.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { isWithin } from '../../base/paths.js';
import { findRepositoryRoot } from '../../files/git/folder.js';
import type { FileEntry } from '../../files/inventory.js';
import { tryReadBytes } from '../../files/read.js';
import { isOwnReport, looksLikeExpectations } from '../../files/recognise.js';
import type { Change, FileSnapshot } from '../../files/snapshot.js';
import type { Settings } from '../../settings/types.js';

/** Common files of development tools, and hidden files such as `.eslintrc.json`. */
const TOOL_FILE = /^(\..*|package(-lock)?\.json|[jt]sconfig(\..+)?\.json|renovate\.json)$/;
const SARIF_REPORT = /^\{\s*"\$schema":\s*"[^"]*sarif/;

/**
 * Lists the added, edited and deleted JSON files that hold neither a policy nor a known export.
 * @param isUnderstood whether the review has read an entry as a policy or an export, or reports it as unreadable
 */
export function listChangedOtherJson(
  { before, after }: Change<FileSnapshot>,
  isUnderstood: (entry: FileEntry) => boolean,
  { workingDirectory, boundary }: Settings,
): PolicyLocation[] {
  const filesBefore = new Set(before.entries.map(({ file }) => file));
  const filesAfter = new Set(after.entries.map(({ file }) => file));
  const entries = [...after.entries, ...before.entries];
  const changed = entries.filter(
    ({ file }) => file.syntax === 'json' && !(filesBefore.has(file) && filesAfter.has(file)),
  );
  if (changed.length === 0) return [];

  // With `policies: .`, a repository's other JSON is selected too. So only the top-level folders that hold a
  // policy or an export count, and the root counts only if such a file lies directly in it.
  const root = findRepositoryRoot(workingDirectory) ?? boundary ?? workingDirectory;
  const topFolderOf = (file: string): string =>
    path.join(root, path.relative(root, path.dirname(file)).split(path.sep)[0] ?? '');
  const understoodFiles = new Set(entries.filter(isUnderstood).map(({ file }) => file.absolute));
  const policyFolders = [...new Set([...understoodFiles].map(topFolderOf))];

  return distinctBy(changed, ({ file }) => file.absolute)
    .filter(
      ({ file }) => !understoodFiles.has(file.absolute) && !TOOL_FILE.test(path.basename(file.absolute)),
    )
    .filter(({ file }) => policyFolders.some((folder) => isWithin(folder, file.absolute)))
    .filter((entry) => !isReportOrExpectations(entry))
    .map(({ address }) => address);
}

function isReportOrExpectations({ file }: FileEntry): boolean {
  const text = tryReadBytes(file)?.toString() ?? '';
  return isOwnReport(text) || SARIF_REPORT.test(text) || looksLikeExpectations(text);
}

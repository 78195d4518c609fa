// Finds selected files that are in the repository but not on the disk, so that a run can say that it did not
// check them. The usual causes are a sparse checkout and a submodule that was not fetched.
import { readdirSync } from 'node:fs';
import { GateError, messageOf } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import { exists, listFolderNames, tryStat } from '../base/paths.js';
import { countWithNoun, abbreviatedList } from '../base/words.js';
import type { Settings, Target } from '../settings/types.js';
import { findSparseCheckoutFile, isSparseCheckoutDisabled, isSubmodule } from './git/folder.js';
import type { CommitView } from './history/commit-view.js';
import type { TrackedFiles } from './history/history.js';
import type { FileHost } from './inventory.js';
import type { FileMatches } from './patterns/find.js';

/** The absolute paths that the patterns reach in the repository, but that are not checked out. */
export interface AbsentPaths {
  submodules: string[];
  files: string[];
  /** The sparse checkouts of which git could not list what they leave out. Any file may be absent from them. */
  unlisted?: { sparseCheckoutFile: string; gitFailure: string }[];
}

/** @param evidence a sentence without its full stop */
export function missingCheckoutError(evidence: string, targets: readonly Target[]): GateError {
  const patterns = [...new Set(targets.flatMap(({ policies }) => policies))].map((line) => `"${line}"`);
  return new GateError(
    `No policy was found for ${patterns.join(', ')}. ${evidence}: add an actions/checkout step before this one.`,
  );
}

/** Ends the run at once, because every later step would blame something else, such as a sparse checkout. */
export function rejectEmptyWorkspace({ boundary, targets }: Settings): void {
  if (boundary !== undefined && listFolderNames(boundary).length === 0) {
    throw missingCheckoutError('The workspace is empty', targets);
  }
}

/** Finds what is absent without listing a commit. It starts git only if the checkout may be sparse. */
export async function findAbsentPaths(
  { emptyFolders, selector, repositories }: FileMatches,
  { boundary }: Settings,
): Promise<AbsentPaths> {
  const submodules = [...emptyFolders].filter(isSubmodule).sort();
  const absent: Required<AbsentPaths> = { submodules, files: [], unlisted: [] };
  for (const root of repositories) {
    const sparseCheckoutFile = findSparseCheckoutFile(root);
    if (sparseCheckoutFile === undefined) continue;
    const { LocalGit } = await import('./git/local.js');
    const index = await new LocalGit(root, boundary !== undefined).index().catch((error: unknown) => {
      if (!isSparseCheckoutDisabled(root)) {
        absent.unlisted.push({ sparseCheckoutFile, gitFailure: messageOf(error) });
      }
      return undefined;
    });
    for (const file of [...(index?.skipped ?? [])].filter((skipped) => !exists(skipped))) {
      const isSubmoduleEntry = index?.entries.get(file)?.type === 'submodule';
      if (isSubmoduleEntry ? selector.mayHold(file) : selector.select(file)) {
        absent[isSubmoduleEntry ? 'submodules' : 'files'].push(file);
      }
    }
  }
  return absent;
}

/**
 * Finds what is absent by comparing the disk with the listing of the checked-out commit. This finds more. For
 * example, where git is missing, actions/checkout downloads an archive, which omits files marked
 * `export-ignore`.
 */
export function findAbsentInCommit(
  { files, submodules }: CommitView,
  { isKeptIfMissing }: TrackedFiles,
): AbsentPaths {
  return {
    submodules: [...submodules.values()]
      .map(({ route, real }) => route.at(-1) ?? real)
      .filter(
        (root) => isKeptIfMissing(root) && (!tryStat(root)?.isDirectory() || readdirSync(root).length === 0),
      ),
    files: [...files.values()]
      .filter(({ absolute, route }) => route.some(isKeptIfMissing) && !tryStat(absolute))
      .map(({ absolute }) => absolute),
  };
}

export function notesOnAbsent(
  { submodules, files, unlisted = [] }: AbsentPaths,
  host: FileHost,
  { boundary }: Settings,
): Note[] {
  const howToFetch =
    boundary === undefined
      ? 'Run "git submodule update --init" (with actions/checkout, set "submodules: true")'
      : 'Set "submodules: true" on actions/checkout';
  const messages = submodules.map(
    (folder) =>
      `The submodule ${host.nameOf(folder)} was not fetched, so any policies in it were not checked. ${howToFetch}, or exclude it.`,
  );
  for (const { gitFailure } of unlisted) {
    messages.push(
      `The checkout is sparse, so it may lack policies that the patterns select, and they could not be listed: ${gitFailure} Make git work here, or use a full checkout.`,
    );
  }
  if (files.length > 0) {
    const names = abbreviatedList(files.map((file) => host.nameOf(file)));
    messages.push(
      `The patterns select ${countWithNoun(files.length, 'file')} that the checkout leaves out, so any policies there were not checked: ${names}. Widen the sparse checkout, install git before actions/checkout if they are marked export-ignore, or narrow the patterns.`,
    );
  }
  return messages.map((message) => ({ level: 'warning', message }));
}

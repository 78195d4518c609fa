// Finds selected files that are in the repository but not on the disk, so that a run can say that it did not
// check them. The usual causes are a sparse checkout and a submodule that was not fetched.
import { readdirSync } from 'node:fs';
import type { Note } from '../base/model/findings.js';
import { exists, tryStat } from '../base/paths.js';
import { countWithNoun, abbreviatedList } from '../base/words.js';
import type { Settings } from '../settings/types.js';
import { isSubmodule, mayBeSparse, findRepositoryRoot } from './git/folder.js';
import type { CommitView } from './history/commit-view.js';
import type { TrackedFiles } from './history/history.js';
import type { FileHost } from './inventory.js';
import type { FileMatches } from './patterns/find.js';

/** The absolute paths that the patterns reach in the repository, but that are not checked out. */
export interface AbsentPaths {
  submodules: string[];
  files: string[];
}

/** Finds what is absent without listing a commit. It starts git only if the checkout may be sparse. */
export async function findAbsentPaths(
  { emptyFolders, selector }: FileMatches,
  { boundary }: Settings,
): Promise<AbsentPaths> {
  const bases = new Set(selector.patterns.filter(({ excludes }) => !excludes).map(({ base }) => base));
  const roots = new Set([...bases].flatMap((base) => findRepositoryRoot(base) ?? []));
  const absent: AbsentPaths = { submodules: [...emptyFolders].filter(isSubmodule).sort(), files: [] };
  for (const root of [...roots].filter(mayBeSparse)) {
    const { LocalGit } = await import('./git/local.js');
    // If git cannot be run, assume that the checkout is complete and its sparse-checkout file is a leftover.
    const index = await new LocalGit(root, boundary !== undefined).index().catch(() => undefined);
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
  { submodules, files }: AbsentPaths,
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
  if (files.length > 0) {
    const names = abbreviatedList(files.map((file) => host.nameOf(file)));
    messages.push(
      `The patterns select ${countWithNoun(files.length, 'file')} that the checkout leaves out, so any policies there were not checked: ${names}. Widen the sparse checkout, install git before actions/checkout if they are marked export-ignore, or narrow the patterns.`,
    );
  }
  return messages.map((message) => ({ level: 'warning', message }));
}

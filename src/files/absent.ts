// Being absent from the disk is no proof of being absent from the repository.
import { readdirSync } from 'node:fs';
import type { Note } from '../base/model/findings.js';
import { exists, statOf } from '../base/paths.js';
import { counted, listed } from '../base/words.js';
import type { Settings } from '../settings/types.js';
import { isSubmodule, mayBeSparse, rootAbove } from './git/folder.js';
import type { CommitView } from './history/commit-view.js';
import type { Tracking } from './history/history.js';
import type { FileHost } from './inventory.js';
import type { Found } from './patterns/find.js';

/** What the repository has within the patterns' reach, and the disk lacks. Paths are absolute. */
export interface Absent {
  submodules: string[];
  files: string[];
}

export async function absentFrom({ emptyFolders, selector }: Found, { boundary }: Settings): Promise<Absent> {
  const bases = new Set(selector.patterns.filter(({ excludes }) => !excludes).map(({ base }) => base));
  const roots = new Set([...bases].flatMap((base) => rootAbove(base) ?? []));
  const absent: Absent = { submodules: [...emptyFolders].filter(isSubmodule).sort(), files: [] };
  for (const root of [...roots].filter(mayBeSparse)) {
    const { LocalGit } = await import('./git/local.js');
    // Without git there is no sparse checkout, only a file that is left over from one.
    const index = await new LocalGit(root, boundary !== undefined).index().catch(() => undefined);
    for (const file of [...(index?.leftOut ?? [])].filter((one) => !exists(one))) {
      const isModule = index?.entries.get(file)?.type === 'submodule';
      if (isModule ? selector.mayHold(file) : selector.select(file)) {
        absent[isModule ? 'submodules' : 'files'].push(file);
      }
    }
  }
  return absent;
}

/** What the disk lacks of a tree that was listed. A tarball, for one, lacks whatever is marked `export-ignore`. */
export function absentIn({ files, submodules }: CommitView, { isKept }: Tracking): Absent {
  return {
    submodules: [...submodules.values()]
      .map(({ route, real }) => route.at(-1) ?? real)
      .filter((root) => isKept(root) && (!statOf(root)?.isDirectory() || readdirSync(root).length === 0)),
    files: [...files.values()]
      .filter(({ absolute, route }) => route.some(isKept) && !statOf(absolute))
      .map(({ absolute }) => absolute),
  };
}

export function notesOnAbsent({ submodules, files }: Absent, host: FileHost, { boundary }: Settings): Note[] {
  const fetch =
    boundary === undefined
      ? 'Run "git submodule update --init" (with actions/checkout, set "submodules: true")'
      : 'Set "submodules: true" on actions/checkout';
  const messages = submodules.map(
    (folder) =>
      `The submodule ${host.nameOf(folder)} was not fetched, so any policies in it were not checked. ${fetch}, or exclude it.`,
  );
  if (files.length > 0) {
    const names = listed(files.map((file) => host.nameOf(file)));
    messages.push(
      `The patterns select ${counted(files.length, 'file')} that the checkout leaves out, so any policies there were not checked: ${names}. Widen the sparse checkout, install git before actions/checkout if they are marked export-ignore, or narrow the patterns.`,
    );
  }
  return messages.map((message) => ({ level: 'warning', message }));
}

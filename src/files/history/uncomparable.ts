// What cannot be compared between the base and the change. Each reason ends in its remedy.
import path from 'node:path';
import { exists, isWithin, realPathOf } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import { commitOf } from '../git/folder.js';
import { LocalGit } from '../git/local.js';
import type { Found } from '../patterns/find.js';
import { linkOnDisk, type CommitView, type Reached } from './commit-view.js';
import type { Tracking } from './history.js';

/** A path, which stands for all below it too, with the reason. */
export type Doubt = [file: string, reason: string];

/** What the patterns select in the base, in the checkout's own tree, and after merging the two. */
export interface Views {
  was: CommitView;
  own: CommitView;
  merged: CommitView;
}

export const BOTH_CHANGED =
  'This has changed both here and in the base, so what merging gives is not known. Merge the base into the branch';

/** Where a file that both sides changed bears on the selected ones. */
export function doubtsOnConflicts(
  conflicts: readonly string[],
  views: Views,
  { base, tree, fork }: Record<'base' | 'tree' | 'fork', Commit>,
): Doubt[] {
  const reachedIn = ({ files, submodules }: CommitView): Reached[] => [
    ...files.values(),
    ...submodules.values(),
  ];
  const reached = [views.was, views.own, views.merged].flatMap(reachedIn);
  const selected = new Set(reached.flatMap(({ route }) => route));
  const isConflict = new Set(conflicts);
  const direct = reached.filter(({ route }) => route.some((step) => isConflict.has(step)));
  // git carries an edit along with a rename, and so perhaps into a file that is selected.
  const added = [...selected].filter((file) => !fork.entries.has(file));
  const renaming = [base, tree].filter(({ entries }) => added.some((file) => entries.has(file)));
  const carried = conflicts.filter((file) => renaming.some(({ entries }) => !entries.has(file)));
  return [...direct.map(({ absolute }) => absolute), ...carried].map((file) => [file, BOTH_CHANGED]);
}

export function doubtsOnLinks({ was, own, merged }: Views, base: Commit, { selector }: Found): Doubt[] {
  const { workingDirectory } = selector.scope;
  // The working directory is known only by its real path, so a link that led to it is in no view.
  const turned = [...base.entries]
    .filter(([link, { type, hash }]) => type === 'link' && linkOnDisk(link, hash) === undefined)
    .map(([link]) => link)
    .filter((link) => {
      const real = realPathOf(link);
      return real !== undefined && isWithin(real, workingDirectory) && !isWithin(real, link);
    });
  const left = [...was.exits].filter(([link, real]) => realPathOf(link) !== realPathOf(real));
  return [
    ...[...turned, ...left.map(([link]) => link)].map((link): Doubt => [
      link,
      'This link has changed, so what it led to before is not known. Review that by hand',
    ]),
    ...[was, own, merged]
      .flatMap(({ cutAt }) => cutAt ?? [])
      .slice(0, 1)
      .map((link): Doubt => [
        link,
        'Too many links lead here to follow them in the base. Narrow the patterns',
      ]),
  ];
}

/** A submodule's files are in no tree of this repository, so it is the same or else unknown. */
export async function doubtsOnSubmodules(
  { was, own }: Views,
  { isKept }: Tracking,
  found: Found,
): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  for (const [absolute, { real, route, hash }] of new Map([...was.submodules, ...own.submodules])) {
    const root = route.at(-1) ?? real;
    const isFetched = exists(path.join(root, '.git'));
    const isPinned =
      [was, own]
        .map(({ submodules }) => submodules.get(absolute))
        .every((one) => one?.hash === hash && one.real === real) &&
      (isFetched
        ? commitOf(root, 'HEAD') === hash && realPathOf(absolute) === realPathOf(real)
        : isKept(root));
    if (!isPinned) {
      doubts.push([
        absolute,
        'This submodule is new, gone or at another commit than in the base, and its policies cannot be compared. Merge the base into the branch if it moved there, or else review it in its own repository',
      ]);
    } else if (
      isFetched &&
      (await isEdited(root, (file) => path.join(absolute, path.relative(real, file)), found))
    ) {
      doubts.push([absolute, 'This submodule has changes that are not committed. Run the review inside it']);
    }
  }
  return doubts;
}

async function isEdited(
  root: string,
  nameOf: (file: string) => string,
  { selector }: Found,
): Promise<boolean> {
  const edited = await new LocalGit(root, true).uncommitted().catch(() => undefined);
  return edited?.map(nameOf).some((file) => selector.mayConcern(file)) ?? true;
}

// Finds the paths whose contents cannot be compared between the base and the change: merge conflicts, changed
// links and changed submodules. Each function returns a map from such a path to the reason, and the reason
// ends with what the user can do about it. A path stands for everything below it too.
import path from 'node:path';
import { exists, isWithin, tryRealPath } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import { readReference } from '../git/folder.js';
import { LocalGit } from '../git/local.js';
import type { FileMatches } from '../patterns/find.js';
import { readUnchangedLink, type CommitView } from './commit-view.js';
import type { TrackedFiles } from './history.js';

/** What the patterns select in the base, in the checkout, and in the result of merging the two. */
export interface ComparedViews {
  base: CommitView;
  checkout: CommitView;
  merged: CommitView;
}

export const CHANGED_ON_BOTH_SIDES =
  'This has changed both here and in the base, so what merging gives is not known. Merge the base into the branch';
const LINK_CHANGED = 'This link has changed, so what it led to before is not known. Review that by hand';
const TOO_MANY_LINKS = 'Too many links lead here to follow them in the base. Narrow the patterns';
const SUBMODULE_CHANGED =
  'This submodule is new, gone or at another commit than in the base, and its policies cannot be compared. Merge the base into the branch if it moved there, or else review it in its own repository';
const SUBMODULE_EDITED = 'This submodule has changes that are not committed. Run the review inside it';

/** Finds where the merge conflicts can affect what the patterns select. */
export function findConflictingPaths(
  conflicts: readonly string[],
  views: ComparedViews,
  { base, checkout, mergeBase }: Record<'base' | 'checkout' | 'mergeBase', Commit>,
): Map<string, string> {
  const selected = [views.base, views.checkout, views.merged].flatMap(({ files, submodules }) => [
    ...files.values(),
    ...submodules.values(),
  ]);
  const conflictSet = new Set(conflicts);
  const directlyAffected = selected
    .filter(({ route }) => route.some((step) => conflictSet.has(step)))
    .map(({ absolute }) => absolute);

  // Suppose that one side renames `drafts/a.rego` to `policies/a.rego`, and the other edits `drafts/a.rego`.
  // git would apply the edit to the selected file. So a conflict also counts if one side deleted the
  // conflicting file and added a selected file.
  const selectedPaths = new Set(selected.flatMap(({ route }) => route));
  const added = [...selectedPaths].filter((file) => !mergeBase.entries.has(file));
  const sidesThatAdded = [base, checkout].filter(({ entries }) => added.some((file) => entries.has(file)));
  const possiblyRenamed = conflicts.filter((file) =>
    sidesThatAdded.some(({ entries }) => !entries.has(file)),
  );

  return new Map([...directlyAffected, ...possiblyRenamed].map((file) => [file, CHANGED_ON_BOTH_SIDES]));
}

export function findUncomparableLinks(
  views: ComparedViews,
  base: Commit,
  { selector }: FileMatches,
): Map<string, string> {
  // Suppose that the gate runs in the folder `current`, a link that the change moves from `v1` to `v2`. The
  // working directory is resolved to `v2` before any pattern is applied, so no view contains the link. Look
  // through all of the base's links for a changed one that now leads to the working directory or above it.
  const leadsToWorkingDirectory = (link: string): boolean => {
    const target = tryRealPath(link);
    return (
      target !== undefined && isWithin(target, selector.scope.workingDirectory) && !isWithin(target, link)
    );
  };
  const toWorkingDirectory = [...base.entries]
    .filter(([link, { type, hash }]) => type === 'link' && readUnchangedLink(link, hash) === undefined)
    .map(([link]) => link)
    .filter(leadsToWorkingDirectory);
  // In the base these links led to something that git does not track, and now they lead somewhere else.
  const redirected = [...views.base.externalLinks]
    .filter(([link, oldTarget]) => tryRealPath(link) !== tryRealPath(oldTarget))
    .map(([link]) => link);

  const reasons = new Map([...toWorkingDirectory, ...redirected].map((link) => [link, LINK_CHANGED]));
  const unfollowed =
    views.base.firstUnfollowedLink ?? views.checkout.firstUnfollowedLink ?? views.merged.firstUnfollowedLink;
  if (unfollowed !== undefined) reasons.set(unfollowed, TOO_MANY_LINKS);
  return reasons;
}

/**
 * A commit records only which commit each submodule is at, and not the submodule's files. The gate can
 * therefore show that a submodule is unchanged, but it cannot compare two versions of one.
 */
export async function findUncomparableSubmodules(
  { base, checkout }: ComparedViews,
  { isKeptIfMissing }: TrackedFiles,
  { selector }: FileMatches,
): Promise<Map<string, string>> {
  const reasons = new Map<string, string>();
  for (const [absolute, { real, route, hash }] of new Map([...base.submodules, ...checkout.submodules])) {
    const root = route.at(-1) ?? real;
    const isFetched = exists(path.join(root, '.git'));
    const isSameInBothTrees = [base, checkout]
      .map(({ submodules }) => submodules.get(absolute))
      .every((submodule) => submodule?.hash === hash && submodule.real === real);
    const isSameOnDisk = (): boolean =>
      isFetched
        ? readReference(root, 'HEAD') === hash && tryRealPath(absolute) === tryRealPath(real)
        : isKeptIfMissing(root);
    const affectsSelection = (file: string): boolean =>
      selector.mayConcern(path.join(absolute, path.relative(real, file)));

    if (!isSameInBothTrees || !isSameOnDisk()) {
      reasons.set(absolute, SUBMODULE_CHANGED);
    } else if (isFetched) {
      // If git fails, assume that the submodule has been edited.
      const edited = await new LocalGit(root, true).uncommitted().catch(() => undefined);
      if (!edited || edited.some(affectsSelection)) reasons.set(absolute, SUBMODULE_EDITED);
    }
  }
  return reasons;
}

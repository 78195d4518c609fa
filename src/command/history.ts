// The history for the command line. The files on the disk, committed or not, are compared with the commit
// that `--base` names, or else with HEAD.
import path from 'node:path';
import { once } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { ancestorsOf, exists, isWithin, tryRealPath } from '../base/paths.js';
import { entryAt } from '../files/git/commit.js';
import { findRepositoryRoot } from '../files/git/folder.js';
import { LocalGit } from '../files/git/local.js';
import {
  behindBaseNote,
  describeCommit,
  NoBaseError,
  type BaseRelation,
  type History,
  type TrackedFiles,
} from '../files/history/history.js';
import type { FileMatches } from '../files/patterns/find.js';
import type { Settings } from '../settings/types.js';

export function localHistory(
  found: readonly FileMatches[],
  { base: baseOption, workingDirectory, environment }: Settings,
): History {
  const root = chooseRepository(found, workingDirectory);
  const git = once((): LocalGit => {
    if (root === undefined) {
      throw new GateError('these files are not in a git repository. Run it in one, or leave --access out.');
    }
    return new LocalGit(root, false);
  });
  const revision = baseOption || 'HEAD';
  const throwUnreadableBase = (error: unknown): never => {
    throw new GateError(
      `--base "${revision}" could not be read: ${messageOf(error)} Name a commit that has been fetched.`,
    );
  };
  const resolveBase = once(async () => {
    // A CI job's files usually equal HEAD, so comparing with HEAD would let every change pass as "no change".
    const isCi = !/^(|0|false)$/i.test(environment.CI ?? '');
    if (baseOption === '' && isCi && !affectsSelection(await git().uncommitted(), found)) {
      throw new NoBaseError(
        'CI is set and no policy differs from HEAD, so there is nothing to compare with. Name the base with --base.',
      );
    }
    const branch =
      baseOption === '' ? undefined : await git().findBranch(baseOption).catch(throwUnreadableBase);
    const hash = await git()
      .resolve(branch ?? revision)
      .catch(throwUnreadableBase);
    return { hash, isBranch: branch !== undefined };
  });

  const base = once(async () => {
    const { hash } = await resolveBase();
    return git().commit(hash).catch(throwUnreadableBase);
  });
  const baseRelation = once(async (): Promise<BaseRelation> => {
    const { hash, isBranch } = await resolveBase();
    const baseName = hash.startsWith(revision) ? hash.slice(0, 7) : describeCommit(revision, hash);
    return baseOption === '' ? { baseName, notes: [] } : findBaseRelation(git(), hash, baseName, isBranch);
  });
  const trackedFiles = once(async () => readTrackedFiles(git()));

  // The review needs all three answers, so let their git processes run side by side from now on. A failure is
  // not lost: the step that asks for the answer gets the same rejected promise.
  void Promise.allSettled([trackedFiles(), base(), baseRelation()]);
  return { base, baseRelation, trackedFiles };
}

/**
 * Prefers the repository of the working directory if all patterns lie in it, so that a pattern inside a
 * submodule is compared by the outer repository's history. Otherwise takes the first repository that a
 * pattern lies in.
 */
function chooseRepository(found: readonly FileMatches[], workingDirectory: string): string | undefined {
  const patternStarts = found.flatMap(({ selector }) =>
    selector.patterns.filter(({ excludes }) => !excludes).map((pattern) => pattern.base),
  );
  const firstFiles = found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => absolute));
  const paths = [...patternStarts, ...firstFiles];
  const current = findRepositoryRoot(workingDirectory);
  if (current !== undefined && paths.every((file) => isWithin(current, file))) return current;
  return paths.map(findRepositoryRoot).find(Boolean);
}

async function readTrackedFiles(git: LocalGit): Promise<TrackedFiles> {
  const { root } = git;
  const [ignoredPaths, index] = await Promise.all([git.untracked('ignored'), git.index()]);
  const ignored = new Set(ignoredPaths);
  const isIgnoredOrNestedRepository = (file: string): boolean =>
    ignored.has(file) || (file !== root && exists(path.join(file, '.git')));
  return {
    tree: index,
    // Deleting a file from the disk is part of the change, even if the deletion is not staged. The exceptions
    // are a path that a sparse checkout skips, and the empty folder of a submodule that was not fetched.
    isKeptIfMissing: (file) =>
      index.skipped.has(file) || (entryAt(index, file)?.type === 'submodule' && exists(file)),
    isOutsideRepository: (file) =>
      !isWithin(root, file) ||
      [...ancestorsOf(file)].some(
        (ancestor) => isWithin(root, ancestor) && isIgnoredOrNestedRepository(ancestor),
      ),
  };
}

function affectsSelection(changedFiles: readonly string[], found: readonly FileMatches[]): boolean {
  const linkTargets = new Set(
    found.flatMap(({ files }) =>
      files.filter(({ linked }) => linked).map(({ absolute }) => tryRealPath(absolute)),
    ),
  );
  return changedFiles.some(
    (file) => linkTargets.has(file) || found.some(({ selector }) => selector.mayConcern(file)),
  );
}

/**
 * If HEAD is behind the base, the kind of base decides what is reviewed. A branch will be merged into, so the
 * review is of the merge. A tag or a commit is compared directly, as a rollback would replace it without
 * merging.
 */
async function findBaseRelation(
  git: LocalGit,
  baseHash: string,
  baseName: string,
  isBranch: boolean,
): Promise<BaseRelation> {
  const mergeBases = await git.findMergeBases(baseHash, 'HEAD');
  // In a shallow clone git may find no merge base, although the base is a parent of HEAD.
  const containsBase =
    mergeBases.includes(baseHash) ||
    (await git.parentsOf('HEAD').catch((): string[] => [])).includes(baseHash);
  if (containsBase) return { baseName, notes: [] };
  const [mergeBase] = mergeBases;
  if (!isBranch) {
    const message = `This branch ${mergeBase ? 'is' : 'may be'} behind ${baseName}, which is compared as it stands. To review what merging would give, name a branch with --base.`;
    return { baseName, notes: [{ level: 'warning', message }] };
  }
  if (mergeBase === undefined || mergeBases.length > 1) {
    throw new GateError(
      `git finds no single commit at which this branch left ${baseName}. Fetch the history ("git fetch --unshallow"), or merge the base into the branch.`,
    );
  }
  return { baseName, mergeBase: await git.commit(mergeBase), notes: [behindBaseNote(baseName)] };
}

import path from 'node:path';
import { once } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { ancestorsOf, exists, isWithin, realPathOf } from '../base/paths.js';
import { entryAt } from '../files/git/commit.js';
import { rootAbove } from '../files/git/folder.js';
import { LocalGit } from '../files/git/local.js';
import {
  nameOfCommit,
  NoBase,
  noteOnMerging,
  type Footing,
  type History,
  type Tracking,
} from '../files/history/history.js';
import type { Found } from '../files/patterns/find.js';
import type { Settings } from '../settings/types.js';

/** The working files against `--base`, in the repository that the first pattern lies in. */
export function localHistory(
  found: readonly Found[],
  { base: given, workingDirectory, environment }: Settings,
): History {
  const starts = found.flatMap(({ selector }) =>
    selector.patterns.filter(({ excludes }) => !excludes).map((pattern) => pattern.base),
  );
  const firstFiles = found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => absolute));
  const own = rootAbove(workingDirectory);
  const paths = [...starts, ...firstFiles];
  // A pattern may start in a submodule, which is compared by the repository around it.
  const root =
    own !== undefined && paths.every((one) => isWithin(own, one)) ? own : paths.map(rootAbove).find(Boolean);
  const git = once((): LocalGit => {
    if (root === undefined) {
      throw new GateError('these files are not in a git repository. Run it in one, or leave --access out.');
    }
    return new LocalGit(root, false);
  });
  const revision = given || 'HEAD';
  const unreadable = (error: unknown): never => {
    throw new GateError(
      `--base "${revision}" could not be read: ${messageOf(error)} Name a commit that has been fetched.`,
    );
  };
  const choose = once(async () => {
    const isCi = !/^(|0|false)$/i.test(environment.CI ?? '');
    if (given === '' && isCi && !concernsAny(await git().uncommitted(), found)) {
      throw new NoBase(
        'CI is set and no policy differs from HEAD, so there is nothing to compare with. Name the base with --base.',
      );
    }
    const branch = given === '' ? undefined : await git().branchOf(given).catch(unreadable);
    return {
      branch,
      hash: await git()
        .resolve(branch ?? revision)
        .catch(unreadable),
    };
  });

  return {
    base: once(async () =>
      git()
        .commit((await choose()).hash)
        .catch(unreadable),
    ),
    footing: once(async () => {
      const { branch, hash } = await choose();
      const name = hash.startsWith(revision) ? hash.slice(0, 7) : nameOfCommit(revision, hash);
      return given === '' ? { name, notes: [] } : footingOn(git(), hash, name, branch !== undefined);
    }),
    tracking: once(async (): Promise<Tracking> => {
      const [ignoredFiles, index] = await Promise.all([git().untracked('ignored'), git().index()]);
      const ignored = new Set(ignoredFiles);
      const isElsewhere = (folder: string): boolean =>
        ignored.has(folder) || (folder !== root && exists(path.join(folder, '.git')));
      return {
        tree: index,
        // A file that is merely deleted from the disk is a change.
        isKept: (file) =>
          index.leftOut.has(file) || (entryAt(index, file)?.type === 'submodule' && exists(file)),
        isOutside: (file) =>
          root === undefined ||
          !isWithin(root, file) ||
          [...ancestorsOf(file)].some((one) => isWithin(root, one) && isElsewhere(one)),
      };
    }),
  };
}

function concernsAny(changed: readonly string[], found: readonly Found[]): boolean {
  const behindLinks = new Set(
    found.flatMap(({ files }) =>
      files.filter(({ linked }) => linked).map(({ absolute }) => realPathOf(absolute)),
    ),
  );
  return changed.some(
    (file) => behindLinks.has(file) || found.some(({ selector }) => selector.mayConcern(file)),
  );
}

/** A branch is there to be merged into. A tag or a commit is a state, which a rollback replaces as it stands. */
async function footingOn(git: LocalGit, base: string, name: string, isBranch: boolean): Promise<Footing> {
  const forks = await git.forksOf(base, 'HEAD');
  const parents = await git.parentsOf('HEAD').catch((): string[] => []);
  if ([...forks, ...parents].includes(base)) return { name, notes: [] };
  const [fork] = forks;
  if (!isBranch) {
    const message = `This branch ${fork ? 'is' : 'may be'} behind ${name}, which is compared as it stands. To review what merging would give, name a branch with --base.`;
    return { name, notes: [{ level: 'warning', message }] };
  }
  if (fork === undefined || forks.length > 1) {
    throw new GateError(
      `git finds no single commit at which this branch left ${name}. Fetch the history ("git fetch --unshallow"), or merge the base into the branch.`,
    );
  }
  return { name, fork: await git.commit(fork), notes: [noteOnMerging(name)] };
}

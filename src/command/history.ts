import path from 'node:path';
import { once } from '../base/collections.js';
import { GateError, messageOf } from '../base/errors.js';
import { ancestorsOf, exists, isWithin } from '../base/paths.js';
import { entryAt } from '../git/commit.js';
import { rootAbove } from '../git/folder.js';
import { LocalGit } from '../git/local.js';
import type { Found } from '../policies/find.js';
import type { Settings } from '../settings/types.js';
import type { History, Tracking } from '../workspace/history.js';

/** The working files against `--base`, in the repository that the first pattern lies in. */
export function localHistory(found: readonly Found[], { base, workingDirectory }: Settings): History {
  const starts = found.flatMap(({ selector }) =>
    selector.patterns.filter(({ excludes }) => !excludes).map((pattern) => pattern.base),
  );
  const firstFiles = found.flatMap(({ files }) => files.slice(0, 1).map(({ absolute }) => absolute));
  const own = rootAbove(workingDirectory);
  const paths = [...starts, ...firstFiles];
  // A pattern may start in a submodule, which is compared by the repository around it.
  const root =
    own !== undefined && paths.every((one) => isWithin(own, one)) ? own : paths.map(rootAbove).find(Boolean);
  const git = (): LocalGit => {
    if (root === undefined) {
      throw new GateError('these files are not in a git repository. Run it in one, or leave --access out.');
    }
    return new LocalGit(root, false);
  };

  return {
    base: once(async () =>
      git()
        .commit(base)
        .catch((error: unknown) => {
          throw new GateError(
            `--base "${base}" could not be read: ${messageOf(error)} Name a commit that has been fetched.`,
          );
        }),
    ),
    tracking: once(async (): Promise<Tracking> => {
      const [ignored, index] = await Promise.all([
        git()
          .ignored()
          .then((files) => new Set(files)),
        git().index(),
      ]);
      const isElsewhere = (folder: string): boolean =>
        ignored.has(folder) || (folder !== root && exists(path.join(folder, '.git')));
      return {
        // A file that is merely deleted from the disk is a change.
        isKept: (file, hash) => {
          const entry = entryAt(index, file);
          return (
            entry?.hash === hash && (index.leftOut.has(file) || (entry.type === 'submodule' && exists(file)))
          );
        },
        isOutside: (file) =>
          root === undefined ||
          !isWithin(root, file) ||
          [...ancestorsOf(file)].some((one) => isWithin(root, one) && isElsewhere(one)),
      };
    }),
  };
}

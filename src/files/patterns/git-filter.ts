// Asks git which files `respect-gitignore` and `tracked-only` leave out. Git lists only untracked paths, so a
// tracked file is never left out. If git fails, nothing is left out, and the failure is kept for a warning.
import { messageOf } from '../../base/errors.js';
import { ancestorsOf, tryRealPath } from '../../base/paths.js';
import type { PatternScope } from './patterns.js';

export class GitFilter {
  /** A folder that is ignored as a whole is listed in place of its files. */
  readonly ignored = new Set<string>();
  /** Why git could not answer, as whole sentences. */
  readonly failures = new Set<string>();
  private readonly untracked = new Set<string>();
  private readonly askedRoots = new Set<string>();

  constructor(private readonly scope: PatternScope) {}

  /** Asks git about each of these repositories once. Returns whether it learned of more paths to leave out. */
  async addRepositories(roots: Iterable<string>): Promise<boolean> {
    const { respectGitignore, trackedOnly, boundary } = this.scope;
    const newRoots = [...new Set(roots)].filter((root) => !this.askedRoots.has(root));
    if (!(respectGitignore || trackedOnly) || newRoots.length === 0) return false;

    const { LocalGit } = await import('../git/local.js');
    const sizeBefore = this.ignored.size + this.untracked.size;
    for (const root of newRoots) {
      this.askedRoots.add(root);
      const git = new LocalGit(root, boundary !== undefined);
      try {
        for (const file of await git.untracked('ignored')) this.ignored.add(file);
        if (trackedOnly) for (const file of await git.untracked('unignored')) this.untracked.add(file);
      } catch (error) {
        this.failures.add(messageOf(error));
      }
    }
    return this.ignored.size + this.untracked.size > sizeBefore;
  }

  /** Under `tracked-only`, whether the file is untracked although git does not ignore it. */
  isUntracked(file: string): boolean {
    return (
      this.untracked.size > 0 &&
      [file, tryRealPath(file) ?? file].some((spelling) =>
        [...ancestorsOf(spelling)].some((ancestor) => this.untracked.has(ancestor)),
      )
    );
  }
}

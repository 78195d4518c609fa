// The commit that an event is compared with. No failure falls back to another one.
import { GateError, messageOf } from '../base/errors.js';
import { NoBase } from '../files/history/history.js';
import { field, type Context, type PullRequest } from './context.js';
import type { Repository } from './repository.js';

/** How many commits earlier steps may have made on top of the checkout. */
const MOST_OWN_COMMITS = 5;

export interface Base {
  hash: string;
  /** The branch that it is a commit of. */
  branch: string;
  /** The last commit that it shares with the checkout. Absent where the checkout is known to stand on it. */
  findFork?: () => Promise<string>;
}

export function defaultBranchOf({ payload }: Context): string {
  const name =
    field(payload, 'repository', 'default_branch') ??
    field(payload, 'pull_request', 'base', 'repo', 'default_branch');
  if (name === undefined) throw new NoBase('the event does not name the default branch.');
  return name;
}

const branchOf = (ref: string | undefined): string | undefined => ref?.replace(/^refs\/heads\//, '');

export async function baseOf(context: Context, repository: Repository): Promise<Base> {
  const { event, payload, pullRequest, sha } = context;
  if (pullRequest) return baseOfPullRequest(pullRequest, repository);
  // Not `base_sha`: that is the entry below, which can be merged along with this one without having passed.
  if (event === 'merge_group') {
    const branch = branchOf(field(payload, 'merge_group', 'base_ref')) ?? defaultBranchOf(context);
    return { hash: await repository.tipOf(branch), branch };
  }
  if (event !== 'push') {
    throw new NoBase(`the ${event || 'unknown'} event has no commit to be compared with.`);
  }

  const ref = field(payload, 'ref') ?? context.ref;
  if (!ref.startsWith('refs/heads/')) {
    throw new NoBase('a push that is not to a branch has no commit to be compared with.');
  }
  const branch = defaultBranchOf(context);
  // What an earlier push to another branch brought need not have passed.
  if (branchOf(ref) !== branch) {
    const hash = await repository.tipOf(branch);
    const findFork = async (): Promise<string> =>
      repository.forkOf(hash, (await mergedInto(sha, repository)) ? sha : repository.head);
    return { hash, branch, findFork };
  }
  const before = field(payload, 'before') ?? '0';
  if (/^0+$/.test(before)) {
    throw new NoBase('the first push to a new branch has no commit to be compared with.');
  }
  return { hash: before, branch };
}

async function baseOfPullRequest(
  { headSha, baseSha, baseBranch: branch }: PullRequest,
  repository: Repository,
): Promise<Base> {
  if (branch === undefined) throw new NoBase("the event does not name the pull request's base.");
  const merged = await mergedInto(headSha, repository);
  if (!merged) {
    throw new GateError(
      "the checkout is neither the pull request's head nor a merge of it. Check out one of those.",
    );
  }
  const [parent] = merged;
  if (parent !== undefined && parent === baseSha) return { hash: parent, branch };
  // The event's base can be older than the branch, and the merge commit can be older than a change of base.
  const hash = await repository.tipOf(branch);
  if (parent === hash) return { hash, branch };
  if (parent === undefined) return { hash, branch, findFork: () => repository.forkOf(hash, headSha) };

  const hasOnlyMovedOn =
    (await repository.forkOf(hash, parent)) === parent &&
    (await repository.forkOf(hash, headSha)) === (await repository.forkOf(parent, headSha));
  if (!hasOnlyMovedOn) {
    throw new GateError(
      `the merge commit that is checked out was made for another base than ${branch}. Push to the pull request, or close and reopen it.`,
    );
  }
  return { hash, branch, findFork: () => Promise.resolve(parent) };
}

/** What the checkout has merged a commit with: nothing if it stands right on it. Absent if it does not hold it. */
async function mergedInto(commit: string, repository: Repository): Promise<string[] | undefined> {
  let current: string | undefined = repository.head;
  for (let step = 0; current !== undefined && step <= MOST_OWN_COMMITS; step++) {
    if (current === commit) return [];
    const parents: string[] = await repository.parentsOf(current).catch((error: unknown) => {
      throw new GateError(
        `the parents of the commit that is checked out could not be read. ${messageOf(error)}`,
      );
    });
    if (parents.includes(commit)) return parents.filter((parent) => parent !== commit);
    current = parents.length === 1 ? parents[0] : undefined;
  }
  return undefined;
}

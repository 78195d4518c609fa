// Chooses the base commit for each kind of GitHub event. If the right commit cannot be found, this throws. It
// never falls back to another commit, because comparing with the wrong base could let a change through
// unchecked.
import { GateError, messageOf } from '../base/errors.js';
import { NoBaseError } from '../files/history/history.js';
import { textAtPath, type Context, type PullRequest } from './context.js';
import type { Repository } from './repository.js';

/** How many commits earlier steps of the job, such as a formatter, may have added on top of the checkout. */
const MAX_COMMITS_BY_JOB = 5;

export interface EventBase {
  hash: string;
  /** The branch that the base commit is on. */
  branch: string;
  /**
   * Finds the latest common ancestor of base and checkout. Absent if the checkout is known to descend from
   * the base.
   */
  findMergeBase?: () => Promise<string>;
}

export function defaultBranchName({ payload }: Context): string {
  const name =
    textAtPath(payload, 'repository', 'default_branch') ??
    textAtPath(payload, 'pull_request', 'base', 'repo', 'default_branch');
  if (name === undefined) throw new NoBaseError('the event does not name the default branch.');
  return name;
}

const toBranchName = (ref: string | undefined): string | undefined => ref?.replace(/^refs\/heads\//, '');

export async function chooseEventBase(context: Context, repository: Repository): Promise<EventBase> {
  const { event, payload, pullRequest, sha } = context;
  if (pullRequest) return choosePullRequestBase(pullRequest, repository);
  // In a merge queue, the event's `base_sha` is the previous entry of the queue. That entry can be merged
  // together with this one without having passed the gate, so compare with the target branch instead.
  if (event === 'merge_group') {
    const branch = toBranchName(textAtPath(payload, 'merge_group', 'base_ref')) ?? defaultBranchName(context);
    return { hash: await repository.fetchBranchTip(branch), branch };
  }
  if (event !== 'push') {
    throw new NoBaseError(`the ${event || 'unknown'} event has no commit to be compared with.`);
  }

  const ref = textAtPath(payload, 'ref') ?? context.ref;
  if (!ref.startsWith('refs/heads/')) {
    throw new NoBaseError('a push that is not to a branch has no commit to be compared with.');
  }
  const branch = defaultBranchName(context);
  // On any other branch than the default one, the previous push may have failed the gate. So compare with the
  // default branch, and not with the previous push.
  if (toBranchName(ref) !== branch) {
    const hash = await repository.fetchBranchTip(branch);
    const findMergeBase = async (): Promise<string> => {
      const containsPush = (await findMergePartners(sha, repository)) !== undefined;
      return repository.fetchMergeBase(hash, containsPush ? sha : repository.head);
    };
    return { hash, branch, findMergeBase };
  }
  const before = textAtPath(payload, 'before') ?? '0';
  if (/^0+$/.test(before)) {
    throw new NoBaseError('the first push to a new branch has no commit to be compared with.');
  }
  return { hash: before, branch };
}

async function choosePullRequestBase(
  { headSha, baseSha, baseBranch: branch }: PullRequest,
  repository: Repository,
): Promise<EventBase> {
  if (branch === undefined) throw new NoBaseError("the event does not name the pull request's base.");
  const otherParents = await findMergePartners(headSha, repository);
  if (!otherParents) {
    throw new GateError(
      "the checkout is neither the pull request's head nor a merge of it. Check out one of those.",
    );
  }
  // The commit that the pull request's head was merged with. Undefined if the head itself is checked out.
  const [parent] = otherParents;
  if (parent !== undefined && parent === baseSha) return { hash: parent, branch };
  // Both may be out of date: the base branch may have moved on since the event, and the merge commit may have
  // been made before the pull request was given another base branch. So ask GitHub where the branch is now.
  const hash = await repository.fetchBranchTip(branch);
  if (parent === hash) return { hash, branch };
  if (parent === undefined) {
    return { hash, branch, findMergeBase: () => repository.fetchMergeBase(hash, headSha) };
  }

  // An older merge commit is usable if the base branch has only gained commits since, none of them from this
  // pull request.
  const hasOnlyMovedOn =
    (await repository.fetchMergeBase(hash, parent)) === parent &&
    (await repository.fetchMergeBase(hash, headSha)) === (await repository.fetchMergeBase(parent, headSha));
  if (!hasOnlyMovedOn) {
    throw new GateError(
      `the merge commit that is checked out was made for another base than ${branch}. Push to the pull request, or close and reopen it.`,
    );
  }
  return { hash, branch, findMergeBase: () => Promise.resolve(parent) };
}

/**
 * Searches back from the checked-out commit for `commit`, and returns:
 * - the other parents of the merge, if the checkout is a merge of `commit`;
 * - an empty list, if the checkout is `commit` itself or follows it without a merge;
 * - undefined, if `commit` was not found.
 */
async function findMergePartners(commit: string, repository: Repository): Promise<string[] | undefined> {
  let current: string | undefined = repository.head;
  for (let step = 0; current !== undefined && step <= MAX_COMMITS_BY_JOB; step++) {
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

// On the `pull_request_target` event, actions/checkout checks out the base branch by default. The gate would
// then validate the base's policies, and pass a pull request that it never saw. This file stops such a run.
import { GateError, messageOf } from '../base/errors.js';
import { exists } from '../base/paths.js';
import { entryAt, type Commit } from '../files/git/commit.js';
import { listSelectedFiles, type CommittedFile } from '../files/history/commit-view.js';
import { trackedFilesOfCommit, type TrackedFiles } from '../files/history/history.js';
import { isUnchangedSince } from '../files/history/same-file.js';
import type { FileMatches } from '../files/patterns/find.js';
import type { PullRequest } from './context.js';
import type { Job } from './job.js';
import { Repository } from './repository.js';

const DEFAULT_REMEDY =
  'Use the pull_request event, or check out "ref: ${{ github.event.pull_request.head.sha }}" with "allow-unsafe-pr-checkout: true", and run none of its code.';

function checkoutError(cause: string, remedy = DEFAULT_REMEDY): GateError {
  return new GateError(`On pull_request_target, ${cause}, so the wrong files could be validated. ${remedy}`);
}

const wrongCommitError = (): GateError =>
  checkoutError(
    "actions/checkout gives the base branch, and this checkout is neither the pull request's head nor a merge of it",
  );

/**
 * Throws unless the checkout is the pull request's head, or a merge whose second parent is the head. Files
 * from other repositories are exempt. Returns the commit's files if it had to fetch them, so that the caller
 * can reuse them.
 */
export async function requirePullRequestCheckout(
  job: Job,
  found: readonly FileMatches[],
): Promise<TrackedFiles | undefined> {
  const { checkout, context } = job;
  const { pullRequest } = context;
  if (!pullRequest) throw checkoutError('the event names no pull request');
  const files = found.flatMap((matches) => matches.files);
  const repository = new Repository(job, found);
  if (files.length > 0 && files.every(({ absolute }) => checkout.isForeign(absolute))) return undefined;

  const throwUnknownCommit = (error: unknown): never => {
    const remedy = `${messageOf(error).replace(/^./, (first) => first.toUpperCase())} Installing git before actions/checkout also solves this.`;
    throw checkoutError('git cannot say which commit is checked out, and GitHub could not be asked', remedy);
  };
  if (repository.checkouts.length === 0) {
    checkout.inferredCommit = await inferCommitFromFiles(repository, pullRequest, found).catch(
      throwUnknownCommit,
    );
    if (checkout.inferredCommit === undefined) throw wrongCommitError();
    return trackedFilesOfCommit(await repository.listCheckedOut());
  }

  for (const root of repository.checkouts) {
    const head = checkout.headOf(root);
    if (head === pullRequest.headSha) continue;
    if (head === undefined || head === context.sha || head === pullRequest.baseSha) throw wrongCommitError();
    const parents = await repository.parentsOf(head, root).catch(throwUnknownCommit);
    if (parents[1] === pullRequest.headSha) continue;
    throw parents.length > 1
      ? checkoutError('the merge commit that is checked out is from an earlier push')
      : wrongCommitError();
  }
  return undefined;
}

/**
 * Without git, actions/checkout leaves no .git folder. This compares the files on the disk with the pull
 * request's head and with its merge commit, and returns the hash of the commit that matches, if either does.
 */
async function inferCommitFromFiles(
  repository: Repository,
  { headSha, mergeSha, baseSha }: PullRequest,
  found: readonly FileMatches[],
): Promise<string | undefined> {
  const [head, base] = await Promise.all([
    repository.fetchCommit(headSha, 'the pull request'),
    repository.fetchCommit(baseSha ?? repository.head, 'the base branch'),
  ]);
  if (await diskMatchesCommit(head, base, found)) return headSha;
  if (mergeSha === undefined || (await repository.parentsOf(mergeSha))[1] !== headSha) return undefined;
  return (await diskMatchesCommit(await repository.fetchCommit(mergeSha, 'the merge commit'), base, found))
    ? mergeSha
    : undefined;
}

/**
 * Whether the disk holds `commit` and not `base`. Every selected file must match `commit`. In addition, no
 * file that differs between the two commits, selected or not, may be on the disk as `base` has it.
 */
async function diskMatchesCommit(
  commit: Commit,
  base: Commit,
  found: readonly FileMatches[],
): Promise<boolean> {
  const matchesBase = (file: string): boolean =>
    entryAt(base, file) ? isUnchangedSince(base, file) : !exists(file);
  const changedButNotOnDisk = [...new Set([...commit.entries.keys(), ...base.entries.keys()])].filter(
    (file) => entryAt(commit, file)?.hash !== entryAt(base, file)?.hash && !isUnchangedSince(commit, file),
  );
  // The downloaded archive omits files marked `export-ignore`, so a file may be missing if it is unchanged.
  const matchesOrIsUnchanged = ({ real, hash }: CommittedFile): boolean =>
    exists(real) ? isUnchangedSince(commit, real) : entryAt(base, real)?.hash === hash;
  const selected = await Promise.all(found.map((matches) => listSelectedFiles(commit, matches)));
  return selected.flat().every(matchesOrIsUnchanged) && !changedButNotOnDisk.some(matchesBase);
}

// Under `pull_request_target`, a plain checkout holds the base, whose policies would pass in the change's place.
import { GateError, messageOf } from '../base/errors.js';
import { exists } from '../base/paths.js';
import { entryAt, type Commit } from '../files/git/commit.js';
import { selectedIn, type CommittedFile } from '../files/history/commit-view.js';
import { trackingOf, type Tracking } from '../files/history/history.js';
import { holds } from '../files/history/same-file.js';
import type { Found } from '../files/patterns/find.js';
import type { PullRequest } from './context.js';
import type { Job } from './job.js';
import { Repository } from './repository.js';

const RECIPE =
  'Use the pull_request event, or check out "ref: ${{ github.event.pull_request.head.sha }}" with "allow-unsafe-pr-checkout: true", and run none of its code.';

function refusal(cause: string, remedy = RECIPE): GateError {
  return new GateError(`On pull_request_target, ${cause}, so the wrong files could be validated. ${remedy}`);
}

const wrongCommit = (): GateError =>
  refusal(
    "actions/checkout gives the base branch, and this checkout is neither the pull request's head nor a merge of it",
  );

/**
 * Accepts only the head, or a merge whose second parent is the head. Other repositories are not the event's concern.
 * Where the files had to tell which commit they are from, it gives that commit.
 */
export async function requirePullRequest(job: Job, found: readonly Found[]): Promise<Tracking | undefined> {
  const { checkout, context } = job;
  const { pullRequest } = context;
  if (!pullRequest) throw refusal('the event names no pull request');
  const files = found.flatMap((one) => one.files);
  const repository = new Repository(job, found);
  if (files.length > 0 && files.every(({ absolute }) => checkout.isForeign(absolute))) return undefined;

  const unknowable = (error: unknown): never => {
    const remedy = `${messageOf(error).replace(/^./, (first) => first.toUpperCase())} Installing git before actions/checkout also solves this.`;
    throw refusal('git cannot say which commit is checked out, and GitHub could not be asked', remedy);
  };
  if (repository.checkouts.length === 0) {
    checkout.recognised = await commitOnDisk(repository, pullRequest, found).catch(unknowable);
    if (checkout.recognised === undefined) throw wrongCommit();
    return trackingOf(await repository.checkedOut());
  }

  for (const root of repository.checkouts) {
    const head = checkout.headOf(root);
    if (head === pullRequest.headSha) continue;
    if (head === undefined || head === context.sha || head === pullRequest.baseSha) throw wrongCommit();
    const parents = await repository.parentsOf(head, root).catch(unknowable);
    if (parents[1] === pullRequest.headSha) continue;
    throw parents.length > 1
      ? refusal('the merge commit that is checked out is from an earlier push')
      : wrongCommit();
  }
  return undefined;
}

/** Where git is missing, actions/checkout leaves no .git, and only the files can tell which commit they are from. */
async function commitOnDisk(
  repository: Repository,
  { headSha, mergeSha, baseSha }: PullRequest,
  found: readonly Found[],
): Promise<string | undefined> {
  const [head, base] = await Promise.all([
    repository.commit(headSha, 'the pull request'),
    repository.commit(baseSha ?? repository.head, 'the base branch'),
  ]);
  if (await isOnDisk(head, base, found)) return headSha;
  if (mergeSha === undefined || (await repository.parentsOf(mergeSha))[1] !== headSha) return undefined;
  return (await isOnDisk(await repository.commit(mergeSha, 'the merge commit'), base, found))
    ? mergeSha
    : undefined;
}

/** Every selected file is the commit's, and no file in which it differs from the base is the base's. */
async function isOnDisk(commit: Commit, base: Commit, found: readonly Found[]): Promise<boolean> {
  const isTheBases = (file: string): boolean => (entryAt(base, file) ? holds(base, file) : !exists(file));
  const differing = [...new Set([...commit.entries.keys(), ...base.entries.keys()])].filter(
    (file) => entryAt(commit, file)?.hash !== entryAt(base, file)?.hash && !holds(commit, file),
  );
  // One that the tarball leaves out proves nothing, unless the change touches it.
  const fits = ({ real, hash }: CommittedFile): boolean =>
    exists(real) ? holds(commit, real) : entryAt(base, real)?.hash === hash;
  const selected = await Promise.all(found.map((one) => selectedIn(commit, one)));
  return selected.flat().every(fits) && !differing.some(isTheBases);
}

// The history for a GitHub workflow. The event decides which commit is the base, and GitHub's API supplies
// it.
import path from 'node:path';
import { once } from '../base/collections.js';
import { isWithin, tryRealPath } from '../base/paths.js';
import { escapeRegExp } from '../base/words.js';
import type { Commit } from '../files/git/commit.js';
import {
  behindBaseNote,
  describeCommit,
  NoBaseError,
  trackedFilesOfCommit,
  type History,
} from '../files/history/history.js';
import { isUnchangedSince } from '../files/history/same-file.js';
import type { FileMatches } from '../files/patterns/find.js';
import { tryReadBytes } from '../files/read.js';
import { chooseEventBase, defaultBranchName } from './base.js';
import type { Context } from './context.js';
import type { Job } from './job.js';
import { Repository } from './repository.js';

export function eventHistory(job: Job, found: readonly FileMatches[]): History {
  const repository = new Repository(job, found);
  const { context } = job;
  const checkedOut = once(() => identifyCheckedOut(job, repository, found));
  const chooseBase = once(async () => {
    // A pull request's base depends on which commit is checked out, and listing the checkout may correct
    // that.
    if (context.pullRequest) await checkedOut();
    return chooseEventBase(context, repository);
  });
  const base = async (): Promise<Commit> => {
    const { hash, branch } = await chooseBase();
    return repository.fetchCommit(hash, `the base, ${describeCommit(branch, hash)},`);
  };

  return {
    base,
    baseRelation: once(async () => {
      const { hash, branch, findMergeBase } = await chooseBase();
      const baseName = describeCommit(branch, hash);
      const mergeBaseHash = (await findMergeBase?.()) ?? hash;
      if (mergeBaseHash === hash) return { baseName, notes: [] };
      const mergeBase = await repository.fetchCommit(
        mergeBaseHash,
        'the commit at which the branch left its base',
      );
      return { baseName, mergeBase, notes: [behindBaseNote(baseName)] };
    }),
    trackedFiles: async () => trackedFilesOfCommit(await checkedOut()),
    workflow: {
      async defaultBranch() {
        const { branch } = await chooseBase();
        const name = defaultBranchName(context);
        return branch === name
          ? undefined
          : repository.fetchCommit(await repository.fetchBranchTip(name), `the branch ${name}`);
      },
      descendsFromBase: async () => (await chooseBase()).findMergeBase === undefined,
      async definitionFiles(commits) {
        // Without .git, the repository's folder is known only after a commit has been listed.
        await base();
        return findWorkflowFiles(context, repository.folder, commits);
      },
    },
  };
}

/**
 * Lists the commit that is checked out. For a pull request that is normally the merge commit, but a workflow
 * may check out the head instead. If there is no .git to say which, the head is recognised by a selected file
 * that matches the head and not the merge commit.
 */
async function identifyCheckedOut(
  { checkout, context }: Job,
  repository: Repository,
  found: readonly FileMatches[],
): Promise<Commit> {
  const assumed = await repository.listCheckedOut();
  const { pullRequest } = context;
  if (!pullRequest || repository.checkouts.length > 0 || checkout.inferredCommit !== undefined) {
    return assumed;
  }
  const mismatches = found
    .flatMap(({ files }) => files.flatMap(({ absolute }) => tryRealPath(absolute) ?? []))
    .filter((file) => !isUnchangedSince(assumed, file));
  if (mismatches.length === 0) return assumed;
  const head = await repository.fetchCommit(pullRequest.headSha, 'the pull request');
  if (!mismatches.some((file) => isUnchangedSince(head, file))) return assumed;
  checkout.inferredCommit = pullRequest.headSha;
  return head;
}

/**
 * Returns the running workflow's file, and the files of this repository's workflows and actions that it
 * calls.
 */
function findWorkflowFiles(
  { workflowRef, repository }: Context,
  root: string,
  commits: readonly Commit[],
): string[] {
  // The reference looks like "owner/name/.github/workflows/gate.yml@refs/heads/main".
  const [, workflowRepository, file] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef) ?? [];
  if (workflowRepository !== undefined && workflowRepository.toLowerCase() !== repository.toLowerCase()) {
    throw new NoBaseError(
      `the workflow belongs to ${workflowRepository}, so it cannot be shown to be unchanged.`,
    );
  }
  const listAllWorkflows = (): string[] =>
    commits.flatMap(({ entries }) =>
      [...entries.keys()].filter((entry) => isWithin(path.join(root, '.github/workflows'), entry)),
    );

  const files = new Set(file === undefined ? listAllWorkflows() : [path.join(root, file)]);
  // `files` grows during this loop, so the called files are searched for calls too.
  for (const absolute of files) {
    const text = tryRealPath(absolute) === absolute ? tryReadBytes({ absolute })?.toString() : undefined;
    // A sparse checkout may lack the file. Its calls are then unknown, so assume that it calls every
    // workflow.
    if (text === undefined && commits[0]?.entries.has(absolute)) {
      for (const workflow of listAllWorkflows()) files.add(workflow);
    }
    // Matches `uses: ./path`, `uses: $/path` and `uses: <this repository>/path`.
    const localCall = new RegExp(
      `\\buses["']?: *["']?(?:[.$]|${escapeRegExp(repository)})/([^\\s"'@,}]*)`,
      'gi',
    );
    for (const [, used = ''] of text?.matchAll(localCall) ?? []) {
      const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
      for (const called of names.map((name) => path.join(root, name))) {
        if (isWithin(root, called)) files.add(called);
      }
    }
  }
  return [...files];
}

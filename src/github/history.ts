import path from 'node:path';
import { once } from '../base/collections.js';
import { isWithin, realPathOf } from '../base/paths.js';
import { escapeRegExp } from '../base/words.js';
import type { Commit } from '../files/git/commit.js';
import { nameOfCommit, NoBase, noteOnMerging, trackingOf, type History } from '../files/history/history.js';
import { holds } from '../files/history/same-file.js';
import type { Found } from '../files/patterns/find.js';
import { bytesOf } from '../files/read.js';
import { baseOf, defaultBranchOf } from './base.js';
import type { Context } from './context.js';
import type { Job } from './job.js';
import { Repository } from './repository.js';

/** Which commits an event is compared with. Reasons are worded to follow "because". */
export function eventHistory(job: Job, found: readonly Found[]): History {
  const repository = new Repository(job, found);
  const { context } = job;
  const checkedOut = once(() => treeOnDisk(job, repository, found));
  const choose = once(async () => {
    if (context.pullRequest) await checkedOut();
    return baseOf(context, repository);
  });
  const base = async (): Promise<Commit> => {
    const { hash, branch } = await choose();
    return repository.commit(hash, `the base, ${nameOfCommit(branch, hash)},`);
  };

  return {
    base,
    footing: once(async () => {
      const { hash, branch, findFork } = await choose();
      const name = nameOfCommit(branch, hash);
      const fork = (await findFork?.()) ?? hash;
      if (fork === hash) return { name, notes: [] };
      const commit = await repository.commit(fork, 'the commit at which the branch left its base');
      return { name, fork: commit, notes: [noteOnMerging(name)] };
    }),
    tracking: async () => trackingOf(await checkedOut()),
    workflow: {
      async defaultBranch() {
        const { branch } = await choose();
        const name = defaultBranchOf(context);
        return branch === name
          ? undefined
          : repository.commit(await repository.tipOf(name), `the branch ${name}`);
      },
      standsOnBase: async () => (await choose()).findFork === undefined,
      definition: (commits) => base().then(() => definitionOf(context, repository.folder, commits)),
    },
  };
}

/** Without .git, only the files can show that a pull request's head was checked out in place of its merge. */
async function treeOnDisk(
  { checkout, context }: Job,
  repository: Repository,
  found: readonly Found[],
): Promise<Commit> {
  const assumed = await repository.checkedOut();
  const { pullRequest } = context;
  if (!pullRequest || repository.checkouts.length > 0 || checkout.recognised !== undefined) return assumed;
  const strays = found
    .flatMap(({ files }) => files.flatMap(({ absolute }) => realPathOf(absolute) ?? []))
    .filter((file) => !holds(assumed, file));
  if (strays.length === 0) return assumed;
  const head = await repository.commit(pullRequest.headSha, 'the pull request');
  if (!strays.some((file) => holds(head, file))) return assumed;
  checkout.recognised = pullRequest.headSha;
  return head;
}

/** The running workflow's file, and the workflows and actions of this repository that it calls. */
function definitionOf(
  { workflowRef, repository }: Context,
  root: string,
  commits: readonly Commit[],
): string[] {
  const [, owner, file] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef) ?? [];
  if (owner !== undefined && owner.toLowerCase() !== repository.toLowerCase()) {
    throw new NoBase(`the workflow belongs to ${owner}, so it cannot be shown to be unchanged.`);
  }
  const everyWorkflow = (): string[] =>
    commits.flatMap(({ entries }) =>
      [...entries.keys()].filter((one) => isWithin(path.join(root, '.github/workflows'), one)),
    );

  const files = new Set(file === undefined ? everyWorkflow() : [path.join(root, file)]);
  for (const absolute of files) {
    const text = realPathOf(absolute) === absolute ? bytesOf({ absolute })?.toString() : undefined;
    // A sparse checkout may lack the file, and then any workflow may be one that it calls.
    if (text === undefined && commits[0]?.entries.has(absolute)) {
      for (const one of everyWorkflow()) files.add(one);
    }
    const own = new RegExp(`\\buses["']?: *["']?(?:[.$]|${escapeRegExp(repository)})/([^\\s"'@,}]*)`, 'gi');
    for (const [, used = ''] of text?.matchAll(own) ?? []) {
      const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
      for (const name of names.map((one) => path.join(root, one))) if (isWithin(root, name)) files.add(name);
    }
  }
  return [...files];
}

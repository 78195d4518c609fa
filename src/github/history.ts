import path from 'node:path';
import { once } from '../base/collections.js';
import { isWithin, realPathOf } from '../base/paths.js';
import { escapeRegExp } from '../base/words.js';
import { entryAt, type Commit } from '../git/commit.js';
import type { Found } from '../policies/find.js';
import { bytesOf } from '../policies/read.js';
import { NoBase, type History } from '../workspace/history.js';
import { field, type Context } from './context.js';
import type { Job } from './job.js';
import { Repository } from './repository.js';

interface Base {
  revision: string;
  name: string;
  /** The branch that it is a commit of. */
  branch: string | undefined;
  /** Whether the checkout descends from it. */
  isAncestor: boolean;
}

/** Which commits an event is compared with. Reasons are worded to follow "because". */
export function eventHistory(job: Job, found: readonly Found[]): History {
  const repository = new Repository(job, found);
  const { context } = job;
  const choose = once(() => baseOf(context, repository));
  const base = (): Promise<Commit> =>
    choose().then(({ revision, name }) => repository.commit(revision, name));

  const head = once(() => choose().then(() => repository.checkedOut()));

  return {
    base,
    async tracking() {
      const commit = await head();
      return {
        isKept: (file, hash) => entryAt(commit, file)?.hash === hash,
        isOutside: (file) => !entryAt(commit, file),
      };
    },
    workflow: {
      async defaultBranch() {
        const { branch } = await choose();
        const name = defaultBranchOf(context);
        return branch === name ? undefined : repository.commit(name, `the branch ${name}`);
      },
      checkedOut: head,
      standsOnBase: async () => (await choose()).isAncestor,
      definition: (commits) => base().then(() => definitionOf(context, repository.folder, commits)),
    },
  };
}

function defaultBranchOf({ payload }: Context): string {
  const name =
    field(payload, 'repository', 'default_branch') ??
    field(payload, 'pull_request', 'base', 'repo', 'default_branch');
  if (name === undefined) throw new NoBase('the event does not name the default branch.');
  return name;
}

const branchOf = (ref: string | undefined): string | undefined => ref?.replace(/^refs\/heads\//, '');
const tipOf = (branch: string, isAncestor: boolean): Base => ({
  revision: branch,
  name: `the branch ${branch}`,
  branch,
  isAncestor,
});

async function baseOf(context: Context, repository: Repository): Promise<Base> {
  const { event, payload, pullRequest } = context;
  if (pullRequest) {
    const { headSha, baseSha, baseBranch: branch } = pullRequest;
    // The event's base can be older than the one that the merge commit was made from.
    const [first, second] =
      repository.head === headSha ? [] : await repository.parentsOf(repository.head).catch(() => []);
    const revision = second === headSha ? first : (baseSha ?? branch);
    if (revision === undefined) throw new NoBase("the event does not name the pull request's base.");
    return { revision, name: 'the base branch', branch, isAncestor: repository.head !== headSha };
  }
  // Not `base_sha`: that is the entry below, which can be merged along with this one without having passed.
  if (event === 'merge_group') {
    return tipOf(branchOf(field(payload, 'merge_group', 'base_ref')) ?? defaultBranchOf(context), true);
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
  if (branchOf(ref) !== branch) return tipOf(branch, false);
  const before = field(payload, 'before') ?? '0';
  if (/^0+$/.test(before)) {
    throw new NoBase('the first push to a new branch has no commit to be compared with.');
  }
  return { revision: before, name: 'the commit before the push', branch, isAncestor: true };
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
    const own = new RegExp(`\\buses["']?: *["']?(?:\\.|${escapeRegExp(repository)})/([^\\s"'@,}]*)`, 'gi');
    for (const [, used = ''] of text?.matchAll(own) ?? []) {
      const names = /\.ya?ml$/.test(used) ? [used] : [`${used}/action.yml`, `${used}/action.yaml`];
      for (const name of names.map((one) => path.join(root, one))) if (isWithin(root, name)) files.add(name);
    }
  }
  return [...files];
}

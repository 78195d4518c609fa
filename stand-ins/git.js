// Real git histories, for the GitHub stand-in to serve and for a job to check out as actions/checkout would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { changedFile, PULL_NUMBER, REPOSITORY, WORKFLOW_FILE } from './github.js';

const { PATH, SystemRoot } = process.env;
const ENVIRONMENT = { PATH, SystemRoot, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
for (const role of ['AUTHOR', 'COMMITTER']) {
  ENVIRONMENT[`GIT_${role}_NAME`] = 'test';
  ENVIRONMENT[`GIT_${role}_EMAIL`] = 'test@example.invalid';
}

export function git(cwd, ...args) {
  const options = { cwd, env: ENVIRONMENT, stdio: 'pipe', encoding: 'latin1', maxBuffer: Infinity };
  return execFileSync('git', args, options);
}

/** @param files by name: the content, `{link}` for a symbolic link, or null to delete */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    rmSync(file, { force: true, recursive: true });
    if (content === null) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content.link === 'string') symlinkSync(content.link, file);
    else writeFileSync(file, content);
  }
}

const DEFAULT_BRANCH = { repository: { default_branch: 'main' } };

/** A repository whose default branch is main. Its events carry the commit that a job would check out, as `sha`. */
export class Origin {
  constructor(root, files) {
    this.root = root;
    mkdirSync(root, { recursive: true });
    this.git('init', '--quiet', '--initial-branch', 'main');
    this.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    this.#commit({ [WORKFLOW_FILE]: 'name: Policies\n', ...files });
  }

  git(...args) {
    return git(this.root, ...args).trim();
  }

  sha(revision) {
    return this.git('rev-parse', revision);
  }

  /** Commits to a branch, which starts at `from` if it is given. */
  commit(branch, files, from) {
    this.git('checkout', '--quiet', ...(from ? ['-B', branch, from] : [branch]));
    return this.#commit(files);
  }

  #commit(files) {
    writeFiles(this.root, files);
    this.git('add', '--all');
    this.git(
      'commit',
      '--quiet',
      '--allow-empty',
      '--message',
      `Change ${(this.commits = (this.commits ?? 0) + 1)}`,
    );
    return this.sha('HEAD');
  }

  merge(base, head) {
    this.git('checkout', '--quiet', '--detach', base);
    this.git('merge', '--quiet', '--no-ff', '--no-edit', '--strategy-option', 'theirs', head);
    return this.sha('HEAD');
  }

  pullRequest(head, base = 'main', name = 'pull_request') {
    const merge = this.merge(base, head);
    const pull_request = {
      number: PULL_NUMBER,
      head: { sha: this.sha(head), ref: head, repo: { full_name: REPOSITORY } },
      base: { sha: this.sha(base), ref: base },
      merge_commit_sha: merge,
    };
    return {
      name,
      sha: name === 'pull_request' ? merge : this.sha(base),
      payload: { ...DEFAULT_BRANCH, pull_request },
    };
  }

  push(branch, before = `${branch}^`) {
    const payload = {
      ...DEFAULT_BRANCH,
      ref: `refs/heads/${branch}`,
      before: this.sha(before),
      after: this.sha(branch),
    };
    return { name: 'push', sha: payload.after, payload };
  }

  /** @param below the entry that this one stands on */
  mergeGroup(head, below = 'main') {
    const merge_group = {
      base_ref: 'refs/heads/main',
      base_sha: this.sha(below),
      head_sha: this.merge(below, head),
    };
    return { name: 'merge_group', sha: merge_group.head_sha, payload: { ...DEFAULT_BRANCH, merge_group } };
  }

  /** The GitHub stand-in's options for an event of this repository. */
  served({ payload: { pull_request: pull }, sha }) {
    const text = (revision, name, there) =>
      there ? Buffer.from(git(this.root, 'show', `${revision}:${name}`), 'latin1').toString() : undefined;
    const start = pull && this.git('merge-base', pull.base.sha, pull.head.sha);
    const changes = pull ? this.git('diff', '--raw', '--no-renames', start, pull.head.sha).split('\n') : [];
    const files = changes
      .flatMap((line) =>
        [/^:(?:100|000)\d+ (?:100|000)\d+ \S+ \S+ (\w)\t(.+)$/.exec(line) ?? []].filter(
          ({ length }) => length,
        ),
      )
      .map(([, status, name]) =>
        changedFile(name, text(start, name, status !== 'A'), text(pull.head.sha, name, status !== 'D')),
      );
    return { git: (...args) => git(this.root, ...args), files, head: pull?.head.sha ?? sha };
  }

  /** One commit, without its history. @param options.tarball as where git is missing: no .git, and nothing marked export-ignore */
  checkOut(folder, sha, { sparse, crlf, tarball, remote = REPOSITORY } = {}) {
    mkdirSync(folder, { recursive: true });
    git(folder, 'init', '--quiet');
    const config = path.join(folder, '.git/config');
    const settings = `[core]\n\tautocrlf = ${Boolean(crlf)}\n[remote "origin"]\n\turl = https://github.example/${remote}\n`;
    writeFileSync(config, readFileSync(config, 'utf8') + settings);
    git(folder, 'fetch', '--quiet', '--depth', '1', pathToFileURL(this.root).href, sha);
    if (sparse) git(folder, 'sparse-checkout', 'set', ...sparse);
    git(folder, 'checkout', '--quiet', sha);
    if (tarball) {
      const leftOut = git(folder, 'ls-files', '-z', ':(attr:export-ignore)').split('\0').slice(0, -1);
      for (const name of leftOut) rmSync(path.join(folder, name));
      rmSync(path.join(folder, '.git'), { recursive: true });
    }
    return folder;
  }
}

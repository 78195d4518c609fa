// Real git histories, for the GitHub stand-in to serve and for a job to check out as actions/checkout would.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { changedFile, PULL_NUMBER, REPOSITORY, WORKFLOW_FILE } from './github.js';

const { PATH, SystemRoot } = process.env;
const ENVIRONMENT = { PATH, SystemRoot, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
for (const role of ['AUTHOR', 'COMMITTER']) {
  ENVIRONMENT[`GIT_${role}_NAME`] = 'test';
  ENVIRONMENT[`GIT_${role}_EMAIL`] = 'test@example.invalid';
}

// Left on, each commit, merge and fetch would start one more process for housekeeping, and wait for the disk.
ENVIRONMENT.GIT_CONFIG_PARAMETERS = "'maintenance.auto=false' 'gc.auto=0' 'core.fsync=none'";
// No test reads a reflog, or minds the size of a repository.
ENVIRONMENT.GIT_CONFIG_PARAMETERS += " 'core.logAllRefUpdates=false' 'core.compression=0'";

function runGit(cwd, args, input) {
  const options = { cwd, input, env: ENVIRONMENT, stdio: 'pipe', encoding: 'latin1', maxBuffer: Infinity };
  return execFileSync('git', args, options);
}

export const git = (cwd, ...args) => runGit(cwd, args);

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

/** What `git init` finds out about the disk, such as whether it has links. */
let initialConfig;

/** Makes an empty repository. Only the first needs a process. @param settings text to add to its configuration */
function initialise(root, settings) {
  const inGitFolder = (name) => path.join(root, '.git', name);
  for (const name of ['objects/pack', 'refs']) mkdirSync(inGitFolder(name), { recursive: true });
  if (initialConfig === undefined) {
    git(root, 'init', '--quiet', '--template=');
    initialConfig = readFileSync(inGitFolder('config'), 'utf8');
  }
  writeFileSync(inGitFolder('HEAD'), 'ref: refs/heads/main\n');
  writeFileSync(inGitFolder('config'), initialConfig + settings);
}

/** The text of each blob that has been read, by its hash. Most tests use the same few texts. */
const blobTexts = new Map();

const DEFAULT_BRANCH = { repository: { default_branch: 'main' } };

/** A repository whose default branch is main. Its events carry the commit that a job would check out, as `sha`. */
export class Origin {
  constructor(root, files) {
    this.root = root;
    initialise(root, '[uploadpack]\n\tallowAnySHA1InWant = true\n');
    this.#commit({ [WORKFLOW_FILE]: 'name: Policies\n', ...files });
  }

  git(...args) {
    return git(this.root, ...args).trim();
  }

  sha(revision) {
    return this.#readRef(revision) ?? this.git('rev-parse', revision);
  }

  /** Reads HEAD or a branch from its file, which saves a process. Git prefers a tag to a branch of the same name. */
  #readRef(name) {
    if (name !== 'HEAD') {
      return this.#readGitFile(`refs/tags/${name}`) ?? this.#readGitFile(`refs/heads/${name}`);
    }
    const head = this.#readGitFile('HEAD');
    return head.startsWith('ref: ') ? this.#readGitFile(head.slice('ref: '.length)) : head;
  }

  #readGitFile(name) {
    const file = path.join(this.root, '.git', name);
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  }

  /** Commits to a branch, which starts at `from` if it is given. */
  commit(branch, files, from) {
    if (from && this.#readRef(from) === this.#readRef('HEAD')) {
      // No file changes, so writing the two references saves a process.
      writeFiles(path.join(this.root, '.git'), {
        [`refs/heads/${branch}`]: `${this.sha('HEAD')}\n`,
        HEAD: `ref: refs/heads/${branch}\n`,
      });
    } else if (from) {
      this.git('checkout', '--quiet', '-B', branch, from);
    } else if (this.#readGitFile('HEAD') !== `ref: refs/heads/${branch}`) {
      this.git('checkout', '--quiet', branch);
    }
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
    const files = pull ? this.#changedFiles(pull.base.sha, pull.head.sha) : [];
    return { git: (...args) => git(this.root, ...args), files, head: pull?.head.sha ?? sha };
  }

  /** The regular files that `head` has changed since it left `base`. */
  #changedFiles(base, head) {
    const diff = this.git('diff', '--raw', '--no-abbrev', '--no-renames', `${base}...${head}`);
    const changes = [...diff.matchAll(/^:(?:100|000)\d+ (?:100|000)\d+ (\S+) (\S+) \w\t(.+)$/gm)];
    this.#readBlobs(changes.flatMap(([, before, after]) => [before, after]));
    return changes.map(([, before, after, name]) =>
      changedFile(name, blobTexts.get(before), blobTexts.get(after)),
    );
  }

  /** Adds these blobs to `blobTexts`, with one process for all. A hash of zeros stands for a file that is absent. */
  #readBlobs(hashes) {
    const unread = hashes.filter((hash) => /[^0]/.test(hash) && !blobTexts.has(hash));
    if (unread.length === 0) return;
    const output = runGit(this.root, ['cat-file', '--batch=%(objectsize)'], `${unread.join('\n')}\n`);
    let position = 0;
    for (const hash of unread) {
      const start = output.indexOf('\n', position) + 1;
      const end = start + Number(output.slice(position, start));
      blobTexts.set(hash, Buffer.from(output.slice(start, end), 'latin1').toString());
      position = end + 1;
    }
  }

  /** One commit, without its history. @param options.tarball as where git is missing: no .git, and nothing marked export-ignore */
  checkOut(folder, sha, { sparse, crlf, tarball, remote = REPOSITORY } = {}) {
    const settings = `[core]\n\tautocrlf = ${Boolean(crlf)}\n[remote "origin"]\n\turl = https://github.example/${remote}\n`;
    initialise(folder, settings);
    // These two steps leave what `git fetch --depth 1` would, which starts five processes.
    const pack = path.join(folder, '.git/objects/pack/pack');
    runGit(this.root, ['pack-objects', '--quiet', '--revs', pack], `--shallow ${sha}\n${sha}\n`);
    writeFileSync(path.join(folder, '.git/shallow'), `${sha}\n`);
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

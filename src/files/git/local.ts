import { execFile } from 'node:child_process';
import path from 'node:path';
import { codeOf, GateError, messageOf } from '../../base/errors.js';
import { indexTreeRows, type Commit, type TreeRow } from './commit.js';
import { findRepositoryRoot, isPartialClone } from './folder.js';

const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;

/** A repository on this machine, read with the git program. Every failure is a GateError. */
export class LocalGit {
  private readonly blobs = new Map<string, Buffer>();

  /**
   * @param isTrustedCheckout Names the .git folder explicitly, which skips git's check of who owns it. A job
   * in a container needs this for its own checkout, because the job may run as another user than the folder's
   * owner.
   */
  constructor(
    readonly root: string,
    private readonly isTrustedCheckout: boolean,
  ) {}

  /** Lists the files of the commit that a revision names. */
  async commit(revision: string): Promise<Commit> {
    const rows = (
      await this.runForRecords('ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision)
    ).map((record): TreeRow => {
      const tab = record.indexOf('\t');
      const [mode = '', , sha = ''] = record.slice(0, tab).split(' ');
      return { mode, sha, path: record.slice(tab + 1) };
    });
    return this.toCommit(rows);
  }

  /** The hash of the commit that a revision names. */
  resolve(revision: string): Promise<string> {
    return this.runForText('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  }

  /**
   * Returns the full name of the branch that a revision names, such as "refs/heads/main", if it names one. If
   * a tag has the same name, the branch wins here, although git itself would choose the tag.
   */
  async findBranch(revision: string): Promise<string | undefined> {
    const listing = await this.runForText(
      'for-each-ref',
      '--format=%(refname)',
      'refs/heads',
      'refs/remotes',
    );
    const isBranch = (name: string): boolean => name !== '' && listing.split('\n').includes(name);
    const byShortName = [`refs/heads/${revision}`, `refs/remotes/${revision}`].find(isBranch);
    if (byShortName !== undefined) return byShortName;
    const chosenByGit = await this.runForText(
      'rev-parse',
      '--verify',
      '--symbolic-full-name',
      '--end-of-options',
      revision,
    ).catch(() => '');
    return isBranch(chosenByGit) ? chosenByGit : undefined;
  }

  /** Returns the latest common ancestors of two commits. In a shallow clone, git may find none. */
  async findMergeBases(first: string, second: string): Promise<string[]> {
    return (await this.runForText('merge-base', '--all', first, second).catch(() => '')).match(/\w+/g) ?? [];
  }

  /**
   * Reads the raw commit object, because that names the parents even if a shallow clone has not fetched them.
   */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }

  /**
   * Lists the files in git's index. `skipped` holds the paths that a sparse checkout does not write to the
   * disk.
   */
  async index(): Promise<Commit & { skipped: Set<string> }> {
    const rows = (await this.runForRecords('ls-files', '-z', '-t', '--stage')).map((record) => {
      const tab = record.indexOf('\t');
      const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
      return { tag, mode, sha, path: record.slice(tab + 1) };
    });
    const skipped = rows.filter(({ tag }) => tag === 'S').map((row) => path.join(this.root, row.path));
    return { ...this.toCommit(rows), skipped: new Set(skipped) };
  }

  /**
   * Lists untracked paths. With 'ignored', a folder that is ignored as a whole is listed in place of its
   * files.
   */
  async untracked(which: 'ignored' | 'unignored'): Promise<string[]> {
    const flags = which === 'ignored' ? ['--ignored', '--directory'] : [];
    const records = await this.runForRecords('ls-files', '-z', '--others', '--exclude-standard', ...flags);
    return records.map((record) => path.resolve(this.root, record));
  }

  /** Lists the files that differ from HEAD, whether they are staged, unstaged or untracked. */
  async uncommitted(): Promise<string[]> {
    const records = await this.runForRecords(
      '--no-optional-locks',
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=all',
    );
    return records.map((record) => path.resolve(this.root, record.slice(3)));
  }

  private toCommit(rows: readonly TreeRow[]): Commit {
    const read: Commit['read'] = async (hashes) => {
      await this.fetchBlobs([...new Set(hashes)].filter((hash) => !this.blobs.has(hash)));
      return hashes.map((hash) => this.blobs.get(hash) as Buffer);
    };
    return { entries: indexTreeRows(rows, this.root), read, maxBlobCount: Infinity, maxBlobBytes: Infinity };
  }

  private async fetchBlobs(hashes: readonly string[]): Promise<void> {
    if (hashes.length === 0) return;
    const input = `${hashes.join('\n')}\n`;
    // In a partial clone, cat-file would download each missing blob separately. pack-objects downloads them
    // all in one request, so it is run first and its output is dropped.
    if (isPartialClone(this.root)) {
      await this.run(['pack-objects', '--stdout', '--quiet', '--window=0'], input);
    }
    const output = await this.run(['cat-file', '--batch'], input);
    // For each blob, git prints the line "<hash> blob <size>", then the bytes, then a line break.
    let next = 0;
    for (const hash of hashes) {
      const start = output.indexOf('\n', next) + 1;
      const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
      if (Number.isNaN(size)) throw new GateError(`git lacks the blob ${hash}. Fetch that commit whole.`);
      next = start + size + 1;
      this.blobs.set(hash, output.subarray(start, start + size));
    }
  }

  private async runForText(...args: string[]): Promise<string> {
    return (await this.run(args)).toString().trim();
  }

  /** For a command with `-z`, which ends each record with a NUL. */
  private async runForRecords(...args: string[]): Promise<string[]> {
    return (await this.run(args)).toString().split('\0').slice(0, -1);
  }

  private run(args: string[], input = ''): Promise<Buffer> {
    const { root, isTrustedCheckout } = this;
    const location = ['-C', root, ...(isTrustedCheckout ? [`--git-dir=${path.join(root, '.git')}`] : [])];
    // A git hook runs in its repository, and gets variables that point to it. Under those variables, the tracked
    // files of any other repository, such as a submodule, would look untracked.
    const keepsHookVariables = !isTrustedCheckout && findRepositoryRoot(process.cwd()) === root;
    const options = {
      // Windows looks for a program in the current folder first. Start git from Node's folder, so that a
      // git.exe added by a pull request is never run.
      cwd: path.dirname(process.execPath),
      env: keepsHookVariables
        ? process.env
        : { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined },
      encoding: 'buffer',
      maxBuffer: MAX_OUTPUT_BYTES,
    } as const;
    return new Promise((resolve, reject) => {
      const child = execFile('git', [...location, ...args], options, (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const firstLine = stderr.toString().split('\n', 1)[0] || messageOf(error);
        reject(
          new GateError(codeOf(error) === 'ENOENT' ? 'git is not installed.' : `git said "${firstLine}".`),
        );
      });
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}

import { execFile } from 'node:child_process';
import path from 'node:path';
import { codeOf, GateError, messageOf } from '../../base/errors.js';
import { entriesOf, type Commit, type TreeRow } from './commit.js';
import { mayLackBlobs } from './folder.js';

const MOST_BYTES = 1024 * 1024 * 1024;

/** A repository on this machine, read with the git program. Every failure is a GateError. */
export class LocalGit {
  private readonly known = new Map<string, Buffer>();

  /** @param isCheckout made by the job itself, which in a container may run as another user than its owner */
  constructor(
    private readonly root: string,
    private readonly isCheckout: boolean,
  ) {}

  async commit(revision: string): Promise<Commit> {
    const rows = (await this.records('ls-tree', '-r', '-z', '--full-tree', '--end-of-options', revision)).map(
      (record): TreeRow => {
        const tab = record.indexOf('\t');
        const [mode = '', , sha = ''] = record.slice(0, tab).split(' ');
        return { mode, sha, path: record.slice(tab + 1) };
      },
    );
    return this.treeOf(rows);
  }

  /** The hash of the commit that a revision names. */
  resolve(revision: string): Promise<string> {
    return this.text('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`);
  }

  /** The full name of the branch that a revision names, if any. git itself would prefer a tag of that name. */
  async branchOf(revision: string): Promise<string | undefined> {
    const branches = (
      await this.text('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes')
    ).split('\n');
    const meant = await this.text(
      'rev-parse',
      '--verify',
      '--symbolic-full-name',
      '--end-of-options',
      revision,
    ).catch(() => '');
    return [`refs/heads/${revision}`, `refs/remotes/${revision}`, meant].find(
      (name) => name !== '' && branches.includes(name),
    );
  }

  /** The last commits that two share. A shallow clone may know of none. */
  async forksOf(one: string, other: string): Promise<string[]> {
    return (await this.text('merge-base', '--all', one, other).catch(() => '')).match(/\w+/g) ?? [];
  }

  /** From the commit's own text, which names its parents even in a shallow clone. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }

  /** What is staged, and which of it a sparse checkout leaves off the disk. */
  async index(): Promise<Commit & { leftOut: Set<string> }> {
    const rows = (await this.records('ls-files', '-z', '-t', '--stage')).map((record) => {
      const tab = record.indexOf('\t');
      const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
      return { tag, mode, sha, path: record.slice(tab + 1) };
    });
    const leftOut = rows.filter(({ tag }) => tag === 'S').map((row) => path.join(this.root, row.path));
    return { ...this.treeOf(rows), leftOut: new Set(leftOut) };
  }

  /** The files and folders that git does not track: those that it ignores, or the others. */
  async untracked(which: 'ignored' | 'unignored'): Promise<string[]> {
    const only = which === 'ignored' ? ['--ignored', '--directory'] : [];
    const records = await this.records('ls-files', '-z', '--others', '--exclude-standard', ...only);
    return records.map((record) => path.resolve(this.root, record));
  }

  /** Whatever differs from HEAD, staged or not. */
  async uncommitted(): Promise<string[]> {
    const records = await this.records(
      '--no-optional-locks',
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=all',
    );
    return records.map((record) => path.resolve(this.root, record.slice(3)));
  }

  private treeOf(rows: readonly TreeRow[]): Commit {
    const read: Commit['read'] = async (hashes) => {
      await this.load([...new Set(hashes)].filter((hash) => !this.known.has(hash)));
      return hashes.map((hash) => this.known.get(hash) as Buffer);
    };
    return { entries: entriesOf(rows, this.root), read, mostReads: Infinity, mostBytes: Infinity };
  }

  private async load(hashes: readonly string[]): Promise<void> {
    if (hashes.length === 0) return;
    const input = `${hashes.join('\n')}\n`;
    // Packing fetches all that is missing at once, where cat-file would fetch each blob on its own.
    if (mayLackBlobs(this.root)) await this.run(['pack-objects', '--stdout', '--quiet', '--window=0'], input);
    const output = await this.run(['cat-file', '--batch'], input);
    let next = 0;
    for (const hash of hashes) {
      const start = output.indexOf('\n', next) + 1;
      const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
      if (Number.isNaN(size)) throw new GateError(`git lacks the blob ${hash}. Fetch that commit whole.`);
      next = start + size + 1;
      this.known.set(hash, output.subarray(start, start + size));
    }
  }

  private async text(...args: string[]): Promise<string> {
    return (await this.run(args)).toString().trim();
  }

  private async records(...args: string[]): Promise<string[]> {
    return (await this.run(args)).toString().split('\0').slice(0, -1);
  }

  private run(args: string[], input = ''): Promise<Buffer> {
    const { root, isCheckout } = this;
    const where = ['-C', root, ...(isCheckout ? [`--git-dir=${path.join(root, '.git')}`] : [])];
    // Windows looks for a program in the current folder first, where a pull request could put one.
    const options = {
      cwd: path.dirname(process.execPath),
      // A hook is told of its own repository's index, which is not a submodule's.
      env: isCheckout ? { ...process.env, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined } : process.env,
      encoding: 'buffer',
      maxBuffer: MOST_BYTES,
    } as const;
    return new Promise((resolve, reject) => {
      const child = execFile('git', [...where, ...args], options, (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const said = stderr.toString().split('\n', 1)[0] || messageOf(error);
        reject(new GateError(codeOf(error) === 'ENOENT' ? 'git is not installed.' : `git said "${said}".`));
      });
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}

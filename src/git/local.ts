import { execFile } from 'node:child_process';
import path from 'node:path';
import { codeOf, GateError, messageOf } from '../base/errors.js';
import { entriesOf, type Commit, type TreeRow } from './commit.js';

const MOST_BYTES = 1024 * 1024 * 1024;

/** A repository on this machine, read with the git program. Every failure is a GateError. */
export class LocalGit {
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
    return {
      entries: entriesOf(rows, this.root),
      read: (hashes) => this.blobs(hashes),
      mostReads: Infinity,
    };
  }

  /** From the commit's own text, which names its parents even in a shallow clone. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run(['cat-file', 'commit', commit])).toString().split('\n\n', 1);
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }

  /** What is staged, and which of it a sparse checkout leaves off the disk. */
  async index(): Promise<Pick<Commit, 'entries'> & { leftOut: Set<string> }> {
    const rows = (await this.records('ls-files', '-z', '-t', '--stage')).map((record) => {
      const tab = record.indexOf('\t');
      const [tag, mode = '', sha = ''] = record.slice(0, tab).split(' ');
      return { tag, mode, sha, path: record.slice(tab + 1) };
    });
    const leftOut = rows.filter(({ tag }) => tag === 'S').map((row) => path.join(this.root, row.path));
    return { entries: entriesOf(rows, this.root), leftOut: new Set(leftOut) };
  }

  /** The untracked files and folders that git ignores. */
  async ignored(): Promise<string[]> {
    const records = await this.records(
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    );
    return records.map((record) => path.resolve(this.root, record));
  }

  private async blobs(hashes: readonly string[]): Promise<Buffer[]> {
    if (hashes.length === 0) return [];
    const output = await this.run(['cat-file', '--batch'], `${hashes.join('\n')}\n`);
    let next = 0;
    return hashes.map((hash) => {
      const start = output.indexOf('\n', next) + 1;
      const size = Number(/ blob (\d+)\n$/.exec(output.toString('latin1', next, start))?.[1]);
      if (Number.isNaN(size)) throw new GateError(`git lacks the blob ${hash}. Fetch that commit whole.`);
      next = start + size + 1;
      return output.subarray(start, start + size);
    });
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

import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { command, containing, folder, gate, origin, posixTest } from '../support/harness.js';
import { invalidRego, rego } from '../support/policies.js';

const FOREIGN = '.terraform/modules/m/deny.rego';
const UNTRACKED = {
  '.gitignore': '.terraform/\nkept/\n*.tmp.rego\n',
  [FOREIGN]: 'package main\n\ndeny contains "no" if input.bad\n',
  'kept/copy.rego': rego('copy'),
  'new.rego': rego('new'),
};
const RESPECT = { 'respect-gitignore': true };
/** Makes git refuse a repository as it does in a container whose user does not own the checkout. */
const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

/** A workspace whose repository tracks two files that also match its .gitignore. */
function workspace({ at = '.', tracked, untracked, ...checkout } = {}) {
  const repository = origin({ 'a.tmp.rego': rego('a'), 'kept/b.rego': rego('b'), ...tracked });
  const root = folder();
  writeFiles(repository.checkOut(path.join(root, at), repository.sha('main'), checkout), {
    ...UNTRACKED,
    ...untracked,
  });
  return root;
}

describe('respect-gitignore', () => {
  test.each([
    ['in a plain checkout', {}, {}],
    ['in a checkout that another user owns', {}, OTHER_OWNER],
    ['in a checkout below the workspace', { at: 'repo' }, OTHER_OWNER],
  ])('leaves out only the untracked files that git ignores, %s', async (_, options, env) => {
    const run = await gate(workspace(options), RESPECT, { env });
    expect({ status: run.status, annotations: run.annotations }).toEqual({ status: 0, annotations: [] });
    expect(Object.keys(run.statuses).map((file) => file.replace('repo/', ''))).toEqual([
      'a.tmp.rego',
      'kept/b.rego',
      'new.rego',
    ]);
  });

  test.each([
    ['git is not installed', {}, { PATH: '/no-such-folder' }],
    ['not in a git repository', { tarball: true }, {}],
  ])('checks every file, and warns: %s', async (cause, options, env) => {
    const run = await gate(workspace(options), RESPECT, { env });
    expect({ status: run.status, foreign: run.statuses[FOREIGN], warnings: run.notes('warning') }).toEqual({
      status: 1,
      foreign: 'invalid',
      warnings: containing(new RegExp(`^respect-gitignore could not be applied.*${cause}`)),
    });
  });

  test('does not ask a repository above the workspace', async () => {
    const { root } = origin({ '.gitignore': '*.rego\n' });
    writeFiles(root, { 'work/bad.rego': invalidRego(), 'work/README': '' });
    const run = await gate(path.join(root, 'work'), { ...RESPECT, 'allow-empty': true });
    expect(run.statuses).toEqual({ 'bad.rego': 'invalid' });
  });

  test("in a hook, does not judge another repository by the hook's index", async () => {
    const { root: cwd } = origin({ 'a.rego': rego('a') });
    const { root: other } = origin({ 'bad.rego': invalidRego() });
    writeFiles(other, { '.gitignore': '*.rego\n' });
    const env = { PATH: process.env.PATH, GIT_INDEX_FILE: path.join(cwd, '.git/index') };
    const run = await command(['--mode', 'offline', '--respect-gitignore', '.', other], { cwd, env });
    expect(run.stdout).toContain('no error in 2 policies');
  });
});

describe('without respect-gitignore', () => {
  test('a run that an ignored file fails names the input', async () => {
    const run = await gate(workspace(), {}, { env: OTHER_OWNER });
    expect({ status: run.status, notices: run.notes('notice') }).toEqual({
      status: 1,
      notices: [
        `Git ignores ${FOREIGN}, which fails this run. To leave out the files that git ignores, set "respect-gitignore: true".`,
      ],
    });
  });

  test('the command names the flag', async () => {
    const env = { PATH: process.env.PATH };
    expect((await command(['--mode', 'offline'], { cwd: workspace(), env })).stdout).toContain(
      'add --respect-gitignore',
    );
  });

  test.each([
    [
      'a tracked file fails',
      { tracked: { 'kept/b.rego': invalidRego() }, untracked: { [FOREIGN]: null } },
      {},
    ],
    ['a pattern names the ignored file', {}, { policies: FOREIGN }],
  ])('the input is not named where it would not help: %s', async (_, options, inputs) => {
    const run = await gate(workspace(options), inputs);
    expect({ status: run.status, notices: run.notes('notice') }).toEqual({ status: 1, notices: [] });
  });

  posixTest.each([
    [false, { [FOREIGN]: null }],
    [true, {}],
  ])('git is started only by a run that fails: %s', async (fails, untracked) => {
    const bin = folder({ git: '#!/bin/sh\n: > "$0.started"\nexit 1\n' });
    chmodSync(path.join(bin, 'git'), 0o755);
    const run = await gate(workspace({ untracked }), {}, { env: { PATH: bin } });
    expect({ result: run.outputs.result, startedGit: existsSync(path.join(bin, 'git.started')) }).toEqual({
      result: fails ? 'failed' : 'passed',
      startedGit: fails,
    });
  });
});

// The command and the hook compare the right two states, or say that they cannot.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { git, writeFiles } from '../../stand-ins/git.js';
import { inProject } from '../../stand-ins/process.js';
import { CLAIMS, FROZEN, GUARDED, loansUpTo, outcomeOf } from '../support/changes.js';
import { command, folder, origin, posixTest } from '../support/harness.js';
import { many } from '../support/policies.js';

async function review(cwd, args = [], env = {}) {
  const run = await command([...args, '--mode', 'offline', '--access', 'block', '--format', 'json'], {
    cwd,
    env,
  });
  return `${run.status} ${outcomeOf(JSON.parse(run.stdout))}`;
}

function clone(repository, ...flags) {
  const cwd = folder();
  git(cwd, 'clone', '--quiet', ...flags, pathToFileURL(repository.root).href, '.');
  return cwd;
}

test.each([['--base', ''], ['--base= ']])('an empty base is refused (%#)', async (...args) => {
  const run = await command(['--mode', 'offline', '--access', 'block', ...args], {
    cwd: origin(GUARDED).root,
  });
  expect({ status: run.status, stderr: run.stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining('--base is empty'),
  });
});

test.each([
  [{}, [], 'true', '2 unknown'],
  [{ 'build.log': '' }, [], '1', '2 unknown'],
  [{ 'p/claims.rego': null }, [], 'true', '0 narrows'],
  [{}, ['--base', 'HEAD'], 'true', '0 same'],
  [{}, [], 'false', '0 same'],
])('with the edits %j, %j and CI=%s', async (edits, args, CI, outcome) => {
  const { root } = origin(GUARDED);
  writeFiles(root, edits);
  expect(await review(root, args, { CI })).toBe(outcome);
});

describe('a branch that is behind', () => {
  /** It deletes the ban, and main has since allowed what that forbids. */
  function behind() {
    const repository = origin({ 'p/ban.rego': FROZEN, 'p/claims.rego': CLAIMS });
    repository.commit('topic', { 'p/ban.rego': null }, 'main');
    repository.commit('main', { 'p/a.rego': loansUpTo(100) });
    repository.git('checkout', '--quiet', 'topic');
    return repository;
  }

  test('is reviewed as it would merge, whatever a tag is called', async () => {
    const repository = behind();
    repository.git('tag', 'main', 'topic');
    expect(await review(repository.root, ['--base', 'main'])).toBe('1 widens p/ban.rego');
  });

  test('is unknown where an edit that is not committed meets one of the base', async () => {
    const repository = behind();
    writeFiles(repository.root, { 'p/ban.rego': FROZEN, 'p/a.rego': loansUpTo(900) });
    expect(await review(repository.root, ['--base', 'main'])).toBe('1 unknown p/a.rego');
  });

  test('has no base in a shallow clone', async () => {
    const cwd = clone(behind(), '--depth', '1', '--no-single-branch');
    expect(await review(cwd, ['--base', 'origin/main'])).toBe('2 unknown');
  });

  test('has no base where it forked twice', async () => {
    const repository = behind();
    const merges = [repository.merge('main', 'topic'), repository.merge('topic', 'main')];
    repository.commit('main', {}, merges[0]);
    repository.commit('topic', {}, merges[1]);
    expect(await review(repository.root, ['--base', 'main'])).toBe('2 unknown');
  });

  test('is compared with a tag as it stands, as in a rollback', async () => {
    const repository = origin(GUARDED);
    repository.git('tag', 'deployed', repository.commit('main', { 'p/a.rego': loansUpTo(50) }));
    repository.git('checkout', '--quiet', 'main^');
    expect(await review(repository.root, ['--base', 'deployed'])).toBe('1 widens p/a.rego');
  });
});

describe('a removed policy that the patterns do not select', () => {
  const other = (id) => FROZEN.replaceAll('ban', id).replace('frozen', id);
  const MAIN = {
    ...GUARDED,
    'p/deep/ban.rego': other('deep'),
    'q/one.rego': other('one'),
    'q/two.rego': other('two'),
    's/kept.rego': other('kept'),
    's/bans/ban.rego': other('nested'),
  };
  const LIST = ['p/a.rego', 'p/claims.rego'];

  test.each([
    ["a ban beside the shell's list", { 'p/ban.rego': null }, LIST, '1 unknown p/ban.rego'],
    ['a ban in a folder below it', { 'p/deep': null }, LIST, '1 unknown p/deep/ban.rego'],
    ['a grant beside it', { 'p/claims.rego': null }, ['p/a.rego', 'p/ban.rego'], '0 same'],
    [
      'a grant that would hide a gain',
      { 'p/claims.rego': null, 'p/a.rego': CLAIMS.replaceAll('claims', 'a') },
      ['p/a.rego'],
      '1 widens p/a.rego',
    ],
    [
      'a ban that is renamed',
      { 'p/ban.rego': null, 'p/new.rego': FROZEN },
      ['p/a.rego', 'p/new.rego'],
      '0 narrows',
    ],
    ['a ban that is excluded', { 'p/ban.rego': null }, [...LIST, '!p/ban.rego'], '0 same'],
    ['a ban in another folder than the list', { q: null }, LIST, '1 unknown q/one.rego q/two.rego'],
    ['a ban below a folder that keeps others', { 's/bans': null }, ['p', 'q'], '1 unknown s/bans/ban.rego'],
    ['a ban in another folder', { q: null }, ['p'], '1 unknown q/one.rego q/two.rego'],
    ['a ban in an excluded folder', { q: null }, ['p', '!q'], '0 same'],
    [
      'a ban in a folder that keeps others',
      { 'q/one.rego': null, 'r/new.rego': other('new') },
      ['p', 'r'],
      '1 unknown q/one.rego',
    ],
    [
      'a ban in a renamed folder',
      { q: null, 'r/2.rego': other('two') },
      ['[pr]/*.rego', 'r/*.rego'],
      '1 unknown q/one.rego',
    ],
    [
      'a ban in a folder that has partly moved',
      { 'p/a.rego': null, 'p/ban.rego': null, 'r/a.rego': other('a') },
      ['r'],
      '1 unknown p/ban.rego',
    ],
  ])('%s', async (_, edits, patterns, outcome) => {
    const { root } = origin(MAIN);
    writeFiles(root, edits);
    expect(await review(root, patterns)).toBe(outcome);
  });
});

describe('the hook', () => {
  const [hook] = parse(readFileSync(inProject('.pre-commit-hooks.yaml'), 'utf8'));
  const args = [...hook.entry.split(' ').slice(1), 'p'];

  test('runs for every commit, as pre-commit matches no deleted file', () => {
    expect(hook.always_run).toBe(true);
  });

  test('passes over what is not being committed', async () => {
    const repository = origin(GUARDED);
    writeFiles(repository.root, { 'p/new/wide.rego': loansUpTo(900, 'wide'), 'p/broken.rego': '{' });
    expect(await review(repository.root, args)).toBe('0 same');
    repository.git('add', 'p/new');
    expect(await review(repository.root, args)).toBe('1 widens p/new/wide.rego');
  });

  test.each([{}, { '.gitignore': 'ban.rego\n' }])(
    'is not fooled by a ban that is left on the disk, with %j',
    async (files) => {
      const repository = origin(GUARDED);
      writeFiles(repository.root, files);
      repository.git('rm', '--cached', 'p/ban.rego');
      expect(await review(repository.root, args)).toBe('1 widens p/ban.rego');
    },
  );
});

posixTest('a blobless clone is fetched from once', async () => {
  const repository = origin(many(5, (id) => loansUpTo(100, id)));
  repository.commit(
    'main',
    many(5, (id) => loansUpTo(50, id)),
  );
  repository.git('config', 'uploadpack.allowFilter', 'true');
  const cwd = clone(repository, '--filter=blob:none');
  const GIT_TRACE = path.join(folder(), 'trace');
  expect(await review(cwd, ['--base', 'HEAD^'], { GIT_TRACE })).toBe('0 narrows');
  expect(readFileSync(GIT_TRACE, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1);
});

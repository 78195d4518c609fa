// What could not be read, on the disk or in the base, is never taken for absent or unchanged.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { git, Origin, writeFiles } from '../../stand-ins/git.js';
import { LOOPBACK_ONLY } from '../../stand-ins/process.js';
import { ban, buried, LFS_POINTER, offline, range, saying } from '../support/guards.js';
import {
  containing,
  folder,
  gate,
  gateEvent,
  gatePullRequest,
  origin,
  posixTest,
  replying,
  staged,
} from '../support/harness.js';
import { json, rego } from '../support/policies.js';

const MAIN = { 'p/claims.rego': rego('claims', { template: 'Claims' }) };
const PAST_THE_LIMIT = ' '.repeat(5 * 1024 * 1024);

const review = (cwd, ...patterns) => offline(cwd, '--access', 'block', ...patterns);
/** A blocked run whose changes are all unknown, and in these files. */
const unknownIn = (...paths) => ({
  status: 1,
  access: { result: 'unknown', changes: paths.map((one) => ({ effect: 'unknown', path: one })) },
});

describe('a file that was only found', () => {
  const inLatin1 = (text) => Buffer.from(text.replace('officer', 'employé'), 'latin1');

  test('is not skipped where it shows signs of a policy', async () => {
    const { status, policies } = await offline(
      folder({
        'deep.json': `{"format": "rego", "policy": ${JSON.stringify(saying())}, "more": ${'['.repeat(2000)}`,
        'large.json': saying() + PAST_THE_LIMIT,
        'latin.json': inLatin1(saying()),
      }),
    );
    expect({ status, policies }).toMatchObject({
      status: 2,
      policies: [
        { path: 'deep.json', status: 'unverified', findings: [{ code: 'too-deep' }] },
        { path: 'large.json', status: 'unverified', findings: [{ code: 'too-large' }] },
        { path: 'latin.json', status: 'invalid' },
      ],
    });
  });

  test('is unknown to the review where it may hold one', async () => {
    const { root } = origin(MAIN);
    const files = {
      'large.json': json({ text: saying() }) + PAST_THE_LIMIT,
      'latin.json': inLatin1(json({ text: saying() })),
      'pointer.json': LFS_POINTER,
    };
    writeFiles(root, files);
    expect(await review(root)).toMatchObject(unknownIn(...Object.keys(files)));
  });
});

test('a folder that cannot be listed is unverified', async () => {
  // Permissions would not stop an administrator, so the refusal is staged.
  const hook = folder({
    'refuse.cjs': `const fs = require('node:fs');
      const { readdirSync } = fs;
      fs.readdirSync = (name, ...rest) => {
        if (String(name).endsWith('locked')) throw Object.assign(new Error('EACCES'), { code: 'EACCES' });
        return readdirSync(name, ...rest);
      };
      require('node:module').syncBuiltinESMExports();`,
  });
  const nodeArgs = [...LOOPBACK_ONLY, '--require', path.join(hook, 'refuse.cjs')];
  const { status, statuses } = await gate({ ...MAIN, 'locked/a.rego': saying() }, {}, { nodeArgs });
  expect({ status, statuses }).toEqual({
    status: 1,
    statuses: { locked: 'unverified', 'p/claims.rego': 'valid' },
  });
});

describe('the base', () => {
  test('may have held a ban in a file that is too large to read', async () => {
    const { root } = origin({
      ...MAIN,
      'ban.json': json({ format: 'rego', policy: ban() }) + PAST_THE_LIMIT,
      'ban.rego': ban() + PAST_THE_LIMIT,
    });
    writeFiles(root, { 'ban.json': null, 'ban.rego': null });
    expect(await review(root)).toMatchObject(unknownIn('ban.json', 'ban.rego'));
  });

  test('is an error where git lacks one of its files', async () => {
    const repository = origin({ ...MAIN, 'ban.rego': ban() });
    const hash = repository.sha('main:ban.rego');
    rmSync(path.join(repository.root, '.git/objects', hash.slice(0, 2), hash.slice(2)), { force: true });
    writeFiles(repository.root, { 'ban.rego': null });
    expect(await review(repository.root)).toMatchObject({ status: 2, access: { result: 'unknown' } });
  });

  test('says nothing of a file that git ignores, or that is in another repository or in none', async () => {
    const parent = folder({ 'outside/ban.rego': ban('asset.a == 1') });
    const { root } = new Origin(path.join(parent, 'own'), { ...MAIN, '.gitignore': 'built\n' });
    const other = (id) => ({ 'ban.rego': rego(id, { accessType: 'Restrict' }) });
    writeFiles(path.join(root, 'built'), other('built'));
    new Origin(path.join(root, 'nested'), other('nested'));
    const { status, access } = await review(root, '.', '../outside');
    expect({
      status,
      changes: access.changes.map(({ effect, path: file }) => `${effect} ${file}`).sort(),
    }).toEqual({
      status: 1,
      changes: containing(/^unknown .*outside\/ban/, 'unknown built/ban', 'unknown nested/ban'),
    });
  });

  posixTest('is not followed through more than 2,000 links', async () => {
    const links = range(2001).map((index) => [`p/link-${index}`, { link: '../docs' }]);
    const { root } = origin({ ...MAIN, 'docs/README': '', ...Object.fromEntries(links) });
    expect(await review(root, 'p')).toMatchObject(unknownIn(expect.stringContaining('p/link-')));
  });

  test('is unknown where the patterns are refused', async () => {
    const repository = origin(MAIN);
    repository.commit('main', {});
    const run = await gateEvent(repository, repository.push('main'), { access: 'report', policies: '..' });
    expect(run.outputs).toMatchObject({ result: 'error', access: 'unknown' });
  });

  test('is unknown where a pull request names none', async () => {
    const repository = origin(MAIN);
    const head = repository.commit('topic', { 'p/a.rego': saying() }, 'main');
    const event = repository.pullRequest('topic');
    const hub = repository.served(event);
    delete event.payload.pull_request.base;
    const workspace = repository.checkOut(folder(), head);
    const run = await gatePullRequest(workspace, { access: 'block' }, hub, { event });
    expect(run.outputs).toMatchObject({ result: 'error', access: 'unknown' });
  });
});

describe('a submodule', () => {
  /** The submodule lifts a ban between its commits `first` and `second`. The repository has it at `first`. */
  function withSubmodule(files) {
    const shared = origin({ 'ban.rego': ban(), 'kept.rego': rego('kept', { more: ['asset.a == 1'] }) });
    const first = shared.sha('main');
    const second = shared.commit('main', { 'ban.rego': null });
    const repository = origin({
      ...MAIN,
      ...files,
      '.gitmodules': '[submodule "shared"]\n\tpath = shared\n',
    });
    const stage = (cwd, commit) =>
      git(cwd, 'update-index', '--add', '--cacheinfo', `160000,${commit},shared`);
    stage(repository.root, first);
    repository.git('commit', '--message', 'Add a submodule');
    const cwd = repository.checkOut(folder(), repository.sha('main'));
    return {
      cwd,
      first,
      second,
      stage,
      fetch: (commit) => shared.checkOut(path.join(cwd, 'shared'), commit),
    };
  }

  test('that is fetched is the same until it moves', async () => {
    const { cwd, first, second, fetch } = withSubmodule({ 'p/a.rego': saying() });
    fetch(first);
    expect(await review(cwd)).toMatchObject({ status: 0, access: { result: 'same' } });
    fetch(second);
    expect(await review(cwd)).toMatchObject(unknownIn('shared'));
  });

  test('that is fetched is unknown while a policy in it is edited', async () => {
    const { cwd, first, fetch } = withSubmodule();
    writeFiles(fetch(first), { 'notes.txt': '' });
    expect(await review(cwd)).toMatchObject({ status: 0, access: { result: 'same' } });
    writeFiles(cwd, { 'shared/ban.rego': null });
    expect(await review(cwd)).toMatchObject(unknownIn('shared'));
  });

  posixTest('that is fetched is unknown where a link into it is turned', async () => {
    const { cwd, first, fetch } = withSubmodule({ 'p/linked.rego': { link: '../shared/ban.rego' } });
    fetch(first);
    expect(await review(cwd, 'p')).toMatchObject({ status: 0, access: { result: 'same' } });
    writeFiles(cwd, { 'p/linked.rego': { link: '../shared/kept.rego' } });
    expect(await review(cwd, 'p')).toMatchObject(unknownIn('p/linked.rego'));
  });

  test('that is not fetched is the same until it moves', async () => {
    const { cwd, second, stage } = withSubmodule();
    expect(await review(cwd)).toMatchObject({ status: 0, access: { result: 'same' } });
    stage(cwd, second);
    expect(await review(cwd)).toMatchObject(unknownIn('shared'));
  });

  test('that is not fetched may grant what a deleted ban forbade', async () => {
    const { cwd } = withSubmodule({ 'p/ban.rego': ban() });
    writeFiles(cwd, { 'p/ban.rego': null });
    expect(await review(cwd)).toMatchObject(unknownIn('p/ban.rego'));
  });
});

test.each([
  ['cannot be fetched', '{}', staged(replying(404, {}), ({ path: url }) => url.includes('/blobs/'))],
  ['holds a policy in an unexpected place', buried(saying()), {}],
])('under changed-only, changed JSON that is off the disk and %s is unverified', async (_, text, hub) => {
  const repository = origin(MAIN);
  repository.commit('topic', { 'q/some.json': text }, 'main');
  const options = { checkout: { sparse: ['p'] }, hub };
  const { status, statuses } = await gateEvent(
    repository,
    repository.pullRequest('topic'),
    { 'changed-only': true },
    options,
  );
  expect({ status, statuses }).toEqual({ status: 1, statuses: { 'q/some.json': 'unverified' } });
});

test('under changed-only, a workflow that is off the disk may call any other that changed', async () => {
  const repository = origin(MAIN);
  repository.commit('topic', { '.github/workflows/called.yml': 'name: Called\n' }, 'main');
  const options = { checkout: { sparse: ['p'] } };
  const run = await gateEvent(repository, repository.pullRequest('topic'), { 'changed-only': true }, options);
  expect(run.statuses).toEqual({ 'p/claims.rego': 'valid' });
});

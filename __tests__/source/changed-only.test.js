import { readFileSync } from 'node:fs';
import path from 'node:path';
import { WORKFLOW_FILE } from '../../stand-ins/github.js';
import { inProject } from '../../stand-ins/process.js';
import { containing, folder, gateEvent, origin, posixTest, replying, staged } from '../support/harness.js';
import { buildingBlocks, invalidRego, json, many, native, rego } from '../support/policies.js';

const ON = { 'changed-only': true };
const MAIN = { 'p/a.rego': rego('a'), 'p/b.rego': rego('b'), 'p/old.rego': invalidRego('old'), README: '' };
const BREAK = { 'p/a.rego': invalidRego('a') };
const README = { README: 'edited' };
const ALL = ['p/a.rego', 'p/b.rego', 'p/old.rego'];
const checked = (run) => Object.keys(run.statuses);

/** A pull request with these changes, on a main branch with those files. */
function pull(changes, { main = MAIN, inputs, ...options } = {}) {
  const repository = origin(main);
  repository.commit('topic', changes, 'main');
  return gateEvent(repository, repository.pullRequest('topic'), { ...ON, ...inputs }, options);
}

describe('an ordinary change stays narrow', () => {
  const CHANGE = { 'p/a.rego': rego('a', { name: 'New' }), 'p/b.rego': null, 'p/new name.rego': rego('b') };

  test.each([
    ['a pull request', (repository) => repository.pullRequest('topic'), 1],
    ['a merge queue', (repository) => repository.mergeGroup('topic'), 2],
    ['a push to a new branch', (repository) => repository.push('topic'), 2],
    ['a push to main', (repository) => repository.commit('main', CHANGE) && repository.push('main'), 1],
  ])('on %s, for a call or two', async (_, eventOf, toGitHub) => {
    const repository = origin(MAIN);
    repository.commit('topic', CHANGE, 'main');
    const run = await gateEvent(repository, eventOf(repository), ON);
    expect(run.statuses).toEqual({ 'p/a.rego': 'valid', 'p/new name.rego': 'valid' });
    expect({
      status: run.status,
      toPlainId: run.server.requests.length,
      toGitHub: run.github.requests.length,
    }).toEqual({ status: 0, toPlainId: 2, toGitHub });
    expect(run.notes('notice')).toEqual(containing('2 of 3 policies'));
  });

  test.each([{ crlf: true }, { tarball: true }, { sparse: ['p'] }])(
    'in the checkout %j',
    async (checkout) => {
      const run = await pull(CHANGE, { checkout });
      expect({ checked: checked(run), warnings: run.notes('warning') }).toEqual({
        checked: ['p/a.rego', 'p/new name.rego'],
        warnings: [],
      });
    },
  );

  test.each([{}, { tarball: true }])(
    "below checkout's path and a working directory, with %j",
    async (checkout) => {
      const repository = origin(MAIN);
      repository.commit('topic', BREAK, 'main');
      const [event, workspace] = [repository.pullRequest('topic'), folder()];
      repository.checkOut(path.join(workspace, 'repo'), event.sha, checkout);
      const run = await gateEvent(repository, event, { ...ON, 'working-directory': 'repo/p' }, { workspace });
      expect(checked(run)).toEqual(containing(/p\/a\.rego$/));
    },
  );

  test('among more files than a list of changes could hold', async () => {
    const filler = Object.fromEntries(Array.from({ length: 3001 }, (_, index) => [`docs/${index}.md`, '']));
    const repository = origin(MAIN);
    repository.commit('main', { ...filler, ...BREAK });
    expect(checked(await gateEvent(repository, repository.push('main'), ON))).toEqual(['p/a.rego']);
  });

  test('and one that touches no policy passes', async () => {
    const run = await pull({ ...README, '.github/workflows/other.yml': 'name: Other' });
    expect({ status: run.status, requests: run.server.requests, summary: run.summary }).toEqual({
      status: 0,
      requests: [],
      summary: expect.stringContaining('touches no policy'),
    });
  });
});

describe('what no list of names shows', () => {
  test('a policy that the pull request breaks while main renames it', async () => {
    const repository = origin(MAIN);
    repository.commit('topic', BREAK, 'main');
    repository.commit('main', { 'p/a.rego': null, 'p/wards.rego': MAIN['p/a.rego'] });
    const run = await gateEvent(repository, repository.pullRequest('topic'), ON);
    expect({ status: run.status, statuses: run.statuses }).toEqual({
      status: 1,
      statuses: { 'p/wards.rego': 'invalid' },
    });
  });

  test.each([
    ['an earlier push to the branch', (repository) => repository.push('second')],
    [
      'the entry below in a merge queue',
      (repository) => repository.mergeGroup('readme', repository.merge('main', 'first')),
    ],
    [
      'the branch that a pull request is stacked on',
      (repository) => repository.pullRequest('second', 'first'),
    ],
  ])('a policy that %s broke', async (_, eventOf) => {
    const repository = origin(MAIN);
    repository.commit('first', BREAK, 'main');
    repository.commit('second', README, 'first');
    repository.commit('readme', README, 'main');
    const run = await gateEvent(repository, eventOf(repository), ON);
    expect({ status: run.status, statuses: run.statuses }).toEqual({
      status: 1,
      statuses: { 'p/a.rego': 'invalid' },
    });
  });

  test('a policy that an earlier step renders or edits', async () => {
    const run = await pull(README, { then: { 'build/a.rego': invalidRego('built'), ...BREAK } });
    expect({ status: run.status, statuses: run.statuses }).toEqual({
      status: 1,
      statuses: { 'build/a.rego': 'invalid', 'p/a.rego': 'invalid' },
    });
  });

  test("another repository's files", async () => {
    const then = {
      'other/.git/config': '[remote "origin"]\n\turl = https://github.example/example/other\n',
      'other/p/b.rego': MAIN['p/b.rego'],
    };
    expect(checked(await pull(README, { then }))).toEqual(['other/p/b.rego']);
  });

  posixTest('a policy behind a link', async () => {
    const main = { 'shared/a.txt': rego(), 'a.rego': { link: 'shared/a.txt' } };
    expect((await pull({ 'shared/a.txt': invalidRego() }, { main })).statuses).toEqual({
      'a.rego': 'invalid',
    });
  });
});

describe('everything is checked, with the reason', () => {
  const template = (name) => readFileSync(inProject(`examples/templates/${name}.json`), 'utf8');
  const main = {
    ...MAIN,
    [WORKFLOW_FILE]: 'jobs:\n  gate:\n    uses: $/.github/workflows/called.yml\n',
    '.github/workflows/called.yml': 'steps:\n  - uses: ./tools/gate\n',
    'tools/gate/action.yml': 'name: Gate\n',
    't/loans.json': template('loans'),
    't/claims.json': template('claims'),
    't/mapper.json': '{}',
    'employees.export': template('employees'),
    'z/blocks.rego': buildingBlocks(),
  };
  const inputs = { mode: 'offline', templates: 't\nemployees.export' };

  test.each([
    ["the workflow's file", { [WORKFLOW_FILE]: 'name: Edited' }, WORKFLOW_FILE],
    ['a workflow that it calls', { '.github/workflows/called.yml': '' }, 'called.yml'],
    ['an action that it calls', { 'tools/gate/action.yml': '' }, 'action.yml'],
    ['a template', { 't/loans.json': `${template('loans')}\n` }, 'template t/loans.json'],
    [
      'a template with another ending',
      { 'employees.export': `${template('employees')}\n` },
      'employees.export',
    ],
    ['a deleted template', { 't/claims.json': null }, 'template t/claims.json'],
    ['an emptied template', { 't/claims.json': '{}' }, 'template t/claims.json'],
    ['building blocks', { 'z/blocks.rego': buildingBlocks('teller') }, 'building blocks in z/blocks.rego'],
    ['deleted building blocks', { 'z/blocks.rego': null }, 'building blocks in z/blocks.rego'],
  ])('when %s differs', async (_, changes, reason) => {
    const run = await pull(changes, { main, inputs });
    expect({ status: run.status, checked: checked(run).slice(0, 3) }).toEqual({ status: 1, checked: ALL });
    expect(run.notes('notice').join()).toMatch(new RegExp(`every policy was validated, because .*${reason}`));
  });

  test('but not for other files beside the templates', async () => {
    const run = await pull({ 't/mapper.json': '{"a": 1}', 't/README.md': '' }, { main, inputs });
    expect(checked(run)).toEqual([]);
  });

  const edited = (fields) => (event) => ({ ...event, payload: { ...event.payload, ...fields } });
  test.each([
    ['a listing that is cut short', { hub: { mostPaths: 3 } }, 'cut the listing short'],
    ['an API error', { hub: staged(replying(502, {})), inputs: { retries: 0 } }, '502'],
    ['a reply that is no tree', { hub: staged(replying(200, { tree: [{}] })) }, 'not a tree'],
    ['a missing permission', { hub: { permissions: {} } }, 'contents: read'],
    ['the first push', { edit: edited({ before: '0'.repeat(40) }) }, 'new branch'],
    ['a commit that is gone', { edit: edited({ before: 'd'.repeat(40) }) }, '404'],
    ['a tag', { edit: edited({ ref: 'refs/tags/v1' }) }, 'not to a branch'],
    ['no default branch', { edit: edited({ repository: {} }) }, 'default branch'],
    ['another event', { edit: (event) => ({ ...event, name: 'schedule' }) }, 'schedule'],
    [
      "another repository's workflow",
      { env: { GITHUB_WORKFLOW_REF: 'org/rules/.github/workflows/a.yml@v1' } },
      'org/rules',
    ],
  ])('with %s', async (_, { edit = (event) => event, inputs, ...options }, reason) => {
    const repository = origin(MAIN);
    repository.commit('main', README);
    const run = await gateEvent(repository, edit(repository.push('main')), { ...ON, ...inputs }, options);
    expect({ status: run.status, checked: checked(run) }).toEqual({ status: 1, checked: ALL });
    expect(run.summary).toMatch(new RegExp(`every policy was validated, because .*${reason}`));
  });

  test('when more files are deleted than may be read', async () => {
    const files = many(201);
    const deletions = Object.fromEntries(Object.keys(files).map((name) => [name, null]));
    const repository = origin({ ...MAIN, ...files });
    repository.commit('main', deletions);
    const run = await gateEvent(repository, repository.push('main'), ON);
    expect({ checked: checked(run), summary: run.summary }).toEqual({
      checked: ALL,
      summary: expect.stringContaining('the limit is 200'),
    });
  });
});

test('deleted policies are named, and other JSON is not', async () => {
  const main = { ...MAIN, 'p/n.json': json(native()), 'p/app.json': '{}' };
  const run = await pull({ 'p/b.rego': null, 'p/n.json': null, 'p/app.json': null }, { main });
  expect(run.notes('notice')).toEqual(
    containing('deletes 2 policy files: p/b.rego, p/n.json.', 'adds or edits no policy'),
  );
  expect({ status: run.status, summary: run.summary }).toEqual({
    status: 0,
    summary: expect.not.stringContaining('touches no policy'),
  });
});

test('patterns that find nothing still fail', async () => {
  expect((await pull(README, { inputs: { policies: 'typo' } })).status).toBe(1);
});

test('a duplicate ID is noticed when only one of the two files changed', async () => {
  expect((await pull({ 'p/c.rego': rego('b', { name: 'Another text' }) })).onFiles).toMatchObject([
    { file: 'p/c.rego', level: 'warning', message: expect.stringContaining('p/c.rego and p/b.rego') },
  ]);
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { TENANT } from '../../stand-ins/plainid.js';
import {
  command,
  containing,
  folder,
  gate,
  gateEvent,
  origin,
  places,
  posixTest,
  replying,
  staged,
} from '../support/harness.js';
import { elementsOf, markdown } from '../support/markup.js';
import { json, many, rego } from '../support/policies.js';

const limited = (id = 'a', limit = 100) => rego(id, { more: [`asset["amount"] <= ${limit}`] });
const BAN = rego('ban', { accessType: 'Restrict', more: ['asset["status"] == "frozen"'] });
const MAIN = {
  'p/a.rego': limited(),
  'p/ban.rego': BAN,
  'p/other.rego': rego('other', { template: 'Claims' }),
};
const WIDEN = { 'p/a.rego': limited('a', 200) };
const NARROW = { 'p/a.rego': limited('a', 50) };

function pull(changes, inputs, { main = MAIN, ...options } = {}) {
  const repository = origin(main);
  repository.commit('topic', changes, 'main');
  return gateEvent(repository, repository.pullRequest('topic'), { access: 'report', ...inputs }, options);
}
const fileOf = (run, name) => readFileSync(path.join(run.workspace, name), 'utf8');
const FILES = { 'sarif-file': 'out.sarif', 'junit-file': 'out.xml', comment: 'always' };

test('report shows a gain everywhere, and leaves the verdict alone', async () => {
  const run = await pull(WIDEN, { ...FILES, 'fail-on': 'warning' });
  expect({ status: run.status, result: run.outputs.result, access: run.outputs.access }).toEqual({
    status: 0,
    result: 'passed',
    access: 'widens',
  });
  expect(run.annotations).toMatchObject([
    { level: 'notice', title: 'access-widened', file: 'p/a.rego', line: 27 },
  ]);
  expect(run.report.access).toEqual({
    result: 'widens',
    base: expect.stringMatching(/^main \([0-9a-f]{7}\)$/),
    changes: [
      {
        effect: 'gains',
        target: 'default',
        path: 'p/a.rego',
        line: 27,
        policyId: 'a',
        message: expect.stringMatching(/^Previously only .* can now `View` .* For example/),
        change: 'Previously only where `amount` is at most 100.',
        rows: [
          {
            who: ['`Employees` whose `title` is "officer"'],
            actions: '`View`',
            on: '`Loans` whose `amount` is at most 200',
            when: ['except where `amount` is at most 100'],
          },
        ],
        example: {
          identity: { template: 'Employees', title: 'officer' },
          asset: { template: 'Loans', amount: 200 },
          action: 'View',
        },
      },
    ],
  });
  for (const shown of [
    run.log,
    run.summary,
    run.github.comments[0].body,
    fileOf(run, 'out.sarif'),
    fileOf(run, 'out.xml'),
  ]) {
    expect(shown).toContain('Previously only where `amount` is at most 100');
  }
  expect(JSON.parse(fileOf(run, 'out.sarif')).runs[0].results).toMatchObject([
    { ruleId: 'access-widened', level: 'note' },
  ]);
  expect(elementsOf(fileOf(run, 'out.xml'))[0]).toMatchObject({ tests: '4', failures: '0' });
});

test.each([
  ['a wider rule', WIDEN, 'widens', ['p/a.rego:27 access-widened']],
  ['a deleted Restrict policy', { 'p/ban.rego': null }, 'widens', ['p/ban.rego:1 access-widened']],
  [
    'a line that is not understood',
    { 'p/a.rego': rego('a', { more: ['count(asset.path) > 1'] }) },
    'unknown',
    ['p/a.rego:27 access-unknown'],
  ],
  ['a narrower rule', NARROW, 'narrows', []],
  ['a deleted Allow policy', { 'p/other.rego': null }, 'narrows', []],
  [
    'a move into a JSON list',
    { 'p/a.rego': null, 'q/all.json': json([{ format: 'rego', policy: limited() }]) },
    'same',
    [],
  ],
])('under block, %s', async (_, changes, access, errors) => {
  const run = await pull(changes, { access: 'block', 'changed-only': true, ...FILES });
  expect(run.outputs).toMatchObject({
    access,
    result: errors.length > 0 ? 'failed' : 'passed',
    'invalid-count': '0',
  });
  expect({
    status: run.status,
    annotations: run.onFiles.map(({ file, line, title }) => `${file}:${line} ${title}`),
    warnings: run.notes('warning'),
  }).toEqual({ status: errors.length, annotations: errors, warnings: [] });
  expect(elementsOf(fileOf(run, 'out.xml'))[0].failures).toBe(String(errors.length));
  const inReport = [
    ...run.report.policies.flatMap(({ findings }) => findings),
    ...(run.report.findings ?? []),
  ];
  expect(inReport).toHaveLength(errors.length);
});

test('it needs no secrets, and one call for the tree and one for each changed file', async () => {
  const run = await pull(
    { ...NARROW, 'p/new.rego': limited('new', 10), README: '' },
    { mode: 'auto', token: '' },
    { checkout: { crlf: true } },
  );
  expect({ access: run.outputs.access, requests: run.server.requests }).toEqual({
    access: 'narrows',
    requests: [],
  });
  expect(run.github.requests.map(({ path: url }) => url.split('/')[5])).toEqual(['trees', 'blobs']);
  expect(run.log).toMatch(/^p\/a\.rego:27: loss: /m);
});

test('when it is off, nothing is called and nothing is said', async () => {
  const run = await pull(WIDEN, { access: 'off' });
  expect({ output: run.outputs.access, report: run.report.access, requests: run.github.requests }).toEqual({
    output: '',
    report: undefined,
    requests: [],
  });
});

test.each([
  ['a push to main', (repository) => repository.commit('main', WIDEN) && repository.push('main'), 'widens'],
  [
    'the second push to a branch',
    (repository) => repository.commit('topic', {}) && repository.push('topic'),
    'widens',
  ],
  [
    'a merge queue entry on top of it',
    (repository) =>
      repository.commit('readme', {}, 'main') &&
      repository.mergeGroup('readme', repository.merge('main', 'topic')),
    'widens',
  ],
  [
    'a pull request that is stacked on it',
    (repository) => repository.commit('next', {}, 'topic') && repository.pullRequest('next', 'topic'),
    'same',
  ],
  [
    'a pull request whose event names an older base',
    (repository) => {
      const older = repository.commit('readme', {}, 'main');
      repository.commit('main', WIDEN);
      const event = repository.pullRequest('readme');
      event.payload.pull_request.base.sha = repository.sha(`${older}^`);
      return event;
    },
    'same',
  ],
])('a widening, seen from %s', async (_, eventOf, access) => {
  const repository = origin(MAIN);
  repository.commit('topic', WIDEN, 'main');
  expect((await gateEvent(repository, eventOf(repository), { access: 'report' })).outputs.access).toBe(
    access,
  );
});

test.each([
  ['is refused', { permissions: {} }],
  ['is cut short', { mostPaths: 1 }],
  [
    'has a blob that is something else',
    staged(replying(200, { content: 'eA==' }), ({ path: url }) => url.includes('/blobs/')),
  ],
])('a base that %s is unknown, and under block an error', async (_, hub) => {
  const [report, block] = [
    await pull(NARROW, {}, { hub }),
    await pull(NARROW, { access: 'block', 'fail-on': 'never' }, { hub }),
  ];
  expect({ status: report.status, access: report.outputs.access, warnings: report.notes('warning') }).toEqual(
    { status: 0, access: 'unknown', warnings: containing('could not be reviewed') },
  );
  expect({ status: block.status, access: block.outputs.access, result: block.outputs.result }).toEqual({
    status: 1,
    access: 'unknown',
    result: 'error',
  });
});

test('a run that stops early never says that nobody gains', async () => {
  expect((await gate(MAIN, { access: 'report', token: '' })).outputs).toMatchObject({
    result: 'error',
    access: 'unknown',
  });
});

test('past the cap on reads it is unknown, and reads nothing', async () => {
  const run = await pull(
    many(201, (id) => limited(id, 1)),
    { access: 'block', mode: 'offline' },
    { main: many(201, (id) => limited(id)), hub: { files: [] } },
  );
  expect({ access: run.outputs.access, result: run.outputs.result, summary: run.summary }).toEqual({
    access: 'unknown',
    result: 'error',
    summary: expect.stringContaining('the limit is 200'),
  });
  expect(run.github.requests.filter(({ path: url }) => url.includes('/blobs/'))).toEqual([]);
});

test.each([
  [
    'a ban that a build makes',
    {},
    { then: { 'build/ban.rego': BAN.replace('policyId: ban', 'policyId: built') } },
    'unknown',
  ],
  [
    'a ban that is off the disk and unchanged',
    {},
    { main: { 'p/a.rego': limited(), 'q/ban.rego': BAN }, checkout: { sparse: ['p'] } },
    'same',
  ],
  [
    'a ban that is off the disk and changed',
    { 'q/ban.rego': `${BAN}\n` },
    { main: { 'p/a.rego': limited(), 'q/ban.rego': BAN }, checkout: { sparse: ['p'] } },
    'unknown',
  ],
  [
    'a deleted ban, where the grant is off the disk',
    { 'p/ban.rego': null },
    {
      main: { 'q/a.rego': limited(), 'p/ban.rego': BAN, 'p/c.rego': MAIN['p/other.rego'] },
      checkout: { sparse: ['p'] },
    },
    'unknown',
  ],
])('%s', async (_, changes, options, access) => {
  expect((await pull(changes, {}, options)).outputs.access).toBe(access);
});

posixTest.each([
  [{}, 'same'],
  [{ 'shared/ban.rego': null }, 'widens'],
  [{ 'p/linked': null }, 'widens'],
])('behind a link, %j is %s', async (changes, access) => {
  const main = {
    'p/a.rego': limited(),
    'shared/ban.rego': BAN,
    'shared/keep.txt': '',
    'p/linked': { link: '../shared' },
  };
  expect((await pull(changes, { policies: 'p' }, { main })).outputs.access).toBe(access);
});

test("each target's policies are a set of their own", async () => {
  const main = { 'dev/all.rego': rego('all'), 'p/a.rego': limited() };
  const run = await pull(
    WIDEN,
    { targets: '- {name: dev, policies: [dev, p]}\n- {name: prod, policies: p}' },
    { main },
  );
  expect(run.report.access.changes).toMatchObject([{ effect: 'gains', target: 'prod' }]);
});

test('in Rego inside JSON, the gain is on the line of its string', async () => {
  const inJson = (text) => ({ 'a.json': json({ format: 'rego', policy: text }) });
  expect(places((await pull(inJson(limited('a', 200)), {}, { main: inJson(limited()) })).onFiles)).toEqual([
    'a.json:3',
  ]);
});

test("a policy's text stays text, and an ID in it stays hidden", async () => {
  const hostile = `</b><img src=x> [l](u) @octocat ##[error]x\\n::error::x ${TENANT.workspaceId}`;
  const run = await pull(
    { 'p/b.rego': rego('b', { name: '"**<i>"', more: [`asset["status"] == "${hostile}"`] }) },
    FILES,
  );
  expect(run.commands.filter((name) => name !== 'add-mask')).toEqual(['group', 'notice', 'endgroup']);
  expect(markdown.render(run.summary)).not.toMatch(/<img|<i>|href="u"|@octocat/);
  expect(run.log + run.summary + JSON.stringify(run.report) + fileOf(run, 'out.xml')).not.toContain(
    TENANT.workspaceId,
  );
});

describe('the command', () => {
  const review = async (cwd, ...args) => {
    const run = await command(['--mode', 'offline', '--access', 'block', '--format', 'json', ...args], {
      cwd,
    });
    return { ...run, access: JSON.parse(run.stdout).access };
  };

  test('compares the working files with HEAD, or with --base, from any folder', async () => {
    const repository = origin(MAIN);
    repository.commit('main', WIDEN);
    const cwd = path.join(repository.root, 'p');
    expect((await review(cwd)).access.result).toBe('same');
    expect(await review(cwd, '--base', 'HEAD~1')).toMatchObject({
      status: 1,
      access: { changes: [{ path: 'a.rego' }] },
    });
    writeFiles(repository.root, { 'p/new.rego': rego('new') });
    expect((await review(cwd)).access.result).toBe('widens');
    writeFiles(repository.root, { 'p/new.rego': null, 'p/ban.rego': null });
    expect((await review(folder(), cwd)).access.result).toBe('widens');
  });

  test.each([
    [() => origin(MAIN).root, ['--base', 'nowhere'], '--base "nowhere" could not be read'],
    [() => origin(MAIN).root, ['--base=--output=x'], 'could not be read'],
    [() => folder(MAIN), [], 'not in a git repository'],
  ])('says why it has no base (%#)', async (cwdOf, args, cause) => {
    expect(await review(cwdOf(), ...args)).toMatchObject({
      status: 2,
      access: { result: 'unknown' },
      stderr: expect.stringContaining(cause),
    });
  });
});

import { stringify } from 'yaml';
import { EXAMPLE_TEMPLATES, TENANT } from '../../stand-ins/plainid.js';
import { CLIENT, containing, gate, plainId, replying, staged } from '../support/harness.js';
import { buildingBlocks, invalidRego, json, many, rego } from '../support/policies.js';
import { together } from '../support/timing.js';

const PROD_ID = '77777777-7777-4777-8777-777777777777';
const WITHOUT_CLAIMS = new Map([...EXAMPLE_TEMPLATES].filter(([name]) => name !== 'Claims'));
const TWO = { environments: [{ id: TENANT.environmentId }, { id: PROD_ID, templates: WITHOUT_CLAIMS }] };
const DEV_AND_PROD = stringify([{ name: 'dev' }, { name: 'prod', 'environment-id': PROD_ID }]);
const FILES = { 'a.rego': rego() };

test('valid in dev and invalid in prod stands out, and a shared finding is one annotation', async () => {
  const files = {
    'both.rego': invalidRego(),
    'claims.rego': rego('claims', { template: 'Claims' }),
    'ok.rego': rego(),
  };
  const run = await gate(files, { targets: DEV_AND_PROD }, { server: TWO });
  expect(run.annotations.map(({ file, message }) => [file, /\(in .*\)$/.exec(message)[0]])).toEqual([
    ['both.rego', '(in dev, prod)'],
    ['claims.rego', '(in prod)'],
  ]);
  expect(run.summary).toContain(
    '| Policy | dev | prod |\n| --- | --- | --- |\n| claims.rego | ✅ valid, CREATE | ❌ **invalid** |\n| both.rego |',
  );
  expect(run.outputs).toMatchObject({ 'valid-count': '3', 'invalid-count': '3' });
  expect(run.stdout + run.summary).not.toContain(PROD_ID);
});

test('a single target is no noisier than none', async () => {
  const files = { ...FILES, 'b.rego': invalidRego() };
  const [named, plain] = await Promise.all([gate(files, { targets: '- name: dev' }), gate(files)]);
  expect({ log: named.log, summary: named.summary }).toEqual({ log: plain.log, summary: plain.summary });
});

test('targets share a token by credentials, and the concurrency by host', async () => {
  const { server, status } = await gate(
    many(20),
    { ...CLIENT, targets: DEV_AND_PROD, concurrency: 4 },
    { server: { ...TWO, ...together(4, ({ number }) => number > 1) } },
  );
  expect({
    status,
    tokens: server.issuedTokens.length,
    requests: server.requests.length,
    atOnce: Math.max(...server.loads),
    connections: server.sockets.length,
  }).toEqual({ status: 0, tokens: 1, requests: 41, atOnce: 4, connections: 4 });
});

test('each target has its own policies', async () => {
  const targets = stringify([
    { name: 'a', policies: ['a', '!a/skip.rego'] },
    { name: 'b', policies: 'b' },
  ]);
  const run = await gate({ 'a/1.rego': rego(), 'a/skip.rego': '', 'b/2.rego': rego() }, { targets });
  expect(run.report.policies.map(({ path, target }) => `${target} ${path}`)).toEqual([
    'a a/1.rego',
    'b b/2.rego',
  ]);
});

test('credentials in an entry replace the inherited ones as a set, and are masked when read from a variable', async () => {
  const other = await plainId();
  const targets = `- name: other\n  api-url: ${other.url}\n  token: \${OTHER_TOKEN}`;
  const run = await gate(FILES, { ...CLIENT, targets }, { env: { OTHER_TOKEN: `Bearer ${TENANT.token}\n` } });
  expect({
    status: run.status,
    toInherited: run.server.requests,
    tokensOfOther: other.issuedTokens,
    requestsToOther: other.requests.length,
  }).toEqual({ status: 0, toInherited: [], tokensOfOther: [], requestsToOther: 1 });
  expect(run.masks).toContain(TENANT.token);
});

test('a variable is read after parsing, so its value cannot add keys', async () => {
  const run = await gate(FILES, { targets: '- name: ${NAME}' }, { env: { NAME: 'x\n  token: other-token' } });
  expect({ status: run.status, name: run.report.targets[0].name }).toEqual({
    status: 0,
    name: 'x\n  token: other-token',
  });
});

test.each([
  ['- name: a\n  enviroment-id: x', 'unknown key "enviroment-id"'],
  ['- name: a\n- name: a', 'repeats a name'],
  ['- policies: p', 'needs a name'],
  ['- name: a\n  token: ${UNSET}', '${UNSET} for token, which is not set'],
  ['- name: a\n  token: ${EMPTY}', 'No PlainID credentials were given for target "a"'],
  ['- name: a\n  workspace-id: ${EMPTY}', 'workspace-id for target "a" is missing'],
  ['- name: a\n  policies: **/*.rego', 'Quote a pattern'],
  ['- name: a\n token: hunter2-secret', 'not valid YAML at line 2'],
  ['- {name: dev, token:hunter2}', 'Put a colon and a space'],
  ['- {name: dev, hunter2}', 'not repeated here'],
  ['- {name: dev token:hunter2}', 'at line 1 that runs on'],
  ['- name: dev\n    token:hunter2', 'at line 1 that runs on'],
  ['- name: dev\n  policies: p\n    tokn:hunter2', 'at line 2 that runs on'],
  ['- name: dev\n  policies: |\n    p\n    token: hunter2', 'at line 2 that runs on'],
  ['- name: dev\n  region: hunter2', 'must be one of'],
  ['- name: dev\n  token: ${hunter2x9}', 'reads a variable for token'],
  ['targets.yml', 'inline, never a file'],
])('%j is an error before any request', async (targets, message) => {
  const run = await gate({ ...FILES, 'targets.yml': '- name: a' }, { targets }, { env: { EMPTY: '' } });
  expect({ status: run.status, errors: run.notes('error'), requests: run.server.requests }).toEqual({
    status: 1,
    errors: containing(message),
    requests: [],
  });
  expect(run.log + run.summary + JSON.stringify(run.report)).not.toContain('hunter2');
});

test("one target failing leaves the other's results whole", async () => {
  const server = { ...TWO, ...staged(replying(403), ({ path }) => path.includes(PROD_ID)) };
  const run = await gate(many(50), { targets: DEV_AND_PROD }, { server });
  expect(run.outputs).toMatchObject({ result: 'error', 'valid-count': '50', 'unverified-count': '50' });
  expect(run.notes('error')).toEqual(containing(/^\[prod\].*403/));
});

test('under auto, only the target without credentials goes offline', async () => {
  const run = await gate(
    FILES,
    { mode: 'auto', targets: '- name: dev\n- name: prod\n  token: ${EMPTY}' },
    { env: { EMPTY: '' } },
  );
  expect({ status: run.status, mode: run.outputs.mode, requestCount: run.server.requests.length }).toEqual({
    status: 0,
    mode: 'offline',
    requestCount: 1,
  });
  expect(run.notes('notice')).toEqual(containing('No credentials were given for prod'));
});

describe('one ID in two files', () => {
  test('with different text, both are warned of', async () => {
    const run = await gate({
      'a.rego': rego('same'),
      'b.json': json({ format: 'rego', policy: rego('same', { name: 'Other' }) }),
    });
    expect(run.status).toBe(0);
    expect(run.annotations).toMatchObject([
      {
        level: 'warning',
        title: 'duplicate-policy-id',
        file: 'a.rego',
        line: 4,
        message: expect.stringContaining('a.rego and b.json'),
      },
      { level: 'warning', file: 'b.json', line: 3 },
    ]);
  });

  test('identical copies get no warning, however they were saved', async () => {
    const files = {
      'a.rego': rego(),
      'b.srego': rego().replaceAll('\n', '\r\n').trimEnd(),
      'c.json': json({ format: 'rego', policy: rego() }),
    };
    expect((await gate(files)).annotations).toEqual([]);
  });

  test.each([
    ['one environment', TENANT.environmentId, ['a.rego:4', 'b.rego:4']],
    ['two environments', TENANT.workspaceId, []],
  ])('in two targets of %s', async (_, second, warned) => {
    const targets = stringify([
      { name: 'a', policies: 'a.rego' },
      { name: 'b', policies: 'b.rego', 'environment-id': second },
    ]);
    const run = await gate(
      { 'a.rego': rego(), 'b.rego': rego('loans', { name: 'Other' }) },
      { targets, mode: 'offline' },
    );
    expect(run.onFiles.map(({ file, line }) => `${file}:${line}`)).toEqual(warned);
  });
});

describe('identity-workspace-id', () => {
  const files = { ...FILES, 'blocks.rego': buildingBlocks() };

  test.each([
    { 'identity-workspace-id': TENANT.identityWorkspaceId },
    { targets: `- name: a\n  identity-workspace-id: ${TENANT.identityWorkspaceId}` },
  ])('is sent with building blocks, and with nothing else (%#)', async (inputs) => {
    const { status, server } = await gate(files, { ...inputs, concurrency: 1 });
    const sent = server.requests.map(({ query }) => query.get('filter[identityWsId]'));
    expect({ status, sent }).toEqual({ status: 0, sent: [null, TENANT.identityWorkspaceId] });
  });

  test.each([
    [PROD_ID, /\[<identity-workspace-id>\] not found.*Check identity-workspace-id/],
    ['staff', 'identity-workspace-id is not a UUID'],
  ])('%s is a mistake in the settings, and blames no policy', async (id, message) => {
    const run = await gate(files, { 'identity-workspace-id': id });
    expect({ errors: run.notes('error'), onFiles: run.onFiles }).toEqual({
      errors: containing(message),
      onFiles: [],
    });
  });
});

test.each(['remote', 'offline'])(
  '%s, one block name with different rules is warned of under evaluate-by-name only',
  async (mode) => {
    const files = {
      'a.rego': rego('a').replace('"View"', '"Review"'),
      'blocks.rego': buildingBlocks('teller'),
    };
    expect((await gate(files, { mode })).onFiles).toEqual([]);
    expect((await gate(files, { mode, 'evaluate-by-name': true })).onFiles).toMatchObject([
      {
        file: 'a.rego',
        line: 15,
        level: 'warning',
        title: 'block-name-conflict',
        message: expect.stringContaining('"Officers" has other rules in blocks.rego'),
      },
      { file: 'blocks.rego' },
    ]);
  },
);

import { inProject } from '../../stand-ins/process.js';
import { containing, gate, replying, staged } from '../support/harness.js';
import { json, rego, TEMPLATE_LINE } from '../support/policies.js';

const FILES = { 'a.rego': rego() };
const NO_SECRETS = { token: '', 'environment-id': '', 'workspace-id': '' };

test('offline, the examples get the verdict of their folder, and PlainID is not asked', async () => {
  const run = await gate(inProject('examples'), {
    mode: 'offline',
    policies: 'policies',
    templates: 'templates',
  });
  expect(run.outputs).toMatchObject({
    result: 'failed',
    mode: 'offline',
    'valid-count': '7',
    'invalid-count': '4',
    'warning-count': '0',
    'create-count': '0',
  });
  for (const [path, status] of Object.entries(run.statuses)) expect(path.split('/')[1]).toBe(status);
  for (const { message } of run.annotations) expect(message).toContain('PlainID was not asked');
  expect(run.server.requests).toEqual([]);
});

test('auto goes offline, with a notice, when no credential is given', async () => {
  const run = await gate(FILES, { mode: 'auto', ...NO_SECRETS });
  expect([run.status, run.outputs.mode, run.notes('notice')]).toEqual([
    0,
    'offline',
    containing('No credentials were given'),
  ]);
});

test('auto asks PlainID when it can', async () => {
  const run = await gate(FILES, { mode: 'auto' });
  expect([run.status, run.outputs.mode, run.server.requests.length]).toEqual([0, 'remote', 1]);
});

test.each([
  ['a wrong token', { token: 'wrong-token' }, {}],
  ['half the client credentials', { ...NO_SECRETS, 'client-id': 'client-1234' }, {}],
  ['a token without IDs', { 'environment-id': '' }, {}],
  ['an outage', { retries: 0 }, staged(replying(503))],
])('auto never falls back after %s', async (_, inputs, server) => {
  const run = await gate(FILES, { mode: 'auto', ...inputs }, { server });
  expect([run.status, run.outputs.result, run.outputs.mode]).toEqual([1, 'error', 'remote']);
});

test.each([
  ['gone.json', '"gone.json" matches no file'],
  ['gone/*.json', 'matches no file'],
  ['broken.json', 'broken.json: line 1: Invalid JSON'],
  ['app.json', 'holds no template'],
])('the templates %s are a settings error', async (templates, message) => {
  const run = await gate(
    { ...FILES, 'broken.json': '{"templateId": ', 'app.json': '{}' },
    { mode: 'offline', templates, 'fail-on': 'never' },
  );
  expect([run.status, run.notes('error'), run.onFiles]).toEqual([1, containing(message), []]);
});

const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const TOO_DEEP = rego('deep', { more: [`asset.status == ${nested(101)}`] });

test.each([
  ['Rego', 'deep.rego', TOO_DEEP, TEMPLATE_LINE + 1],
  ['Rego in JSON', 'deep.json', json({ format: 'rego', policy: TOO_DEEP }), 3],
  ['METADATA', 'deep.rego', rego('deep', { name: nested(101) }), 2],
  ['METADATA beyond the stack', 'deep.rego', rego('deep', { name: nested(30_000) }), 2],
])(
  '%s that is nested past our limit is unverified, with a finding on its line',
  async (_, file, text, line) => {
    const run = await gate({ ...FILES, [file]: text }, { mode: 'offline', 'fail-on': 'never' });
    expect([run.status, run.outputs.result, run.statuses]).toEqual([
      1,
      'error',
      { 'a.rego': 'valid', [file]: 'unverified' },
    ]);
    expect(run.onFiles).toMatchObject([{ file, line, title: containing('too-deep')[0] }]);
    expect(run.notes('error')).toEqual([]);
  },
);

test('findings past the cap are counted, and warnings crowd out no error', async () => {
  const files = { 'a.rego': `${rego()}${'a := 1\n'.repeat(2500)}b := unbound\n` };
  const run = await gate(files, { mode: 'offline' });
  const [{ findings, omittedFindings }] = run.report.policies;
  expect(run.outputs).toMatchObject({ 'warning-count': '2501', 'error-count': '1' });
  expect([findings.length, omittedFindings]).toEqual([
    1001,
    [{ code: 'rule-metadata-missing', severity: 'warning', count: 1501 }],
  ]);
  expect(run.summary).toContain('1501 more rule-metadata-missing findings');
  expect((await gate(files, { mode: 'offline', ignore: 'rule-metadata-missing' })).outputs).toMatchObject({
    'warning-count': '0',
    'ignored-count': '2501',
  });
});

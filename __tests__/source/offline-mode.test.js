import { inProject } from '../../stand-ins/process.js';
import { rule } from '../support/guards.js';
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
  expect({ status: run.status, mode: run.outputs.mode, notices: run.notes('notice') }).toEqual({
    status: 0,
    mode: 'offline',
    notices: containing('No credentials were given'),
  });
});

test('auto asks PlainID when it can', async () => {
  const run = await gate(FILES, { mode: 'auto' });
  expect({ status: run.status, mode: run.outputs.mode, requestCount: run.server.requests.length }).toEqual({
    status: 0,
    mode: 'remote',
    requestCount: 1,
  });
});

test.each([
  ['a wrong token', { token: 'wrong-token' }, {}],
  ['half the client credentials', { ...NO_SECRETS, 'client-id': 'client-1234' }, {}],
  ['a token without IDs', { 'environment-id': '' }, {}],
  ['an outage', { retries: 0 }, staged(replying(503))],
])('auto never falls back after %s', async (_, inputs, server) => {
  const run = await gate(FILES, { mode: 'auto', ...inputs }, { server });
  expect({ status: run.status, result: run.outputs.result, mode: run.outputs.mode }).toEqual({
    status: 1,
    result: 'error',
    mode: 'remote',
  });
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
  expect({ status: run.status, errors: run.notes('error'), onFiles: run.onFiles }).toEqual({
    status: 1,
    errors: containing(message),
    onFiles: [],
  });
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
    expect({ status: run.status, result: run.outputs.result, statuses: run.statuses }).toEqual({
      status: 1,
      result: 'error',
      statuses: { 'a.rego': 'valid', [file]: 'unverified' },
    });
    expect(run.onFiles).toMatchObject([{ file, line, title: containing('too-deep')[0] }]);
    expect(run.notes('error')).toEqual([]);
  },
);

test('an error is kept after more than 1,000 warnings of its own code', async () => {
  const inRange = (range) => `net.cidr_contains("${range}", env.sourceIp)`;
  // One address in place of a range is a warning, and text that is neither is an error.
  const lines = [...Array(1001).fill(inRange('10.0.0.1')), inRange('nowhere')];
  const condition = rule({ kind: 'Condition IP', name: 'Office' }, 'condition_ip(env)', ...lines);
  const run = await gate({ 'a.rego': rego() + condition }, { mode: 'offline' });
  const [{ status, findings, omittedFindings }] = run.report.policies;
  expect({
    exitCode: run.status,
    status,
    errors: findings.filter(({ severity }) => severity === 'error').map(({ code }) => code),
    omittedFindings,
  }).toEqual({
    exitCode: 1,
    status: 'invalid',
    errors: ['invalid-cidr'],
    omittedFindings: [{ code: 'invalid-cidr', severity: 'warning', count: 1 }],
  });
});

test('findings past the cap are counted, and warnings crowd out no error', async () => {
  const files = { 'a.rego': `${rego()}${'a := 1\n'.repeat(2500)}b := unbound\n` };
  const run = await gate(files, { mode: 'offline' });
  const [{ findings, omittedFindings }] = run.report.policies;
  expect(run.outputs).toMatchObject({ 'warning-count': '2501', 'error-count': '1' });
  expect({ findingCount: findings.length, omittedFindings }).toEqual({
    findingCount: 1001,
    omittedFindings: [{ code: 'rule-metadata-missing', severity: 'warning', count: 1501 }],
  });
  expect(run.summary).toContain('1501 more rule-metadata-missing findings');
  expect((await gate(files, { mode: 'offline', ignore: 'rule-metadata-missing' })).outputs).toMatchObject({
    'warning-count': '0',
    'ignored-count': '2501',
  });
});

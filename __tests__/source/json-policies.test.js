import { readFileSync } from 'node:fs';
import path from 'node:path';
import { command, containing, folder, gate, places } from '../support/harness.js';
import { elementsOf } from '../support/markup.js';
import { invalidRego, json, lineOf, native, rego } from '../support/policies.js';

const envelope = (policy) => ({ format: typeof policy === 'string' ? 'rego' : 'json', policy });
const row = (key) => (text) => ({ policyId: 'B', displayName: 'b', [key]: text });
const LICENSED = `# Copyright Example\n${'# All rights reserved.\n'.repeat(20)}\n`;

describe.each([
  ['envelopes', envelope],
  ['saved exports', (text) => ({ data: envelope(text) })],
  ['structuredRego', row('structuredRego')],
  ['policyCode', row('policyCode')],
  ['Structured Policy', (text) => ({ format: 'rego', 'Structured Policy': text })],
  ['strings', String],
])('a list of %s', (_, wrap) => {
  test.each([
    ['bare', (rows) => rows],
    ['under data', (data) => ({ meta: { total: 3 }, data })],
  ])('%s gives each policy its own result and line', async (__, around) => {
    const text = json(around([rego('a'), LICENSED + invalidRego('b'), rego('c')].map(wrap)));
    const run = await gate({ 'all.json': text });
    expect(run.report.policies.map(({ policyId, status, entry }) => [entry, policyId, status])).toEqual([
      [1, 'a', 'valid'],
      [2, 'b', 'invalid'],
      [3, 'c', 'valid'],
    ]);
    expect({ status: run.status, places: places(run.annotations) }).toEqual({
      status: 1,
      places: [`all.json:${lineOf(text, 'Policy b')}`],
    });
    expect(run.summary).toMatch(/Failed: 1 of 3 policies[^]*all\.json \(entry 2\)[^]*all\.json \(entry 3\)/);
  });
});

test.each(['structuredRego', 'policyCode', 'Structured Policy'])(
  'one policy under %s is checked',
  async (key) => {
    const files = {
      'a.json': json(row(key)(invalidRego())),
      'b.json': json({ data: row(key)(invalidRego()) }),
    };
    expect((await gate(files)).statuses).toEqual({ 'a.json': 'invalid', 'b.json': 'invalid' });
  },
);

test.each(['remote', 'offline'])(
  '%s, native policies in a list keep their lines, and have a case each',
  async (mode) => {
    const text = json([native('a'), { ...native('b', 'cobol'), name: [] }, envelope(native('a', 'sql'))]);
    const run = await gate({ 'all.json': text }, { mode, 'junit-file': 'out.xml' });
    expect(places(run.onFiles.filter(({ level }) => level === 'error'))).toEqual([
      `all.json:${lineOf(text, mode === 'remote' ? 'cobol' : '"name": []')}`,
    ]);
    const cases = elementsOf(readFileSync(path.join(run.workspace, 'out.xml'), 'utf8')).filter(
      ({ tag }) => tag === 'testcase',
    );
    expect(cases.map(({ name }) => name)).toEqual([1, 2, 3].map((number) => `all.json (entry ${number})`));
  },
);

test('one ID twice in a list is a duplicate', async () => {
  const run = await gate({ 'all.json': json([rego('a'), rego('a', { name: 'Other' })].map(envelope)) });
  expect(run.onFiles.map(({ message }) => message)).toEqual(
    containing('(entry 1) and all.json (entry 2)', '(entry 2) and'),
  );
});

test.each(
  [
    [json({ format: 'json', polcy: native() }), 'under "polcy". Did you mean "policy"'],
    [json({ format: 'json', polcy: { policyId: 'a' } }), 'under "polcy"'],
    [json({ format: 'rego', code: LICENSED + rego() }), 'under "code"'],
    [json({ data: [{ policyId: 'a', structuredRgo: rego() }] }), 'Did you mean "structuredRego"'],
    [json({ fromat: 'rego', policy: LICENSED + rego() }), 'It has "fromat" instead'],
    [json({ format: 'yaml', policy: native() }), 'needs "format"'],
    [json({ format: 'rego', policy: native() }), 'the Rego text as a string'],
    [json({ format: 'json', policy: rego() }), 'the native policy as an object'],
    [json({ format: 'json', policy: json(native()) }), 'the native policy as an object'],
    [json(rego()), 'no envelope'],
    [rego(), 'This is Rego'],
    [LICENSED + rego(), 'This is Rego'],
    [json([envelope(rego())]).slice(0, -5), 'Invalid JSON'],
    [json({ data: [row('structuredRego')(rego())] }).replace('"b",', '"b"'), 'comma is missing'],
    [json([envelope(rego())]) + ' '.repeat(5 * 1024 * 1024), '5 MiB'],
  ].map(([text, cause]) => [cause, text]),
)('a near miss is an error that says: %s', async (cause, text) => {
  const run = await gate({ 'a.json': text, 'ok.rego': rego('ok') });
  expect({ status: run.status, requestCount: run.server.requests.length }).toEqual({
    status: 1,
    requestCount: 1,
  });
  expect(run.annotations).toMatchObject([
    { file: 'a.json', level: 'error', message: expect.stringContaining(cause) },
  ]);
});

test('policies anywhere else get a warning that names the file', async () => {
  const files = {
    'beside.json': json({ ...envelope(rego('a')), drafts: [invalidRego()] }),
    'broken.json': `{"backup": {"text": ${JSON.stringify(rego())}`,
    'hollow.json': json([row('structuredRego')(rego('b')), { policyId: 'c' }]),
    'keyed.json': json({ loans: { text: LICENSED + rego() } }),
    'nested.json': json({ policies: [native()] }),
    'twice.json': json({ body: json(envelope(rego())) }),
  };
  const run = await gate(files);
  expect(
    run
      .notes('warning')
      .map((message) => message.split(' ')[0])
      .sort(),
  ).toEqual(Object.keys(files));
  expect(run.statuses).toEqual({ 'beside.json': 'valid', 'hollow.json': 'valid' });
});

test('other JSON stays silent, our own reports too', async () => {
  const workspace = folder({
    'a.rego': rego('a', { name: 'New' }),
    'rotation.json': json({ format: 'json', policy: 'rotate-daily' }),
    'insurance.json': json([{ policyId: 7, policyCode: 'HO-3' }]),
    'references.json': json({ data: [{ policyId: 'a', name: 'A', accessType: 'Allow' }] }),
    'opa.json': json({ policy: 'package authz\nallow := true' }),
    'application.json': json({ applicationId: 'a', policies: [{ policyId: 'a' }] }),
  });
  const inputs = { plan: true, 'json-file': 'report.json', 'sarif-file': 'sarif.json' };
  await gate(workspace, inputs, { server: { deployed: { a: rego('a') } } });
  expect(readFileSync(path.join(workspace, 'report.json'), 'utf8')).toContain('plainid:');
  const run = await command(['--mode', 'offline', '--format', 'json'], { cwd: workspace });
  expect({ status: run.status, stderr: run.stderr, skipped: JSON.parse(run.stdout).skipped.length }).toEqual({
    status: 0,
    stderr: '',
    skipped: 7,
  });
});

import { TENANT } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';
import { ACTION } from '../../stand-ins/runner.js';
import { CLIENT, containing, gate, places, replying, staged } from '../support/harness.js';
import { incompleteRego, invalidRego, json, many, native, rego } from '../support/policies.js';
import { together } from '../support/timing.js';

const sent = ({ requests }) =>
  requests.map(({ path, headers, body }) => [path.split('/')[3], headers['content-type'], body]);

test('a valid policy passes with three secrets and an address, and sets every output', async () => {
  const run = await gate(
    { 'new.rego': rego('new'), 'old.rego': rego('old') },
    { 'json-file': '' },
    { server: { deployed: { old: '' } } },
  );
  expect(run.status).toBe(0);
  expect(run.annotations).toEqual([]);
  expect(run.stderr).toBe('');
  expect(run.outputs).toEqual({
    result: 'passed',
    mode: 'remote',
    access: '',
    'valid-count': '2',
    'ignored-count': '0',
    'invalid-count': '0',
    'unverified-count': '0',
    'error-count': '0',
    'warning-count': '0',
    'create-count': '1',
    'update-count': '1',
    'weakened-count': '0',
  });
  expect(Object.keys(run.outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort());
});

test('the examples get the verdict of their folder', async () => {
  const run = await gate(inProject('examples/policies'));
  expect(run.status).toBe(1);
  expect(run.outputs).toMatchObject({ result: 'failed', 'valid-count': '7', 'invalid-count': '4' });
  for (const [path, status] of Object.entries(run.statuses)) expect(path.split('/')[0]).toBe(status);
});

const REGO = 'text/plain;language=rego';
const BLOCKS = '# Shared rules\npackage building_blocks\n';
const BIG_NUMBER = json({ format: 'json', policy: native() }).replace(
  '"order": 1',
  '"order": 12345678901234567890123',
);
const ENVELOPE = `{"policy": ${JSON.stringify(rego())},\n "format": "rego"}`;

test.each([
  ['a.rego', rego(), ['policies', REGO, rego()]],
  ['a.SRego', rego(), ['policies', REGO, rego()]],
  ['blocks.rego', BLOCKS, ['building-blocks', REGO, BLOCKS]],
  ['envelope.json', ENVELOPE, ['policies', 'application/json', ENVELOPE]],
  ['native.json', BIG_NUMBER, ['policies', 'application/json', BIG_NUMBER]],
  ['export.json', `{"data": ${ENVELOPE}, "meta": {}}`, ['policies', 'application/json', ENVELOPE]],
  [
    'bare.json',
    json(native()),
    ['policies', 'application/json', `{"format":"json","policy":${json(native())}}`],
  ],
])('%s goes to its endpoint as written', async (name, content, request) => {
  const run = await gate({ [name]: content });
  expect(sent(run.server)).toEqual([request]);
  expect(run.statuses).toEqual({ [name]: 'valid' });
});

test('the two switches reach PlainID', async () => {
  const query = async (inputs) =>
    Object.fromEntries((await gate({ 'a.rego': rego() }, inputs)).server.requests[0].query);
  expect(await query({})).toEqual({
    'filter[authWsId]': TENANT.workspaceId,
    extendedSchema: 'true',
    evaluateByBBName: 'false',
  });
  expect(await query({ 'extended-schema': 'false', 'evaluate-by-name': 'True' })).toMatchObject({
    extendedSchema: 'false',
    evaluateByBBName: 'true',
  });
});

test('requests run concurrently, on kept-alive connections', async () => {
  const { server, outputs } = await gate(many(40), { concurrency: 5 }, { server: together(5) });
  expect(outputs['valid-count']).toBe('40');
  expect(Math.max(...server.loads)).toBe(5);
  expect(server.sockets).toHaveLength(5);
});

test('client credentials fetch one token, and win over a token', async () => {
  const { server, status } = await gate(many(30), { ...CLIENT, token: 'stale-token-value' });
  expect(status).toBe(0);
  expect(server.issuedTokens).toHaveLength(1);
  expect(server.requests).toHaveLength(31);
});

test('identical text is asked once, and every copy gets the finding', async () => {
  const run = await gate({
    'a/p.srego': invalidRego(),
    'b/p.srego': invalidRego(),
    'c/p.srego': invalidRego(),
  });
  expect(run.server.requests).toHaveLength(1);
  expect(places(run.annotations)).toEqual(['a/p.srego:26', 'b/p.srego:26', 'c/p.srego:26']);
});

test('a Rego file that lost its header fails instead of vanishing', async () => {
  expect((await gate({ 'a.rego': 'package policy\n' })).statuses).toEqual({ 'a.rego': 'invalid' });
});

test('PlainID is the judge: no offline check runs beside it', async () => {
  const accepting = staged(replying(200, { data: { validationErrors: [] } }));
  const run = await gate({ 'a.rego': 'not “Rego” {' }, { templates: 'missing.json' }, { server: accepting });
  expect({ status: run.status, annotations: run.annotations }).toEqual({ status: 0, annotations: [] });
});

describe('fail-on', () => {
  const incomplete = json({ format: 'rego', policy: incompleteRego() });
  test.each([
    ['error', 'a.json', incomplete, 0, 'passed'],
    ['warning', 'a.json', incomplete, 1, 'failed'],
    ['never', 'a.json', incomplete, 0, 'passed'],
    ['never', 'a.rego', invalidRego(), 0, 'failed'],
    ['warning', 'a.rego', invalidRego(), 1, 'failed'],
  ])('%s on %s', async (level, name, content, status, result) => {
    const run = await gate({ [name]: content }, { 'fail-on': level });
    expect({ status: run.status, result: run.outputs.result, onFileCount: run.onFiles.length }).toEqual({
      status,
      result,
      onFileCount: 1,
    });
  });
});

describe('require-complete', () => {
  test('sends Rego in the envelope and makes an incomplete policy an error', async () => {
    const files = {
      'blocks.rego': BLOCKS,
      'half.rego': incompleteRego(),
      'whole.rego': rego(),
      'wrong.rego': invalidRego(),
    };
    const run = await gate(files, { 'require-complete': true });
    expect(sent(run.server)).toContainEqual([
      'policies',
      'application/json',
      JSON.stringify({ format: 'rego', policy: rego() }),
    ]);
    expect(run.statuses).toEqual({
      'blocks.rego': 'valid',
      'half.rego': 'invalid',
      'whole.rego': 'valid',
      'wrong.rego': 'invalid',
    });
    expect(run.onFiles).toMatchObject([
      { title: 'incomplete-policy', level: 'error' },
      { file: 'wrong.rego', line: 26 },
    ]);
  });

  test('does not pass a reply without the flag', async () => {
    const run = await gate(
      { 'a.rego': rego() },
      { 'require-complete': true },
      { server: staged(replying(200, { data: { validationErrors: [] } })) },
    );
    expect(run.outputs.result).toBe('error');
    expect(run.notes('error')).toEqual(containing('isPolicyCompleted'));
  });
});

import { TENANT } from '../../stand-ins/plainid.js';
import { CLIENT, containing, gate, plainId, replying, staged, withErrors } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';
import { together } from '../support/timing.js';

const FILES = { 'a.rego': rego() };
const PASS = { data: { validationErrors: [] } };

function cutOff(response) {
  response.writeHead(200, { 'content-length': 500 }).write(JSON.stringify(PASS), () => response.destroy());
}

test.each([
  ['a login page', replying(200, '<html>Sign in</html>'), 'login page'],
  ['{}', replying(200, {}), 'no usable data.validationErrors'],
  ['null', replying(200, 'null'), 'no usable'],
  ['a missing list', replying(200, { data: { action: 'CREATE' } }), 'no usable'],
  ['a null list', replying(200, { data: { validationErrors: null } }), 'no usable'],
  ['an object for a list', replying(200, { data: { validationErrors: { length: 0 } } }), 'no usable'],
  ['a list outside data', replying(200, { validationErrors: [] }), 'no usable'],
  ['a pass beside errors', replying(200, { ...PASS, errors: [{ message: 'Partly done' }] }), 'Partly done'],
  ['half a JSON text', replying(200, '{"data":{"validationErrors":[]'), 'no usable'],
  ['a 204', replying(204), 'HTTP 204'],
  ['a pass with a 202', replying(202, PASS), 'HTTP 202'],
  ['a pass with a 400', replying(400, PASS), 'HTTP 400'],
  ['a cut-off body', cutOff, 'cut off'],
  ['an oversized body', replying(200, JSON.stringify(PASS) + ' '.repeat(17 * 1024 * 1024)), 'too large'],
])('%s is unverified, and fails under fail-on: never', async (_, act, cause) => {
  const run = await gate(FILES, { 'fail-on': 'never', retries: 0 }, { server: staged(act) });
  expect({
    status: run.status,
    result: run.outputs.result,
    statuses: run.statuses,
    onFiles: run.onFiles,
  }).toEqual({ status: 1, result: 'error', statuses: { 'a.rego': 'unverified' }, onFiles: [] });
  expect(run.notes('error')).toEqual(containing(cause));
  expect(run.notes('error')).toEqual(containing('x-request-id: request-1'));
});

test('an error entry counts whatever its shape', async () => {
  const run = await gate(
    FILES,
    {},
    {
      server: withErrors({}, null, 'just text', { code: 7, message: { a: 1 }, line: 'x', args: 3, more: [] }),
    },
  );
  expect(run.outputs).toMatchObject({ result: 'failed', 'error-count': '4' });
  expect(run.onFiles.map(({ title, line }) => `${title}:${line}`)).toEqual([
    'unknown:1',
    'unknown:1',
    'unknown:1',
    '7:1',
  ]);
});

test.each([
  [
    400,
    {
      code: 'P-1',
      name: 'BadPolicy',
      message: `Bad in Environment: [${TENANT.environmentId}]`,
      args: { 0: 'Loans', 1: TENANT.environmentId },
    },
  ],
  [
    422,
    {
      code: 'V-032',
      name: 'UnprocessableEntityError',
      message: 'invalid uuid',
      args: { 0: 'loans', 1: 'uuid' },
    },
  ],
])('a %d about the policy is a finding on that file', async (status, error) => {
  const server = staged(replying(status, { errors: [error] }), ({ body }) => body === rego());
  const run = await gate({ ...FILES, 'b.rego': rego('b') }, {}, { server });
  expect(run.statuses).toEqual({ 'a.rego': 'invalid', 'b.rego': 'valid' });
  expect(run.annotations).toMatchObject([
    { file: 'a.rego', message: expect.stringMatching(/x-request-id: request-\d/) },
  ]);
});

const OTHER_ID = '00000000-0000-4000-8000-000000000000';
const notAUuid = { errors: [{ code: 'V-032', args: { 0: TENANT.environmentId }, message: 'invalid uuid' }] };

test.each([
  ['a wrong token', { token: 'expired-token' }, {}, /401.*expired.*client-id/],
  [
    'a wrong client secret',
    { ...CLIENT, 'client-secret': 'wrong-secret' },
    {},
    /401.*client-id and client-secret/,
  ],
  ['a 403', {}, staged(replying(403)), /403.*permission/],
  ['a 404', { 'environment-id': OTHER_ID }, {}, /404.*region/],
  ['an unknown workspace', { 'workspace-id': OTHER_ID }, {}, /PAC-001.*workspace-id/],
  ['a 422 about the environment', {}, staged(replying(422, notAUuid)), /422.*environment-id/],
  ['a token reply without a token', CLIENT, staged(replying(200, {})), /no usable access_token/],
])('%s stops the run with one message, and annotates no policy', async (_, inputs, server, cause) => {
  const run = await gate(many(100), inputs, { server });
  expect(run.annotations).toMatchObject([{ file: undefined, message: expect.stringMatching(cause) }]);
  expect(run.notes('error')).toEqual(containing('x-request-id'));
  expect(run.outputs).toMatchObject({ result: 'error', 'unverified-count': '100', 'invalid-count': '0' });
  expect(run.server.requests.length).toBeLessThanOrEqual(16);
});

test('findings received before a stop are still reported', async () => {
  const files = many(20, (id, index) => (index === 0 ? invalidRego(id) : rego(id)));
  const run = await gate(
    files,
    { concurrency: 1 },
    { server: staged(replying(401), ({ number }) => number > 3) },
  );
  expect(run.outputs).toMatchObject({
    result: 'error',
    'invalid-count': '1',
    'valid-count': '2',
    'unverified-count': '17',
  });
  expect(run.onFiles).toMatchObject([{ file: 'p000.rego' }]);
});

test.each([
  ['validation', {}],
  ['the token request', CLIENT],
])('a redirect of %s is not followed', async (_, inputs) => {
  const elsewhere = await plainId();
  const server = staged((response, { url }) =>
    response.writeHead(307, { location: elsewhere.url + url }).end(),
  );
  const run = await gate(FILES, inputs, { server });
  expect({ status: run.status, errors: run.notes('error'), requests: elsewhere.requests }).toEqual({
    status: 1,
    errors: containing('redirect'),
    requests: [],
  });
});

test('a token that expires mid-run is renewed once for all waiting requests', async () => {
  // The first request is for the token, and the 16 after its last use are refused together.
  const server = { tokenUses: 40, ...together(16, ({ number }) => number > 41) };
  const run = await gate(many(60), CLIENT, { server });
  expect(run.outputs['valid-count']).toBe('60');
  expect(run.server.issuedTokens).toHaveLength(2);
});

test('a token that never works is not renewed without end', async () => {
  const run = await gate(many(60), CLIENT, { server: { tokenUses: 0 } });
  expect(run.notes('error')).toEqual(containing('HTTP 401'));
  expect(run.server.issuedTokens).toHaveLength(2);
});

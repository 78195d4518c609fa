import fc from 'fast-check';
import { fixedWindow, tokenBucket } from '../../stand-ins/limits.js';
import { CLIENT, containing, gate, replying, staged } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';

const FILES = { 'a.rego': rego() };
const first = ({ number }) => number === 1;
const reset = (response) => response.socket.resetAndDestroy();
const hang = () => undefined;

function drip(response) {
  response.writeHead(200);
  const timer = setInterval(() => response.write(' '), 50);
  response.on('close', () => clearInterval(timer));
}

test.each([
  ['a reset', reset],
  ['a time-out', hang],
  ...[408, 429, 500, 502, 503].map((status) => [`a ${status}`, replying(status)]),
])('%s is tried again', async (_, act) => {
  const run = await gate(FILES, { timeout: 2 }, { server: staged(act, first) });
  expect([run.status, run.server.requests.length, run.annotations]).toEqual([0, 2, []]);
});

test('the token request is tried again too', async () => {
  expect((await gate(FILES, CLIENT, { server: staged(replying(503), first) })).status).toBe(0);
});

test.each([0, 2])('retries: %d is the number of further tries', async (retries) => {
  const run = await gate(FILES, { retries }, { server: staged(replying(500)) });
  expect(run.server.requests).toHaveLength(retries + 1);
  expect(run.notes('error')).toEqual(containing(/a\.rego.*HTTP 500/));
});

test.each([
  ['seconds', () => '2'],
  ['a date', () => new Date(Date.now() + 3000).toUTCString()],
])('Retry-After in %s is waited out', async (_, header) => {
  const run = await gate(
    FILES,
    {},
    { server: staged((response) => replying(429, '', { 'retry-after': header() })(response), first) },
  );
  const [refused, retried] = run.server.requests;
  expect(retried.at - refused.at).toBeGreaterThanOrEqual(1900);
  expect(run.status).toBe(0);
});

test('timeout ends a reply that drips', async () => {
  const run = await gate(FILES, { timeout: 0.5, retries: 0 }, { server: staged(drip) });
  expect(run.notes('error')).toEqual(containing('timed out after 0.5 s'));
});

test('one policy that always breaks the server leaves the others whole', async () => {
  const run = await gate(
    many(40),
    { retries: 1 },
    { server: staged(replying(500), ({ body }) => body.includes('p007')) },
  );
  expect(run.outputs).toMatchObject({ result: 'error', 'valid-count': '39', 'unverified-count': '1' });
});

test('150 policies pass against a server that takes 3 at once', async () => {
  const run = await gate(many(150), {}, { server: { capacity: 3, latencyMs: 30 } });
  expect(run.outputs).toMatchObject({ result: 'passed', 'valid-count': '150' });
  expect(run.server.throttled).toBeGreaterThan(0);
  expect(run.server.throttled).toBeLessThan(50);
});

test.each([
  ['a window', { limit: fixedWindow(10, 1000), saysWhen: true }],
  ['a token bucket', { limit: tokenBucket(20) }],
])('every policy passes under %s, and the log says why it waits', async (_, server) => {
  const run = await gate(many(25), CLIENT, { server });
  expect([run.outputs['valid-count'], run.annotations]).toEqual(['25', []]);
  expect(run.log).toMatch(/limiting the rate of requests \(HTTP 429\)\. Waiting/);
});

test('concurrency rises again once the throttling ends', async () => {
  const server = { latencyMs: 60, ...staged(replying(429), ({ number }) => number <= 16) };
  const { loads } = (await gate(many(300), {}, { server })).server;
  expect(loads[0]).toBe(1);
  expect(Math.max(...loads)).toBeGreaterThan(8);
});

test('a seeded mix of faults loses no policy and passes no invalid one', async () => {
  const faults = [
    reset,
    drip,
    hang,
    replying(500),
    replying(503, '', { 'retry-after': '0' }),
    replying(429),
    replying(408),
    replying(204),
    replying(200, '<html>'),
    replying(200, {}),
    replying(200, { data: { validationErrors: null } }),
    replying(200, '{"data":{"validationErrors":['),
  ];
  const draws = fc.sample(fc.noBias(fc.nat(faults.length * 4)), { seed: 20261218, numRuns: 2000 });
  const tries = new Map();
  // Keyed by policy and try, so that the order in which requests arrive does not change who gets what.
  const intercept = ({ body }, response) => {
    const index = Number(/policyId: p(\d+)/.exec(body)?.[1] ?? 300);
    tries.set(index, (tries.get(index) ?? 0) + 1);
    const fault = index < 300 && faults[draws[index * 6 + tries.get(index)]];
    if (fault) fault(response);
    return Boolean(fault);
  };
  const files = many(300, (id, index) => (index % 3 === 0 ? invalidRego(id) : rego(id)));
  const run = await gate(files, { ...CLIENT, timeout: 1 }, { server: { intercept, tokenUses: 120 } });

  expect(Object.keys(run.statuses)).toEqual(Object.keys(files));
  for (const [index, status] of Object.values(run.statuses).entries()) {
    expect([index % 3 === 0 ? 'invalid' : 'valid', 'unverified']).toContain(status);
  }
  const counts = ['valid', 'invalid', 'unverified'].map((status) => Number(run.outputs[`${status}-count`]));
  expect(counts.reduce((sum, count) => sum + count)).toBe(300);
  expect(Math.min(...counts)).toBeGreaterThan(10);
  expect([run.status, run.outputs.result]).toEqual([1, 'error']);
});

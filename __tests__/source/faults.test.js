import fc from 'fast-check';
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
  ['a reset', reset, {}],
  ['a time-out', hang, { timeout: 2 }],
  ...[408, 429, 500, 502, 503].map((status) => [`a ${status}`, replying(status), {}]),
])('%s is tried again', async (_, act, inputs) => {
  const { status, server, annotations } = await gate(FILES, inputs, { server: staged(act, first) });
  expect({ status, requests: server.requests.length, annotations }).toEqual({
    status: 0,
    requests: 2,
    annotations: [],
  });
});

test('the token request is tried again too', async () => {
  expect((await gate(FILES, CLIENT, { server: staged(replying(503), first) })).status).toBe(0);
});

test.each([0, 2])('retries: %d is the number of further tries', async (retries) => {
  const run = await gate(FILES, { retries }, { server: staged(replying(500)) });
  expect(run.server.requests).toHaveLength(retries + 1);
  expect(run.notes('error')).toEqual(containing(/a\.rego.*HTTP 500/));
});

// How long it waits, and how it paces itself afterwards, is in the unit tests, on an injected clock.
test.each([
  ['seconds', '0'],
  ['a date', new Date(0).toUTCString()],
])('Retry-After in %s is read from the reply', async (_, header) => {
  const run = await gate(FILES, {}, { server: staged(replying(429, '', { 'retry-after': header }), first) });
  expect(run.log).toContain('as its Retry-After asks');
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

test.each([
  ['with', { 'retry-after': '0' }],
  ['without', {}],
])(
  'every policy passes through a spell of 429 %s Retry-After, and the log says why it waits',
  async (_, headers) => {
    const server = staged(replying(429, '', headers), ({ number }) => number > 10 && number <= 16);
    const run = await gate(many(25), CLIENT, { server });
    expect({ validCount: run.outputs['valid-count'], annotations: run.annotations }).toEqual({
      validCount: '25',
      annotations: [],
    });
    expect(run.log).toMatch(/limiting the rate of requests \(HTTP 429\)\. Waiting/);
  },
);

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
  const misjudged = Object.entries(run.statuses).filter(
    ([, status], index) => ![index % 3 === 0 ? 'invalid' : 'valid', 'unverified'].includes(status),
  );
  expect(misjudged).toEqual([]);
  const counts = ['valid', 'invalid', 'unverified'].map((status) => Number(run.outputs[`${status}-count`]));
  expect(counts.reduce((sum, count) => sum + count)).toBe(300);
  const [valid, invalid, unverified] = counts;
  expect(valid).toBeGreaterThan(10);
  expect(invalid).toBeGreaterThan(10);
  expect(unverified).toBeGreaterThan(10);
  expect({ status: run.status, result: run.outputs.result }).toEqual({ status: 1, result: 'error' });
});

import { containing, gate, replying, staged } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';
import { stoppedClock } from '../support/timing.js';

// The long waits are in the unit tests, on an injected clock.
test('a lasting outage ends the run early, whatever its kind, and keeps the findings before it', async () => {
  const files = many(500, (id, index) => (index === 0 ? invalidRego(id) : rego(id)));
  const outages = [
    ['503', replying(503)],
    ['503 for an hour', replying(503, '', { 'retry-after': '3600' })],
    ['resets', (response) => response.destroy()],
    ['silence', () => undefined, { timeout: 3 }],
  ];
  // Side by side, as each takes some seconds.
  const outcomes = await Promise.all(
    outages.map(async ([kind, act, inputs]) => {
      const run = await gate(files, inputs, { server: staged(act, ({ body }) => !body.includes('p000')) });
      return { kind, run };
    }),
  );
  for (const { kind, run } of outcomes) {
    expect({
      kind,
      ...run.outputs,
      errors: run.notes('error'),
      annotated: run.onFiles.map(({ file }) => file),
    }).toMatchObject({
      kind,
      result: 'error',
      'invalid-count': '1',
      'unverified-count': '499',
      errors: containing('499 policies could not be checked. PlainID seems to be unavailable'),
      annotated: ['p000.rego'],
    });
    expect(run.server.requests.length).toBeLessThan(250);
  }
});

test('a long run logs its progress', async () => {
  const { nodeArgs, set } = stoppedClock();
  const server = { intercept: ({ number }) => number === 1 && set(5100) };
  const run = await gate(many(3), { concurrency: 1 }, { server, nodeArgs });
  expect(run.log.match(/Checked \d of 3 policies\./g)).toEqual(['Checked 1 of 3 policies.']);
});

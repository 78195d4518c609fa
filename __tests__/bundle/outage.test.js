import { setTimeout as sleep } from 'node:timers/promises';
import { containing, gate, replying, staged } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';

test('a lasting outage ends the run early, whatever its kind, and keeps the findings before it', async () => {
  const files = many(500, (id, index) => (index === 0 ? invalidRego(id) : rego(id)));
  const outages = [
    replying(503),
    replying(503, '', { 'retry-after': '3600' }),
    (response) => response.destroy(),
    () => undefined,
  ];
  // Side by side, as each takes some seconds. The long waits are in the unit tests, on an injected clock.
  const runs = await Promise.all(
    outages.map((act) =>
      gate(files, { timeout: 3 }, { server: staged(act, ({ body }) => !body.includes('p000')) }),
    ),
  );
  for (const run of runs) {
    expect(run.outputs).toMatchObject({ result: 'error', 'invalid-count': '1', 'unverified-count': '499' });
    expect(run.notes('error')).toEqual(
      containing('499 policies could not be checked. PlainID seems to be unavailable'),
    );
    expect(run.onFiles).toHaveLength(1);
    expect(run.server.requests.length).toBeLessThan(250);
  }
});

test('a long run logs its progress', async () => {
  const run = await gate(
    many(3),
    { concurrency: 1 },
    { server: { intercept: ({ number }) => sleep(number === 1 ? 5100 : 0) } },
  );
  expect(run.log).toContain('Checked 1 of 3 policies.');
});

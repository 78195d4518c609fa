// The real transport against the stand-in's rate limits, on a clock that the test turns. No socket is opened.
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { mapConcurrently } from '../../src/base/collections.js';
import { NetworkFault } from '../../src/net/faults.js';
import { Pace } from '../../src/plainid/pace.js';
import { Transport } from '../../src/plainid/transport.js';
import { WaitLog } from '../../src/plainid/wait-log.js';
import { fixedWindow, retryAfter, slidingWindow, tokenBucket } from '../../stand-ins/limits.js';

beforeEach(() => jest.useFakeTimers({ now: 0, timerLimit: 1e6, doNotFake: ['nextTick', 'queueMicrotask'] }));
afterEach(() => jest.useRealTimers());

const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const reply = (status, wait) => ({
  status,
  body: '',
  headers: new Map(wait ? [['retry-after', retryAfter(wait)]] : []),
});

/** @param exchange gets the number of the policy */
async function run(policies, exchange, limits = {}) {
  const settings = { concurrency: 16, retries: 3, ...limits };
  const seen = { requests: 0, log: [] };
  const network = { exchange: ({ body }) => (seen.requests++, exchange(body)) };
  const transport = new Transport(
    network,
    new Pace(settings),
    settings,
    new WaitLog((line) => seen.log.push(line)),
  );
  const numbers = Array.from({ length: policies }, (_, index) => index);
  const done = mapConcurrently(numbers, settings.concurrency, (body) =>
    transport.send(() => ({ body })),
  ).then((outcomes) => ({
    seconds: Date.now() / 1000,
    unverified: outcomes.filter((outcome) => !outcome.reply).length,
  }));
  await jest.runAllTimersAsync();
  return { ...(await done), ...seen, stopped: transport.stopped };
}

const limited =
  (limit, saysWhen, latency = 100) =>
  async () => {
    await after(10);
    const wait = limit(Date.now());
    await after(wait > 0 ? 10 : latency);
    return wait > 0 ? reply(429, saysWhen && wait) : reply(200);
  };

/** By a client that knows the limit exactly. */
function leastSeconds(policies, limit) {
  let now = 0;
  for (let sent = 0; sent < policies;) {
    const wait = limit(now);
    if (wait > 0) now += wait + 0.001;
    else sent++;
  }
  return now / 1000;
}

const KINDS = {
  fixed: fixedWindow,
  sliding: slidingWindow,
  bucket: (count, windowMs) => tokenBucket((count * 1000) / windowMs, count),
};

describe.each([true, false])('with Retry-After: %s', (saysWhen) => {
  test.each([
    ['1 a second', 20, () => tokenBucket(1)],
    ['1 a second', 150, () => fixedWindow(1, 1000)],
    ['5 a second, no burst', 100, () => tokenBucket(5)],
    ['5 a second, no burst', 500, () => tokenBucket(5)],
    ['5 a second in windows', 200, () => fixedWindow(5, 1000)],
    ['50 a second, no burst', 1000, () => tokenBucket(50)],
    ['10 a second, burst 20', 400, () => tokenBucket(10, 20)],
    ['60 a minute', 61, () => fixedWindow(60, 60_000)],
    ['60 a minute', 100, () => fixedWindow(60, 60_000)],
    ['60 a minute', 700, () => fixedWindow(60, 60_000)],
    ['60 a minute, sliding', 300, () => slidingWindow(60, 60_000)],
    ['60 a minute, as a bucket', 100, () => tokenBucket(1, 60)],
    ['10 in two minutes', 30, () => fixedWindow(10, 120_000)],
    ['1 in 10 s', 20, () => tokenBucket(0.1)],
  ])('%s: all of %d pass, within 1.5 times the least time and 10 s', async (_, policies, limit) => {
    const { unverified, seconds, log } = await run(policies, limited(limit(), saysWhen));
    expect({ unverified, firstLogLine: log[0] }).toEqual({
      unverified: 0,
      firstLogLine: expect.stringMatching(/limiting .*429.*Waiting/),
    });
    expect(seconds).toBeLessThan(1.5 * leastSeconds(policies, limit()) + 10);
  });

  const limits = fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    count: fc.constantFrom(1, 2, 5, 10, 30),
    windowMs: fc.constantFrom(200, 1000, 10_000, 60_000),
    latency: fc.constantFrom(5, 100, 400),
  });
  test.each(fc.sample(limits, { seed: 11, numRuns: 25 }))(
    '$count in $windowMs ms ($kind, replies in $latency ms): all pass in that time, even without retries',
    async ({ kind, count, windowMs, latency }) => {
      const limit = () => KINDS[kind](count, windowMs);
      const { unverified, seconds } = await run(60, limited(limit(), saysWhen, latency), { retries: 0 });
      expect(unverified).toBe(0);
      expect(seconds).toBeLessThanOrEqual(1.5 * leastSeconds(60, limit()) + 10);
    },
  );
});

test('a limit that another job has used up is waited out, and the wait is announced', async () => {
  const { unverified, requests, log } = await run(5, async () =>
    Date.now() < 120_000 ? reply(429, 120_000) : reply(200),
  );
  expect({ unverified, requests, log }).toEqual({
    unverified: 0,
    requests: 10,
    log: [expect.stringContaining('Waiting 120 s, as its Retry-After asks')],
  });
});

test.each([
  ['seconds', '2'],
  ['a date', new Date(2000).toUTCString()],
])('Retry-After in %s is waited out', async (_, header) => {
  const sentAt = [];
  const refusal = { ...reply(429), headers: new Map([['retry-after', header]]) };
  await run(1, async () => (sentAt.push(Date.now()) === 1 ? refusal : reply(200)));
  expect(sentAt).toEqual([0, 2000]);
});

/** Takes `latency` over each request that it does not refuse. `loads` are how many it had at once, at each. */
function busyServer(latency, refuses) {
  const server = { active: 0, requests: 0, refused: 0, loads: [] };
  server.exchange = async () => {
    await after(1);
    server.requests++;
    if (refuses(server)) {
      server.refused++;
      return reply(429);
    }
    server.loads.push(++server.active);
    await after(latency);
    server.active--;
    return reply(200);
  };
  return server;
}

test('150 policies pass against a server that takes 3 at once', async () => {
  const server = busyServer(30, ({ active }) => active >= 3);
  expect((await run(150, server.exchange)).unverified).toBe(0);
  expect(server.refused).toBeGreaterThan(0);
  expect(server.refused).toBeLessThan(50);
});

test('concurrency rises again once the throttling ends', async () => {
  const server = busyServer(60, ({ requests }) => requests <= 16);
  await run(300, server.exchange);
  expect(server.loads[0]).toBe(1);
  expect(Math.max(...server.loads)).toBeGreaterThan(8);
});

test('refusals that have nothing to do with our pace do not slow the run without end', async () => {
  const draws = fc.sample(fc.noBias(fc.nat(4)), { seed: 3, numRuns: 1000 });
  const { unverified, seconds } = await run(
    300,
    limited(() => Number(draws.pop() === 0), false),
  );
  expect(unverified).toBe(0);
  expect(seconds).toBeLessThan(90);
});

test('one policy that is always refused costs the others nothing', async () => {
  const outcome = await run(100, (number) => after(50).then(() => reply(number === 3 ? 429 : 200)));
  expect(outcome.unverified).toBe(1);
  expect(outcome.seconds).toBeLessThan(200);
});

test.each([8, 100])('%d replies that take 25 s of the 30 allowed all count', async (policies) => {
  expect((await run(policies, () => after(25_000).then(() => reply(200)))).unverified).toBe(0);
});

const timeOut = () => after(30_000).then(() => Promise.reject(new NetworkFault('It timed out.', 'silent')));

test('one spell of silence is no outage', async () => {
  expect(
    (await run(50, () => (Date.now() === 0 ? timeOut() : after(100).then(() => reply(200))))).unverified,
  ).toBe(0);
});

test.each([
  ['silence', 500, timeOut, 60, 65],
  ['silence', 1, timeOut, 60, 65],
  ['503', 500, async () => reply(503), 1, 15],
  ['503 for an hour', 500, async () => reply(503, 3_600_000), 1, 15],
  ['resets', 500, () => Promise.reject(new NetworkFault('It was reset.', 'passing')), 1, 15],
  ['429', 500, () => after(20).then(() => reply(429)), 150, 180],
  ['429 for a second', 500, () => after(20).then(() => reply(429, 1000)), 150, 180],
  ['429 for an hour', 500, () => after(20).then(() => reply(429, 3_600_000)), 120, 180],
])('nothing but %s ends a run of %d', async (_, policies, exchange, least, most) => {
  const { unverified, seconds, requests, stopped } = await run(policies, exchange);
  expect({ unverified, stopped }).toEqual({
    unverified: policies,
    stopped: expect.stringContaining('seems to be unavailable'),
  });
  expect(seconds).toBeGreaterThanOrEqual(least);
  expect(seconds).toBeLessThanOrEqual(most);
  expect(requests).toBeLessThan(250);
});

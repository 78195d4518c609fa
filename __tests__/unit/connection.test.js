import { Secrets } from '../../src/base/secrets.js';
import { proxyFor } from '../../src/net/proxy.js';
import { backoffMs, retryAfterMs } from '../../src/plainid/backoff.js';
import { readSettings } from '../../src/settings/read.js';
import { TENANT } from '../../stand-ins/plainid.js';

// Addresses are checked as plain values here. Nothing in this file opens a socket.

test.each([
  [{}, 'https://api.us1.plainid.io'],
  [{ region: 'ca1' }, 'https://api.ca1.plainid.io'],
  [{ region: 'EU1' }, 'https://api.eu1.plainid.io'],
  [{ region: 'eu1', 'api-url': 'https://plainid.invalid/base/' }, 'https://plainid.invalid/base'],
  [
    { 'api-url': 'https://plainid.invalid', targets: '- name: eu\n  region: eu1' },
    'https://api.eu1.plainid.io',
  ],
])('the three secrets and %j give the address %s', async (inputs, baseUrl) => {
  const values = {
    token: TENANT.token,
    'environment-id': TENANT.environmentId,
    'workspace-id': TENANT.workspaceId,
    ...inputs,
  };
  const source = { value: (name) => values[name] ?? '', label: String, environment: {}, root: process.cwd() };
  const { settings, notes } = await readSettings(source, new Secrets());
  expect({ notes, baseUrl: settings.targets[0].connection.baseUrl }).toEqual({ notes: [], baseUrl });
});

test.each([
  ['', true],
  ['*', false],
  ['corp.invalid', false],
  ['.CORP.invalid', false],
  ['*.corp.invalid', false],
  ['a.invalid api.corp.invalid:443', false],
  ['api.corp.invalid:8443', true],
  ['orp.invalid', true],
  ['10.0.0.0/8,', true],
])('with no_proxy=%j, a proxy is used: %s', (list, used) => {
  const proxy = proxyFor(
    new URL('https://api.corp.invalid'),
    { https_proxy: 'proxy.invalid:3128', no_proxy: list },
    new Secrets(),
  );
  expect(proxy).toEqual(used ? { origin: 'http://proxy.invalid:3128' } : undefined);
});

test.each([
  ['2', 2000],
  ['86400', 86_400_000],
  ['Fri, 18 Dec 2026 12:00:05 GMT', 5000],
  ['Fri, 18 Dec 2026 11:00:00 GMT', 0],
  ['-1', undefined],
  ['soon', undefined],
  [undefined, undefined],
])('Retry-After: %s asks for %s ms', (header, wait) => {
  expect(retryAfterMs(header, Date.UTC(2026, 11, 18, 12))).toBe(wait);
});

test('back-off doubles, is jittered and is capped', () => {
  const range = (attempt) => [0, 1].map((random) => backoffMs(attempt, undefined, random));
  expect([0, 1, 2, 19].map(range)).toEqual([
    [250, 500],
    [500, 1000],
    [1000, 2000],
    [4000, 8000],
  ]);
});

test.each([
  ['http://localhost:8080', false],
  ['http://127.1.2.3', false],
  ['http://[::1]', false],
  ['http://github.corp.invalid', true],
])('with http_proxy set, %s goes through it: %s', (url, used) => {
  expect(proxyFor(new URL(url), { http_proxy: 'proxy.invalid' }, new Secrets()) !== undefined).toBe(used);
});

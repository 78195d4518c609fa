import { Secrets } from '../../src/base/secrets.js';
import { proxyFor } from '../../src/net/proxy.js';

test('the runner is asked to mask a proxy password as it is written, decoded and sent', () => {
  const masked = [];
  const secrets = new Secrets((value) => masked.push(value));
  proxyFor(
    new URL('https://plainid.example'),
    { https_proxy: 'http://ci:p%40ssword@proxy.example' },
    secrets,
  );
  expect(masked).toEqual([btoa('ci:p@ssword'), 'p%40ssword', 'p@ssword']);
  expect(secrets.redact('It is p@ssword.')).toBe('It is <proxy-password>.');
});

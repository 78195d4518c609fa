import { appendFileSync, readFileSync } from 'node:fs';
import { makeCertificate } from '../../stand-ins/certificate.js';
import { startPlainId } from '../../stand-ins/plainid.js';
import { startProxy } from '../../stand-ins/proxy.js';
import { CLIENT, containing, folder, gate, gatePullRequest, plainId, started } from '../support/harness.js';
import { many, rego } from '../support/policies.js';

const FILES = { 'a.rego': rego() };
const hostOf = ({ url }) => new URL(url).host;

async function secureServer(ip) {
  const { tls, file } = await makeCertificate(folder(), ip);
  return { tls, server: await plainId({ tls }), trust: { NODE_EXTRA_CA_CERTS: file } };
}

test('a private authority is trusted through NODE_EXTRA_CA_CERTS', async () => {
  const { server, trust } = await secureServer();
  expect((await gate(FILES, {}, { server, env: trust })).status).toBe(0);
});

test('an untrusted certificate gets no request, and nothing turns that off', async () => {
  const { server } = await secureServer();
  const run = await gate(FILES, {}, { server, env: { NODE_TLS_REJECT_UNAUTHORIZED: '0' } });
  expect({ errors: run.notes('error'), requests: server.requests }).toEqual({
    errors: containing(/certificate.*not trusted.*NODE_EXTRA_CA_CERTS/),
    requests: [],
  });
});

test('a certificate for another address is refused, also through a proxy', async () => {
  const { server, trust } = await secureServer('127.0.0.2');
  const proxy = await started(startProxy());
  for (const env of [trust, { ...trust, https_proxy: proxy.url }]) {
    expect((await gate(FILES, {}, { server, env })).notes('error')).toEqual(
      containing('ERR_TLS_CERT_ALTNAME_INVALID'),
    );
  }
  expect(server.requests).toEqual([]);
});

test.each(['https_proxy', 'HTTPS_PROXY'])(
  '%s with credentials carries PlainID and GitHub calls',
  async (variable) => {
    const { tls, server, trust } = await secureServer();
    const proxy = await started(startProxy({ credentials: 'ci:p@ss/word' }));
    const env = { ...trust, [variable]: `http://ci:p%40ss%2Fword@${hostOf(proxy)}` };
    const run = await gatePullRequest(
      many(20),
      { ...CLIENT, comment: 'always', concurrency: 2 },
      { tls },
      { server, env },
    );
    expect({
      status: run.status,
      annotations: run.annotations,
      stderr: run.stderr,
      comments: run.github.comments.length,
    }).toEqual({ status: 0, annotations: [], stderr: '', comments: 1 });
    expect(new Set(proxy.tunnels)).toEqual(new Set([hostOf(server), hostOf(run.github)]));
    expect(proxy.tunnels).toHaveLength(server.sockets.length + run.github.sockets.length);
  },
);

test.each(['http_proxy', 'HTTP_PROXY', 'https_proxy'])(
  'plain HTTP to loopback never goes through %s',
  async (variable) => {
    const proxy = await started(startProxy());
    const run = await gate(FILES, {}, { env: { [variable]: proxy.url } });
    expect({ status: run.status, sockets: proxy.sockets }).toEqual({ status: 0, sockets: [] });
  },
);

test.each([{ no_proxy: 'other.invalid, 127.0.0.1' }, { NO_PROXY: '127.0.0.0/8' }])(
  '%j exempts a host',
  async (env) => {
    const [{ server, trust }, proxy] = [await secureServer(), await started(startProxy())];
    const run = await gate(FILES, {}, { server, env: { https_proxy: proxy.url, ...trust, ...env } });
    expect({ status: run.status, sockets: proxy.sockets }).toEqual({ status: 0, sockets: [] });
  },
);

test.each([
  ['its own address', '127.0.0.1', []],
  ["PlainID's name", 'plainid.invalid', containing(/certificate of the proxy .*ALTNAME/)],
])("an HTTPS proxy's certificate is checked against its own name: %s", async (_, name, errors) => {
  const { server, trust } = await secureServer('plainid.invalid');
  const { tls, file } = await makeCertificate(folder(), name);
  appendFileSync(trust.NODE_EXTRA_CA_CERTS, `\n${readFileSync(file, 'utf8')}`);
  const proxy = await started(startProxy({ tls, alias: 'plainid.invalid' }));
  const inputs = { 'api-url': server.url.replace('127.0.0.1', 'plainid.invalid') };
  const run = await gate(FILES, inputs, { server, env: { ...trust, https_proxy: proxy.url } });
  expect({ errors: run.notes('error'), requestCount: server.requests.length }).toEqual({
    errors,
    requestCount: 1 - errors.length,
  });
});

test('a proxy that wants another password says so, without showing ours', async () => {
  const proxy = await started(startProxy({ credentials: 'ci:right' }));
  const run = await gate(
    FILES,
    {},
    {
      server: (await secureServer()).server,
      env: { https_proxy: `http://ci:wrong-password@${hostOf(proxy)}` },
    },
  );
  expect(run.notes('error')).toEqual(containing(/refused by the proxy .*407/));
  expect(run.masks).toContain('wrong-password');
  expect(run.log + run.summary).not.toContain('wrong-password');
});

test('a name that does not resolve says so', async () => {
  // The runner stand-in makes every look-up fail without asking anyone.
  const run = await gate(FILES, { 'api-url': 'https://plainid.invalid' });
  expect(run.notes('error')).toEqual(containing('plainid.invalid could not be resolved (DNS: ENOTFOUND)'));
});

test('a refused connection says whose', async () => {
  const { server } = await secureServer();
  const gone = await startPlainId();
  await gone.close();
  const direct = await gate(FILES, { 'api-url': gone.url, retries: 0 }, { server });
  expect(direct.notes('error')).toEqual(containing(`connection to ${hostOf(gone)} was refused`));
  const proxied = await gate(FILES, { retries: 0 }, { server, env: { https_proxy: gone.url } });
  expect(proxied.notes('error')).toEqual(containing(`connection to the proxy ${hostOf(gone)} was refused`));
});

test('HTTPS to a plain port says so', async () => {
  const server = await plainId();
  const run = await gate(FILES, { 'api-url': server.url.replace('http', 'https') }, { server });
  expect(run.notes('error')).toEqual(containing('speaks HTTPS'));
});

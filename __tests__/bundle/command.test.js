import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { OPTION_LIST } from '../../src/settings/options.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { inBundle, inProject, LOOPBACK_ONLY } from '../../stand-ins/process.js';
import { CLIENT, command, folder, plainId, variablesFor } from '../support/harness.js';
import { elementsOf } from '../support/markup.js';
import { invalidRego, rego } from '../support/policies.js';

const FILES = { 'bad.rego': invalidRego(), 'good.rego': rego() };

async function remote(args, files = FILES, env = {}) {
  const server = await plainId();
  return {
    ...(await command(args, { cwd: folder(files), env: { ...variablesFor(server), ...env } })),
    server,
  };
}

test('findings are printed as a compiler prints them, with a code frame and no colour', async () => {
  const run = await remote([]);
  expect(run.stdout)
    .toBe(`bad.rego:26:21: error PACV-001 TemplateNotFound: Template: [Loan] not found in Environment: [<environment-id>], Hint: did you mean [Loans]?
  25 | ruleset(asset, identity, requestParams, action) if {
> 26 |     asset.template == "Loan"
     |                        ^^^^
  27 |     action.id in ["View"]

Failed: 1 of 2 policies is invalid.
1 valid · 1 invalid · 1 error
`);
  expect({ status: run.status, stderr: run.stderr }).toEqual({ status: 1, stderr: '' });
});

test.each([
  [['good.rego'], 0],
  [['.', '!bad.rego'], 0],
  [['--policies', 'good.rego', '--policies=bad.rego'], 1],
  [['--fail-on', 'never'], 0],
  [['--fail-on', 'never', 'gone.rego'], 2],
  [['--allow-empty', 'none/*.rego'], 0],
  [['--allow-empty', 'false', 'none/*.rego'], 2],
  [['--workspace-id', '00000000-0000-4000-8000-000000000000'], 2],
])('%j exits with %d', async (args, status) => {
  expect((await remote(args)).status).toBe(status);
});

test('client credentials come from the environment, and switches can be turned off', async () => {
  const run = await remote(['good.rego', '--no-extended-schema'], FILES, variablesFor({ inputs: CLIENT }));
  expect({
    status: run.status,
    tokens: run.server.issuedTokens.length,
    extendedSchema: run.server.requests[1].query.get('extendedSchema'),
  }).toEqual({ status: 0, tokens: 1, extendedSchema: 'false' });
});

test.each([
  [['--token', 'hunter2'], 'Set PLAINID_TOKEN instead'],
  [['--client-secret=hunter2'], 'Set PLAINID_CLIENT_SECRET instead'],
  [['--comment', 'always'], 'only the GitHub Action'],
  [['--nonsense'], '--nonsense is not an option'],
  [['--format', 'xml'], '--format must be one of'],
  [['--region'], '--region needs a value'],
  [['--targets', 'gone.yml'], '--targets "gone.yml" could not be read'],
])('%j is wrong usage', async (args, message) => {
  const run = await remote(args);
  expect({ status: run.status, requests: run.server.requests }).toEqual({ status: 2, requests: [] });
  expect(run.stderr).toContain(message);
  expect(run.stdout + run.stderr).not.toContain('hunter2');
});

test('with no credentials it says how to give them, and offers offline', async () => {
  const run = await command([], { cwd: folder(FILES) });
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/PLAINID_CLIENT_ID.*PLAINID_TOKEN.*--mode offline/);
});

test('stdout holds the chosen format and nothing else', async () => {
  const print = async (format) => {
    const run = await remote(['--format', format, '.', 'none/*.rego']);
    expect({ status: run.status, stderr: run.stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^warning: .*matches no policy/),
    });
    return run.stdout;
  };
  expect(JSON.parse(await print('json'))).toMatchObject({ version: 1, result: 'failed' });
  expect(JSON.parse(await print('sarif')).runs[0].results).toHaveLength(1);
  expect(elementsOf(await print('junit'))[0]).toMatchObject({ tests: '2', failures: '1' });
  expect(await print('markdown')).toMatch(/^## ❌ Failed/);
});

test('it takes paths anywhere on disk, and an existing one literally', async () => {
  const elsewhere = folder({ '[a].rego': rego(), 'a.rego': '', 'sub/b.rego': rego('b') });
  const args = [path.join(elsewhere, '[a].rego'), path.join('..', path.basename(elsewhere), 'sub')];
  const run = await command(['--mode', 'offline', '--format', 'json', ...args], { cwd: folder() });
  expect(JSON.parse(run.stdout).policies.map((policy) => path.basename(policy.path))).toEqual([
    '[a].rego',
    'b.rego',
  ]);
  expect(run.status).toBe(0);
});

test('--targets reads a file, as Windows may save it', async () => {
  const targets = '\ufeff- name: dev\r\n- name: prod\r\n  token: ${PROD_TOKEN}\r\n';
  const run = await remote(
    ['--targets', 't.yml'],
    { ...FILES, 't.yml': targets },
    { PROD_TOKEN: TENANT.token },
  );
  expect(run.stdout).toContain('(in dev, prod)');
});

test('--help has examples and every flag, and --version is the package’s', async () => {
  const { stdout, status } = await command(['--help']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('Examples:') });
  for (const [name, { noFlag }] of OPTION_LIST) {
    expect({ name, isListed: new RegExp(`^  --(no-)?${name} `, 'm').test(stdout) }).toEqual({
      name,
      isListed: !noFlag,
    });
  }
  expect((await command(['--version'])).stdout.trim()).toBe(
    JSON.parse(readFileSync(inProject('package.json'), 'utf8')).version,
  );
});

(process.platform === 'linux' ? test : test.skip)(
  'on a terminal it uses colour, unless NO_COLOR is set',
  () => {
    const words = [process.execPath, ...LOOPBACK_ONLY, inBundle('cli/index.js'), '--mode', 'offline'];
    const onTerminal = (env) =>
      execFileSync('script', ['-qec', words.map((word) => `'${word}'`).join(' '), '/dev/null'], {
        cwd: folder({ 'a.rego': rego() }),
        env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe'],
      });
    expect(onTerminal({})).toContain('\x1b[32mPassed');
    // On a busy machine the progress line comes first.
    const plain = onTerminal({ NO_COLOR: '1' });
    expect(plain).toMatch(/(^|\r)notice: .*\r\nPassed/);
    expect(plain).not.toContain('\x1b');
  },
);

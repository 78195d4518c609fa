import { readFileSync } from 'node:fs';
import path from 'node:path';
import { OPTION_LIST } from '../../src/settings/options.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { inBundle, inProject, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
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
  [['--acess', 'report'], '--acess is not an option. Did you mean --access?'],
  [['--junit=hunter2'], 'Did you mean --junit-file?'],
  [['--no-extended-shema'], 'Did you mean --no-extended-schema?'],
  [['--explian'], 'Did you mean --explain?'],
  [['--explain=true'], '--explain takes no value'],
  [['--toekn=hunter2'], '--toekn is not an option. See'],
  [['-p'], '-p is not an option. See'],
  [['pull', 'good.rego'], 'There is no file or folder "pull". Did you mean --pull?'],
  [['good.rego', 'plan'], 'Did you mean --plan?'],
  [['help'], 'Did you mean --help?'],
  [['token', 'hunter2'], 'Set PLAINID_TOKEN instead'],
  [['--format', 'xml'], '--format must be one of'],
  [['--region'], '--region needs a value'],
  [['--targets', 'gone.yml'], '--targets "gone.yml" could not be read'],
])('%j is wrong usage', async (args, message) => {
  const run = await remote(args);
  expect({ status: run.status, requests: run.server.requests }).toEqual({ status: 2, requests: [] });
  expect(run.stderr).toContain(message);
  expect(run.stdout + run.stderr).not.toContain('hunter2');
});

test.each([[['team/plan']], [['plan', '--working-directory', 'team']], [['policies', '--allow-empty']]])(
  '%j is a pattern, and not a flag without its dashes',
  async (args) => {
    expect((await remote(args, { 'team/plan/a.rego': rego() })).status).toBe(0);
  },
);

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

(process.platform === 'linux' ? describe : describe.skip)('on a terminal', () => {
  /** Runs the command in a pseudo-terminal. With 0 columns, the terminal's size is unknown. */
  async function onTerminal(args, { files, env, columns = 0 }) {
    const words = [process.execPath, ...LOOPBACK_ONLY, inBundle('cli/index.js'), ...args];
    const script = `stty cols ${columns}; ${words.map((word) => `'${word}'`).join(' ')}`;
    const { stdout } = await runProcess('script', ['-qec', script, '/dev/null'], {
      cwd: folder(files),
      env: { TERM: 'xterm', ...env },
    });
    // On a busy machine a progress line is drawn and erased first.
    return stdout.replaceAll('\r\n', '\n').replace(/^.*\r/s, '');
  }

  test('it uses colour, unless NO_COLOR is set', async () => {
    const run = (env) => onTerminal(['--mode', 'offline'], { files: { 'a.rego': rego() }, env });
    expect(await run({})).toContain('\x1b[32mPassed');
    const plain = await run({ NO_COLOR: '1' });
    expect(plain).toMatch(/^notice: .*\nPassed/);
    expect(plain).not.toContain('\x1b');
  });

  test('findings and notes are wrapped, and each remedy has a line of its own', async () => {
    const env = { ...variablesFor(await plainId({ coarseLines: true })), NO_COLOR: '1' };
    expect(await onTerminal(['.', 'none/*.rego'], { files: FILES, env, columns: 50 })).toBe(`\
bad.rego:1: error PACV-001 TemplateNotFound:
  Template: [Loan] not found in Environment:
  [<environment-id>] ("Loan" is on line 26.)
  25 | ruleset(asset, identity, requestParams, ac…
> 26 |     asset.template == "Loan"
     |                        ^^^^
  27 |     action.id in ["View"]
  help: Did you mean [Loans]?

warning: The pattern "none/*.rego" matches no
  policy file.
  help: Correct it, or take it out of the
    patterns.
Failed: 1 of 2 policies is invalid.
1 valid · 1 invalid · 1 error
`);
  });
});

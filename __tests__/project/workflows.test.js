import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { OPTION_LIST } from '../../src/settings/options.js';
import { inProject, runProcess } from '../../stand-ins/process.js';
import { ACTION, runAction } from '../../stand-ins/runner.js';
import { folder, posixTest } from '../support/harness.js';

const read = (file) => readFileSync(inProject(file), 'utf8');
const filesIn = (name) => readdirSync(inProject(name)).map((file) => `${name}/${file}`);
const EXAMPLES = filesIn('examples/workflows');

test("GitHub's parser accepts action.yml and every workflow", async () => {
  const scratch = folder({ 'broken.yml': read(EXAMPLES[0]).replace('secrets.', 'secret.') });
  const checker = path.join(scratch, 'checker.cjs');
  await build({
    entryPoints: [inProject('__tests__/support/workflow-checker.js')],
    outfile: checker,
    bundle: true,
    platform: 'node',
  });

  const files = ['action.yml', ...EXAMPLES, ...filesIn('.github/workflows')];
  const broken = path.join(scratch, 'broken.yml');
  const { stdout } = await runProcess(process.execPath, [checker, ...files, broken], {
    cwd: inProject(''),
  });
  expect(JSON.parse(stdout)).toEqual({
    ...Object.fromEntries(files.map((file) => [file, []])),
    [broken]: [expect.stringContaining('secret')],
  });
});

test('action.yml has the options and defaults that the code has', () => {
  const declared = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
  expect(declared).toEqual(
    OPTION_LIST.filter(([, option]) => !option.commandOnly).map(([name, option]) => [
      name,
      name === 'github-token' ? '${{ github.token }}' : option.default,
    ]),
  );
  expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/index.js' });
});

test("the README's workflow is the basic example", () => {
  expect(parse(/```yaml\n([^]*?)```/.exec(read('README.md'))[1])).toEqual(
    parse(read('examples/workflows/basic.yml')),
  );
});

test("our own workflow's remote step passes against the stand-in that the step before it starts", async () => {
  const { stdout } = await runProcess(process.execPath, [inProject('scripts/serve-stand-in.js'), '15']);
  const outputs = Object.fromEntries(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.split('=')),
  );
  const step = parse(read('.github/workflows/test.yml')).jobs.test.steps.find((one) => one.with?.token);
  const inputs = Object.entries(step.with).map(([name, value]) => [
    name,
    outputs[/outputs\.(\S+)/.exec(value)?.[1]] ?? value,
  ]);
  const run = await runAction({ workspace: inProject(''), inputs: Object.fromEntries(inputs) });
  expect({ status: run.status, mode: run.outputs.mode }).toEqual({ status: 0, mode: 'remote' });
});

posixTest(
  "approval.yml's required check passes only for a passed gate with a safe or an approved result",
  async () => {
    const { jobs } = parse(read('examples/workflows/approval.yml'));
    expect(jobs['access-gate']).toMatchObject({ if: 'always()', needs: ['policy-gate', 'approval'] });
    const results = ['success', 'failure', 'cancelled', 'skipped'];
    const passing = [];
    for (const GATE of results) {
      for (const ACCESS of ['widens', 'unknown', 'narrows', 'same', '']) {
        for (const APPROVAL of results) {
          const { status } = await runProcess('bash', ['-e', '-c', jobs['access-gate'].steps[0].run], {
            env: { GATE, ACCESS, APPROVAL, WEAKENED: '0' },
          });
          if (status === 0) {
            passing.push({ GATE, isCleared: APPROVAL === 'success' || ['narrows', 'same'].includes(ACCESS) });
          }
        }
      }
    }
    expect(passing).toEqual(Array(11).fill({ GATE: 'success', isCleared: true }));
  },
);

posixTest.each([
  { WEAKENED: '1', APPROVAL: 'skipped', passes: false },
  { WEAKENED: '', APPROVAL: 'skipped', passes: false },
  { WEAKENED: '1', APPROVAL: 'success', passes: true },
])('approval.yml needs approval for an expectation that may be weakened: %j', async ({ passes, ...env }) => {
  const [step] = parse(read('examples/workflows/approval.yml')).jobs['access-gate'].steps;
  const { status } = await runProcess('bash', ['-e', '-c', step.run], {
    env: { GATE: 'success', ACCESS: 'same', ...env },
  });
  expect(status === 0).toBe(passes);
});

test("our own tests run first on the runner's Node, and also on the oldest that the command supports", () => {
  const onLinux = parse(read('.github/workflows/test.yml'))
    .jobs.test.strategy.matrix.include.filter(({ os }) => os === 'ubuntu-latest')
    .map(({ node }) => Number.parseInt(node));
  const oldest = JSON.parse(read('package.json')).engines.node;
  expect(onLinux).toEqual([ACTION.runs.using, oldest].map((text) => Number(/\d+/.exec(text)[0])));
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inBundle, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import { command, containing, folder, plainId, posixTest, staged, variablesFor } from '../support/harness.js';
import { json, many, native, rego } from '../support/policies.js';

const linuxTest = process.platform === 'linux' ? test : test.skip;
const GATE = [process.execPath, ...LOOPBACK_ONLY, inBundle('cli/index.js'), '--mode', 'offline']
  .map((word) => `'${word}'`)
  .join(' ');
const shell = (line, files = { 'a.rego': rego() }) =>
  runProcess('bash', ['-o', 'pipefail', '-c', line.replace('gate', GATE)], { cwd: folder(files) });

linuxTest.each([
  ['gate --format sarif > /dev/full', 2, /could not be written \(ENOSPC\)/],
  ['gate --version > /dev/full', 2, /ENOSPC/],
  ["gate . 'none/*' 2> /dev/full", 2, /^$/],
  ['gate 2> /dev/full', 0, /^$/],
  // The limit lets the first kilobyte through.
  ["trap '' XFSZ; ulimit -f 1; gate --help > out", 2, /EFBIG/],
])('%s exits %d', async (line, status, stderr) => {
  expect(await shell(line)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});

test('the report is printed where fstat fails on the standard streams, as it can on Windows', async () => {
  const cwd = folder({
    'a.rego': rego(),
    'no-fstat.cjs': `
      const fs = require('node:fs');
      const { fstatSync } = fs;
      fs.fstatSync = (descriptor) => fstatSync(descriptor > 2 ? descriptor : 9999);
      require('node:module').syncBuiltinESMExports();`,
  });
  const run = await command(['--mode', 'offline'], {
    cwd,
    env: { NODE_OPTIONS: '--require ./no-fstat.cjs' },
  });
  expect({ status: run.status, stdout: run.stdout }).toEqual({
    status: 0,
    stdout: expect.stringContaining('Passed: no error in 1 policy'),
  });
});

posixTest.each([
  [0, many(600)],
  [1, many(600, () => 'package p')],
])('a closed pipe leaves the exit code %d alone', async (status, files) => {
  expect(await shell('gate --format json 2>&1 | true', files)).toMatchObject({ status, stderr: '' });
});

test.each(
  [
    [rego(), 0, 'Passed: no error in 1 policy'],
    [`\ufeff${json([native('a'), native('b')])}`, 0, 'Passed: no error in 2 policies'],
    [rego().replace('"officer"', "'officer'"), 1, '<stdin>:17:23: error rego-syntax'],
    ['', 1, '<stdin>:1: error empty-policy'],
    ['#'.repeat(6 * 1024 * 1024), 2, 'too-large'],
  ].map(([input, ...rest]) => [...rest, input]),
)('from standard input: %d, %s', async (status, said, input) => {
  const run = await command(['--mode', 'offline', '-'], { cwd: folder({ 'other.rego': '' }), input });
  expect([run.status, run.stdout]).toEqual([status, ...containing(said)]);
});

posixTest.each([
  'gate <(cat a.rego)',
  'cat a.rego | gate /dev/stdin',
  'mkfifo pipe; cat a.rego > pipe & gate pipe',
])('%s reads the policy', async (line) =>
  expect((await shell(line)).stdout).toContain('Passed: no error in 1 policy'),
);

posixTest.each(['SIGINT', 'SIGTERM'])("%s replaces the last run's report with an error", async (signal) => {
  const cwd = folder({ 'a.rego': rego() });
  const result = () => JSON.parse(readFileSync(path.join(cwd, 'out.json'), 'utf8')).result;
  await command(['--mode', 'offline', '--json-file', 'out.json'], { cwd });
  expect(result()).toBe('passed');

  let child;
  const env = variablesFor(await plainId(staged(() => child.kill(signal))));
  const run = await command(['--json-file', 'out.json'], {
    cwd,
    env,
    onSpawn: (started) => (child = started),
  });
  expect({ status: run.status, result: result(), stderr: run.stderr }).toEqual({
    status: 2,
    result: 'error',
    stderr: expect.stringContaining('interrupted'),
  });
});

// A signal ends any run, also in the middle of a computation, and never as a pass.
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { inBundle, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import {
  command,
  folder,
  gate,
  gatePullRequest,
  origin,
  plainId,
  posixTest,
  staged,
  variablesFor,
} from '../support/harness.js';
import { rego } from '../support/policies.js';

const MARKER = 424242;
const MARKED = rego('loans', { more: [`asset.amount <= ${MARKER}`] });
const EXPECTATIONS = `expectations:
  - name: Nobody views loans
    asset: { template: Loans }
    deny: all
`;
// The parser calls the first on each value of a comparison, and the solver calls the second on each number it tries.
const WHILE_PARSING = 'JSON.stringify';
const WHILE_SOLVING = 'Number.isInteger';

/**
 * Node's arguments for a process that signals itself when `builtIn` is first called with MARKER. It then stays
 * busy, as in a computation without end, unless `carriesOn`. If nothing stops it, it exits with 99.
 */
function signalled(signal, builtIn, { carriesOn = false } = {}) {
  const script = `const original = ${builtIn};
    ${builtIn} = (...args) => {
      if (args[0] !== ${MARKER}) return original(...args);
      ${builtIn} = original;
      process.kill(process.pid, '${signal}');
      if (${carriesOn}) return original(...args);
      for (const end = Date.now() + 15_000; Date.now() < end; );
      process.exit(99);
    };`;
  return [...LOOPBACK_ONLY, '--require', path.join(folder({ 'signal.cjs': script }), 'signal.cjs')];
}

const resultIn = (cwd) => JSON.parse(readFileSync(path.join(cwd, 'out.json'), 'utf8')).result;

// The status is null if the signal killed the process.
describe.each([
  ['SIGINT', 2, 'interrupted'],
  ['SIGTERM', null, ''],
])('%s', (signal, status, said) => {
  const ended = { status, stderr: expect.stringContaining(said) };

  posixTest.each([
    ['the review', ['--access', 'report', '--base', 'main'], WHILE_SOLVING, MARKED],
    ['the expectations', ['--expect', 'rules.yml'], WHILE_SOLVING, MARKED],
    ['the plan', ['--plan'], WHILE_PARSING, MARKED],
    ['a long offline check', ['--mode', 'offline'], WHILE_PARSING, `${MARKED}\n${'#'.repeat(200_000)}`],
  ])("ends %s, and replaces the last run's report", async (_, flags, builtIn, text) => {
    const { root: cwd } = origin({ 'rules.yml': EXPECTATIONS });
    writeFiles(cwd, { 'p/a.rego': text, 'out.json': '' });
    const env = variablesFor(await plainId({ deployed: { loans: rego() } }));
    await command(['p', '--json-file', 'out.json'], { cwd, env });
    expect(resultIn(cwd)).toBe('passed');

    const nodeArgs = signalled(signal, builtIn);
    expect(await command(['p', '--json-file', 'out.json', ...flags], { cwd, env, nodeArgs })).toMatchObject(
      ended,
    );
    expect(resultIn(cwd)).toBe('error');
  });

  posixTest('ends --pull, which writes nothing', async () => {
    const { root: cwd } = origin({ 'p/a.rego': MARKED });
    const env = variablesFor(await plainId({ deployed: { loans: rego() } }));
    const nodeArgs = signalled(signal, WHILE_PARSING);
    expect(await command(['--pull', 'p'], { cwd, env, nodeArgs })).toMatchObject(ended);
    expect(readFileSync(path.join(cwd, 'p/a.rego'), 'utf8')).toBe(MARKED);
  });

  posixTest('ends --explain', async () => {
    const cwd = folder({ 'a.rego': MARKED });
    const run = await command(['--explain'], { cwd, nodeArgs: signalled(signal, WHILE_PARSING) });
    expect(run).toMatchObject({ status: null, stdout: '' });
  });

  posixTest('during the last short computation is not lost', async () => {
    const cwd = folder({ 'a.rego': MARKED });
    const nodeArgs = signalled(signal, WHILE_PARSING, { carriesOn: true });
    const run = await command(['--mode', 'offline', '--json-file', 'out.json'], { cwd, nodeArgs });
    expect({ status: run.status, result: resultIn(cwd) }).toEqual({ status: 2, result: 'error' });
  });
});

posixTest('a job that is cancelled during an analysis leaves a summary and an error', async () => {
  const run = await gate(
    { 'a.rego': MARKED, 'rules.yml': EXPECTATIONS },
    { expect: 'rules.yml' },
    { nodeArgs: signalled('SIGINT', WHILE_SOLVING) },
  );
  expect(run).toMatchObject({
    status: 1,
    outputs: { result: 'error' },
    summary: expect.stringContaining('cancelled'),
  });
});

/** Runs the action on a pull request, and sends it SIGTERM when it calls GitHub to post its comment. */
function cancelledAfterVerdict(answer) {
  let step;
  const hub = staged((response) => {
    step.kill('SIGTERM');
    answer(response);
  });
  return gatePullRequest({ 'a.rego': rego() }, { comment: 'always' }, hub, {
    onSpawn: (child) => (step = child),
  });
}

posixTest('a job that is cancelled after its verdict fails', async () => {
  const run = await cancelledAfterVerdict((response) => response.writeHead(404).end());
  expect(run.status).toBe(1);
});

posixTest('a cancelled job does not wait for a call to GitHub to time out', async () => {
  const run = await cancelledAfterVerdict(() => undefined);
  expect({ status: run.status, warnings: run.notes('warning') }).toEqual({ status: 1, warnings: [] });
});

posixTest('a report that goes to a pipe is written once', async () => {
  const cwd = folder({ 'a.rego': rego(), 'rules.yml': EXPECTATIONS });
  const gateCommand = [process.execPath, ...LOOPBACK_ONLY, inBundle('cli/index.js')];
  const line = '"$@" --mode offline --expect rules.yml --json-file >(cat) > /dev/null';
  const run = await runProcess('bash', ['-c', line, 'bash', ...gateCommand], { cwd });
  expect(JSON.parse(run.stdout).result).toBe('failed');
});

posixTest('a signal ends a run that is reading a named pipe', async () => {
  const cwd = folder();
  await runProcess('mkfifo', ['pipe'], { cwd });
  let child;
  const running = command(['--mode', 'offline', 'pipe'], { cwd, onSpawn: (started) => (child = started) });
  // Opening the pipe waits until the command has opened its other end.
  const writer = await open(path.join(cwd, 'pipe'), 'w');
  try {
    child.kill('SIGTERM');
    const run = await running;
    expect(run.stderr).toContain('interrupted');
    expect(run.status).not.toBe(0);
  } finally {
    await writer.close();
  }
});

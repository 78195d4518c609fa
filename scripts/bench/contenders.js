// Each contender is timed as a whole process, and throws unless it did all its work.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { TENANT } from '../../stand-ins/plainid.js';
import { inProject, runBundle, runProcess } from '../../stand-ins/process.js';
import { ACTION, runAction, runStep } from '../../stand-ins/runner.js';

export const CONCURRENCY = Number(ACTION.inputs.concurrency.default);
export const MINIMAL_ACTION = inProject('scripts/bench/minimal-action.js');

export async function action(
  { root, files },
  server,
  { inputs, valid = files.length, outputs, ...step } = {},
) {
  const run = await runAction({
    workspace: root,
    inputs: { ...server?.inputs, ...inputs },
    env: { NODE_EXTRA_CA_CERTS: server?.certificate },
    nodeArgs: [],
    ...step,
  });
  const expected = { result: 'passed', 'valid-count': String(valid), ...outputs };
  assert.deepEqual(run.outputs, { ...run.outputs, ...expected }, run.log.slice(-2000));
  return run;
}

export async function command({ root, files }, ...args) {
  const run = await runBundle('command', args, { cwd: root, nodeArgs: [] });
  assert.match(run.stdout, new RegExp(`^${files.length} valid`, 'm'), run.stderr);
  return run;
}

/** The offline command on a branch, without and with the review. The review's answer is checked once, untimed. */
export async function reviewContenders(branch, expected) {
  const offline = ['--mode', 'offline', 'policies'];
  const review = [...offline, '--access', 'report', '--base', 'main'];
  const report = path.join(branch.root, '..', 'report.json');
  await command(branch, ...review, '--json-file', report);
  assert.equal(JSON.parse(readFileSync(report, 'utf8')).access.result, expected);
  return [() => command(branch, ...offline), () => command(branch, ...review)];
}

const OPA = process.env.OPA || 'opa';
export const hasOpa = spawnSync(OPA, ['version']).status === 0;

export async function opaFormat({ root }) {
  const run = await runProcess(OPA, ['fmt', '-l', 'policies'], { cwd: root });
  assert.equal(run.status, 0, run.stderr);
  return run;
}

export const emptyNode = () => runProcess(process.execPath, ['-e', '0']);

const validationUrl = (url) =>
  `${url}/api/2.0/policies/${TENANT.environmentId}/validation?filter%5BauthWsId%5D=${TENANT.workspaceId}`;

/** Builds minimal-action.js into `folder` with ncc, as the gate is built. Returns the file to run. */
export async function buildMinimalAction(folder) {
  const { default: ncc } = await import('@vercel/ncc');
  const { code } = await ncc(MINIMAL_ACTION, { cache: false, minify: true, quiet: true });
  const file = path.join(folder, 'index.mjs');
  writeFileSync(file, code);
  return file;
}

export async function minimalAction(file, { root }, { url, certificate }) {
  const env = { INPUT_URL: validationUrl(url), INPUT_TOKEN: TENANT.token, NODE_EXTRA_CA_CERTS: certificate };
  const run = await runStep({ workspace: root, env }, (options) =>
    runProcess(process.execPath, [file], options),
  );
  assert.match(run.outputs.reply ?? '', /"validationErrors":\[\]/, run.log);
  return run;
}

function curlConfig(file, { url, certificate }) {
  return [
    `url = "${validationUrl(url)}"`,
    `header = "Authorization: Bearer ${TENANT.token}"`,
    'header = "Content-Type: text/plain;language=rego"',
    `cacert = ${JSON.stringify(certificate)}`,
    `data-binary = "@${file}"`,
  ].join('\n');
}

async function curl(root, files, server, flags) {
  const config = path.join(root, '..', 'curl.config');
  writeFileSync(config, files.map((file) => curlConfig(file, server)).join('\nnext\n'));
  const run = await runProcess('curl', ['--silent', ...flags, '--config', config], { cwd: root });
  assert.equal(run.stdout.split('"validationErrors":[]').length - 1, files.length, run.stderr);
  return run;
}

export function parallelCurl({ root, files }, server) {
  return curl(root, files, server, [
    '--parallel',
    '--parallel-immediate',
    '--parallel-max',
    String(CONCURRENCY),
  ]);
}

export async function serialCurl({ root, files }, server) {
  let milliseconds = 0;
  for (const file of files) milliseconds += (await curl(root, [file], server, [])).milliseconds;
  return { milliseconds };
}

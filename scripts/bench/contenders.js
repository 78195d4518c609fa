// Each contender is timed as a whole process, and throws unless it did all its work.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { TENANT } from '../../stand-ins/plainid.js';
import { runProcess } from '../../stand-ins/process.js';
import { ACTION, runAction } from '../../stand-ins/runner.js';

export const CONCURRENCY = Number(ACTION.inputs.concurrency.default);

export async function action({ root, files }, server, { inputs, valid = files.length, ...step } = {}) {
  const run = await runAction({
    workspace: root,
    inputs: { ...server?.inputs, ...inputs },
    env: { NODE_EXTRA_CA_CERTS: server?.certificate },
    nodeArgs: [],
    ...step,
  });
  assert.deepEqual([run.status, run.outputs['valid-count']], [0, String(valid)], run.log);
  return run;
}

export const emptyNode = () => runProcess(process.execPath, ['-e', '0']);

function curlConfig(file, { url, certificate }) {
  return [
    `url = "${url}/api/2.0/policies/${TENANT.environmentId}/validation?filter%5BauthWsId%5D=${TENANT.workspaceId}"`,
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

// Real OPA, as a judge that we did not write.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { runProcess } from '../../stand-ins/process.js';

const OPA = process.env.OPA || 'opa';
const version = spawnSync(OPA, ['version'], { encoding: 'utf8' });
if (version.status !== 0) {
  throw new Error('These tests need OPA. Put "opa" on the PATH, or set OPA to its path.');
}

export const opa = (args, options) => runProcess(OPA, args, options);

/** Why OPA refuses a file in both versions of Rego, or nothing if either takes it. */
export async function refusalOf(file) {
  const { status, stderr } = await opa(['check', file]);
  if (status === 0) return undefined;
  const other = version.stdout.startsWith('Version: 0.') ? '--v1-compatible' : '--v0-compatible';
  // A file that imports rego.v1 reads the same in both.
  const sameInBoth = /^import rego\.v1$/m.test(readFileSync(file, 'utf8'));
  return sameInBoth || (await opa(['check', other, file])).status !== 0 ? stderr : undefined;
}

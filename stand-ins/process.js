import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A file of the bundle under test: dist/, or the folder that GATE_BUNDLE names. */
export const inBundle = (path) => join(process.env.GATE_BUNDLE ?? inProject('dist'), path);

/** Node's arguments that keep a process on loopback. */
export const LOOPBACK_ONLY = ['--require', inProject('stand-ins/loopback-only.cjs')];

/** An environment that inherits no proxy, certificate or credential from this machine. */
export function environmentWith(variables) {
  const { PATH, SystemRoot } = process.env;
  return { PATH, SystemRoot, ...variables };
}

const ENTRY_FILES = { action: 'index.js', command: 'cli/index.js' };

/** Runs the bundle in a new process. @param entry 'action' or 'command' */
export function runBundle(entry, args, { nodeArgs = LOOPBACK_ONLY, ...options } = {}) {
  return runProcess(process.execPath, [...nodeArgs, inBundle(ENTRY_FILES[entry]), ...args], options);
}

/** Runs a program to its end. */
export function runProcess(command, args, { cwd, env, onSpawn, input } = {}) {
  const start = performance.now();
  const child = spawn(command, args, {
    cwd,
    env: environmentWith(env),
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  child.stdin?.on('error', () => undefined).end(input);
  onSpawn?.(child);
  return new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (status) => resolve({ status, ...output, milliseconds: performance.now() - start }));
  });
}

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { command, plainId, variablesFor } from './harness.js';

/** Every file below a folder, with its text. */
export function filesIn(root) {
  const names = existsSync(root) ? readdirSync(root, { recursive: true }).sort() : [];
  return Object.fromEntries(
    names
      .filter((name) => statSync(path.join(root, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, '/'), readFileSync(path.join(root, name), 'utf8')]),
  );
}

/** Pulls into the folder p. @param options a started stand-in, or the options for a new one */
export async function pull(cwd, options, ...args) {
  const server = options.url ? options : await plainId(options);
  const run = await command(['--pull', 'p', ...args], { cwd, env: variablesFor(server) });
  return { ...run, server, files: filesIn(path.join(cwd, 'p')) };
}

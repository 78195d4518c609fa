// Runs tests against src/ as it is now, without waiting for ncc: `npm run test:source -- __tests__/bundle/command.test.js`.
// esbuild builds both entry points in about a second. What we ship is still built by ncc, and `npm test` runs that.
// The tests in unit/ and source/ read src/ under a plain `npm test` too.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inProject } from '../stand-ins/process.js';

const bundle = inProject('lib/bundle');
rmSync(bundle, { recursive: true, force: true });
await build({
  entryPoints: { index: inProject('src/action.ts'), 'cli/index': inProject('src/cli.ts') },
  outdir: bundle,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  mainFields: ['module', 'main'],
  // Some dependencies are CommonJS, and call require() for Node's own modules.
  banner: {
    js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
  },
});

const { status } = spawnSync(
  process.execPath,
  [process.env.npm_execpath, 'test', '--', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, GATE_BUNDLE: bundle },
  },
);
process.exitCode = status ?? 1;

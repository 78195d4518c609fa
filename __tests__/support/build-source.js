// Builds src/ for stand-ins/source-process.js, which takes about a fifth of a second.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inProject } from '../../stand-ins/process.js';

export async function buildSource() {
  // Named after this process, so that two test runs at once do not overwrite each other's build.
  const outfile = inProject(`lib/source-${process.pid}.cjs`);
  await build({
    stdin: {
      contents: `export { runStep as action } from './github/step.ts';
        export { runCommand as command } from './command/command.ts';`,
      resolveDir: inProject('src'),
    },
    outfile,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    mainFields: ['module', 'main'],
    // These are slow to load, and hold nothing of a run, so they are loaded once.
    external: ['undici', 'yaml'],
  });
  process.env.GATE_SOURCE_BUILD = outfile;
  process.once('exit', () => rmSync(outfile, { force: true }));
}

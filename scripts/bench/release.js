// The bundle of the last release, which the benchmark runs beside today's to notice a slowdown.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { inProject } from '../../stand-ins/process.js';

/** The commit of the last release. Update it after each release. */
const LAST_RELEASE = '7f7b7f2beba783a363e5abe99248b4a39bba08d5';

/** Copies a commit's dist/ from git into `folder`, and returns the path of the copy. */
export function extractBundle(folder, commit = LAST_RELEASE) {
  const archive = spawnSync('git', ['archive', commit, 'dist'], { cwd: inProject(''), maxBuffer: Infinity });
  if (archive.status !== 0) {
    const reason = archive.error?.message ?? archive.stderr.toString().trim();
    throw new Error(
      `The benchmark compares with the last release, commit ${commit}, but git could not read it (${reason}). ` +
        'In a shallow clone, run "git fetch --unshallow" first. In a workflow, check out with "fetch-depth: 0".',
    );
  }
  execFileSync('tar', ['-x', '-f', '-'], { cwd: folder, input: archive.stdout });
  return path.join(folder, 'dist');
}

/** Returns a contender that does the same work with another bundle. Contenders never run at the same time. */
export function withBundle(bundle, contender) {
  return async () => {
    const usual = process.env.GATE_BUNDLE;
    process.env.GATE_BUNDLE = bundle;
    try {
      return await contender();
    } finally {
      if (usual === undefined) delete process.env.GATE_BUNDLE;
      else process.env.GATE_BUNDLE = usual;
    }
  };
}

import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { inProject } from '../../stand-ins/process.js';
import { folder } from '../support/harness.js';
import { rego } from '../support/policies.js';

// Offline and with an empty cache, so an install that wanted any other package would fail.
const shell = (line, cwd) =>
  execSync(line, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, npm_config_offline: 'true', npm_config_cache: folder() },
  });

function packed() {
  const destination = folder();
  shell(`npm pack --pack-destination "${destination}"`, inProject(''));
  return path.join(destination, readdirSync(destination)[0]);
}

/** A repository of the files as they stand, committed or not. */
function repositoryUrl() {
  const root = folder();
  for (const name of ['package.json', 'package-lock.json', '.gitignore', '.npmrc', 'dist']) {
    cpSync(inProject(name), path.join(root, name), { recursive: true });
  }
  shell(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test',
    root,
  );
  return `git+${pathToFileURL(root)}`;
}

test.each([
  ['npm pack', packed],
  ['a git URL', repositoryUrl],
])('installed from %s, the command and the pre-commit hook work outside the checkout', (_, source) => {
  const project = folder({ 'package.json': '{}', 'a.rego': rego() });
  shell(`npm install --no-audit --no-fund --allow-git=root "${source()}"`, project);
  expect(readdirSync(path.join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'plainid-policy-gate',
  ]);

  const [hook] = parse(readFileSync(inProject('.pre-commit-hooks.yaml'), 'utf8'));
  // The last flag wins, which keeps a developer's own credentials out of this.
  expect(shell(`npm exec --no -- ${hook.entry} --mode offline`, project)).toContain(
    'Passed: no error in 1 policy',
  );
});

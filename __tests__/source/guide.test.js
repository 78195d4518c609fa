// Follows docs/guide.md from top to bottom against the stand-ins, and compares the output that the page shows.
// What is done with a code block depends on the words after its opening fence:
//   console      each line that starts with "$ " is run, and the lines below it are its output
//   yaml FILE    the block is saved as that file
//   diff FILE    the block is applied to that file
//   text Import  the branch is checked, merged and deployed, and the block is the log of the step "Import"
//   sh           the block installs the command, and is not run
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { parse } from 'yaml';
import { writeFiles } from '../../stand-ins/git.js';
import { inBundle, inProject, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import { runWorkflow } from '../../stand-ins/workflow.js';
import { folder, gitHub, origin, plainId, runProduct } from '../support/harness.js';
import { readWorkflow, secretsNamed, shellTest } from '../support/workflows.js';

const read = (file) => readFileSync(inProject(file), 'utf8');
const BLOCKS = new MarkdownIt().parse(read('docs/guide.md'), {}).filter(({ type }) => type === 'fence');
const DEPLOYED = {
  'approve-loans': read('examples/policies/valid/approve-loans.rego'),
  'view-loans': JSON.parse(read('examples/policies/valid/view-loans.json')).policy,
};

const withoutCommitHashes = (text) => text.replace(/\([0-9a-f]{7}\)/g, '(commit)');

/** Returns a PATH with the command on it. The command wraps its output as on a terminal of 100 columns. */
function installCommand() {
  const bin = folder({ 'terminal.cjs': 'Object.assign(process.stdout, { isTTY: true, columns: 100 });' });
  const terminal = ['--require', path.join(bin, 'terminal.cjs')];
  const words = [process.execPath, ...LOOPBACK_ONLY, ...terminal, inBundle('cli/index.js')];
  writeFileSync(path.join(bin, 'plainid-gate'), `#!/bin/sh\nexec '${words.join("' '")}' "$@"\n`, {
    mode: 0o755,
  });
  return `${bin}${path.delimiter}${process.env.PATH}`;
}

/** Runs the commands of a console block, and returns the block as it should read. */
async function runCommands(block, options) {
  let transcript = '';
  for (const [line, command] of block.matchAll(/^\$ (.*)\n/gm)) {
    transcript += line + (await runProcess('bash', ['-c', `${command} 2>&1`], options)).stdout;
  }
  return transcript;
}

function applyDiff(diff, file) {
  const linesMarked = (marks) =>
    diff.split(/^/m).flatMap((line) => (marks.includes(line[0]) ? line.slice(1) : []));
  const [before, after] = [linesMarked(' -').join(''), linesMarked(' +').join('')];
  const parts = readFileSync(file, 'utf8').split(before);
  expect({ before, occurrences: parts.length - 1 }).toEqual({ before, occurrences: 1 });
  writeFileSync(file, parts.join(after));
}

/** Runs the guide's workflow on a pull request, merges it, and returns the log of deploy.yml's import. */
async function mergeAndDeploy(repository, server) {
  const world = {
    repository,
    secrets: secretsNamed('PLAINID'),
    vars: { PLAINID_API_URL: server.url },
    plainIdUrl: server.url,
    newFolder: folder,
    startGitHub: gitHub,
    runProduct,
  };
  const workflow = parse(repository.git('show', 'loans:.github/workflows/policies.yml'));
  const checked = await runWorkflow(workflow, { ...world, event: repository.pullRequest('loans') });
  expect(checked['policy-gate'].steps.at(-1)).toMatchObject({
    outcome: 'success',
    outputs: { access: 'narrows' },
    log: expect.stringContaining('Expectations: 1 held'),
  });
  expect(server.imported).toEqual([]);

  repository.git('checkout', '--quiet', '-B', 'main');
  const { deploy } = await runWorkflow(readWorkflow('deploy.yml'), {
    ...world,
    event: repository.push('main'),
  });
  expect(deploy.result).toBe('success');
  return `${deploy.steps.at(-1).log}\n`;
}

shellTest('the guide leads from a pull to a deployed policy, with the output that it shows', async () => {
  const server = await plainId({ deployed: DEPLOYED, importRefusalStatus: 400 });
  const repository = origin({});
  repository.git('config', 'user.name', 'test');
  repository.git('config', 'user.email', 'test@example.invalid');
  const cwd = repository.root;
  const env = {
    ...secretsNamed('PLAINID'),
    PLAINID_API_URL: server.url,
    PATH: installCommand(),
    NO_COLOR: '1',
  };

  for (const { info, content } of BLOCKS) {
    const [language, file] = info.split(' ');
    if (language === 'console') {
      const transcript = await runCommands(content, { cwd, env });
      expect(withoutCommitHashes(transcript)).toBe(withoutCommitHashes(content));
    } else if (language === 'yaml') {
      writeFiles(cwd, { [file]: content });
    } else if (language === 'diff') {
      applyDiff(content, path.join(cwd, file));
    } else if (info === 'text Import') {
      expect(await mergeAndDeploy(repository, server)).toBe(content);
    } else {
      expect(`${info}: ${content}`).toMatch(/^sh: npm install .*\n$/);
    }
  }
  expect(server.imported[0].policy).toContain('in ["branch manager"]');
});

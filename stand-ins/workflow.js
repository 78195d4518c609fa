// Runs a whole workflow as GitHub would: its jobs and steps, with `needs`, `if`, outputs and permissions.
// It throws on any key or action that it does not know, so that no part of a workflow is skipped unnoticed.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { conditionHolds, fillIn, fillInValues } from './expressions.js';
import { GITHUB_TOKEN, PULL_NUMBER, REPOSITORY } from './github.js';
import { inBundle, inProject, LOOPBACK_ONLY, runProcess } from './process.js';
import { runAction, runStep } from './runner.js';

const KNOWN_KEYS = {
  workflow: ['name', 'on', 'concurrency', 'permissions', 'jobs'],
  job: ['runs-on', 'needs', 'if', 'environment', 'permissions', 'env', 'defaults', 'outputs', 'steps'],
  step: ['name', 'id', 'if', 'env', 'uses', 'with', 'run', 'shell'],
};

/** The runner sets pipefail only for a step that names its shell. */
const BASH_OPTIONS = { default: ['-e'], bash: ['--noprofile', '--norc', '-e', '-o', 'pipefail'] };

/** Each takes the step's inputs and what `runStep` takes, and returns what `runStep` does. */
const ACTIONS = {
  'actions/checkout'(inputs, { workspace, event }, { repository }) {
    rejectUnknownKeys(inputs, []);
    repository.checkOut(workspace, event.sha);
    return { status: 0 };
  },
  // The address is always replaced, because without `api-url` the gate would call PlainID itself.
  'your-org/plainid-policy-gate': (inputs, step, { plainIdUrl, runProduct }) =>
    runAction({ ...step, inputs: { ...inputs, 'api-url': plainIdUrl }, run: runProduct }),
  'github/codeql-action/upload-sarif': (inputs, { workspace }) => upload(workspace, inputs.sarif_file),
  'actions/upload-artifact': (inputs, { workspace }) => upload(workspace, inputs.path),
};

function upload(workspace, file) {
  return existsSync(path.join(workspace, file)) ? { status: 0 } : { status: 1, log: `${file} is missing` };
}

function rejectUnknownKeys(object, known) {
  const unknown = Object.keys(object).filter((key) => !known.includes(key));
  if (unknown.length > 0) throw new Error(`The workflow stand-in does not know ${unknown.join(', ')}`);
}

/**
 * @param world.repository the `Origin` that a job checks out
 * @param world.event one of that repository's events
 * @param world.secrets by name. A secret that is not set is empty, as on GitHub
 * @param world.vars the configuration variables, by name
 * @param world.searchPath the PATH on which steps find programs that have no stand-in. By default it is this process's
 * @param world.plainIdUrl the address of a PlainID stand-in
 * @param world.ghReplies what `gh api` answers, by path
 * @param world.newFolder makes an empty folder
 * @param world.startGitHub starts a GitHub stand-in with the options that it is given
 * @param world.runProduct starts the product, as `runBundle` does
 * @returns by job ID: `result`, `outputs`, the job's `github` stand-in, and `steps` with each one's `outcome`
 */
export async function runWorkflow(workflow, world) {
  rejectUnknownKeys(workflow, KNOWN_KEYS.workflow);
  const { event } = world;
  const github = {
    token: GITHUB_TOKEN,
    repository: REPOSITORY,
    event_name: event.name,
    event: event.payload,
    sha: event.sha,
    ref: refOf(event),
  };
  const jobs = {};
  // The jobs run in the order of the file, so each must stand below the jobs that it needs.
  for (const [id, job] of Object.entries(workflow.jobs)) {
    rejectUnknownKeys(job, KNOWN_KEYS.job);
    const needs = {};
    for (const name of [job.needs ?? []].flat()) {
      needs[name] = { result: jobs[name].result, outputs: jobs[name].outputs };
    }
    const results = Object.values(needs).map(({ result }) => result);
    const status = {
      success: results.every((result) => result === 'success'),
      failure: results.includes('failure'),
    };
    const contexts = { github, needs, secrets: world.secrets, vars: world.vars ?? {} };
    jobs[id] = conditionHolds(job.if, contexts, status)
      ? await runJob({ id, permissions: workflow.permissions, ...job }, workflow.name, contexts, world)
      : { result: 'skipped', outputs: {}, steps: [] };
  }
  return jobs;
}

function refOf({ name, payload }) {
  if (name === 'pull_request') return `refs/pull/${PULL_NUMBER}/merge`;
  if (name === 'merge_group') return `refs/heads/gh-readonly-queue/main/pr-${PULL_NUMBER}`;
  return payload.ref ?? 'refs/heads/main';
}

async function runJob(job, workflowName, jobContexts, world) {
  const { repository, event, newFolder } = world;
  const github = await world.startGitHub({ ...repository.served(event), permissions: job.permissions });
  const workspace = newFolder();
  const jobEnv = fillInValues(job.env, jobContexts);
  const runnerEnv = {
    ...installTools(newFolder(), world),
    HOME: newFolder(),
    RUNNER_TEMP: newFolder(),
    RUNNER_OS: 'Linux',
    GITHUB_WORKFLOW: workflowName,
    GITHUB_JOB: job.id,
    GITHUB_REF: jobContexts.github.ref,
    GITHUB_BASE_REF: event.payload.pull_request?.base.ref ?? '',
    GITHUB_HEAD_REF: event.payload.pull_request?.head.ref ?? '',
    GITHUB_RUN_ATTEMPT: '1',
  };

  const contexts = { ...jobContexts, env: jobEnv, steps: {} };
  const steps = [];
  const hasFailed = () => steps.some(({ outcome }) => outcome === 'failure');
  for (const step of job.steps) {
    rejectUnknownKeys(step, KNOWN_KEYS.step);
    let ended = { outcome: 'skipped' };
    if (conditionHolds(step.if, contexts, { success: !hasFailed(), failure: hasFailed() })) {
      const env = { ...runnerEnv, ...jobEnv, ...fillInValues(step.env, contexts) };
      const setting = { workspace, event, github, env };
      ended = step.uses
        ? await useAction(step.uses, fillInValues(step.with, contexts), setting, world)
        : await runScript(fillIn(step.run, contexts), step.shell ?? job.defaults?.run.shell, setting, world);
      ended.outcome = ended.status === 0 ? 'success' : 'failure';
    }
    steps.push({ name: step.name ?? step.uses?.split('@')[0], ...ended });
    if (step.id) contexts.steps[step.id] = { outcome: ended.outcome, outputs: ended.outputs };
  }
  const result = hasFailed() ? 'failure' : 'success';
  return { result, outputs: fillInValues(job.outputs, contexts), github, steps };
}

function useAction(uses, inputs, setting, world) {
  const [name] = uses.split('@');
  if (!ACTIONS[name]) throw new Error(`The workflow stand-in does not know the action ${name}`);
  return ACTIONS[name](inputs, setting, world);
}

function runScript(script, shell, setting, { plainIdUrl }) {
  const args = [...BASH_OPTIONS[shell ?? 'default'], '-c', script];
  return runStep(setting, ({ cwd, env }) =>
    runProcess('bash', args, { cwd, env: { PLAINID_API_URL: plainIdUrl, ...env } }),
  );
}

/** Writes stand-ins for the programs that would reach the network, and returns the variables that they need. */
function installTools(folder, { plainIdUrl, ghReplies = {}, searchPath = process.env.PATH }) {
  const bin = path.join(folder, 'bin');
  mkdirSync(bin);
  const writeScript = (file, body) => writeFileSync(file, `#!/bin/sh -e\n${body}\n`, { mode: 0o755 });
  const startNode = (...args) => `exec '${[process.execPath, ...LOOPBACK_ONLY, ...args].join("' '")}' "$@"`;

  // The command is not on the PATH. A step finds it only where `npm install --prefix` has put it.
  const command = path.join(folder, 'plainid-gate');
  writeScript(command, startNode(inBundle('cli/index.js')));
  writeScript(
    path.join(bin, 'npm'),
    `test "$1 $2" = 'install --prefix'\nmkdir -p "$3/node_modules/.bin"\ncp '${command}' "$3/node_modules/.bin"`,
  );
  writeScript(path.join(bin, 'gh'), startNode(inProject('stand-ins/gh.js')));
  // This is the real curl, but it connects to the PlainID stand-in whatever address a step gives it.
  writeScript(
    path.join(bin, 'curl'),
    `PATH='${searchPath}'\nexec curl --disable --noproxy '*' --connect-to '::${new URL(plainIdUrl).host}' "$@"`,
  );
  const GH_STATE = path.join(folder, 'gh.json');
  writeFileSync(GH_STATE, JSON.stringify({ replies: ghReplies }));
  return { PATH: `${bin}${path.delimiter}${searchPath}`, GH_STATE };
}

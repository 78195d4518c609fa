// The shell steps that call GitHub, run with real git and a stand-in for gh.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { git } from '../../stand-ins/git.js';
import { inProject, runProcess } from '../../stand-ins/process.js';
import { containing, folder, origin } from '../support/harness.js';

const shellTest =
  process.platform !== 'win32' && spawnSync('jq', ['--version']).status === 0 ? test : test.skip;
const jobsOf = (file) => parse(readFileSync(inProject(file), 'utf8')).jobs;

/** @returns also the stand-in's replies, as the step left them */
async function runStep({ run, env, shell }, state, { cwd = folder(), variables } = {}) {
  const tools = folder({ 'state.json': JSON.stringify(state) });
  const gh = `#!/bin/sh\nexec '${process.execPath}' '${inProject('stand-ins/gh.js')}' "$@"\n`;
  writeFileSync(path.join(tools, 'gh'), gh, { mode: 0o755 });
  const GH_STATE = path.join(tools, 'state.json');
  // The runner sets pipefail only for a step that names its shell.
  const ended = await runProcess('bash', [...(shell ? ['-o', 'pipefail'] : []), '-e', '-c', run], {
    cwd,
    env: { PATH: `${tools}:${process.env.PATH}`, GH_STATE, GITHUB_REPOSITORY: 'o/r', ...env, ...variables },
  });
  return { ...ended, ...JSON.parse(readFileSync(GH_STATE, 'utf8')) };
}

describe("approval.yml's approval", () => {
  const job = jobsOf('examples/workflows/approval.yml').approval;
  const review = (state, ...names) => ({
    state,
    comment: 'approved',
    environments: names.map((name) => ({ name })),
  });
  const [APPROVED, REJECTED] = ['approved', 'rejected'].map((state) => review(state, job.environment));
  const ask = (reviews, failing) =>
    runStep(
      job.steps[0],
      { replies: { 'repos/o/r/actions/runs/42/approvals': reviews }, failing },
      { variables: { GITHUB_RUN_ID: '42' } },
    );

  test('may read the reviews of its run', () => expect(job.permissions).toEqual({ actions: 'read' }));

  shellTest.each([
    ['an approval', [APPROVED]],
    [
      'an approval of several environments, in another letter case',
      [review('approved', 'qa', 'Access-Approval')],
    ],
    ["an approval beside another environment's rejection", [review('rejected', 'qa'), APPROVED]],
  ])('passes on %s', async (_, reviews) => expect(await ask(reviews)).toMatchObject({ status: 0 }));

  shellTest.each([
    ['no review, as where there are no required reviewers', [], 'Nobody approved'],
    ["another environment's approval", [review('approved', 'access-approval-2')], 'Nobody approved'],
    ['a pending review', [review('pending', job.environment)], 'Nobody approved'],
    ['a rejection', [REJECTED], 'rejected this run'],
    ['a rejection before an approval', [REJECTED, APPROVED], 'rejected this run'],
    ['a rejection after an approval', [APPROVED, REJECTED], 'rejected this run'],
  ])('fails on %s', async (_, reviews, said) => {
    const { status, stdout } = await ask(reviews);
    expect([status, stdout]).toEqual([1, ...containing(said)]);
  });

  shellTest('fails if GitHub does not answer', async () => {
    expect(await ask([APPROVED], 'api')).toMatchObject({ status: 1 });
  });
});

describe("release.yml's publishing", () => {
  const step = jobsOf('.github/workflows/release.yml').publish.steps.at(-1);
  const RELEASES = 'repos/o/r/releases';
  const release = (tag_name, more) => ({ tag_name, draft: false, prerelease: false, ...more });

  /** A repository with a commit for each tag. v1 is on the first. */
  function tagged(...tags) {
    const repository = origin({});
    for (const tag of tags) {
      repository.commit('main', {});
      repository.git('tag', '--annotate', '--message', tag, tag);
    }
    repository.git('tag', 'v1', `${tags[0]}^{commit}`);
    return async (tag, releases, failing) => {
      const cwd = folder();
      git(cwd, 'clone', '--quiet', pathToFileURL(repository.root).href, '.');
      if (failing === 'push') git(cwd, 'remote', 'set-url', 'origin', path.join(cwd, 'gone'));
      const state = { replies: { [RELEASES]: releases }, failing };
      const { status, replies } = await runStep(step, state, { cwd, variables: { GITHUB_REF_NAME: tag } });
      const v1 = tags.find((one) => repository.sha(`${one}^{commit}`) === repository.sha('v1'));
      return { passed: status === 0, releases: replies[RELEASES], v1 };
    };
  }

  shellTest(
    'passes over a tag whose check failed, a draft, a prerelease and another major version',
    async () => {
      const publish = tagged('v1.9.0', 'v1.10.0', 'v1.11.0', 'v1.12.0', 'v1.13.0', 'v11.0.0');
      const others = [
        release('v1.9.0'),
        release('v1.12.0', { draft: true }),
        release('v1.13.0', { prerelease: true }),
        release('v11.0.0'),
      ];
      expect(await publish('v1.10.0', others)).toEqual({
        passed: true,
        releases: [release('v1.10.0'), ...others],
        v1: 'v1.10.0',
      });
    },
  );

  shellTest(
    'does not move v1 back to a fix of an older version, however many releases there are',
    async () => {
      const later = Array.from({ length: 40 }, (_, index) => release(`v2.0.${index}`));
      const publish = tagged('v1.1.0', 'v1.0.1');
      expect(await publish('v1.0.1', [...later, release('v1.1.0')])).toMatchObject({
        passed: true,
        v1: 'v1.1.0',
      });
    },
  );

  shellTest('publishes the first release', async () => {
    expect(await tagged('v0.9.0', 'v1.0.0')('v1.0.0', [])).toMatchObject({ passed: true, v1: 'v1.0.0' });
  });

  shellTest.each(['api', 'release', 'push'])('can be repeated after a failed %s call', async (failing) => {
    const publish = tagged('v1.0.0', 'v1.1.0');
    const failed = await publish('v1.1.0', [release('v1.0.0')], failing);
    expect(failed).toMatchObject({ passed: false, v1: 'v1.0.0' });
    expect(await publish('v1.1.0', failed.releases)).toEqual({
      passed: true,
      releases: [release('v1.1.0'), release('v1.0.0')],
      v1: 'v1.1.0',
    });
  });
});

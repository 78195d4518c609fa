// Runs every example workflow from its first step to its last, with the runner's default environment.
import { readdirSync } from 'node:fs';
import { REPOSITORY } from '../../stand-ins/github.js';
import { EXAMPLE_EXPORTS, EXAMPLE_TEMPLATES } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';
import { runWorkflow } from '../../stand-ins/workflow.js';
import { folder, gitHub, origin, plainId, runProduct } from '../support/harness.js';
import { invalidRego, json, rego } from '../support/policies.js';
import { readWorkflow, secretsNamed, shellTest } from '../support/workflows.js';

const GATE = 'your-org/plainid-policy-gate';
const SECRETS = {
  ...secretsNamed('PLAINID'),
  ...secretsNamed('PLAINID_DEV'),
  ...secretsNamed('PLAINID_PROD'),
};

const DEPLOYED = { a: rego('a'), b: rego('b') };
const forTellers = (id) => rego(id).replace('"officer"', '"teller"');

/** The files of a repository that agrees with PlainID. @param prefix the folder that it pulls into */
const filesUnder = (prefix = '') => ({
  [`${prefix}policies/a.rego`]: DEPLOYED.a,
  [`${prefix}policies/b.rego`]: DEPLOYED.b,
  [`${prefix}asset-templates/Loans.json`]: json(EXAMPLE_EXPORTS['asset-templates'].Loans),
  [`${prefix}identity-templates/Employees.json`]: json(EXAMPLE_EXPORTS['identity-templates'].Employees),
  'expectations/loans.yml':
    'expectations:\n  - name: Tellers see no loans\n    identity: { title: teller }\n    asset: { template: Loans }\n    deny: all\n',
});

// A day says what differs from a quiet one, and what must come of it:
//   change   the files that the pull request or push changes
//   tenant   options for the PlainID stand-in
//   reviews  the states of the reviews of the run
//   failed, skipped   the steps that fail, and the steps and jobs that are skipped
//   says     what the logs and summaries hold
//   checkRuns   how many check runs are made, for findings past the first ten
const INVALID_POLICY = {
  change: { 'policies/a.rego': invalidRego('a', 12) },
  failed: [GATE],
  says: /PACV-001/,
  checkRuns: 1,
};
const WIDER_POLICY = { change: { 'policies/b.rego': rego('b').replace('"officer"', '"auditor"') } };
const APPROVAL_STEP = 'A reviewer approved this run, and none rejected it';
const REQUIRED_STEP = 'The gate passed, and the change is safe or was approved';

/** Each example's quiet day runs on every event that starts it. Its other days run on the first event. */
const EXAMPLES = {
  'approval.yml': {
    quiet: { skipped: ['approval'] },
    days: {
      'an invalid policy': { ...INVALID_POLICY, failed: [GATE, REQUIRED_STEP], skipped: ['approval'] },
      'wider access without approval': {
        ...WIDER_POLICY,
        failed: [APPROVAL_STEP, REQUIRED_STEP],
        says: /Nobody approved/,
      },
      'wider access with approval': { ...WIDER_POLICY, reviews: ['approved'], says: /widens access/ },
    },
  },
  'audit.yml': {
    files: filesUnder('plainid/'),
    quiet: { says: /no file changed/ },
    days: {
      'a policy that was deleted in PlainID': {
        tenant: { deployed: { a: DEPLOYED.a } },
        says: /1 file removed/,
      },
      'a policy that was added in PlainID': {
        tenant: { deployed: { ...DEPLOYED, night: forTellers('night') } },
        failed: ['Who gained access since the last commit', 'Whether the rules hold in production'],
        says: /widens access[^]*Policy night[^]*teller[^]*Tellers see no loans/,
      },
      'the wrong workspace': {
        tenant: { deployed: { other: rego('other') } },
        failed: ['Pull'],
        skipped: ['Who gained access since the last commit', 'Whether the rules hold in production'],
        says: /Nothing was written/,
      },
    },
  },
  'basic.yml': { days: { 'an invalid policy': INVALID_POLICY } },
  'changed-only.yml': { days: { 'an invalid policy': INVALID_POLICY } },
  // deploy-example.test.js tests the import in detail.
  'deploy.yml': {
    files: filesUnder('plainid/'),
    quiet: { tenant: { importRefusalStatus: 400 }, says: /Imported "plainid\/policies\/b.rego"/ },
    days: {
      'an invalid policy': {
        ...INVALID_POLICY,
        change: { 'plainid/policies/a.rego': invalidRego('a', 12) },
        skipped: ['Import'],
      },
    },
  },
  'deployed.yml': {
    days: {
      'an invalid policy': { ...INVALID_POLICY, warns: /did not give the asset template "Loan"/ },
      'wider access': { ...WIDER_POLICY, says: /widens access/ },
    },
  },
  'dev-and-production.yml': { days: { 'an invalid policy': INVALID_POLICY } },
  'drift.yml': {
    days: {
      'a policy that was edited in PlainID': {
        tenant: { deployed: { ...DEPLOYED, b: forTellers('b') } },
        failed: ['Fail on drift'],
        says: /^change "policies\/b.rego"$/m,
      },
      'an invalid policy': { ...INVALID_POLICY, skipped: ['Fail on drift'] },
    },
  },
  'forks.yml': {
    days: {
      'an invalid policy': INVALID_POLICY,
      'a fork, which has no secrets': { secrets: {}, says: /offline/ },
    },
  },
  'nightly.yml': {
    days: {
      'a template that was deleted in PlainID': {
        tenant: { templates: new Map([...EXAMPLE_TEMPLATES].filter(([id]) => id !== 'Loans')) },
        failed: [GATE],
        says: /PACV-001/,
      },
      'an invalid policy': INVALID_POLICY,
    },
  },
  'reports.yml': {
    days: {
      'an invalid policy': INVALID_POLICY,
      'a wrong secret': {
        secrets: { ...SECRETS, PLAINID_CLIENT_SECRET: 'not the secret' },
        failed: [GATE],
        skipped: ['github/codeql-action/upload-sarif'],
        warns: /401/,
      },
    },
  },
  'review.yml': { days: { 'an invalid policy': INVALID_POLICY } },
};

function commitAndMakeEvent(repository, name, change) {
  if (name === 'pull_request' || name === 'merge_group') {
    repository.commit('topic', change, 'main');
    return name === 'pull_request' ? repository.pullRequest('topic') : repository.mergeGroup('topic');
  }
  const sha = repository.commit('main', change);
  return name === 'push' ? repository.push('main') : { name, payload: {}, sha };
}

async function runDay(name, eventName, day) {
  const { change = { 'README.md': 'Policies\n' }, tenant, secrets = SECRETS, reviews = [] } = day;
  const workflow = readWorkflow(name);
  const repository = origin(EXAMPLES[name].files ?? filesUnder());
  const environments = Object.values(workflow.jobs).flatMap((job) =>
    job.environment ? { name: job.environment } : [],
  );
  const { url } = await plainId({ deployed: DEPLOYED, ...tenant });
  return runWorkflow(workflow, {
    repository,
    event: commitAndMakeEvent(repository, eventName, change),
    secrets,
    vars: { PLAINID_API_URL: url },
    plainIdUrl: url,
    ghReplies: {
      [`repos/${REPOSITORY}/actions/runs/42/approvals`]: reviews.map((state) => ({ state, environments })),
    },
    newFolder: folder,
    startGitHub: gitHub,
    runProduct,
  });
}

test('every example has a row, with a day on which it fails', () => {
  const withFault = Object.keys(EXAMPLES).filter((name) =>
    Object.values(EXAMPLES[name].days).some(({ failed }) => failed),
  );
  expect(withFault.sort()).toEqual(readdirSync(inProject('examples/workflows')).sort());
});

describe.each(Object.keys(EXAMPLES))('%s', (name) => {
  const { quiet = {}, days } = EXAMPLES[name];
  // To the gate, a run by hand is the same as a scheduled one.
  const events = Object.keys(readWorkflow(name).on).filter((event) => event !== 'workflow_dispatch');
  shellTest.each([
    ...events.map((event) => ['nothing to report', event, quiet]),
    ...Object.entries(days).map(([title, day]) => [title, events[0], day]),
  ])('with %s, on %s', async (_, event, day) => {
    const jobs = await runDay(name, event, day);
    const steps = Object.values(jobs).flatMap((job) => job.steps);
    const stepsThatEnded = (outcome) =>
      steps.filter((step) => step.outcome === outcome).map((step) => step.name);
    const skippedJobs = Object.keys(jobs).filter((id) => jobs[id].result === 'skipped');
    // The action complains in this way if a permission or an input is missing.
    const complaints = steps
      .filter((step) => step.name === GATE)
      .flatMap(({ annotations = [] }) => annotations)
      .filter(({ file, level, message }) => !file && level !== 'notice' && !day.warns?.test(message));
    expect({
      failed: stepsThatEnded('failure'),
      skipped: [...stepsThatEnded('skipped'), ...skippedJobs],
      complaints,
      checkRuns: Object.values(jobs).flatMap(({ github }) => github?.checkRuns ?? []).length,
      output: steps.flatMap(({ log, summary }) => [log, summary]).join('\n'),
    }).toEqual({
      failed: day.failed ?? [],
      skipped: day.skipped ?? [],
      complaints: [],
      checkRuns: day.checkRuns ?? 0,
      output: expect.stringMatching(day.says ?? /\S/),
    });
  });
});

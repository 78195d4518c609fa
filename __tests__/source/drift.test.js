// against: deployed with a base. A difference from PlainID is the change's own, or it is drift.
import { writeFiles } from '../../stand-ins/git.js';
import { EXAMPLE_EXPORTS } from '../../stand-ins/plainid.js';
import {
  command,
  gate,
  gateEvent,
  origin,
  plainId,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { application, json, policy } from '../support/policies.js';

const tellers = (id, actions, parts) =>
  policy(id, {
    groups: [['identity.template == "Employees"', 'identity.title == "teller"']],
    rulesets: [['asset.template == "Loans"', `action.id in ${JSON.stringify(actions)}`]],
    ...parts,
  });
const VIEW = tellers('a', ['View']);
const BOTH = tellers('a', ['View', 'Approve']);
const BAN = tellers('ban', ['Approve'], { accessType: 'Restrict' });
const README = { 'README.md': 'More words.\n' };
const RULES = {
  'rules.yml': `expectations:
  - name: Tellers never approve
    identity: { template: Employees, title: teller }
    asset: { template: Loans }
    deny: [Approve]
`,
};
const REVIEW = { against: 'deployed', access: 'block' };
const IGNORING = { ...REVIEW, 'ignore-drift': 'true' };

async function pullRequest(base, changes, server, inputs = REVIEW, options = {}) {
  const repository = origin(base);
  repository.commit('topic', changes, 'main');
  const run = await gateEvent(repository, repository.pullRequest('topic'), inputs, { server, ...options });
  return withAnswers(run);
}

function withAnswers(run) {
  const changes = run.report.access?.changes.map(({ effect, cause, path }) => ({ effect, cause, path }));
  return { ...run, answers: { status: run.status, access: run.outputs.access, changes } };
}

const change = (effect, cause, path = 'a.rego') => ({ effect, cause, path });

describe('an administrator has revoked an action, and a pull request edits only the README', () => {
  const run = (inputs, options) =>
    pullRequest({ 'a.rego': BOTH }, README, { deployed: { a: VIEW } }, inputs, options);

  test('the drift counts, and is not blamed on the change', async () => {
    const { answers, summary, report } = await run(REVIEW);
    expect(answers).toEqual({ status: 1, access: 'widens', changes: [change('gains', 'drift')] });
    expect(report.summary).toBe('Failed: drift from PlainID would widen access');
    expect(summary).toMatch(
      /This change gives nobody more access[^]*Drift: importing[^]*did not cause[^]*undo[^]*--pull/,
    );
    expect(summary).not.toContain('This change widens access');
  });

  test('under ignore-drift it is shown, and does not count', async () => {
    const { answers, summary, onFiles } = await run(IGNORING);
    expect(answers).toEqual({ status: 0, access: 'same', changes: [change('gains', 'drift')] });
    expect(summary).toContain('It does not count, because ignore-drift is set.');
    expect(onFiles).toMatchObject([{ level: 'notice', message: expect.stringContaining('This is drift') }]);
  });

  test('without a base everything counts, at the cost of one notice', async () => {
    const schedule = await gate({ 'a.rego': BOTH }, IGNORING, {
      server: { deployed: { a: VIEW } },
      event: { name: 'schedule', payload: {} },
    });
    const refused = await run(IGNORING, {
      hub: staged(replying(403, { message: 'No.' })),
      checkout: { tarball: true },
    });
    for (const { answers, notes } of [withAnswers(schedule), refused]) {
      expect(answers).toEqual({ status: 1, access: 'widens', changes: [change('gains', undefined)] });
      expect(notes('notice')).toEqual([expect.stringContaining('Drift is not told apart')]);
    }
  });

  test('a policy that is not in git makes the base uncertain', async () => {
    const { answers } = await run(IGNORING, { then: { 'made.rego': tellers('made', ['View']) } });
    expect(answers).toEqual({ status: 1, access: 'widens', changes: [change('gains', undefined)] });
  });
});

test.each([REVIEW, IGNORING])("the change's own gain comes first, and fails the run: %j", async (inputs) => {
  const other = tellers('b', ['Delete']);
  const { answers, summary } = await pullRequest(
    { 'a.rego': VIEW, '0.rego': other },
    { 'a.rego': BOTH },
    { deployed: { a: VIEW } },
    inputs,
  );
  expect(answers).toEqual({
    status: 1,
    access: 'widens',
    changes: [change('gains', 'change'), change('gains', 'drift', '0.rego')],
  });
  expect(summary).toMatch(/This change widens access[^]*a\.rego[^]*Drift: [^]*0\.rego/);
});

describe('under ignore-drift, only the changed files are imported', () => {
  const files = { 'a.rego': VIEW, 'ban.rego': BAN, ...RULES };
  const widen = (inputs) =>
    pullRequest(files, { 'a.rego': BOTH }, { deployed: { a: VIEW } }, { ...inputs, expect: 'rules.yml' });

  test('a Restrict policy that exists only as an unchanged file protects nobody', async () => {
    expect((await widen(REVIEW)).report).toMatchObject({
      access: { result: 'same' },
      expectations: [{ status: 'held' }],
    });
    expect((await widen(IGNORING)).report).toMatchObject({
      access: { result: 'widens' },
      expectations: [{ status: 'broken' }],
    });
  });

  test('the expectations say the same with the review off', async () => {
    const { report } = await widen({ ...IGNORING, access: 'off' });
    expect(report.expectations).toMatchObject([{ status: 'broken' }]);
  });

  test('an inactive policy with an unchanged file blocks nothing', async () => {
    const run = (inputs) =>
      pullRequest({ 'a.rego': VIEW }, README, { deployed: { a: VIEW }, inactive: ['a'] }, inputs);
    expect((await run(REVIEW)).answers).toMatchObject({ status: 1, access: 'unknown' });
    expect((await run(IGNORING)).answers).toMatchObject({ status: 0, access: 'same' });
  });
});

describe('a Restrict policy is deleted in PlainID, and its file remains', () => {
  const files = { 'a.rego': BOTH, 'ban.rego': BAN, ...RULES };
  const inputs = { against: 'deployed', expect: 'rules.yml' };
  const nightly = (deployed) =>
    gate(files, inputs, { server: { deployed }, event: { name: 'schedule', payload: {} } });

  test('the entry holds after the import, and a warning says that production breaks it', async () => {
    const { status, report, onFiles, summary } = await nightly({ a: BOTH });
    expect({ status, entry: report.expectations[0].status, onFiles }).toMatchObject({
      status: 0,
      entry: 'held',
      onFiles: [
        {
          level: 'warning',
          file: 'rules.yml',
          line: 2,
          message: expect.stringMatching(/broken by what is deployed.*grants it/),
        },
      ],
    });
    expect(summary).toContain('1 held, 1 broken in PlainID until the files are imported');
    expect(summary).toContain('expectation-broken-in-plainid');
  });

  test('a waiver for one policy does not hide another that breaks the entry in production', async () => {
    const waived = `${RULES['rules.yml']}    waived: { reason: Old, until: 2999-01-01, policies: [a] }\n`;
    const fixed = { 'a.rego': BOTH, 'b.rego': tellers('b', ['View']), 'rules.yml': waived };
    const run = await gate(fixed, inputs, {
      server: { deployed: { a: BOTH, b: tellers('b', ['Approve']) } },
    });
    expect(run.status).toBe(0);
    expect(run.onFiles.filter(({ title }) => title.includes('in-plainid'))).toMatchObject([
      { level: 'warning', message: expect.stringContaining('The policy "b"') },
    ]);
  });

  test('there is no warning where production keeps the entry in another way', async () => {
    expect((await nightly({ a: VIEW })).onFiles).toEqual([]);
  });
});

test("deleting a policy's file says that the policy stays in force", async () => {
  const other = tellers('b', ['Delete']);
  const { report, summary } = await pullRequest(
    { 'a.rego': VIEW, 'b.rego': other },
    { 'b.rego': null },
    { deployed: { a: VIEW, b: other } },
  );
  expect(report.access).toMatchObject({
    result: 'same',
    unaffected: [
      { path: 'b.rego', reason: expect.stringContaining('stays in force until it is deleted in PlainID') },
    ],
  });
  expect(summary).toContain('stays in force');
});

describe('what PlainID does not give is compared with the base', () => {
  const mapperSet = (origin) =>
    json({
      mapperSetId: 'm',
      linkedSources: [{ sourceId: 's', mappers: [{ mappings: [{ origin, target: 'title' }] }] }],
    });
  const viaApp = tellers('a', ['View'], { applications: ['app'] });
  const files = { 'a.rego': viaApp, 'm.json': mapperSet('job'), 'app.json': application('app', ['Claims']) };
  const refusing = {
    deployed: { a: viaApp },
    exports: EXAMPLE_EXPORTS,
    ...staged(replying(403, {}), ({ path }) => path.includes('/applications/')),
  };

  test.each([
    ['a changed mapper set', { 'm.json': mapperSet('nickname') }, 'm.json'],
    ['a deleted mapper set', { 'm.json': null }, 'm.json'],
    [
      'a changed application whose export is refused',
      { 'app.json': application('app', ['Claims', 'Loans']) },
      'app.json',
    ],
  ])('%s is unknown', async (_, changes, path) => {
    const { answers } = await pullRequest(files, changes, refusing, IGNORING);
    expect(answers).toEqual({ status: 1, access: 'unknown', changes: [change('unknown', 'change', path)] });
  });

  test('that also holds where the base is too uncertain to tell drift', async () => {
    const then = { 'made.rego': viaApp };
    const { answers } = await pullRequest(files, { 'm.json': mapperSet('nickname') }, refusing, REVIEW, {
      then,
    });
    expect(answers).toEqual({
      status: 1,
      access: 'unknown',
      changes: [change('unknown', undefined, 'm.json')],
    });
  });

  test('unchanged, they cost only the warning about the refusal', async () => {
    const { answers, notes } = await pullRequest(files, README, refusing);
    expect({ ...answers, warnings: notes('warning'), notices: notes('notice') }).toEqual({
      status: 0,
      access: 'same',
      changes: [],
      warnings: [expect.stringContaining('PlainID did not give the application "app"')],
      notices: [],
    });
  });
});

describe('the command', () => {
  async function run(...flags) {
    const repository = origin({ 'a.rego': VIEW, 'b.rego': tellers('b', ['Delete']) });
    repository.commit('topic', { 'a.rego': BOTH }, 'main');
    writeFiles(repository.root, README);
    const env = variablesFor(await plainId({ deployed: { a: VIEW } }));
    return command(['--against', 'deployed', '--access', 'block', '--ignore-drift', ...flags], {
      cwd: repository.root,
      env,
    });
  }
  const causesIn = ({ stdout }) => JSON.parse(stdout).access.changes.map(({ cause }) => cause);

  test('tells drift with --base', async () => {
    expect(causesIn(await run('--base', 'main', '--format', 'json'))).toEqual(['change', 'drift']);
  });

  test("does not take HEAD for a base, as the branch's own commits would then be drift", async () => {
    const result = await run('--format', 'json');
    expect({ status: result.status, causes: causesIn(result) }).toEqual({
      status: 1,
      causes: [undefined, undefined],
    });
  });

  test('refuses --ignore-drift without --against deployed', async () => {
    expect(await run('--against', 'base')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has no effect unless'),
    });
  });
});

import { truncate } from '../../src/base/words.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { containing, gatePullRequest, gitHub } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';

const GOOD = { 'a.rego': rego() };
const BAD = { 'a.rego': invalidRego() };
const bodies = (github) => github.comments.map(({ body }) => body);

test.each(['github-actions[bot]', 'some-app[bot]', 'ci-account'])(
  'as %s, one comment is updated in place and says when it is fixed',
  async (login) => {
    const github = await gitHub({ login });
    await gatePullRequest(GOOD, { comment: 'on-failure' }, github);
    expect(bodies(github)).toEqual([]);
    await gatePullRequest(BAD, { comment: 'on-failure' }, github);
    expect(bodies(github)).toEqual(containing(/Failed[^]*\/actions\/runs\/42\)[^]*PACV-001/));
    await gatePullRequest(GOOD, { comment: 'on-failure' }, github);
    expect(bodies(github)).toEqual(containing(/Passed[^]*earlier problems are fixed/));
  },
);

test('each job and each leg of a matrix has its own comment', async () => {
  const github = await gitHub();
  const files = { 'a/a.rego': rego('a'), 'b/b.rego': rego('b') };
  for (const [policies, job] of [
    ['a', 'gate'],
    ['b', 'gate'],
    ['a', 'other'],
    ['a', 'gate'],
  ]) {
    await gatePullRequest(files, { comment: 'always', policies }, github, { env: { GITHUB_JOB: job } });
  }
  expect(bodies(github)).toEqual(containing('a/a.rego', 'b/b.rego', 'a/a.rego'));
});

test("someone else's copy of the comment is never edited, and ours is found on a later page", async () => {
  const [copied] = bodies((await gatePullRequest(BAD, { comment: 'always' })).github);
  const others = Array.from({ length: 150 }, (_, index) => ({
    id: index + 1,
    user: { login: 'other-account' },
    body: copied,
  }));
  const github = await gitHub({ comments: others });
  await gatePullRequest(BAD, { comment: 'always' }, github);
  await gatePullRequest(GOOD, { comment: 'always' }, github);
  expect(bodies(github)).toEqual([...Array(150).fill(copied), ...containing('Passed')]);
});

test('a long comment fits the limit and says what it left out', async () => {
  const run = await gatePullRequest(
    many(200, (id) => invalidRego(id, 5)),
    { comment: 'always' },
  );
  expect(bodies(run.github)).toEqual(containing(/1000 errors[^]*Left out to fit the size limit/));
});

test('a refused comment costs one warning that names the permission', async () => {
  const run = await gatePullRequest(
    GOOD,
    { comment: 'always' },
    { permissions: { 'pull-requests': 'read' } },
  );
  expect({ status: run.status, warnings: run.notes('warning') }).toEqual({
    status: 0,
    warnings: containing('"pull-requests: write"'),
  });
});

test('without a pull request there is no comment and no complaint', async () => {
  const run = await gatePullRequest(
    GOOD,
    { comment: 'always' },
    {},
    { event: { name: 'push', payload: {} } },
  );
  expect({ requests: run.github.requests, annotations: run.annotations }).toEqual({
    requests: [],
    annotations: [],
  });
});

test('a run for an older commit leaves the comment alone', async () => {
  const github = await gitHub();
  await gatePullRequest(BAD, { comment: 'on-failure' }, github);
  github.head = 'e'.repeat(40);
  const run = await gatePullRequest(GOOD, { comment: 'on-failure' }, github);
  expect({ comments: bodies(github), notices: run.notes('notice') }).toEqual({
    comments: containing(/Failed[^]*commit aaaaaaa/),
    notices: containing('superseded'),
  });
});

test('legs of a matrix can be told apart', async () => {
  const github = await gitHub();
  for (const inputs of [{ targets: '- name: dev' }, { targets: '- name: prod' }, { policies: '*.rego' }]) {
    await gatePullRequest(GOOD, { comment: 'always', ...inputs }, github);
  }
  expect(bodies(github)).toEqual(
    containing(/job gate .*target dev/, /job gate .*target prod/, /job gate .*for &#42;\.rego/),
  );
});

test('legs that differ only in their environment show their values in the matrix, but no ID', async () => {
  const github = await gitHub();
  const ids = ['11111111-2222-4333-8444-555555555555', 'aaaaaaaa-2222-4333-8444-555555555555'];
  for (const [index, stage] of ['staging', 'production'].entries()) {
    const matrix = { stage, own: ids[index], other: ids[1 - index] };
    await gatePullRequest(GOOD, { comment: 'always', 'environment-id': ids[index] }, github, { matrix });
  }
  expect(bodies(github)).toEqual(containing(/job gate .*staging/, /job gate .*production/));
  expect(bodies(github).join()).not.toContain('555555555555');
});

test("with a personal token, the workflow bot's comment is not edited", async () => {
  const { comments } = (await gatePullRequest(BAD, { comment: 'always' })).github;
  const { github } = await gatePullRequest(GOOD, { comment: 'always' }, { comments, login: 'ci-account' });
  expect(bodies(github)).toEqual(containing('Failed', 'Passed'));
});

// These markers are stored in users' pull requests. With another, an upgrade would post a second comment.
test.each([
  [{}, 'edf8884132dab791a5ca0318a440736e'],
  [
    { mode: 'offline', policies: '*.rego', targets: '- name: dev', 'fail-on': 'warning' },
    'e2e21cf3df034b054716d8ecac522557',
  ],
  [{ 'comment-label': 'production' }, 'edf8884132dab791a5ca0318a440736e'],
])('the marker for %j is that of version 1', async (inputs, marker) => {
  const { github } = await gatePullRequest(GOOD, { comment: 'always', ...inputs });
  expect(bodies(github)[0].split('\n')[0]).toBe(`<!-- plainid-policy-gate:${marker} -->`);
});

const leg = (github, files, matrix, inputs) =>
  gatePullRequest(files, { comment: 'always', ...inputs }, github, { matrix });
const FIRST_ID = '11111111-2222-4333-8444-555555555555';
const SECOND_ID = 'aaaaaaaa-2222-4333-8444-555555555555';

test.each([
  ['a value', { stage: 'prod' }, { stage: 'dev' }, '· prod ·'],
  ['an object', { stage: { name: 'prod', tags: [1, 2] } }, { stage: { name: 'dev' } }, '· prod, 1, 2 ·'],
  ['a key', { prod: true }, { dev: true }, '· true ·'],
  ['a hidden ID', { tenant: FIRST_ID }, { tenant: SECOND_ID }, '· &lt;id&gt; ·'],
])('legs with equal inputs that differ in %s each keep their own comment', async (_, prod, dev, shown) => {
  const github = await gitHub();
  await leg(github, BAD, prod);
  await leg(github, GOOD, dev);
  expect(bodies(github)).toEqual(containing('Failed', 'Passed'));
  expect(bodies(github)[0]).toContain(shown);
  await leg(github, GOOD, prod);
  expect(bodies(github).map((body) => body.includes('earlier problems are fixed'))).toEqual([true, false]);
});

test('a job outside a matrix shows no label', async () => {
  const { github } = await gatePullRequest(GOOD, { comment: 'always' });
  expect(bodies(github)).toEqual(containing('job gate (edf888) · [see the run]'));
});

test('legs with equal inputs have check runs of different names', async () => {
  const github = await gitHub();
  for (const stage of ['dev', 'prod']) await leg(github, { 'a.rego': invalidRego('a', 12) }, { stage });
  expect(new Set(github.checkRuns.map(({ name }) => name)).size).toBe(2);
});

describe('a failure that an earlier release posted', () => {
  const posted = (facts, lastLine = '') =>
    '<!-- plainid-policy-gate:edf8884132dab791a5ca0318a440736e -->\n## ❌ Failed: 1 of 1 policy is invalid\n\n' +
    `**PlainID Policy Gate** · 0 valid · 1 invalid · 1 error · ${facts}[see the run](https://github.example/run)\n\n${lastLine}`;
  const JOB = 'commit aaaaaaa · job gate (edf888) · ';
  const labelled = (label) => posted(`${JOB}${label} · `, '<!-- result:failed -->\n');
  const LONG = 'x'.repeat(200);

  async function afterPass(body, matrix, inputs) {
    const github = await gitHub({ comments: [{ id: 1, user: { login: 'github-actions[bot]' }, body }] });
    // The second run must find what the first one wrote.
    for (let run = 0; run < 2; run++) await leg(github, GOOD, matrix, { comment: 'on-failure', ...inputs });
    return bodies(github);
  }

  test.each([
    ['names no job', posted(''), null],
    ['is older than labels', posted(JOB), null],
    ['has no label', posted(JOB, '<!-- result:failed -->\n'), null],
    ["shows this leg's values", labelled('prod, 24'), { stage: 'prod', node: 24 }],
    ["shows this leg's label", labelled('live'), { stage: 'prod' }, { 'comment-label': 'live' }],
    ['hides an ID that is in the marker', labelled('&lt;id&gt;'), { id: TENANT.environmentId }],
  ])('is updated if it %s', async (...[, body, matrix, inputs]) => {
    expect(await afterPass(body, matrix, inputs)).toEqual(containing('Passed'));
  });

  test.each([
    ["shows another leg's label", labelled('prod'), { stage: 'dev' }],
    ["shows a label that starts with this leg's", labelled('prod · eu'), { stage: 'prod' }],
    ['shows a label, and this job has none', labelled('prod'), null],
  ])('is left alone if it %s', async (_, body, matrix) => {
    expect(await afterPass(body, matrix)).toEqual([body]);
  });

  test.each([
    ['is older than labels, and this job has one', posted(JOB), { stage: 'dev' }],
    ['shows "Object"', labelled('Object'), { stage: { name: 'dev' } }],
    ['hides an ID that may differ', labelled('&lt;id&gt;'), { tenant: FIRST_ID }],
    ['cuts the label short', labelled(truncate(LONG, 150)), { stage: `${LONG}dev` }],
  ])('is taken over, without saying that it is fixed, if it %s', async (_, body, matrix) => {
    const github = await gitHub({ comments: [{ id: 1, user: { login: 'github-actions[bot]' }, body }] });
    await leg(github, GOOD, matrix, { comment: 'on-failure' });
    expect(bodies(github)).toEqual(containing('Passed'));
    expect(bodies(github)[0]).not.toContain('fixed');

    await leg(github, BAD, { stage: 'prod' }, { comment: 'on-failure' });
    expect(bodies(github)).toEqual(containing('Passed', 'Failed'));
  });

  test('is not overwritten once another leg has taken it over', async () => {
    const comment = { id: 1, user: { login: 'github-actions[bot]' }, body: posted(JOB) };
    const github = await gitHub({
      comments: [comment],
      intercept({ path }) {
        if (/\/pulls\/\d+$/.test(path)) github.comments[0].body = 'Failed in prod';
        return false;
      },
    });
    await leg(github, GOOD, { stage: 'dev' }, { comment: 'on-failure' });
    expect(bodies(github)).toEqual(containing('Failed in prod', 'Passed'));
  });
});

// This line is stored in users' pull requests too.
test('the identity of a leg stays the same across releases', async () => {
  const { github } = await leg({}, GOOD, { s: 'prod' });
  expect(bodies(github)[0].split('\n')[1]).toBe('<!-- identity:56d5b43abc14443e3145c3757de742e2 -->');
});

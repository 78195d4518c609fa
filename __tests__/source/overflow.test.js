import { changedFile, COMMITS } from '../../stand-ins/github.js';
import { containing, gatePullRequest, places, replying, staged } from '../support/harness.js';
import { invalidRego, many, rego } from '../support/policies.js';

const THIRTEEN_BY_TEN = many(13, (id) => invalidRego(id, 10));
const inCheckRun = ({ github }) =>
  github.checkRuns.flatMap((run) => run.annotations).map(({ path, start_line }) => `${path}:${start_line}`);

test('a clean run with default inputs makes no GitHub call', async () => {
  const run = await gatePullRequest({ 'a.rego': rego() }, {});
  expect({ status: run.status, requests: run.github.requests }).toEqual({ status: 0, requests: [] });
});

test('130 findings show inline once each: ten from the step, the rest in one check run', async () => {
  const run = await gatePullRequest(THIRTEEN_BY_TEN, {});
  const shown = [...places(run.annotations), ...inCheckRun(run)];
  expect({
    inline: run.annotations.length,
    dropped: run.dropped.length,
    shown: shown.length,
    distinct: new Set(shown).size,
  }).toEqual({ inline: 10, dropped: 0, shown: 130, distinct: 130 });
  expect(new Set(run.annotations.map(({ file }) => file)).size).toBe(10);
  expect(run.github.checkRuns).toMatchObject([{ head_sha: COMMITS.head, conclusion: 'neutral' }]);
  expect(run.github.requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'PATCH', 'PATCH']);
});

test('ten findings need no check run', async () => {
  expect((await gatePullRequest({ 'a.rego': invalidRego('a', 10) }, {})).github.checkRuns).toEqual([]);
});

test('the slots go to changed files first, spread over them', async () => {
  const files = ['p011.rego', 'p012.rego'].map((name) => changedFile(name, undefined, THIRTEEN_BY_TEN[name]));
  const run = await gatePullRequest(THIRTEEN_BY_TEN, {}, { files });
  expect(run.onFiles.map(({ file }) => file)).toEqual([
    ...Array(5).fill('p011.rego'),
    ...Array(5).fill('p012.rego'),
  ]);
});

test('without checks: write, it says how many are not inline, and the log and summary have all', async () => {
  const run = await gatePullRequest(THIRTEEN_BY_TEN, {}, { permissions: { 'pull-requests': 'read' } });
  expect(run.notes('warning')).toEqual(containing(/^120 findings are not shown inline.*"checks: write"/));
  expect(run.log.match(/^p\d+\.rego:\d+/gm)).toHaveLength(130);
  expect(run.summary.match(/\[Line \d+\]/g)).toHaveLength(130);
  expect(run.outputs.result).toBe('failed');
});

test.each([
  ['hangs', () => undefined],
  ['fails', replying(500, { message: '\n::error::forged' })],
  ['answers nonsense', replying(200, '<html>')],
])('a GitHub that %s changes no verdict and loses no summary', async (_, act) => {
  const inputs = { comment: 'always', suggest: true, 'changed-only': true, timeout: 2 };
  const [clean, broken] = await Promise.all(
    [{ 'a.rego': rego() }, THIRTEEN_BY_TEN].map((files) => gatePullRequest(files, inputs, staged(act))),
  );
  expect({ status: clean.status, errors: clean.notes('error'), summary: clean.summary }).toEqual({
    status: 0,
    errors: [],
    summary: expect.stringContaining('Passed: 1 policy is valid'),
  });
  expect({
    result: broken.outputs.result,
    onFileCount: broken.onFiles.length,
    summary: broken.summary,
  }).toEqual({ result: 'failed', onFileCount: 10, summary: expect.stringContaining('130 errors') });
  expect(clean.notes('warning').length).toBeGreaterThan(0);
});

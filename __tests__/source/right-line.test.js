import { splitByRunnerLimit } from '../../src/github/annotations.js';
import { changedFile, COMMITS } from '../../stand-ins/github.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { containing, gate, gatePullRequest, replying, staged, withErrors } from '../support/harness.js';
import { invalidRego, json, many, native, rego, TEMPLATE_LINE } from '../support/policies.js';

const HEAD = invalidRego('a');
const CHANGE = [changedFile('a.rego', rego('a'), HEAD)];
/** What the merge commit holds after the base added three lines. */
const MERGED = HEAD.replace('import rego.v1\n', '$&# one\n# two\n# three\n');

test("annotations and suggestions use the head's line, and links the merge commit's", async () => {
  const run = await gatePullRequest({ 'a.rego': MERGED }, { suggest: true }, { files: CHANGE });
  expect(run.annotations).toMatchObject([{ line: TEMPLATE_LINE, column: 21 }]);
  expect(run.github.reviews[0].comments).toMatchObject([{ line: TEMPLATE_LINE }]);
  expect(run.summary).toContain(`/blob/${COMMITS.merge}/a.rego#L${TEMPLATE_LINE + 3})`);
});

test.each([
  ['is the same', HEAD],
  ['only has CRLF from the checkout', HEAD.replaceAll('\n', '\r\n')],
])('no blob is fetched for a file that %s', async (_, text) => {
  const run = await gatePullRequest({ 'a.rego': text }, {}, { files: CHANGE });
  expect(run.annotations).toMatchObject([{ line: TEMPLATE_LINE }]);
  expect(run.github.requests.map(({ path }) => path)).toEqual(containing('/files'));
});

test('a finding on a line that only the base has says so, and gets no suggestion', async () => {
  const files = [changedFile('a.rego', rego('a', { name: 'Old' }), rego('a'))];
  const run = await gatePullRequest(
    { 'a.rego': rego('a', { more: ['asset.template == "Loan"'] }) },
    { suggest: true },
    { files },
  );
  expect(run.annotations).toMatchObject([
    { column: undefined, message: expect.stringContaining('it is not in this branch') },
  ]);
  expect(run.github.reviews).toEqual([]);
});

test('a blob that cannot be fetched costs a warning', async () => {
  const hub = { files: CHANGE, ...staged(replying(500, {}), ({ path }) => path.includes('/blobs/')) };
  const run = await gatePullRequest({ 'a.rego': MERGED }, {}, hub);
  expect({ onFileCount: run.onFiles.length, warnings: run.notes('warning') }).toEqual({
    onFileCount: 1,
    warnings: containing('may be a few lines off'),
  });
});

describe("PlainID's line is coarse", () => {
  const server = { coarseLines: true };
  const levelsAndLines = ({ onFiles }) => onFiles.map(({ level, line }) => `${level} ${line}`);
  const countLevels = (levels) =>
    Object.fromEntries(
      [...new Set(levels)].map((level) => [level, levels.filter((l) => l === level).length]),
    );

  test('the error stays on that line, and the value gets a notice and the excerpt', async () => {
    const run = await gatePullRequest(
      { 'a.rego': HEAD },
      { comment: 'always' },
      { files: CHANGE },
      { server },
    );
    const related = { line: TEMPLATE_LINE, column: 21, endColumn: 24 };
    const [error, notice] = run.annotations;
    expect(error).toMatchObject({ level: 'error', line: 1, column: undefined });
    expect(notice).toEqual({ ...error, level: 'notice', ...related });
    expect(run.report.policies[0].findings).toMatchObject([{ line: 1, related }]);
    expect(run.outputs['error-count']).toBe('1');
    for (const page of [run.summary, run.github.comments[0].body]) {
      expect(page).toContain(`> 26 |     asset.template == "Loan"\n     |${' '.repeat(24)}^^^^\n`);
      expect(page).toMatch(/\[Line 1\]\(\S+#L1\) · \[see line 26\]\(\S+#L26\)/);
      expect(page).not.toContain('# METADATA');
    }
  });

  test('an exact line has no related place', async () => {
    const run = await gate({ 'a.rego': HEAD });
    expect(run.report.policies[0].findings[0]).not.toHaveProperty('related');
  });

  test("the notice and the one suggestion use the head's line", async () => {
    const run = await gatePullRequest({ 'a.rego': MERGED }, { suggest: true }, { files: CHANGE }, { server });
    expect(levelsAndLines(run)).toEqual(['error 1', `notice ${TEMPLATE_LINE}`]);
    expect(run.github.reviews[0].comments).toMatchObject([{ line: TEMPLATE_LINE }]);
    expect(run.report.policies[0].findings[0].related.line).toBe(TEMPLATE_LINE + 3);
  });

  test('a value that only the base has gets no notice', async () => {
    const files = [changedFile('a.rego', rego('a', { name: 'Old' }), rego('a'))];
    const merged = rego('a', { more: ['asset.template == "Loan"'] });
    expect(levelsAndLines(await gatePullRequest({ 'a.rego': merged }, {}, { files }, { server }))).toEqual([
      'error 1',
    ]);
  });

  test.each([
    ['a comment on the reported line', `# Loan rules\n${HEAD}`, [TEMPLATE_LINE + 1]],
    ['an earlier string', HEAD.replace('"officer"', '"Loan"'), [TEMPLATE_LINE]],
    [
      'a second wrong rule',
      rego('a', { template: 'Loan', more: ['asset.template == "Loan"'] }),
      [TEMPLATE_LINE, TEMPLATE_LINE + 1],
    ],
  ])('each use of the template is found when its name is also in %s', async (_, text, lines) => {
    const { report } = await gate({ 'a.rego': text }, {}, { server });
    expect(report.policies[0].findings.map(({ related }) => related?.line)).toEqual(lines);
  });

  test('Rego in a JSON string has one annotation, on the value, and the Rego line as its excerpt', async () => {
    const text = json({
      format: 'rego',
      policy: rego('a', { template: 'Loan', more: ['asset.template == "Loan"'] }),
    });
    const run = await gate({ 'a.json': text }, {}, { server });
    expect(levelsAndLines(run)).toEqual(['error 3', 'error 3']);
    const marked = run.onFiles.map(({ column, endColumn }) =>
      text.split('\n')[2].slice(column - 1, endColumn),
    );
    expect(marked).toEqual(['Loan', 'Loan']);
    expect(run.summary).toMatch(/> 26 \|.*"Loan"\n +\| +\^{4}\n[^]*> 27 \|/);
    expect(run.report.policies[0].findings[0]).not.toHaveProperty('related');
  });

  test("a native policy's related place is counted in the file", async () => {
    const text = `\n\n${json({ data: { format: 'json', policy: native('n', 'cobol') } })}`;
    const error = { code: 'X-1', message: 'It is wrong.', args: { 0: 'cobol' }, line: 1 };
    const { report } = await gate({ 'a.json': text }, {}, { server: withErrors(error) });
    const { line, column, endColumn } = report.policies[0].findings[0].related;
    expect(text.split('\n')[line - 1].slice(column - 1, endColumn)).toBe('cobol');
  });

  test('an ignored finding gets no notice', async () => {
    const run = await gate({ 'a.rego': HEAD }, { ignore: 'PACV-001 a.rego' }, { server });
    expect({ status: run.status, onFiles: run.onFiles }).toEqual({ status: 0, onFiles: [] });
  });

  test("a secret on the value's line is not shown", async () => {
    const text = HEAD.replace('"Loan"', `"Loan" # ${TENANT.token}`);
    const { summary } = await gate({ 'a.rego': text }, {}, { server });
    expect(summary).toContain('> 26 |     asset.template == "Loan" # ');
    expect(summary).not.toContain(TENANT.token);
  });

  test('notices past the limit follow their findings into the check run, and are not counted', async () => {
    const files = many(13, (id) => invalidRego(id));
    const run = await gatePullRequest(files, {}, {}, { server });
    const filesWith = (wanted) => run.onFiles.filter(({ level }) => level === wanted).map(({ file }) => file);
    const inCheckRun = run.github.checkRuns[0].annotations.map(({ annotation_level: level }) => level);
    expect(filesWith('notice')).toEqual(filesWith('error'));
    expect({ dropped: run.dropped, inCheckRun: countLevels(inCheckRun) }).toEqual({
      dropped: [],
      inCheckRun: { failure: 3, notice: 3 },
    });

    const refused = await gatePullRequest(
      files,
      {},
      { permissions: { 'pull-requests': 'read' } },
      { server },
    );
    expect(refused.notes('warning')).toEqual(containing(/^3 findings are not shown inline/));
  });

  test("a notice on a value takes no finding's place, and needs no check run of its own", () => {
    const annotation = (level, related) => ({ level, path: 'a.rego', line: 1, related });
    const related = { line: 5, column: 1, endColumn: 2 };
    const { inline, overflow } = splitByRunnerLimit([
      ...Array.from({ length: 3 }, () => annotation('error', related)),
      ...Array.from({ length: 9 }, () => annotation('notice')),
    ]);
    expect({ inline: countLevels(inline.map(({ level, line }) => `${level} ${line}`)), overflow }).toEqual({
      inline: { 'error 1': 3, 'notice 1': 9, 'notice 5': 1 },
      overflow: [],
    });
  });
});

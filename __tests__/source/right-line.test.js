import { changedFile, COMMITS } from '../../stand-ins/github.js';
import { containing, gatePullRequest, replying, staged } from '../support/harness.js';
import { invalidRego, rego, TEMPLATE_LINE } from '../support/policies.js';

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

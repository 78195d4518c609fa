import { COMMITS } from '../../stand-ins/github.js';
import { gate, places, withErrors } from '../support/harness.js';
import { invalidRego, json, lineOf, many, native, rego, TEMPLATE_LINE } from '../support/policies.js';
import { lastFirst } from '../support/timing.js';

const error = (fields) => ({
  code: 'X-1',
  name: 'Wrong',
  message: 'It is wrong.',
  args: { 0: 'Loans' },
  ...fields,
});

test('a finding is one annotation, with its code, name, line and columns', async () => {
  const run = await gate({ 'lending/a.rego': invalidRego() });
  expect(run.status).toBe(1);
  expect(run.annotations).toEqual([
    {
      level: 'error',
      file: 'lending/a.rego',
      line: TEMPLATE_LINE,
      column: 21,
      endColumn: 24,
      title: 'PACV-001 TemplateNotFound',
      message: 'Template: [Loan] not found in Environment: [<environment-id>], Hint: did you mean [Loans]?',
    },
  ]);
  expect(run.log).toContain(`lending/a.rego:${TEMPLATE_LINE}:21: error PACV-001 TemplateNotFound`);
});

test.each([
  [
    "PlainID's coarse line, and says where the value is",
    { line: 1 },
    { line: 1, column: undefined, message: 'It is wrong. ("Loans" is on line 26.)' },
  ],
  ["the value's line when there is no line", {}, { line: 26, column: 21, endColumn: 25 }],
  ["the value's line when the line is past the end", { line: 999 }, { line: 26 }],
  ["the value's line when the line is 0", { line: 0 }, { line: 26 }],
  ['a line given as text', { line: '8' }, { line: 8 }],
  ['line 1 when the value is only part of a word', { args: { 0: 'Employ' } }, { line: 1, column: undefined }],
  ['line 1 when nothing tells where', { args: undefined }, { line: 1, message: 'It is wrong.' }],
])('a finding goes on %s', async (_, fields, expected) => {
  const { annotations } = await gate({ 'a.rego': rego() }, {}, { server: withErrors(error(fields)) });
  expect(annotations.filter(({ level }) => level === 'error')).toMatchObject([expected]);
});

test('Rego in a JSON string is annotated on that string, and shown as Rego', async () => {
  const text = json({ data: { format: 'rego', policy: invalidRego() } });
  const run = await gate({ 'a.json': text });
  const [{ line, column, endColumn, message }] = run.annotations;
  expect(line).toBe(4);
  expect(text.split('\n')[3].slice(column - 3, endColumn + 2)).toBe('\\"Loan\\"');
  expect(message).toContain(`(Rego line ${TEMPLATE_LINE}.)`);
  expect(run.summary).toContain(`> ${TEMPLATE_LINE} |     asset.template == "Loan"`);
});

test.each([
  ['bare', json(native('n', 'cobol'))],
  ['in an envelope', json({ format: 'json', policy: native('n', 'cobol') })],
  [
    'in a saved export',
    `\n\n${json({ meta: { total: 1 }, data: { format: 'json', policy: native('n', 'cobol') } })}`,
  ],
])("a native policy's line is the file's: %s", async (_, text) => {
  expect(places((await gate({ 'a.json': text })).annotations)).toEqual([`a.json:${lineOf(text, 'cobol')}`]);
});

test.each([
  [
    'a working directory',
    { 'team/p/a.rego': invalidRego(), '.git/HEAD': '' },
    { 'working-directory': 'team' },
    'team/p/a.rego',
  ],
  [
    "checkout's path",
    { 'repo/p/a.rego': invalidRego(), 'repo/.git/HEAD': '' },
    { policies: 'repo/p' },
    'p/a.rego',
  ],
  [
    'a submodule',
    { 'sub/a.rego': invalidRego(), 'sub/.git': 'gitdir: ../.git/modules/sub', '.git/HEAD': '' },
    {},
    'sub/a.rego',
  ],
])("the path starts at the repository's root, with %s", async (_, files, inputs, file) => {
  expect((await gate(files, inputs)).annotations).toMatchObject([{ file }]);
});

test('ten findings get all ten slots', async () => {
  const run = await gate({ 'a.rego': invalidRego('a', 10) });
  expect(run.onFiles).toHaveLength(10);
  expect(run.dropped).toEqual([]);
});

test('an entry that PlainID lists twice is two annotations', async () => {
  expect(
    (await gate({ 'a.rego': rego() }, {}, { server: withErrors(error(), error()) })).onFiles,
  ).toHaveLength(2);
});

test('the order does not depend on which reply comes first', async () => {
  const files = many(6, (id) => invalidRego(id));
  const reversed = await gate(files, {}, { server: lastFirst(6) });
  const plain = await gate(files);
  expect(reversed.onFiles.map(({ file }) => file)).toEqual(Object.keys(files));
  expect({ log: reversed.log, summary: reversed.summary }).toEqual({
    log: plain.log,
    summary: plain.summary,
  });
});

test('the summary gives the verdict, then findings, valid policies and skipped files', async () => {
  const files = { 'a ok.rego': rego('ok'), 'z (bad).rego': invalidRego(), 'app.json': '{}' };
  const { summary, report } = await gate(files, {}, { server: { deployed: { ok: '' } } });
  const parts = [
    '## ❌ Failed: 1 of 2 policies is invalid',
    '1 valid · 1 invalid',
    'z (bad).rego · Policy broken',
    `[Line 26](https://github.example/example/policies/blob/${COMMITS.head}/z%20%28bad%29.rego#L26)`,
    `error id ${report.policies[1].findings[0].id}`,
    '> 26 |     asset.template == "Loan"',
    '<details><summary>✅ 1 valid policy</summary>',
    '| a ok.rego | Policy ok | UPDATE |',
    '| app.json | JSON that is not a PlainID policy |',
  ];
  const offsets = parts.map((part) => summary.indexOf(part));
  expect(offsets).not.toContain(-1);
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
});

test('a summary that would be too large keeps failures, says what it left out, and counts exactly', async () => {
  const wide = `# ${'語'.repeat(110)}`;
  const files = many(900, (id, index) =>
    index < 300
      ? rego(id)
      : rego(id, {
          more: Array.from({ length: 8 }, (_, n) => `asset.template == "${'語'.repeat(60)}${n}" ${wide}`),
        }),
  );
  const { summary, outputs } = await gate(files);
  expect(Buffer.byteLength(summary)).toBeGreaterThan(700_000);
  expect(summary).toContain('300 valid · 600 invalid · 4800 errors');
  expect(summary.match(/^#### ❌/gm)).toHaveLength(600);
  expect(summary).toMatch(/Left out to fit the size limit:\*\* 3000 findings/);
  expect(outputs['error-count']).toBe('4800');
});

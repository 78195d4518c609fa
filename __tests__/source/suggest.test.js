import { changedFile } from '../../stand-ins/github.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';
import { readFileSync } from 'node:fs';
import { gatePullRequest, gitHub, withErrors } from '../support/harness.js';
import { invalidRego, json, many, rego, TEMPLATE_LINE } from '../support/policies.js';

const added = (files) => ({
  files: Object.entries(files).map(([name, text]) => changedFile(name, undefined, text)),
});
const suggest = (files, inputs, step) =>
  gatePullRequest(files, { suggest: true, ...inputs }, added(files), step);
const suggested = ({ reviews }) =>
  reviews
    .flatMap(({ comments }) => comments)
    .map(({ line, body }) => [line, /^(`{3,})suggestion\n(.*)\n\1$/m.exec(body)[2]]);
const hint = (fields) => ({
  server: withErrors({
    code: 'PACV-001',
    message: 'Not found',
    args: { 0: 'Loan', 1: 'env', 2: 'Loans' },
    ...fields,
  }),
});

test('just the wrong literal is replaced', async () => {
  const run = await suggest({ 'a.rego': invalidRego().replace('"Loan"', '"Loan" # a Loan, or "Loan"') });
  expect(suggested(run.github)).toEqual([[TEMPLATE_LINE, '\tasset.template == "Loans" # a Loan, or "Loan"']]);
});

test("a coarse line does not keep it from the literal's line", async () => {
  const run = await suggest({ 'a.rego': invalidRego() }, {}, hint({ line: 1 }));
  expect(suggested(run.github)).toEqual([[TEMPLATE_LINE, '\tasset.template == "Loans"']]);
});

test('inside a JSON string, the result is the right policy', async () => {
  const run = await suggest({ 'a.json': json({ format: 'rego', policy: invalidRego('a') }) });
  expect(suggested(run.github)).toEqual([[3, `  "policy": ${JSON.stringify(rego('a'))}`]]);
});

test('a hint with quotes stays inside the literal', async () => {
  const run = await suggest({ 'a.rego': invalidRego() }, {}, hint({ args: { 0: 'Loan', 2: 'x" ``` $&\n' } }));
  expect(suggested(run.github)).toEqual([[TEMPLATE_LINE, '\tasset.template == "x\\" ``` $&\\n"']]);
});

test('an offline "did you mean" is posted too', async () => {
  const files = {
    'a.rego': rego('a', { more: ['asset.amonut < 5'] }),
    'loans.json': readFileSync(inProject('examples/templates/loans.json'), 'utf8'),
    'employees.json': readFileSync(inProject('examples/templates/employees.json'), 'utf8'),
  };
  const run = await suggest(files, { mode: 'offline', templates: '*.json' });
  expect(suggested(run.github)).toEqual([[TEMPLATE_LINE + 1, '\tasset.amount < 5']]);
});

test.each([
  ['redaction would alter the line', invalidRego().replace('"Loan"', `"Loan" # ${TENANT.environmentId}`), {}],
  [
    'the literal cannot be pinned',
    rego('a', { template: 'Loan', more: ['asset.template == "Loan"'] }),
    hint({ line: 1 }),
  ],
  ['the code is another', invalidRego(), hint({ code: 'PACV-002' })],
])('none is posted where %s', async (_, text, step) => {
  const run = await suggest({ 'a.rego': text }, {}, step);
  expect({
    errorCount: run.onFiles.filter(({ level }) => level === 'error').length,
    reviews: run.github.reviews,
  }).toEqual({
    errorCount: 1,
    reviews: [],
  });
});

test('none is posted off the diff', async () => {
  const files = [changedFile('a.rego', invalidRego('old-id'), invalidRego())];
  const run = await gatePullRequest({ 'a.rego': invalidRego() }, { suggest: true }, { files });
  expect({ onFileCount: run.onFiles.length, reviews: run.github.reviews }).toEqual({
    onFileCount: 1,
    reviews: [],
  });
});

test('one bounded review a run, and never the same suggestion twice', async () => {
  const files = many(25, (id) => invalidRego(id));
  const github = await gitHub(added(files));
  for (let round = 0; round < 3; round++) await gatePullRequest(files, { suggest: true }, github);
  expect(github.reviews.map(({ comments }) => comments.length)).toEqual([20, 5]);
  expect(new Set(github.reviews.flatMap(({ comments }) => comments.map(({ path }) => path))).size).toBe(25);
});

test('two typos on one line get one suggestion with both fixes', async () => {
  const text = rego('a', { more: ['asset.template == "Claim"; identity.template == "Employe" # both'] });
  const run = await suggest({ 'a.rego': text });
  expect(suggested(run.github)).toEqual([
    [TEMPLATE_LINE + 1, '\tasset.template == "Claims"; identity.template == "Employees" # both'],
  ]);
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a byte-order mark', (text) => `\ufeff${text}`],
])('Rego with %s in a JSON string is read as a file is, and fixed in place', async (_, saved) => {
  const files = { 'a.json': json({ format: 'rego', policy: saved(invalidRego('a')) }) };
  const run = await suggest(files);
  expect(JSON.parse(run.server.requests[0].body).policy).toBe(invalidRego('a'));
  expect(suggested(run.github)).toEqual([[3, `  "policy": ${JSON.stringify(saved(rego('a')))}`]]);
  expect((await suggest(files, { mode: 'offline' })).onFiles).toEqual([]);
});

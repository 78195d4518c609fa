import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { containing, folder, gate, posixTest } from '../support/harness.js';
import { json, rego } from '../support/policies.js';

const TREE = Object.fromEntries(
  [
    'a.rego',
    'p/b.rego',
    'p/c.srego',
    'p/draft/d.rego',
    'p/e.txt',
    'q r/f.rego',
    '.hidden/g.rego',
    'node_modules/x/h.rego',
    'p/.git/i.rego',
  ].map((name) => [name, rego(name)]),
);
const found = async (policies) =>
  (await gate({ ...TREE, '.git/HEAD': '' }, { policies })).report.policies
    .map(({ policyId }) => policyId)
    .sort();

test.each([
  ['.', ['.hidden/g.rego', 'a.rego', 'p/b.rego', 'p/c.srego', 'p/draft/d.rego', 'q r/f.rego']],
  ['p\n!p/draft', ['p/b.rego', 'p/c.srego']],
  ['**/*.rego\n!**/draft/**\n!.hidden', ['a.rego', 'p/b.rego', 'q r/f.rego']],
  ['p\n!p/draft\np/draft/d.rego', ['p/b.rego', 'p/c.srego', 'p/draft/d.rego']],
  ['p/*.{rego,srego}', ['p/b.rego', 'p/c.srego']],
  ['p/*', ['p/b.rego', 'p/c.srego', 'p/draft/d.rego']],
  ['**/*.txt', ['p/e.txt']],
  ['p/e.txt', ['p/e.txt']],
  ['# a comment\r\n  ./q r/  \r\n\r\nq r/f.rego', ['q r/f.rego']],
  ['p/../[a-c].rego', ['a.rego']],
])('the patterns %j', async (policies, expected) => {
  expect(await found(policies)).toEqual(expected);
});

test('other JSON is never sent and never fails the run, whatever its size or syntax', async () => {
  const others = {
    'array.json': json([{ name: 'a' }]),
    'broken.json': '{"compilerOptions": { // comment\n',
    'deep.json': `${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}`,
    'empty.json': '',
    'huge.json': `{"rows": "${'x'.repeat(6 * 1024 * 1024)}"}`,
    'iam.json': json({ policy: { Version: '2012-10-17' } }),
    'latin1.json': Buffer.from('{"name": "caf\xe9"}', 'latin1'),
    'template.json': json({ data: { templateId: 'Loans', attributes: [] } }),
  };
  const run = await gate({ ...others, 'a.rego': rego() });
  expect({ status: run.status, requests: run.server.requests.length, annotations: run.annotations }).toEqual({
    status: 0,
    requests: 1,
    annotations: [],
  });
  expect(run.report.skipped.map((file) => file.path)).toEqual(Object.keys(others));
});

test('other JSON that a pattern names is an error, and is not sent', async () => {
  const run = await gate({ 'app.json': '{"password": "hunter2"}' }, { policies: 'app.json' });
  expect(run.onFiles).toMatchObject([{ title: 'not-a-policy' }]);
  expect({ status: run.status, requests: run.server.requests }).toEqual({ status: 1, requests: [] });
  expect(run.summary).not.toContain('hunter2');
});

test.each([
  [{}, '.', 'add an actions/checkout step'],
  [TREE, 'p q', 'joined by spaces or commas'],
  [TREE, 'p/*.rego,a.rego', 'joined by spaces or commas'],
  [TREE, '- p', 'Remove the leading "- "'],
  [TREE, 'node_modules/x', 'Nothing in .git or node_modules'],
  [{ 'app.json': '{}' }, '**/*.json', 'the JSON found holds none'],
])('no policy found fails, with the patterns and the likely cause (%#)', async (files, policies, cause) => {
  const run = await gate(files, { policies });
  expect({ status: run.status, result: run.outputs.result }).toEqual({ status: 1, result: 'error' });
  expect(run.notes('error')).toEqual(containing(cause));
  expect(run.notes('error')).toEqual(containing(`"${policies}"`));
});

test('among several, a missing file fails and a fruitless pattern warns', async () => {
  const missing = await gate(TREE, { policies: 'a.rego\ngone.rego' });
  expect({ status: missing.status, statuses: missing.statuses, errors: missing.notes('error') }).toEqual({
    status: 1,
    statuses: { 'a.rego': 'valid' },
    errors: containing('"gone.rego" does not exist'),
  });
  const fruitless = await gate(TREE, { policies: 'a.rego\ngone/*.rego' });
  expect({ status: fruitless.status, warnings: fruitless.notes('warning') }).toEqual({
    status: 0,
    warnings: containing('"gone/*.rego" matches no policy'),
  });
});

test('a file named like the pattern cannot hide what the pattern matches', async () => {
  const run = await gate({ '[ab].rego': rego('x'), 'a.rego': rego('a') }, { policies: '[ab].rego' });
  expect(Object.keys(run.statuses)).toEqual(['[ab].rego', 'a.rego']);
});

test('a pattern cannot leave the workspace', async () => {
  const run = await gate(TREE, { policies: folder({ 'a.rego': rego() }) });
  expect({ errors: run.notes('error'), requests: run.server.requests }).toEqual({
    errors: containing('outside the workspace'),
    requests: [],
  });
});

posixTest(
  'a link out of the workspace or into .git is an error and is not read; one inside is followed',
  async () => {
    const outside = folder({ 'secret.rego': 'top-secret-text' });
    const workspace = folder({ 'real/a.rego': rego(), '.git/config': 'top-secret-text' });
    const links = {
      'file.rego': path.join(outside, 'secret.rego'),
      dir: outside,
      'git.rego': '.git/config',
      'gone.rego': 'nowhere',
      'in.rego': 'real/a.rego',
      'real/loop': '..',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(workspace, name));

    const run = await gate(workspace, { 'fail-on': 'never' });
    expect(run.status).toBe(1);
    expect(run.onFiles.map(({ file, title }) => `${file} ${title}`)).toEqual([
      'dir outside-workspace',
      'file.rego outside-workspace',
      'git.rego outside-workspace',
      'gone.rego unreadable',
    ]);
    expect(run.statuses).toMatchObject({ 'in.rego': 'valid', 'real/a.rego': 'valid' });
    expect(run.stdout + run.summary + run.server.requests.map(({ body }) => body).join()).not.toContain(
      'top-secret',
    );
  },
);

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { git, writeFiles } from '../../stand-ins/git.js';
import { EXAMPLE_EXPORTS, TENANT } from '../../stand-ins/plainid.js';
import {
  command,
  containing,
  folder,
  origin,
  posixTest,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { application, json, native, rego } from '../support/policies.js';
import { filesIn, pull } from '../support/pull.js';

const exported = (text) =>
  text.replace(
    /# {5}accessType.*\n/,
    `$&#     sourceEnvironmentId: ${TENANT.environmentId}\n#     applications:\n#       - id: lending\n`,
  );
const pulled = (text) => exported(text).replace(/.*sourceEnvironmentId.*\n/, '');
const changed = (id) => rego(id).replace('"officer"', '"teller"');
const SECRET = { sourceEnvironmentId: TENANT.environmentId };

test('writes the active policies and what they name, after which all is quiet', async () => {
  const deployed = { a: exported(rego('a')), off: rego('off'), rows: { ...SECRET, ...native() } };
  const applications = {
    ...EXAMPLE_EXPORTS.applications,
    warehouse: { applicationId: 'warehouse', ...SECRET },
  };
  const cwd = folder();
  const run = await pull(cwd, { deployed, inactive: ['off'], exports: { ...EXAMPLE_EXPORTS, applications } });
  expect({ status: run.status, stderr: run.stderr, files: run.files }).toEqual({
    status: 0,
    stderr: '',
    files: {
      'applications/lending.json': json(applications.lending),
      'applications/warehouse.json': json({ applicationId: 'warehouse' }),
      'asset-templates/Loans.json': json(EXAMPLE_EXPORTS['asset-templates'].Loans),
      'identity-templates/Employees.json': json(EXAMPLE_EXPORTS['identity-templates'].Employees),
      'policies/a.rego': pulled(rego('a')),
      'policies/rows.json': json(native()),
    },
  });
  expect(run.stdout).toMatch(
    /2 policies, 2 applications and 2 templates into p: 6 files created.*1 inactive policy.\nNext.*--explain p\n$/,
  );

  const again = await pull(cwd, run.server);
  expect({ stdout: again.stdout, files: again.files }).toEqual({
    stdout: expect.stringContaining('no file changed'),
    files: run.files,
  });
  const env = variablesFor(run.server);
  for (const args of ['--explain', '--mode offline --templates p']) {
    expect(await command([...args.split(' '), 'p'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  }
  const review = await command(['--against', 'deployed', '--access', 'block', 'p'], { cwd, env });
  expect({ stderr: review.stderr, stdout: review.stdout }).toEqual({
    stderr: '',
    stdout: expect.stringMatching(/^Passed.*\n.*\nAccess: same.*\n$/),
  });
});

test('updates a policy where it is and in its form, and removes what is gone or inactive', async () => {
  const kept = `# Ours\n${rego('same')}`.replaceAll('\n', '\r\n');
  const rows = (...texts) => json({ data: texts.map((structuredRego) => ({ structuredRego })) });
  const { root } = origin({
    'p/team/one.srego': rego('a'),
    'p/backup/one.json': json({ format: 'rego', policy: rego('a') }),
    'p/list.json': rows(rego('b'), rego('gone'), rego('same')),
    'p/emptied.json': rows(rego('gone')),
    'p/same.rego': kept,
    'p/gone.rego': rego('gone'),
    'p/off.rego': rego('off'),
    'p/n.json': json(native('n', 'other')),
    'p/turned.rego': rego('turned'),
    'p/apps.json': json([JSON.parse(application('lending', ['Claims'])), { applicationId: 'lost' }]),
    'p/opa.rego': 'package other\n',
  });
  const deployed = {
    a: changed('a'),
    b: changed('b'),
    same: rego('same'),
    off: rego('off'),
    n: native('n'),
    turned: native('turned'),
  };
  const run = await pull(root, { deployed, inactive: ['off'] });
  expect(run.files).toEqual({
    'team/one.srego': changed('a'),
    'backup/one.json': json({ format: 'rego', policy: changed('a') }),
    'list.json': rows(changed('b'), rego('same')),
    'same.rego': kept,
    'n.json': json(native('n')),
    'policies/turned.json': json(native('turned')),
    'apps.json': json([EXAMPLE_EXPORTS.applications.lending, { applicationId: 'lost' }]),
    'opa.rego': 'package other\n',
    'asset-templates/Loans.json': expect.any(String),
    'identity-templates/Employees.json': expect.any(String),
  });
  expect(run.stdout).toMatch(
    /removed p\/gone.rego \(gone is not in PlainID\)\nremoved p\/off.rego \(off is inactive/,
  );
  expect({ status: run.status, stderr: run.stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*"lost".*stays as it is.\n$/),
  });
});

describe('writes nothing', () => {
  const deployed = { a: changed('a'), fresh: rego('fresh') };
  async function refused(cwd, options, said) {
    const before = filesIn(path.join(cwd, 'p'));
    const run = await pull(cwd, { deployed, ...options });
    expect({ status: run.status, stderr: run.stderr, files: run.files }).toEqual({
      status: 2,
      stderr: containing(said)[0],
      files: before,
    });
  }

  test.each([
    ['an edited file', { 'p/a.rego': `# Mine\n${rego('a')}` }, 'p/a.rego would be updated'],
    ['a draft', { 'p/draft.rego': rego('draft') }, 'p/draft.rego would be removed'],
    [
      'an ignored draft',
      { '.gitignore': 'draft*', 'p/draft.rego': rego('draft') },
      'p/draft.rego would be removed',
    ],
  ])('over %s', async (_, files, said) => {
    const repository = origin({ 'p/a.rego': rego('a') });
    // git's own status would then not show the edit.
    repository.git('update-index', '--assume-unchanged', 'p/a.rego');
    writeFiles(repository.root, files);
    await refused(repository.root, {}, said);
  });

  test('over a file outside git', () =>
    refused(folder({ 'p/a.rego': rego('a') }), {}, 'git does not have it'));

  posixTest.each([
    ['a file', { 'p/a.rego': { link: '../elsewhere/a.rego' } }],
    ['a folder', { 'p/policies': { link: '../empty' } }],
  ])('through a link to %s', async (_, files) => {
    const { root } = origin({ 'elsewhere/a.rego': rego('a'), 'empty/.keep': '', ...files });
    await refused(root, {}, 'behind a link');
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  test.each([
    ['the list is refused', staged(replying(403)), 'could not be listed'],
    ['the list is empty', { deployed: {} }, 'lists no policy'],
    [
      'one policy cannot be read',
      {
        deployed: { ...deployed, rows: native() },
        ...staged(replying(404), ({ query }) => query.has('filter[id]')),
      },
      'did not export policy rows',
    ],
  ])('if %s', (_, options, said) => refused(origin({ 'p/a.rego': rego('a') }).root, options, said));

  test.each([
    ['has no file yet', {}],
    ['has a file', { 'p/rows.json': json(native()) }],
    ['has a file in Rego', { 'p/rows.rego': rego('rows') }],
  ])('and stops for that very reason, if a policy that cannot be read %s', (_, files) =>
    refused(
      origin({ 'p/a.rego': rego('a'), ...files }).root,
      {
        deployed: { ...deployed, rows: native() },
        ...staged(replying(404), ({ query }) => query.has('filter[id]')),
      },
      /^error: Nothing was written\. PlainID did not export policy rows/,
    ),
  );
});

test('makes names that stay inside, are legal on Windows, and differ in more than letter case', async () => {
  const ids = [
    '../../up',
    '/etc/x',
    'C:\\x',
    'con',
    'NUL.txt',
    'SAME',
    'Same',
    'same',
    'a.',
    'a?',
    '..',
    '日本',
    'é'.repeat(128),
    'taken',
    '\x1b[2J',
  ];
  const cwd = folder({ 'p/Policies/TAKEN.json': '{ "policyId": ' });
  const run = await pull(cwd, {
    deployed: Object.fromEntries(
      ids.map((id) => [id, { ...native(id), applications: [{ nativeCode: {} }] }]),
    ),
  });
  const names = Object.keys(run.files);
  expect({
    status: run.status,
    topFolders: readdirSync(cwd),
    distinctNames: new Set(names.map((name) => name.toLowerCase())).size,
  }).toEqual({ status: 0, topFolders: ['p'], distinctNames: ids.length + 1 });
  expect(names.filter((name) => !/^Policies\/(?!(con|nul)\.)\w[\w-]{0,90}\.json$/i.test(name))).toEqual([]);
  expect(run.files['Policies/TAKEN.json']).toBe('{ "policyId": ');
});

test('gives each target a folder, and writes none unless all can be read', async () => {
  const other = '11111111-2222-4333-8444-555555555555';
  const cwd = folder({ 't.yml': `- name: dev\n- name: ../prod\n  environment-id: ${other}\n` });
  const environments = [{ id: TENANT.environmentId }, { id: other }];
  const deployed = { a: rego('a') };
  expect(await pull(cwd, { deployed }, '--targets', 't.yml')).toMatchObject({ status: 2 });
  expect(readdirSync(cwd)).toEqual(['t.yml']);
  const run = await pull(cwd, { deployed, environments }, '--targets', 't.yml');
  expect(Object.keys(run.files).filter((name) => name.endsWith('.rego'))).toEqual(
    containing(/^dev\/policies/, /^prod-\w{8}\/policies/),
  );
});

test('warns of an ID that stands elsewhere in a policy, and of a file that it cannot read', async () => {
  const run = await pull(folder({ 'p/odd.rego': '\0' }), {
    deployed: { a: rego('a', { name: TENANT.workspaceId }) },
  });
  expect({ status: run.status, stderr: run.stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/p\/odd.rego is left as it is.*\n.*stands in p\/policies\/a.rego/),
  });
});

test('asks the first version for an identity template that the second does not give', async () => {
  const retired = staged(replying(404), ({ path: url }) => url.includes('2.0/identity-templates'));
  const run = await pull(folder(), { deployed: { a: rego('a') }, ...retired });
  expect({ stderr: run.stderr, files: Object.keys(run.files) }).toEqual({
    stderr: '',
    files: expect.arrayContaining(['identity-templates/Employees.json']),
  });
});

test.each(['--plan', '--mode=offline', '--explain', '--format=json', 'policies'])(
  'refuses %s',
  async (argument) => {
    expect(await pull(folder(), {}, argument)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would have no effect'),
    });
  },
);

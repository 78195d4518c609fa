// A pull must bring everything that PlainID has, and must touch nothing else.
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { git, writeFiles } from '../../stand-ins/git.js';
import { EXAMPLE_EXPORTS, TENANT } from '../../stand-ins/plainid.js';
import { inBundle, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import {
  command,
  folder,
  gate,
  origin,
  plainId,
  posixTest,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { buildingBlocks, json, metadata, native, rego } from '../support/policies.js';
import { filesIn, pull } from '../support/pull.js';

const withHeader = (text, ...lines) =>
  text.replace(/# {5}accessType.*\n/, (line) => line + lines.map((one) => `#     ${one}\n`).join(''));
const withGroup = (text, line) => text.replace('name: Officers\n', `$&#     ${line}\n`);
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
const changed = (id) => rego(id).replace('"officer"', '"teller"');

const { Loans } = EXAMPLE_EXPORTS['asset-templates'];
const LENDING = { applicationId: 'lending', displayName: 'Lending', assetTemplateIds: ['Loans', 'Claims'] };
const EXPORTS = { ...EXAMPLE_EXPORTS, applications: { lending: LENDING } };

/**
 * Pulls twice over a folder with one file for each case, which is much quicker than a pull for each.
 * @param cases by policy ID: the file's text, and the deployed policy
 */
async function pullCases(cases) {
  const rows = Object.entries(cases).map(([id, make]) => {
    const [file, deployed] = make(id);
    return { id, file, deployed, name: `${id}.${typeof deployed === 'string' ? 'rego' : 'json'}` };
  });
  const { root } = origin(Object.fromEntries(rows.map(({ name, file }) => [`p/${name}`, file])));
  const run = await pull(root, { deployed: Object.fromEntries(rows.map((row) => [row.id, row.deployed])) });
  expect(run.status).toBe(0);
  expect((await pull(root, run.server)).stdout).toContain('no file changed');
  return rows.map((row) => ({ ...row, pulled: run.files[row.name] }));
}

describe('a policy file', () => {
  test('is replaced if any field differs, or if PlainID may read it differently', async () => {
    const rows = await pullCases({
      description: (id) => [rego(id), withHeader(rego(id), 'description: New')],
      'lost-description': (id) => [withHeader(rego(id), 'description: Old'), rego(id)],
      tags: (id) => [rego(id), withHeader(rego(id), 'customAttributes: { regulatoryTags: [SOX] }')],
      use: (id) => [rego(id), withHeader(rego(id), 'policyUse: DYNAMIC_AUTHORIZATION_SERVICE')],
      'group-name': (id) => [rego(id), rego(id).replace('Officers', 'Lenders')],
      'group-id': (id) => [rego(id), withGroup(rego(id), 'id: g1')],
      'group-description': (id) => [rego(id), withGroup(rego(id), 'description: New')],
      'swapped-names': (id) => {
        const group = (name, title) =>
          `\n${metadata({ kind: 'DynamicGroup', name })}dynamic_group(identity) if {\n\tidentity.title == "${title}"\n}\n`;
        return [rego(id) + group('A', 'a') + group('B', 'b'), rego(id) + group('B', 'a') + group('A', 'b')];
      },
      arguments: (id) => [rego(id).replace('identity, requestParams', 'requestParams, identity'), rego(id)],
      package: (id) => [rego(id).replace('package policy', 'package old'), rego(id)],
      import: (id) => [rego(id).replace('import rego.v1', '$&\nimport data.extra'), rego(id)],
      'type-twice': (id) => [withHeader(rego(id, { accessType: 'Restrict' }), 'accessType: Allow'), rego(id)],
      'name-twice': (id) => [withHeader(rego(id, { name: 'Old' }), `name: Policy ${id}`), rego(id)],
      indented: (id) => [rego(id).replace('#     accessType', '  #   accessType'), rego(id)],
      tabs: (id) => [rego(id).replace('#     accessType', '#\taccessType'), rego(id)],
      alias: (id) => {
        const described = (name, description) =>
          withHeader(rego(id, { name }), `description: ${description}`);
        return [described('&a New', '*a'), described('New', '""')];
      },
      broken: (id) => [`${rego(id)}}`, rego(id)],
      'itself-ambiguous': (id) => [rego(id), withHeader(rego(id), 'accessType: Allow')],
      'native-description': (id) => [json(native(id)), { ...native(id), description: 'New' }],
      'native-twice': (id) => [json(native(id)).replace('{', '{ "accessType": "Restrict",'), native(id)],
    });
    for (const { id, deployed, pulled } of rows) {
      expect({ id, pulled }).toEqual({
        id,
        pulled: typeof deployed === 'string' ? deployed : json(deployed),
      });
    }
  });

  test('is kept if only its layout, its comments or the order of a set differs', async () => {
    const sets = (id, ...items) =>
      withHeader(
        rego(id).replace('["View"]', JSON.stringify(items)),
        `applications: ${JSON.stringify(items.map((item) => ({ id: item })))}`,
        `customAttributes: { regulatoryTags: [${items.join(', ')}] }`,
      );
    const rows = await pullCases({
      comments: (id) => [`# Ours\n\n${rego(id).replace('"officer"', '$& # Why')}`, rego(id)],
      spaces: (id) => [rego(id).replaceAll('\t', '  ').replace('["title"]', '.title'), rego(id)],
      quotes: (id) => [rego(id).replace('name: Officers', 'name: "Officers"'), rego(id)],
      windows: (id) => [`\ufeff${rego(id).replaceAll('\n', '\r\n')}`, rego(id)],
      sets: (id) => [sets(id, 'View', 'Review'), sets(id, 'Review', 'View')],
      lines: (id) => [rego(id).replace(/(\tidentity.template.*\n)(.*\n)/, '$2$1'), rego(id)],
      rules: (id) => {
        const [header, group, ruleset] = rego(id).trim().split('\n\n');
        return [[header, ruleset, group].join('\n\n'), rego(id)];
      },
      environment: (id) => [withHeader(rego(id), 'sourceEnvironmentId: other'), rego(id)],
      native: (id) => [JSON.stringify(reversed(native(id))), { ...native(id), sourceEnvironmentId: 'x' }],
    });
    for (const { id, file, pulled } of rows) expect({ id, pulled }).toEqual({ id, pulled: file });
  });
});

test('an application or a template is replaced for its content, and never for its layout or order', async () => {
  const kept = {
    'app-order.json': JSON.stringify(reversed({ ...LENDING, assetTemplateIds: ['Claims', 'Loans'] })),
    'template-order.json': json({
      data: {
        ...Loans,
        attributes: Loans.attributes.map(reversed).reverse(),
        actions: Loans.actions.toReversed(),
      },
    }),
  };
  const stale = {
    'app-name.json': json({ ...LENDING, displayName: 'Old' }),
    'app-twice.json': json(LENDING).replace('{', '{ "assetTemplateIds": [],'),
    'template-action.json': json({ ...Loans, actions: Loans.actions.slice(1) }),
  };
  const files = Object.entries({ ...kept, ...stale }).map(([name, text]) => [`p/${name}`, text]);
  const run = await pull(origin(Object.fromEntries(files)).root, {
    deployed: { a: rego('a') },
    exports: EXPORTS,
  });
  expect(run.files).toMatchObject({
    ...kept,
    'app-name.json': json(LENDING),
    'app-twice.json': json(LENDING),
    'template-action.json': json(Loans),
  });
});

describe('templates that no active policy uses', () => {
  const exports = {
    ...EXPORTS,
    'identity-templates': {
      ...EXPORTS['identity-templates'],
      Agents: { templateId: 'Agents', attributes: [] },
    },
  };
  const options = { deployed: { a: rego('a'), off: rego('off') }, inactive: ['off'], exports };
  const templatesIn = ({ files }) => Object.keys(files).filter((name) => name.includes('-templates/'));
  const USED = ['asset-templates/Loans.json', 'identity-templates/Employees.json'];
  const WITH_CLAIMS = ['asset-templates/Claims.json', ...USED];
  const entries = (...lines) => `expectations:\n  - name: x\n    deny: all\n    ${lines.join('\n    ')}\n`;

  test('are pulled if an application lists them, so that a first policy for one passes offline', async () => {
    const cwd = folder();
    const deployed = { a: withHeader(rego('a'), 'applications: [{ id: lending }]') };
    expect(templatesIn(await pull(cwd, { deployed, exports }))).toEqual(WITH_CLAIMS);
    writeFiles(cwd, { 'p/first.rego': rego('first', { template: 'Claims' }) });
    expect(await command(['--mode', 'offline', '--templates', 'p', 'p'], { cwd })).toMatchObject({
      status: 0,
    });
  });

  test.each([
    ['a policy that the pull removes', rego('off', { template: 'Claims' })],
    ['building blocks', buildingBlocks().replace('"Loans"', '"Claims"')],
    ['a negated line', buildingBlocks().replace('== "Loans"', '!= "Claims"')],
  ])('are pulled if the folder names them in %s', async (_, text) => {
    const run = await pull(origin({ 'p/x.rego': text }).root, options);
    expect({ stderr: run.stderr, templates: templatesIn(run) }).toEqual({
      stderr: '',
      templates: WITH_CLAIMS,
    });
  });

  test('are pulled if an entry of --expect names them', async () => {
    const cwd = folder({
      'e/a.yml': entries('asset: { template: [Claims] }', 'identity: { template: { not: Agents } }'),
      'e/b.yml': entries('asset: { template: { startsWith: Lo } }').replace('name: x', 'name: y'),
    });
    const run = await pull(cwd, options, '--expect', 'e');
    expect({ stderr: run.stderr, templates: templatesIn(run) }).toEqual({
      stderr: '',
      templates: [...WITH_CLAIMS, 'identity-templates/Agents.json'].sort(),
    });
  });

  test('are pulled only for the targets that an entry is for', async () => {
    const cwd = folder({
      't.yml': '- name: dev\n- name: prod\n',
      'e.yml': entries('asset: { template: Claims }', 'targets: dev'),
    });
    const run = await pull(cwd, options, '--targets', 't.yml', '--expect', 'e.yml');
    expect(templatesIn(run).filter((name) => name.includes('Claims'))).toEqual([
      'dev/asset-templates/Claims.json',
    ]);
  });

  test('cost a warning if PlainID lacks them, or if the expectations cannot be read', async () => {
    const cwd = folder({ 'e/a.yml': entries('asset: { template: Lost }'), 'e/b.yml': entries('assset: {}') });
    const run = await pull(cwd, options, '--expect', 'e', '--expect', 'missing');
    expect({ status: run.status, warnings: run.stderr.trim().split('\n') }).toEqual({
      status: 0,
      warnings: [
        expect.stringMatching(/^warning: expect: "missing" matches no YAML file/),
        expect.stringMatching(/^warning: e\/b.yml:4 has a mistake/),
        expect.stringMatching(/^warning: PlainID did not give the asset template "Lost"/),
      ],
    });
  });
});

describe("a header without rules in a native policy's row", () => {
  const HEADER = `${metadata({ policyId: 'rows', name: 'Policy rows', accessType: 'Allow' })}package policy\n`;
  const options = { deployed: { rows: native() }, row: (row) => ({ ...row, structuredRego: HEADER }) };

  test('does not replace the file with the native code', async () => {
    const run = await pull(origin({ 'p/rows.json': json(native()) }).root, options);
    expect({ status: run.status, files: run.files }).toEqual({
      status: 0,
      files: { 'rows.json': json(native()) },
    });
  });

  test('is replaced by the native policy, if an earlier pull wrote it', async () => {
    const run = await pull(origin({ 'p/policies/rows.rego': HEADER }).root, options);
    expect(run.files).toEqual({ 'policies/rows.json': json(native()) });
  });

  test('is not what the plan and the review compare with', async () => {
    const inputs = { against: 'deployed', access: 'block', plan: 'true' };
    const { outputs, report } = await gate({ 'rows.json': json(native()) }, inputs, { server: options });
    expect({ access: outputs.access, plan: report.policies[0].plan }).toEqual({
      access: 'same',
      plan: 'unchanged',
    });
  });

  test('is not trusted as a Rego export either, if the JSON export fails', async () => {
    const headerOnly = staged(
      (response, { headers }) =>
        (headers.accept.includes('rego') ? replying(200, HEADER) : replying(404))(response),
      ({ query }) => query.has('filter[id]'),
    );
    const run = await pull(origin({ 'p/rows.json': json(native()) }).root, { ...options, ...headerOnly });
    expect({ status: run.status, stderr: run.stderr, files: run.files }).toEqual({
      status: 2,
      stderr: expect.stringContaining('did not export policy rows'),
      files: { 'rows.json': json(native()) },
    });
  });

  test('does not make the plan call a file with that header unchanged', async () => {
    const asRego = staged(
      replying(200, HEADER),
      ({ headers }) => headers.accept === 'text/plain;language=rego' && !headers['content-type'],
    );
    const { report } = await gate(
      { 'rows.rego': HEADER },
      { plan: 'true' },
      { server: { ...options, ...asRego } },
    );
    expect(report.policies[0].plan).toBe('change');
  });

  test('is written if both exports say that the policy has no rules', async () => {
    const deployed = { rows: withHeader(HEADER, `sourceEnvironmentId: ${TENANT.environmentId}`) };
    expect((await pull(folder(), { deployed })).files).toEqual({ 'policies/rows.rego': HEADER });
  });
});

describe("a workspace that has none of the folder's policies", () => {
  const files = { 'p/a.rego': rego('a'), 'p/b.rego': rego('b') };
  const other = { deployed: { other: rego('other') } };

  test('is refused, until their files are deleted as the message says', async () => {
    const { root } = origin(files);
    const run = await pull(root, other);
    expect({ status: run.status, stderr: run.stderr, changes: git(root, 'status', '--porcelain') }).toEqual({
      status: 2,
      stderr: expect.stringMatching(
        /^error: Nothing was written.*none of the folder's 2 policies.*delete their files/,
      ),
      changes: '',
    });
    writeFiles(root, { 'p/a.rego': null, 'p/b.rego': null });
    expect((await pull(root, run.server)).files).toHaveProperty(['policies/other.rego']);
  });

  test.each([
    ['the folder has two copies of one policy', { ...files, 'p/b.rego': rego('a') }, other],
    [
      'one of them is only inactive',
      files,
      { deployed: { ...other.deployed, b: rego('b') }, inactive: ['b'] },
    ],
  ])('is pulled if %s', async (_, committed, options) => {
    const run = await pull(origin(committed).root, options);
    expect(Object.keys(run.files).filter((name) => name.endsWith('.rego'))).toEqual(['policies/other.rego']);
  });
});

describe('writing', () => {
  posixTest.each([
    ['updated', { 'p/policies/a.rego': rego('a') }],
    ['created', {}],
  ])('leaves no part of a file that could not be %s, and the next pull works', async (action, committed) => {
    const { root } = origin(committed);
    const before = filesIn(path.join(root, 'p'));
    const long = `${changed('a')}${'# Padding\n'.repeat(1000)}`;
    const server = await plainId({ deployed: { a: long } });
    // The limit on a file's size makes the write fail part-way, as a full disk would.
    const line = [process.execPath, ...LOOPBACK_ONLY, inBundle('cli/index.js'), '--pull', 'p'];
    const failed = await runProcess('sh', ['-c', 'ulimit -f 2; exec "$@"', 'sh', ...line], {
      cwd: root,
      env: variablesFor(server),
    });
    expect({ status: failed.status, stderr: failed.stderr, files: filesIn(path.join(root, 'p')) }).toEqual({
      status: 2,
      stderr: expect.stringContaining(`p/policies/a.rego could not be ${action} (EFBIG)`),
      files: before,
    });
    expect((await pull(root, server)).files['policies/a.rego']).toBe(long);
  });

  posixTest("keeps an updated file's mode, and gives a new file the usual one", async () => {
    const { root } = origin({ 'p/private.rego': rego('private'), 'p/shared.rego': rego('shared') });
    const inFolder = (name) => path.join(root, 'p', name);
    const modeOf = (name) => statSync(inFolder(name)).mode & 0o777;
    const usual = modeOf('private.rego');
    chmodSync(inFolder('private.rego'), 0o600);
    chmodSync(inFolder('shared.rego'), 0o666);
    await pull(root, { deployed: { private: changed('private'), shared: changed('shared'), a: rego('a') } });
    expect({
      text: readFileSync(inFolder('shared.rego'), 'utf8'),
      modes: ['private.rego', 'shared.rego', 'policies/a.rego'].map(modeOf),
      created: readdirSync(inFolder('policies')),
    }).toEqual({ text: changed('shared'), modes: [0o600, 0o666, usual], created: ['a.rego'] });
  });
});

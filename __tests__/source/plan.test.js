import { TENANT } from '../../stand-ins/plainid.js';
import {
  command,
  containing,
  gate,
  gateEvent,
  origin,
  gatePullRequest,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { buildingBlocks, invalidRego, json, many, metadata, native, rego } from '../support/policies.js';

const PLAN = { plan: true };
const plans = ({ report }) => Object.fromEntries(report.policies.map(({ path, plan }) => [path, plan]));
const asExported = (text) =>
  text
    .replace('accessType: Allow', `$&\n#     sourceEnvironmentId: ${TENANT.environmentId}`)
    .replace('kind: Ruleset', '$&\n#     id: 5c1d');

const FILES = {
  'bad.rego': invalidRego('bad'),
  'edited.rego': rego('edited', { accessType: 'Restrict' }),
  'native.json': json(native('native')),
  'new.rego': rego('new'),
  'same.rego': rego('a b/c&d'),
};
const deployed = {
  bad: rego('bad'),
  edited: asExported(rego('edited')),
  native: native('native'),
  'a b/c&d': asExported(rego('a b/c&d')),
};

test('the summary, the comment and the command show the counts, the diff and a changed accessType', async () => {
  const run = await gatePullRequest(FILES, { ...PLAN, comment: 'always' }, {}, { server: { deployed } });
  expect(plans(run)).toEqual({
    'bad.rego': undefined,
    'edited.rego': 'change',
    'native.json': 'unchanged',
    'new.rego': 'create',
    'same.rego': 'unchanged',
  });

  const { stdout } = await command(['--plan'], { cwd: run.workspace, env: variablesFor(run.server) });
  for (const shown of [run.summary, run.github.comments[0].body, stdout]) {
    expect(shown).toContain('Plan: 1 to create, 1 to change, 2 unchanged');
    expect(shown).toContain('accessType changes from Allow to Restrict');
    expect(shown).toMatch(
      /--- deployed\n\+\+\+ proposed\n[^]*^-# +accessType: Allow$[^]*^\+# +accessType: Restrict$/m,
    );
    expect(shown).not.toContain(TENANT.environmentId);
  }
  expect(run.summary).toContain('<details><summary>Change edited.rego</summary>');
});

test('it never writes to PlainID, and exports only valid updates', async () => {
  const { requests } = (await gate(FILES, PLAN, { server: { deployed } })).server;
  const beyondValidation = requests.filter(({ path }) => !/validation|policies-search/.test(path));
  expect(beyondValidation.map(({ method, query }) => `${method} ${query.get('filter[id]')}`).sort()).toEqual([
    'GET a b/c&d',
    'GET edited',
    'GET native',
  ]);
});

test('without plan nothing is exported', async () => {
  const { requests } = (await gate(FILES, {}, { server: { deployed } })).server;
  expect(requests.map(({ method }) => method)).toEqual(Array(5).fill('POST'));
});

test.each([
  ['is refused', replying(403)],
  ['fails', replying(500)],
  ['finds nothing', replying(404)],
  ['is a login page', replying(200, '<html>')],
  ['is empty', replying(200, '')],
  ['is another policy', replying(200, rego('other'))],
])('an export that %s is unknown, with one warning and the same verdict', async (_, act) => {
  const server = { deployed: { p000: '', p001: '' }, ...staged(act, ({ method }) => method === 'GET') };
  const run = await gate(many(2), { ...PLAN, retries: 0, 'fail-on': 'warning' }, { server });
  expect(Object.values(plans(run))).toEqual(['unknown', 'unknown']);
  expect({ status: run.status, warnings: run.notes('warning') }).toEqual({
    status: 0,
    warnings: containing('unknown for 2 policies'),
  });
});

test('many long diffs stay within the size limits', async () => {
  const long = (id) =>
    rego(id, { more: Array.from({ length: 500 }, (_, n) => `asset.status != "${n} ${'x'.repeat(100)}"`) });
  const old = Object.fromEntries(
    Object.keys(many(30)).map((name) => [name.slice(0, 4), rego(name.slice(0, 4))]),
  );
  const run = await gatePullRequest(
    many(30, long),
    { ...PLAN, comment: 'always' },
    {},
    { server: { deployed: old } },
  );
  for (const page of [run.summary, run.github.comments[0].body]) {
    expect(page).toMatch(/30 to change[^]*Left out to fit the size limit:\*\* \d+ diffs/);
  }
});

describe('policies that exist only in PlainID', () => {
  const strays = Object.fromEntries(
    Array.from({ length: 230 }, (_, n) => [`ui-${1000 + n}`, rego(`ui-${1000 + n}`)]),
  );
  const onList = (act) => staged(act, ({ path }) => path.includes('policies-search'));
  const TWO = { 'a/a.rego': rego('a'), 'b/b.rego': rego('b') };
  const known = { a: rego('a'), b: rego('b') };

  test('are listed over all pages, and marked where inactive', async () => {
    const run = await gate(TWO, PLAN, {
      server: { deployed: { ...known, ...strays }, inactive: ['ui-1001', 'b'] },
    });
    expect(run.report.unmanaged).toHaveLength(230);
    expect(run.report.unmanaged.slice(0, 2)).toEqual([
      { target: 'default', policyId: 'ui-1000', name: 'Policy ui-1000' },
      { target: 'default', policyId: 'ui-1001', name: 'Policy ui-1001', inactive: true },
    ]);
    expect(run.status).toBe(0);
    expect(run.report.policies.map(({ inactive }) => ({ inactive }))).toEqual([{}, { inactive: true }]);
    expect(run.summary).toMatch(
      /230 only in PlainID[^]*<summary>⚠️ 230 policies in PlainID that no file holds/,
    );
  });

  test('are none that another target of the workspace holds, or that changed-only skipped', async () => {
    const repository = origin(TWO);
    repository.commit('main', {});
    const inputs = {
      ...PLAN,
      'changed-only': true,
      targets: '- {name: a, policies: a}\n- {name: b, policies: b}',
    };
    const run = await gateEvent(repository, repository.push('main'), inputs, {
      server: { deployed: { ...known, c: rego('c') } },
    });
    expect(run.report.unmanaged).toEqual([{ target: 'a', policyId: 'c', name: 'Policy c' }]);
  });

  test('are asked for in detail where plain rows lack the ID', async () => {
    const plain = staged(replying(200, { data: [{ name: 'x' }] }), ({ body }) =>
      body.includes('"detailed":false'),
    );
    expect(
      (await gate(TWO, PLAN, { server: { deployed: { ...known, ...strays }, ...plain } })).report.unmanaged,
    ).toHaveLength(230);
  });

  test.each([
    ['is refused', replying(403)],
    ['is a web page', replying(200, '<html>')],
    ['has no IDs', replying(200, { data: [{}] })],
    ['ignores the offset', replying(200, { data: [{ policyId: 'x' }] })],
    ['ends early', replying(200, { data: [], meta: { total: 3 } })],
  ])('are absent, with one warning, when the list %s', async (_, act) => {
    const run = await gate(TWO, PLAN, { server: { deployed: known, ...onList(act) } });
    expect({ status: run.status, unmanaged: run.report.unmanaged, warnings: run.notes('warning') }).toEqual({
      status: 0,
      unmanaged: undefined,
      warnings: containing('could not be listed'),
    });
    expect(Object.values(plans(run))).toEqual(['unchanged', 'unchanged']);
  });
});

test('a custom attribute that only PlainID has gets a word beside the difference', async () => {
  const deployed = { loans: rego().replace('Allow', '$&\n#     customAttributes:\n#       risk: 3') };
  const run = await gate({ 'a.rego': rego() }, PLAN, { server: { deployed } });
  expect(run.report.policies[0]).toMatchObject({
    plan: 'change',
    diffRemark: expect.stringMatching(/"risk".*may calculate/),
  });
  expect(run.summary).toContain('may calculate');
});

describe('building blocks', () => {
  test('a new condition is created, as conditions live in the authorization workspace', async () => {
    const condition = `package building_blocks\n\n${metadata({ kind: 'Condition IP', name: 'Office' })}condition_ip(env) if net.cidr_contains("192.0.2.0/24", env.sourceIp)\n`;
    expect(plans(await gate({ 'b.rego': condition }, PLAN))).toEqual({ 'b.rego': 'create' });
  });

  const withGroups = { 'identity-workspace-id': TENANT.identityWorkspaceId };
  const byName = { ...withGroups, 'evaluate-by-name': true };

  test.each([
    ['unchanged', withGroups, buildingBlocks().replace('Officers', 'Officers (1)')],
    ['create', withGroups, buildingBlocks('teller')],
    ['change', byName, buildingBlocks('teller')],
    ['create', byName, buildingBlocks().replace('Officers', 'Others')],
    ['unknown', {}, buildingBlocks()],
  ])('are %s with %j', async (state, inputs, blocks) => {
    const run = await gate({ 'b.rego': buildingBlocks() }, { ...PLAN, ...inputs }, { server: { blocks } });
    expect({ plans: plans(run), warnings: run.notes('warning') }).toEqual({
      plans: { 'b.rego': state },
      warnings: [],
    });
  });

  test('are unknown where the export is something else', async () => {
    const run = await gate(
      { 'b.rego': buildingBlocks() },
      { ...PLAN, ...withGroups },
      { server: { blocks: '<html>' } },
    );
    expect({ plans: plans(run), warnings: run.notes('warning') }).toEqual({
      plans: { 'b.rego': 'unknown' },
      warnings: containing('unknown for 1 policy'),
    });
  });
});

// against: deployed. PlainID's workspace is "before", and the files imported over it are "after".
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { EXAMPLE_EXPORTS, TENANT } from '../../stand-ins/plainid.js';
import {
  command,
  containing,
  folder,
  gate,
  gateEvent,
  gatePullRequest,
  origin,
  plainId,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { application, json, many, native, policy, rego } from '../support/policies.js';

const REVIEW = { against: 'deployed', access: 'block' };
const PROVE = { against: 'deployed', expect: 'rules.yml' };

/** Tellers may do these things to loans. */
const tellers = (id, actions, parts) =>
  policy(id, {
    name: `Policy ${id}`,
    groups: [['identity.template == "Employees"', 'identity.title == "teller"']],
    rulesets: [['asset.template == "Loans"', `action.id in ${JSON.stringify(actions)}`]],
    ...parts,
  });
const ban = (id, actions) => tellers(id, actions, { accessType: 'Restrict' });
const exported = (text) =>
  text.replace(
    /# {5}accessType.*\n/,
    `$&#     policyUse: DYNAMIC_AUTHORIZATION_SERVICE\n#     sourceEnvironmentId: ${TENANT.environmentId}\n`,
  );

const RULES = {
  'rules.yml': `expectations:
  - name: Tellers never approve
    identity: { template: Employees, title: teller }
    asset: { template: Loans }
    deny: [Approve]
`,
};
const VIEW = tellers('view', ['View']);
const APPROVE = tellers('approve', ['Approve']);
const BAN = ban('ban', ['Approve']);

const isList = ({ path: url }) => url.includes('policies-search');
const isExport = ({ query }) => query.has('filter[id]');
const statusOf = (run) => run.report.expectations?.[0].status;
const byId = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [path.parse(name).name, text]));

describe('the review', () => {
  test('needs no git, tells the gain over what is deployed, and leaves the rest in place', async () => {
    const deployed = { view: exported(VIEW), other: rego('other') };
    const run = await gate({ 'a.rego': tellers('view', ['View', 'Approve']) }, REVIEW, {
      server: { deployed },
    });
    expect({ status: run.status, access: run.report.access }).toMatchObject({
      status: 1,
      access: {
        result: 'widens',
        base: 'what is deployed',
        changes: [{ path: 'a.rego', example: { action: 'Approve' } }],
      },
    });
  });

  test('sees that a Restrict policy which only PlainID has stops a gain', async () => {
    const run = await gate({ 'a.rego': APPROVE }, REVIEW, { server: { deployed: { ban: BAN } } });
    expect({ access: run.outputs.access, reason: run.report.access.unaffected[0].reason }).toEqual({
      access: 'same',
      reason: expect.stringContaining('PlainID (policy ban "Policy ban")'),
    });
  });

  test.each([false, true])(
    'is quiet about files that say the same (evaluate-by-name: %s)',
    async (byName) => {
      const exports = { ...EXAMPLE_EXPORTS, applications: { warehouse: { applicationId: 'warehouse' } } };
      const deployed = {
        view: exported(VIEW),
        rows: { ...native(), description: 'Filled in', sourceEnvironmentId: TENANT.environmentId },
      };
      const files = {
        'a.rego': `# Ours\n${VIEW}`,
        'b.json': json(native()),
        'loans.json': json(EXAMPLE_EXPORTS['asset-templates'].Loans),
      };
      const run = await gate(
        files,
        { ...REVIEW, 'evaluate-by-name': byName },
        { server: { deployed, exports } },
      );
      expect({ access: run.report.access, annotations: run.annotations }).toEqual({
        access: { result: 'same', base: 'what is deployed', changes: [] },
        annotations: [],
      });
    },
  );

  test('does not take an ambiguous file for its deployed policy', async () => {
    const files = { 'a.rego': BAN.replace('#     accessType', '#     accessType: Allow\n$&') };
    expect((await gate(files, REVIEW, { server: { deployed: { ban: BAN } } })).outputs.access).toBe(
      'unknown',
    );
  });

  test('does not take a second copy of a file for a new policy', async () => {
    const deployed = { view: tellers('view', ['View', 'Approve']) };
    const run = await gate({ 'a/v.rego': VIEW, 'b/v.rego': VIEW }, REVIEW, { server: { deployed } });
    expect(run.outputs.access).toBe('narrows');
  });

  test('imports the targets of one workspace together, and tells each change once', async () => {
    const deployed = { approve: APPROVE, one: ban('one', ['Approve']), two: ban('two', ['Approve']) };
    const files = { 'a/one.rego': ban('one', ['Close']), 'b/two.rego': ban('two', ['Close']) };
    const targets = '- {name: a, policies: a}\n- {name: b, policies: b}';
    const run = await gate(files, { ...REVIEW, targets }, { server: { deployed } });
    expect(
      run.report.access.changes.map(({ effect, target, path: file }) => `${effect} ${target} ${file}`),
    ).toEqual(['gains a a/one.rego', 'gains b b/two.rego']);
    expect(run.server.requests.filter(isList)).toHaveLength(1);
  });

  test('covers the files that changed-only skips', async () => {
    const repository = origin({ 'a.rego': APPROVE });
    repository.commit('main', {});
    const run = await gateEvent(repository, repository.push('main'), { ...REVIEW, 'changed-only': true });
    expect({ validCount: run.outputs['valid-count'], access: run.outputs.access }).toEqual({
      validCount: '0',
      access: 'widens',
    });
  });

  test('is unknown while a file is not checked out', async () => {
    const repository = origin({ 'in/a.rego': VIEW, 'out/b.rego': APPROVE });
    repository.commit('main', {});
    const options = { checkout: { sparse: ['in'] }, server: { deployed: { view: VIEW } } };
    expect((await gateEvent(repository, repository.push('main'), REVIEW, options)).outputs.access).toBe(
      'unknown',
    );
  });

  test('under evaluate-by-name, sees a renamed block reach a policy that no file holds', async () => {
    const wide = tellers('wide', ['View'], {
      groups: [['identity.template == "Employees"', 'identity.title == "chief"']],
    });
    const files = { 'wide.rego': wide.replace('wide Ruleset', 'approve Ruleset') };
    const run = await gate(
      files,
      { ...REVIEW, 'evaluate-by-name': true },
      { server: { deployed: { wide, approve: APPROVE } } },
    );
    expect({ access: run.outputs.access, doubt: run.report.access.changes[0].doubt }).toEqual({
      access: 'unknown',
      doubt: expect.stringContaining('Policy approve'),
    });
  });
});

describe('a policy that only PlainID has', () => {
  const name = `Night ${TENANT.environmentId}`;
  const night = exported(tellers('night', ['Approve'], { name }));
  const LABEL = 'PlainID (policy night "Night <environment-id>")';

  test('breaks an expectation, on the entry, by ID and name', async () => {
    const run = await gate({ 'a.rego': VIEW, ...RULES }, PROVE, { server: { deployed: { night } } });
    expect({ status: run.status, entry: statusOf(run), onFiles: run.onFiles }).toMatchObject({
      status: 1,
      entry: 'broken',
      onFiles: [{ file: 'rules.yml', message: expect.stringContaining(LABEL) }],
    });
    expect(run.report.coverage[0].unexercised).toContainEqual({
      policyId: 'night',
      name: 'Night <environment-id>',
    });
  });

  test('has no path, line or link in any output, and shows no ID of the tenant', async () => {
    // Two deployed blocks of one name differ, so an import by name may change either.
    const other = tellers('other', ['View'], { groups: [['identity.template == "Employees"']] }).replace(
      'other DynamicGroup',
      'night DynamicGroup',
    );
    const out = folder();
    const files = { 'sarif-file': path.join(out, 'sarif'), 'junit-file': path.join(out, 'junit') };
    const inputs = {
      ...REVIEW,
      ...files,
      'evaluate-by-name': true,
      comment: 'always',
      ignore: 'access-unknown .',
    };
    const run = await gatePullRequest(
      { 'a.rego': VIEW },
      inputs,
      {},
      { server: { deployed: { night, other, view: VIEW } } },
    );
    const [sarif, junit] = Object.values(files).map((file) => readFileSync(file, 'utf8'));

    expect({ status: run.status, onFiles: run.onFiles, errors: run.notes('error') }).toEqual({
      status: 1,
      onFiles: [],
      errors: containing(`${LABEL}: access-unknown`),
    });
    for (const place of [run.report.access.changes[0], run.report.findings[0]]) {
      expect(place).toMatchObject({ policyId: 'night', policyName: 'Night <environment-id>' });
      expect({ path: place.path, line: place.line }).toEqual({ path: undefined, line: undefined });
    }
    expect(JSON.parse(sarif).runs[0].results).toEqual([]);
    expect(sarif).toContain('PlainID (policy night');
    expect(run.summary).not.toContain('/blob/');
    for (const text of [
      run.log.replace(/^::add-mask.*/gm, ''),
      run.summary,
      sarif,
      junit,
      json(run.report),
    ]) {
      expect(text).not.toMatch(new RegExp(`${TENANT.environmentId}|\\):1|plainid:policy`));
    }
  });
});

describe('an inactive policy', () => {
  const server = { deployed: { approve: APPROVE, ban: BAN, rows: native() }, inactive: ['ban', 'rows'] };

  test.each([
    ['tell their state', undefined],
    ['do not tell their state', (row) => ({ ...row, state: undefined })],
  ])('forbids nothing, where the rows %s', async (_, row) => {
    expect(statusOf(await gate({ 'a.rego': VIEW, ...RULES }, PROVE, { server: { ...server, row } }))).toBe(
      'broken',
    );
  });

  test('that the list leaves out is known by its validation', async () => {
    const rows = {
      data: [{ policyId: 'approve', state: 'active', structuredRego: APPROVE }],
      meta: { total: 1 },
    };
    const run = await gate({ 'a.rego': BAN, ...RULES }, PROVE, {
      server: { ...server, ...staged(replying(200, rows), isList) },
    });
    expect(run.report.expectations).toMatchObject([
      { status: 'undecided', message: expect.stringContaining('does not list it') },
    ]);
  });

  test('may stay off although a file holds it', async () => {
    const run = await gate({ 'a.rego': BAN, ...RULES }, PROVE, { server });
    expect({ status: run.status, expectations: run.report.expectations }).toMatchObject({
      status: 1,
      expectations: [
        { status: 'undecided', message: expect.stringContaining('of a.rego is inactive in PlainID') },
      ],
    });
  });

  test.each([
    ['a.rego', APPROVE],
    ['a.json', json(native())],
  ])('may be switched on by %s', async (file, text) => {
    const run = await gate({ [file]: text }, REVIEW, {
      server: { ...server, inactive: ['approve', 'ban', 'rows'] },
    });
    expect({ status: run.status, access: run.outputs.access }).toEqual({ status: 1, access: 'unknown' });
  });

  test.each([
    [{ approve: APPROVE, ban: BAN }, ['ban'], 1],
    [{ approve: APPROVE, ban: BAN, view: VIEW }, [], 1],
    [{ approve: APPROVE, ban: BAN, view: VIEW }, ['view'], 0],
  ])('or another makes a plan say what the proof is about (%#)', async (deployed, inactive, count) => {
    const run = await gate(
      { 'a.rego': APPROVE, 'b.rego': BAN, ...RULES },
      { plan: true, expect: 'rules.yml' },
      { server: { deployed, inactive } },
    );
    expect(run.notes('notice').filter((note) => note.includes('proved of the files'))).toHaveLength(count);
  });
});

describe('applications and templates', () => {
  const approve = tellers('approve', ['Approve'], { applications: ['my app'] });
  const serverWith = (types) => ({
    deployed: { approve },
    exports: {
      ...EXAMPLE_EXPORTS,
      applications: types ? { 'my app': JSON.parse(application('my app', types)) } : {},
    },
  });
  const filesWith = (types) => ({
    'a.rego': approve,
    ...RULES,
    ...(types && { 'app.json': application('my app', types) }),
  });

  test.each([
    [['Claims'], undefined, 'same', 'made after the import'],
    [['Claims'], ['Claims'], 'same', 'made after the import'],
    [['Claims'], ['Claims', 'Loans'], 'widens', 'either may be in force'],
    [['Claims', 'Loans'], ['Claims'], 'narrows', 'either may be in force'],
  ])('with %j in PlainID and %j in the files: %s, %s', async (theirs, ours, access, reason) => {
    const run = await gate(filesWith(ours), { ...REVIEW, ...PROVE }, { server: serverWith(theirs) });
    expect({ access: run.outputs.access, entry: statusOf(run) }).toEqual({ access, entry: 'undecided' });
    expect(run.report.expectations[0].message).toContain(reason);
  });

  test.each([REVIEW, {}])('that cannot be had limit nothing, with one warning (%j)', async (inputs) => {
    const run = await gate(
      filesWith(['Claims']),
      { ...inputs, ...PROVE },
      { server: { ...serverWith(), exports: {} } },
    );
    expect({ entry: statusOf(run), warnings: run.notes('warning') }).toEqual({
      entry: 'broken',
      warnings: containing(/"my app".*"Loans".*limits nothing/),
    });
  });

  test('are not taken from a reply about another', async () => {
    const exports = {
      ...EXAMPLE_EXPORTS,
      applications: { 'my app': { applicationId: 'other', assetTemplateIds: [] } },
    };
    const run = await gate(filesWith(), PROVE, { server: { ...serverWith(), exports } });
    expect(run.notes('warning')).toEqual(containing('not that export'));
  });

  test('are not asked for under an ID that would change the path', async () => {
    const run = await gate({ 'a.rego': tellers('a', ['View'], { applications: ['..'] }) }, REVIEW);
    expect(run.notes('warning')).toEqual(containing('No address can hold that ID'));
  });

  test.each([
    ['asset-templates', 'Loans'],
    ['identity-templates', 'Employees'],
  ])('make the review unknown where one of the %s differs', async (collection, id) => {
    const files = {
      'a.rego': VIEW,
      't.json': json({ ...EXAMPLE_EXPORTS[collection][id], viewName: 'other' }),
    };
    expect((await gate(files, REVIEW, { server: { deployed: { view: VIEW } } })).outputs.access).toBe(
      'unknown',
    );
  });

  test('a mapper set is not new on every run', async () => {
    const files = { 'a.rego': VIEW, 'm.json': json({ mapperSetId: 'm', linkedSources: [] }) };
    const run = await gate(files, REVIEW, { server: { deployed: { view: VIEW } } });
    expect({ access: run.outputs.access, notices: run.notes('notice') }).toEqual({
      access: 'same',
      notices: containing('m.json is not seen'),
    });
  });
});

describe('a part is not taken for the whole', () => {
  const FILES = { 'a.rego': VIEW, ...RULES };
  const page = (ids, total) => ({
    data: ids.map((policyId) => ({ policyId, state: 'active', structuredRego: rego(policyId) })),
    meta: { total },
  });
  /** Each page by its offset. */
  const paged = (pages) => (response, request) =>
    replying(200, pages[request.query.get('offset')] ?? page([]))(response);

  test.each([
    ['is refused', replying(403)],
    ['is a web page', replying(200, '<html>')],
    ['ends early', replying(200, page([], 3))],
    ['has more than it counts', replying(200, page(['a', 'b'], 1))],
    ['counts without end', replying(200, page(['a', 'b'], 1e12))],
    ['ignores the offset', replying(200, page(['a'], 2))],
    [
      'lets a row slip between its pages',
      paged({ 0: page(['a', 'b', 'c'], 5), 2: page(['d', 'e', 'f'], 5) }),
    ],
    ['changes its total', paged({ 0: page(['a', 'b', 'c'], 5), 2: page(['c', 'd', 'e'], 6) })],
  ])('when the list %s', async (_, act) => {
    const server = await plainId(staged(act, isList));
    const runs = await Promise.all(
      [REVIEW, PROVE, { ...REVIEW, access: 'report' }].map((inputs) => gate(FILES, inputs, { server })),
    );
    expect(runs.map(({ outputs }) => `${outputs.result} ${outputs.access}`)).toEqual([
      'error unknown',
      'error ',
      'passed unknown',
    ]);
    expect(runs[1].notes('error')).toEqual(containing('could not be listed'));
  });

  test.each([
    [
      'are uneven',
      {
        0: page(['a', 'b', 'c'], 6),
        2: page(['c', 'd'], 6),
        3: page(['d', 'e', 'f'], 6),
        4: page(['e', 'f'], 6),
      },
    ],
    [
      'have no total',
      { 0: page(['a', 'b', 'c']), 2: page(['c', 'd', 'e']), 4: page(['e', 'f']), 5: page(['f']) },
    ],
  ])('but pages that %s are read to their end', async (_, pages) => {
    const run = await gate({ 'f.rego': rego('f').replace('officer', 'chief') }, REVIEW, {
      server: staged(paged(pages), isList),
    });
    expect(run.report.access.changes.map(({ effect }) => effect)).toEqual(['gains']);
    expect(run.report.access.changes[0].change).not.toContain('is new');
  });

  test.each([
    ['has no text', () => undefined],
    ['is cut off', (text) => text.slice(0, -9)],
    ["has another policy's text", () => VIEW],
  ])('when a row %s, the policy is exported', async (_, alter) => {
    const row = (one) => ({ ...one, structuredRego: alter(one.structuredRego) });
    expect(statusOf(await gate(FILES, PROVE, { server: { deployed: { approve: APPROVE }, row } }))).toBe(
      'broken',
    );
  });

  test.each([
    ['is refused', replying(403)],
    ['is of another policy', replying(200, VIEW)],
  ])('when an export %s, it is a gap', async (_, act) => {
    const server = await plainId({
      deployed: { approve: APPROVE },
      row: (row) => ({ ...row, structuredRego: undefined }),
      ...staged(act, isExport),
    });
    const run = await gate(FILES, PROVE, { server });
    expect({ status: run.status, entry: statusOf(run), warnings: run.notes('warning') }).toEqual({
      status: 1,
      entry: 'undecided',
      warnings: containing('did not export policy approve'),
    });
    expect((await gate({ 'a.rego': APPROVE }, REVIEW, { server })).outputs.access).toBe('unknown');
  });
});

test('a list is odd if PlainID has an active policy that the whole list lacks', async () => {
  const active = staged(replying(200, { data: [{ policyId: 'x' }], meta: { total: 1 } }), ({ body }) =>
    body.includes('"state"'),
  );
  const server = { deployed: { view: VIEW }, row: (row) => ({ ...row, state: undefined }), ...active };
  expect((await gate({ 'a.rego': VIEW }, REVIEW, { server })).outputs.result).toBe('error');
});

test('a Rego policy whose JSON export only looks native is asked for as Rego', async () => {
  const policy = { policyId: 'approve', accessType: 'Allow', applications: [] };
  const asJson = staged(
    replying(200, { data: { format: 'json', policy } }),
    (request) => isExport(request) && request.headers.accept === 'application/json',
  );
  const server = {
    deployed: { approve: APPROVE },
    row: (row) => ({ ...row, structuredRego: undefined }),
    ...asJson,
  };
  expect(statusOf(await gate({ 'a.rego': VIEW, ...RULES }, PROVE, { server }))).toBe('broken');
});

test('the plan shares its requests, and a row with text needs no export', async () => {
  const files = many(25);
  const server = { deployed: { ...byId(files), rows: native() } };
  const run = await gate({ ...files, 'rows.json': json(native()) }, { ...REVIEW, plan: true }, { server });
  expect(run.log).toContain('26 unchanged');
  expect([isList, isExport].map((test) => run.server.requests.filter(test).length)).toEqual([3, 1]);
});

test('without credentials, auto falls back to the base and says so', async () => {
  const repository = origin({ 'a.rego': VIEW });
  repository.commit('topic', { 'b.rego': APPROVE }, 'main');
  const run = await gateEvent(repository, repository.pullRequest('topic'), {
    ...REVIEW,
    mode: 'auto',
    token: '',
  });
  expect({ access: run.outputs.access, requests: run.server.requests }).toEqual({
    access: 'widens',
    requests: [],
  });
  expect(run.notes('notice')).toContainEqual(expect.stringContaining('what is deployed was not read'));
});

test.each([
  [['--access', 'report', '--mode', 'offline'], 'needs PlainID'],
  [[], 'does nothing alone'],
  [['--explain'], '--against would have no effect'],
])('--against deployed with %j is wrong usage', async (args, said) => {
  const server = await plainId();
  const run = await command(['--against', 'deployed', ...args], {
    cwd: folder({ 'a.rego': VIEW }),
    env: variablesFor(server),
  });
  expect([run.status, run.stderr, server.requests]).toEqual([2, ...containing(said), []]);
});

// A broken expectation names every policy that breaks it, and a waiver or an ignore line covers only those it names.
import { containing, gate, gatePullRequest } from '../support/harness.js';
import { application, charts, json, native, nursing, staff } from '../support/policies.js';

const NO_DELETE = { name: 'Nobody deletes charts', asset: { template: 'Charts' }, deny: 'Delete' };
const NURSES_VIEW = {
  name: 'Nurses view charts',
  identity: { template: 'Staff', role: 'nurse' },
  asset: { template: 'Charts' },
  allow: 'View',
};
const waivedFor = (policies, until = '2999-01-01') => ({ waived: { reason: 'Migration', until, policies } });
const deleting = (id, ...lines) => nursing(id, { rulesets: [charts('Delete', ...lines)] });
const banning = (id) => nursing(id, { accessType: 'Restrict', groups: [staff()] });
const OFFENDERS = {
  'legacy/old.rego': deleting('old'),
  'ward/everyone.rego': deleting('everyone'),
  'ward/maybe.rego': deleting('maybe', 'count(asset.path) > 1'),
  'ward/view.rego': nursing('view'),
};

const filesWith = (files, entries) => ({ ...files, 'e.yml': json({ expectations: [entries].flat() }) });
const check = (files, entries, inputs) =>
  gate(filesWith(files, entries), { mode: 'offline', expect: 'e.yml', ...inputs });

/** Each finding of the expectations as "path code", with "(ignored)" where that applies. */
function findingsOf({ report }) {
  const onPolicies = report.policies.flatMap(({ path, findings }) =>
    findings.map((one) => ({ ...one, path })),
  );
  return [...onPolicies, ...(report.findings ?? [])]
    .filter(({ code }) => code.startsWith('expectation-'))
    .map(
      ({ path, code, ignored }) =>
        `${path} ${code.slice('expectation-'.length)}${ignored ? ' (ignored)' : ''}`,
    );
}

test('each policy that breaks a deny, or may, has a finding, and the summary lists them with one example', async () => {
  const run = await gatePullRequest(filesWith(OFFENDERS, NO_DELETE), {
    mode: 'offline',
    expect: 'e.yml',
    comment: 'always',
  });
  expect({ summary: run.report.summary, findings: findingsOf(run) }).toEqual({
    summary: expect.stringMatching(/^Failed: an expectation is broken/),
    findings: ['legacy/old.rego broken', 'ward/everyone.rego broken', 'ward/maybe.rego undecided'],
  });
  for (const page of [run.summary, run.github.comments[0].body]) {
    expect(page).toMatch(/^- ❌ .*old\.rego.*\n- ❌ .*everyone\.rego.*\n- ❔ .*maybe\.rego.*may break it/m);
    expect(page.match(/For example/g)).toHaveLength(1);
  }
});

test('each Restrict policy that breaks an allow has a finding, also where nothing grants it', async () => {
  const run = await check({ 'a.rego': banning('a'), 'b.rego': banning('b') }, NURSES_VIEW);
  expect(findingsOf(run)).toEqual(['a.rego broken', 'b.rego broken', 'e.yml broken']);
});

test.each([
  ['an ignore pattern', NO_DELETE, { ignore: 'expectation-broken legacy' }],
  ['a waiver with policies', { ...NO_DELETE, ...waivedFor(['old']) }, {}],
])('%s covers only its own policies, and the example is of another', async (_, entry, inputs) => {
  const run = await check(OFFENDERS, entry, inputs);
  expect({
    status: run.status,
    findings: findingsOf(run),
    message: run.report.expectations[0].message,
  }).toEqual({
    status: 1,
    findings: ['legacy/old.rego broken (ignored)', 'ward/everyone.rego broken', 'ward/maybe.rego undecided'],
    message: expect.stringContaining('ward/everyone.rego'),
  });
});

test.each([
  ['without policies', undefined],
  ['with all offenders', ['old', 'everyone', 'maybe']],
])('a waiver %s passes, and the summary lists what it covers', async (_, policies) => {
  const run = await check(OFFENDERS, { ...NO_DELETE, ...waivedFor(policies) });
  expect({
    status: run.status,
    listed: run.summary.match(/^- .*\*\*waived\*\*$/gm),
    waived: run.report.expectations[0].waived,
  }).toEqual({
    status: 0,
    listed: containing('old.rego', 'everyone.rego', 'maybe.rego'),
    ...waivedFor(policies),
  });
});

test('a waiver that has ended covers none of its policies', async () => {
  const run = await check({ 'a.rego': deleting('old') }, { ...NO_DELETE, ...waivedFor('old', '2001-01-01') });
  expect(findingsOf(run)).toEqual(['a.rego broken']);
});

test('a waiver with policies does not cover a failure that no policy is to blame for', async () => {
  const run = await check({ 'a.rego': banning('a') }, { ...NURSES_VIEW, ...waivedFor(['a']) });
  expect(findingsOf(run)).toEqual(['a.rego broken (ignored)', 'e.yml broken']);
});

test('a waived offender does not hide the policies that a wildcard was meant to reach', async () => {
  const files = { 'a.rego': nursing('old', { groups: [staff()], rulesets: [charts('Delete')] }) };
  const entry = { ...NO_DELETE, identity: { role: '*' }, ...waivedFor(['old']) };
  expect({
    alone: findingsOf(await check(files, entry)),
    withAnother: findingsOf(await check({ ...files, 'b.rego': deleting('new') }, entry)),
  }).toEqual({
    alone: ['a.rego broken (ignored)'],
    withAnother: ['a.rego broken (ignored)', 'e.yml undecided'],
  });
});

test('a waived policy that breaks nothing gets a warning', async () => {
  const run = await check({ 'a.rego': deleting('old') }, { ...NO_DELETE, ...waivedFor(['old', 'gone']) });
  expect(run.onFiles).toMatchObject([
    { title: 'expectation-needless-waiver', message: expect.stringContaining('lists "gone", but') },
  ]);
});

test('only the applications through which the grant works are named', async () => {
  const applications = ['canteen', 'kiosk', 'ward', 'theatre', 'office'];
  const files = {
    'a.rego': nursing('a', { applications, rulesets: [charts('Delete')] }),
    'b.rego': nursing('b', { accessType: 'Restrict', applications: ['kiosk'], rulesets: [charts('Delete')] }),
    'canteen.json': application('canteen', ['Menus']),
    'ward.json': application('ward', ['Charts']),
  };
  const run = await check(files, { ...NO_DELETE, application: { not: 'office' } });
  const { message } = run.report.expectations[0];
  expect(applications.filter((id) => message.includes(id))).toEqual(['ward', 'theatre']);
});

test.each([
  ['its applications', native(), 'application: { not: warehouse }'],
  [
    'no application',
    { ...native(), applications: [{ nativeCode: { language: 'sql', code: '1' } }] },
    'asset: { template: Charts }',
  ],
])('a native policy with %s says which line makes a deny hold', async (_, policy, line) => {
  const entry = 'expectations:\n  - name: Nobody deletes\n    deny: Delete\n';
  const resultOf = async (text) => {
    const files = { 'a.rego': nursing(), 'n.json': json(policy), 'e.yml': text };
    return (await gate(files, { mode: 'offline', expect: 'e.yml' })).report.expectations[0];
  };
  expect({ before: await resultOf(entry), after: await resultOf(`${entry}    ${line}\n`) }).toMatchObject({
    before: { status: 'undecided', message: expect.stringContaining(`add this line to it: ${line}`) },
    after: { status: 'held' },
  });
});

test('a template without an export is an error that says how to get it, and the other entries are reported', async () => {
  const files = {
    'a.rego': deleting('a'),
    't/staff.json': json({ templateId: 'Staff', attributes: [{ attributeId: 'role' }] }),
    't/charts.json': json({ templateId: 'Charts', attributes: [], actions: [{ actionId: 'Delete' }] }),
  };
  const external = { name: 'External', identity: { template: 'Stuff' }, deny: 'all', ...waivedFor() };
  const run = await check(files, [external, NO_DELETE], { templates: 't' });
  expect({
    result: run.outputs.result,
    findings: findingsOf(run),
    entries: run.report.expectations,
  }).toMatchObject({
    result: 'error',
    findings: ['a.rego broken', 'e.yml invalid'],
    entries: [{ name: NO_DELETE.name, status: 'broken' }],
  });
  expect(run.report.findings[0].message).toMatch(/export may be missing.*--pull.*Did you mean "Staff"/);
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inProject } from '../../stand-ins/process.js';
import {
  command,
  containing,
  folder,
  gate,
  gateEvent,
  gatePullRequest,
  origin,
  places,
} from '../support/harness.js';
import { elementsOf, markdown } from '../support/markup.js';
import { json, metadata, native, rego } from '../support/policies.js';

const example = (name) => readFileSync(inProject(`examples/${name}`), 'utf8');
const TEMPLATES = Object.fromEntries(
  ['loans', 'claims', 'employees'].map((name) => [`t/${name}.json`, example(`templates/${name}.json`)]),
);
const APPROVE = example('policies/valid/approve-loans.rego');
const file = (...entries) =>
  `expectations:\n${entries.map((entry, index) => `  - { name: E${index}, ${entry} }\n`).join('')}`;
const LOANS = 'asset: { template: Loans }';
const OFFICER = 'identity: { template: Employees, title: officer }';
const check = (entries, files = { 'a.rego': rego() }, inputs = {}) =>
  gate({ ...files, 'e.yml': file(...[entries].flat()) }, { expect: 'e.yml', ...inputs });
const statuses = ({ report }) => report.expectations.map(({ status }) => status);

test.each(['remote', 'offline'])('%s, the examples hold, and the coverage is told', async (mode) => {
  const run = await gate(inProject('examples'), {
    mode,
    policies: 'policies/valid',
    templates: 'templates',
    expect: 'expectations',
  });
  expect({ status: run.status, entries: statuses(run), onFiles: run.onFiles }).toEqual({
    status: 0,
    entries: Array(6).fill('held'),
    onFiles: [],
  });
  expect(run.report.expectations[0]).toEqual({
    name: expect.stringMatching(/^Nobody touches/),
    target: 'default',
    path: 'expectations/lending.yml',
    line: 7,
    status: 'held',
  });
  expect(run.summary).toMatch(
    /6 held; they exercise 2 of 3 Allow policies[^]*<summary>1 Allow policy that no expectation exercises[^]*audit-claims/,
  );
});

test('a broken deny is on the rule that grants, says what surprises, and shows everywhere', async () => {
  const files = {
    'a.rego': APPROVE,
    'e.yml': file(
      `identity: { template: Employees, department: external }, ${LOANS}, deny: [Approve]`,
      `${LOANS}, deny: Review`,
    ),
  };
  const run = await gatePullRequest(files, {
    expect: 'e.yml',
    comment: 'always',
    'junit-file': 'out.xml',
    'sarif-file': 'out.sarif',
  });
  const read = (name) => readFileSync(path.join(run.workspace, name), 'utf8');
  expect({
    status: run.status,
    result: run.outputs.result,
    policies: run.statuses,
    entries: statuses(run),
  }).toEqual({ status: 1, result: 'failed', policies: { 'a.rego': 'valid' }, entries: ['broken', 'held'] });
  expect(run.annotations).toMatchObject([
    { level: 'error', title: 'expectation-broken', file: 'a.rego', line: 27 },
  ]);
  expect(run.report.expectations[0].example).toMatchObject({
    identity: { department: 'external', title: 'branch manager' },
    action: 'Approve',
  });
  for (const shown of [
    run.log,
    run.summary,
    run.github.comments[0].body,
    read('out.xml'),
    read('out.sarif'),
  ]) {
    expect(shown).toContain('No rule of that policy mentions `department`');
  }
  expect(
    elementsOf(read('out.xml'))
      .slice(2)
      .map(({ tag, name }) => name ?? tag),
  ).toEqual(['a.rego', 'E0', 'failure', 'E1']);
});

test.each([
  [
    'identity: { template: Employees, title: branch manager, branch: n, approvalLimit: 5 }, asset: { template: Loans, branch: n }, sourceIp: 192.0.2.9',
    /"Loans within the limit".*only where `amount` is at most their `approvalLimit`.*leaves `amount` open/,
  ],
  [
    `identity: { template: Employees, title: teller }, ${LOANS}`,
    /"Branch managers".*only where their `title` is/,
  ],
])('a broken allow is on the entry, with the nearest rule and what fails (%#)', async (entry, message) => {
  const run = await check(`${entry}, allow: Approve`, {
    'a.rego': APPROVE,
    'b.rego': rego('b', { template: 'Claims' }),
  });
  expect(run.annotations).toMatchObject([
    { title: 'expectation-broken', file: 'e.yml', line: 2, message: expect.stringMatching(message) },
  ]);
});

test('a Restrict policy makes a deny hold, and breaks an allow', async () => {
  const files = {
    'a.rego': rego(),
    'ban.rego': rego('ban', { accessType: 'Restrict', more: ['asset.status == "frozen"'] }),
  };
  const run = await check(
    [
      `${OFFICER}, asset: { template: Loans, status: frozen }, deny: all`,
      `${OFFICER}, ${LOANS}, allow: View`,
    ],
    files,
  );
  expect({ entries: statuses(run), message: run.onFiles[0].message }).toEqual({
    entries: ['held', 'broken'],
    message: expect.stringContaining('Restrict policy "Policy ban"'),
  });
});

test.each([
  [
    'a line that is not understood',
    { 'a.rego': rego('a', { more: ['count(asset.path) > 1'] }) },
    'count(asset.path) > 1',
    ['error a.rego', 'warning e.yml'],
  ],
  [
    'a policy that does not parse',
    { 'a.rego': rego().replace('rego.v1', 'rego.v1 “') },
    'does not parse',
    ['error a.rego', 'warning a.rego', 'warning e.yml'],
  ],
])('with %s, a deny is an error and an allow a warning', async (_, files, reason, where) => {
  const run = await check([`${LOANS}, deny: View`, `${OFFICER}, ${LOANS}, allow: View`], files);
  expect(statuses(run)).toEqual(['undecided', 'undecided']);
  expect(run.onFiles).toMatchObject(
    where.map((place) => ({
      level: place.split(' ')[0],
      file: place.split(' ')[1],
      title: 'expectation-undecided',
      message: expect.stringContaining(reason),
    })),
  );
});

test('a native policy counts only where the entry may be about its applications', async () => {
  const entries = [
    `${LOANS}, deny: Edit`,
    'application: warehouse, deny: Edit',
    'application: web, deny: Edit',
    'deny: Edit',
  ];
  expect(statuses(await check(entries, { 'a.rego': rego(), 'n.json': json(native()) }))).toEqual([
    'held',
    'undecided',
    'held',
    'undecided',
  ]);
});

test('values mean what was written, as text or as the number that a policy compares', async () => {
  const files = {
    'a.rego': rego('a', {
      more: [
        'asset.branch == "no"',
        'asset.id == "007"',
        'asset.version == "1.10"',
        'asset.amount == 7',
        'asset.open == true',
      ],
    }),
  };
  const asset = (version) =>
    `${OFFICER}, asset: { template: Loans, branch: no, id: 007, version: ${version}, amount: 7.0, open: true }`;
  expect(
    statuses(await check([`${asset('1.10')}, allow: View`, `${asset('1.1')}, deny: View`], files)),
  ).toEqual(['held', 'held']);
});

test('a stated value is the only one, unless its template says that there may be more', async () => {
  const loans = {
    templateId: 'Loans',
    actions: [{ actionId: 'View' }],
    attributes: [{ attributeId: 'status', isMultiValue: true }],
  };
  const files = {
    'a.rego': rego('a', { more: ['asset.status == "open"'] }),
    ...TEMPLATES,
    't/loans.json': json(loans),
  };
  const entry = 'asset: { template: Loans, status: closed }, deny: View';
  expect({
    policyAlone: statuses(await check(entry, files, { policies: 'a.rego' })),
    withTemplates: statuses(await check(entry, files, { policies: 'a.rego', templates: 't' })),
    allFiles: statuses(await check(entry, files)),
  }).toEqual({ policyAlone: ['held'], withTemplates: ['undecided'], allFiles: ['undecided'] });
});

test('they are checked against the whole set, whatever changed-only says', async () => {
  const repository = origin({ 'a.rego': rego(), 'e.yml': file(`${LOANS}, deny: View`) });
  repository.commit('main', {});
  const run = await gateEvent(repository, repository.push('main'), { 'changed-only': true, expect: 'e.yml' });
  expect({ status: run.status, policies: run.report.policies, findings: run.report.findings }).toMatchObject({
    status: 1,
    policies: [],
    findings: [{ path: 'a.rego', code: 'expectation-broken' }],
  });
});

test('each target has its own, and an entry can name its targets', async () => {
  const files = { 'a.rego': rego(), 'prod.yml': 'expectations: [{ name: Own, deny: Edit }]' };
  const targets = '- name: dev\n- name: prod\n  expect: [e.yml, prod.yml]';
  const run = await check(['deny: Edit', 'targets: prod, deny: View'], files, { targets });
  expect(run.report.expectations.map(({ target, name, status }) => `${target} ${name} ${status}`)).toEqual([
    'dev E0 held',
    'prod E0 held',
    'prod E1 broken',
    'prod Own held',
  ]);
});

test.each([
  ['asset: { template: Loan }, deny: View', 'Did you mean "Loans"'],
  ['identity: { template: Employees, titel: x }, deny: View', 'Did you mean "title"'],
  [`${LOANS}, deny: Aprove`, 'Did you mean "Approve"'],
  ['asset: { amount: high }, deny: View', 'NUMERIC'],
  ['targets: defualt, deny: View', 'Did you mean "default"'],
  ['sourceIp: { not: [0.0.0.0/0, "::/0"] }, deny: View', 'No request fits'],
  ['deny: []', 'is empty'],
])(
  '%s is refused on its line, even under fail-on: never, and the policies and the other entries are still checked',
  async (entry, cause) => {
    const run = await check(
      ['deny: Review', entry],
      { 'a.rego': rego(), ...TEMPLATES },
      { templates: 't', 'fail-on': 'never' },
    );
    expect({
      status: run.status,
      result: run.outputs.result,
      entries: statuses(run),
      statuses: run.statuses,
    }).toEqual({ status: 1, result: 'error', entries: ['held'], statuses: { 'a.rego': 'valid' } });
    expect(run.summary).toContain('### ❌ Expectations: 1 held, others not checked');
    expect(run.onFiles).toMatchObject([
      { file: 'e.yml', line: 3, title: 'expectation-invalid', message: expect.stringContaining(cause) },
    ]);
  },
);

test('without templates, a near miss is a warning, and so is a template that nothing has', async () => {
  const run = await check([
    'asset: { template: Loan }, deny: View',
    'identity: { titel: x }, deny: Veiw',
    'asset: { template: Ships }, deny: Sail',
  ]);
  expect({ status: run.status, places: places(run.onFiles) }).toEqual({
    status: 0,
    places: ['e.yml:2', 'e.yml:3', 'e.yml:3', 'e.yml:4'],
  });
  expect(run.onFiles.map(({ message }) => message)).toEqual(
    containing('"Loans"', '"title"', '"View"', '"Ships"'),
  );
});

test.each([
  [
    { 'x/a.yml': file('deny: Edit'), 'x/b.yaml': file('deny: Edit') },
    'x',
    'x/b.yaml:2: The name "E0" is given at x/a.yml:2 too',
  ],
  [{ 'x/a.yml': '' }, 'x', 'x/a.yml:1: This file has no entries'],
  [
    { 'x/a.yml': Buffer.from(file('deny: Prêt'), 'latin1') },
    'x',
    'x/a.yml:2: Line 2 has bytes that are not UTF-8',
  ],
  [
    { 'expectations/a.yml': '' },
    'expectatons',
    'matches no YAML file, so it checks nothing. Did you mean "expectations"',
  ],
  [{}, '# later', 'holds no pattern'],
])('files that prove nothing are refused (%#)', async (files, patterns, message) => {
  const run = await gate({ 'a.rego': rego(), ...files }, { expect: patterns });
  expect({ status: run.status, errors: run.notes('error') }).toEqual({
    status: 1,
    errors: containing(message),
  });
});

test('a file reads the same however it was saved', async () => {
  const text = file(`${LOANS}, deny: View`).replaceAll('\n', '\r\n');
  const results = [];
  for (const saved of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    const run = await command(['--mode', 'offline', '--expect', 'e.yml', '--format', 'json'], {
      cwd: folder({ 'a.rego': rego(), 'e.yml': saved }),
    });
    results.push(JSON.parse(run.stdout).expectations);
  }
  expect(results).toEqual(Array(3).fill([expect.objectContaining({ status: 'broken', line: 2 })]));
});

describe('--explain', () => {
  const explain = (files, ...args) => command(['--explain', ...args], { cwd: folder(files) });

  test('prints each policy in words, without credentials', async () => {
    const second = `${metadata({ kind: 'Condition IP', name: 'VPN' })}condition_ip(env) if net.cidr_contains("10.0.0.0/8", env.sourceIp)\n`;
    const run = await explain({
      'a.rego': APPROVE + second,
      'b.rego': rego('b', { accessType: 'Restrict', more: ['count(asset.path) > 1'] }),
      'n.json': json(native()),
    });
    expect({ status: run.status, paragraphs: run.stdout.split('\n\n').slice(0, 3) }).toEqual({
      status: 0,
      paragraphs: [
        'Managers approve loans (Allow · a.rego)\n  `Employees` whose `title` is "branch manager" or "deputy manager" can `View` or `Approve` `Loans` of their own `branch` and whose `amount` is at most their `approvalLimit`, from 192.0.2.0/24, or from 10.0.0.0/8.',
        'Policy b (Restrict · b.rego)\n  `Employees` whose `title` is "officer" cannot `View` `Loans`, where “count(asset.path) > 1” holds (not understood).',
        expect.stringContaining('Not understood: This is a native policy'),
      ],
    });
  });

  test("in Markdown a policy's text stays text, and a file that cannot be read is no secret", async () => {
    const run = await explain(
      {
        'a.rego': rego('a', { name: '"<img src=x> [l](u)"', more: ['asset.a == "<b>"'] }),
        'b.rego': 'package',
      },
      '--format',
      'markdown',
    );
    expect({ status: run.status, stdout: run.stdout }).toEqual({
      status: 2,
      stdout: expect.stringMatching(/^# Access rules[^]*incomplete, as b.rego could not be read/),
    });
    expect(markdown.render(run.stdout)).not.toMatch(/<img|<a |<b>/);
  });

  test.each([
    ['--format', 'json'],
    ['--json-file', 'out.json'],
    ['--expect', 'e.yml'],
  ])('refuses %s', async (...args) => {
    expect(await explain({ 'a.rego': rego() }, ...args)).toMatchObject({ status: 2, stdout: '' });
  });
});

test.each([
  [1, 'Failed: an expectation is broken'],
  [2, 'Failed: 2 expectations are broken'],
])('the verdict counts %d broken', async (count, summary) => {
  const run = await check(Array(count).fill(`${OFFICER}, ${LOANS}, deny: all`));
  expect(run.report.summary).toBe(summary);
});

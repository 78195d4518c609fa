import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { inProject } from '../../stand-ins/process.js';
import { command, containing, folder, gate, gateEvent, origin } from '../support/harness.js';
import { application, json, rego } from '../support/policies.js';

const template = (name) => readFileSync(inProject(`examples/templates/${name}.json`), 'utf8');
const TEMPLATES = { 't/loans.json': template('loans'), 't/employees.json': template('employees') };
const OFFLINE = { mode: 'offline' };

const findingsOf = ({ report }) =>
  report.policies.flatMap(({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`));

describe('exports beside the policies are counted as what they are', () => {
  const FILES = {
    'a.rego': rego(),
    ...TEMPLATES,
    't/claims.json': template('claims'),
    'apps.json': `[${application('bank', ['Loans'])}, ${application('desk', [])}]`,
    'x/api.json': json({ data: { apiMappersSetId: 'api', applicationIds: ['bank'], apiMappers: [] } }),
    'x/mappers.json': json({ mapperSetId: 'm', linkedSources: [] }),
    'x/sources.json': json({ sources: [{ sourceId: 's', sourceType: 'REQUEST_INPUT' }] }),
    'z.json': json({ templateId: 'a mail template of another tool' }),
  };
  const COUNTS = '3 templates, 2 applications, 1 API mapper set, 1 mapper set, 1 identity source';

  test('in the summary and the JSON report', async () => {
    const run = await gate(FILES);
    expect(run.summary).toContain(`1 valid · 0 invalid · ${COUNTS} · 1 file skipped`);
    expect(run.summary).toContain(`<summary>${COUNTS}</summary>`);
    expect(run.report.skipped).toEqual([
      { path: 'apps.json', reason: 'an export from PlainID: 2 applications' },
      { path: 't/claims.json', reason: 'an export from PlainID: 1 asset template' },
      { path: 't/employees.json', reason: 'an export from PlainID: 1 identity template' },
      { path: 't/loans.json', reason: 'an export from PlainID: 1 asset template' },
      { path: 'x/api.json', reason: 'an export from PlainID: 1 API mapper set' },
      { path: 'x/mappers.json', reason: 'an export from PlainID: 1 mapper set' },
      { path: 'x/sources.json', reason: 'an export from PlainID: 1 identity source' },
      { path: 'z.json', reason: 'JSON that is not a PlainID policy' },
    ]);
  });

  test('without loading a parser', async () => {
    const { metafile } = await build({
      absWorkingDir: inProject('src'),
      entryPoints: ['gate/run.ts'],
      bundle: true,
      packages: 'external',
      platform: 'node',
      metafile: true,
      write: false,
    });
    const loadedAtStart = new Set(['gate/run.ts']);
    for (const file of loadedAtStart) {
      for (const { path, kind } of metafile.inputs[file]?.imports ?? []) {
        if (kind === 'import-statement') loadedAtStart.add(path);
      }
    }
    expect([...loadedAtStart]).toContain('validation/exports-beside.ts');
    expect(
      [...loadedAtStart].filter((file) =>
        /^(syntax\/(rego\/parse|json-tree)\.ts|yaml|jsonc-parser)$/.test(file),
      ),
    ).toEqual([]);
  });

  test('in the terminal, which calls none of them skipped', async () => {
    const { stdout } = await command(['--mode', 'offline'], { cwd: folder({ ...FILES, 'z.json': null }) });
    expect(stdout).toContain(`1 valid · 0 invalid · ${COUNTS}\n`);
  });
});

describe('offline and without templates, names are checked against those exports', () => {
  const MISTAKES = [
    ['unknown-template', { template: 'Loan' }, 'Loans'],
    ['unknown-attribute', { more: ['asset.staus == "open"'] }, 'status'],
    ['unknown-action', { more: ['action.id == "Aprove"'] }, 'Approve'],
  ];

  test.each(MISTAKES)('%s is a warning, and an error under templates', async (code, parts, intended) => {
    const files = { 'a.rego': rego('a', parts), ...TEMPLATES };
    const beside = await gate(files, OFFLINE);
    const named = await gate(files, { ...OFFLINE, templates: 't' });
    expect({ status: beside.status, findings: findingsOf(beside) }).toEqual({
      status: 0,
      findings: [`warning ${code}`],
    });
    expect({ status: named.status, findings: findingsOf(named) }).toEqual({
      status: 1,
      findings: [`error ${code}`],
    });
    for (const { onFiles } of [beside, named]) {
      expect(onFiles[0].message).toMatch(
        new RegExp(`export may be missing.*plainid-gate --pull.*Did you mean "${intended}"`),
      );
    }
  });

  test('a misspelt application gets the same advice', async () => {
    const policy = rego().replace('#     accessType', '#     applications: [{ id: bnak }]\n$&');
    const run = await gate({ 'a.rego': policy, 'bank.json': application('bank', ['Loans']) }, OFFLINE);
    expect(run.onFiles[0].message).toMatch(/export may be missing.*Did you mean "bank"/);
  });

  test.each([
    [
      'a template that is close to no known one',
      rego('a', { template: 'Leases', more: ['asset.term == 1'] }),
    ],
    [
      'an attribute of a rule that names no template',
      rego().replace('asset.template == "Loans"', 'asset.term == 1'),
    ],
  ])('%s is not reported', async (_, policy) => {
    expect(findingsOf(await gate({ 'a.rego': policy, ...TEMPLATES }, OFFLINE))).toEqual([]);
  });

  test('exports that the patterns leave out are not used', async () => {
    const files = { 'a.rego': rego('a', { template: 'Loan' }), ...TEMPLATES };
    expect(findingsOf(await gate(files, { ...OFFLINE, policies: '!t' }))).toEqual([]);
  });

  test('the notice says, for each target, whether names were checked', async () => {
    const files = { 'a.rego': rego(), 'app.json': application('bank', []), ...TEMPLATES };
    const noticeFor = async (inputs) => (await gate(files, { ...OFFLINE, ...inputs })).notes('notice').join();
    expect(await noticeFor({})).toMatch(/passes here\. Names were checked against .* make it an error\.$/);
    expect(await noticeFor({ policies: '!t' })).toMatch(
      /passes here\. Without templates, .* are not checked\.$/,
    );
    expect(await noticeFor({ templates: 't' })).toMatch(/passes here\.$/);
    expect(await noticeFor({ targets: '- name: all\n- name: bare\n  policies: a.rego' })).toMatch(
      /Names were checked for all against .* are not checked for bare\.$/,
    );
  });

  test.each([
    [
      'a policy, against the unchanged templates',
      { 'a.rego': rego('a', { template: 'Loan' }) },
      'unknown-template',
    ],
    [
      'a template, for every policy',
      { 't/loans.json': template('loans').replace('"View"', '"Read"') },
      'unknown-action',
    ],
  ])('changed-only sees a change to %s', async (_, changes, code) => {
    const repository = origin({ 'a.rego': rego('a'), ...TEMPLATES });
    repository.commit('topic', changes, 'main');
    const run = await gateEvent(repository, repository.pullRequest('topic'), {
      ...OFFLINE,
      'changed-only': true,
    });
    expect(findingsOf(run)).toEqual([`warning ${code}`]);
  });

  test('a template that cannot be read is warned of', async () => {
    const run = await gate({ 'a.rego': rego(), 'loans.json': template('loans').replace(']', ',]') }, OFFLINE);
    expect(run.notes('warning')).toEqual(containing('loans.json seems to be an export from PlainID'));
  });
});

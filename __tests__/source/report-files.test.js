import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { GATE_CODES } from '../../src/base/codes.js';
import { GATE_CODE_DESCRIPTIONS } from '../../src/report/code-descriptions.js';
import {
  command,
  containing,
  folder,
  gate,
  posixTest,
  replying,
  staged,
  withErrors,
} from '../support/harness.js';
import { elementsOf } from '../support/markup.js';
import { invalidRego, json, native, rego } from '../support/policies.js';

// The validator that jest-sarif depends on, with the official schema that it ships.
const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
const Ajv = require('ajv');
const ajv = new Ajv({ schemaId: 'auto', format: 'full' }).addMetaSchema(
  require('ajv/lib/refs/json-schema-draft-04.json'),
);
const isSarif = ajv.compile(require('./schemas/sarif-2.1.0-rtm.5.json'));

const FILES = {
  'p/bad #1 é.rego': invalidRego('bad', 2),
  'p/good.rego': rego('good'),
  'p/lost.rego': rego('lost'),
  'p/app.json': '{}',
};
const OUTPUTS = {
  'sarif-file': 'out/a/gate.sarif',
  'junit-file': 'out/b/gate.xml',
  'working-directory': 'p',
  retries: 0,
};
const losingOne = staged(replying(500), ({ body }) => body.includes('lost'));

async function reports(files, inputs, server = losingOne) {
  const run = await gate(files, { ...OUTPUTS, ...inputs }, { server });
  const read = (input) => readFileSync(path.join(run.workspace, 'p', OUTPUTS[input]), 'utf8');
  const sarif = JSON.parse(read('sarif-file'));
  expect(isSarif(sarif) ? [] : isSarif.errors).toEqual([]);
  return { ...run, sarif: sarif.runs[0], junit: elementsOf(read('junit-file')) };
}

test('a failing run writes all three reports, with their folders', async () => {
  const { sarif, junit, report } = await reports(FILES);

  expect(sarif.tool.driver.rules).toMatchObject([{ id: 'PACV-001', name: 'TemplateNotFound' }]);
  expect(sarif.results[0]).toMatchObject({
    ruleId: 'PACV-001',
    ruleIndex: 0,
    level: 'error',
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'p/bad%20%231%20%C3%A9.rego' },
          region: { startLine: 26, startColumn: 21, endColumn: 25 },
        },
      },
    ],
  });
  expect(sarif.invocations).toMatchObject([{ executionSuccessful: false }]);

  expect(junit[0]).toMatchObject({ tag: 'testsuites', tests: '3', failures: '1', errors: '1' });
  expect(junit.slice(2, 7).map(({ tag, name }) => name ?? tag)).toEqual([
    'p/bad #1 é.rego',
    'failure',
    'p/good.rego',
    'p/lost.rego',
    'error',
  ]);

  const finding = { severity: 'error', code: 'PACV-001', message: expect.stringContaining('not found') };
  expect(report).toMatchObject({
    version: 1,
    result: 'error',
    policies: [
      {
        path: 'p/bad #1 é.rego',
        target: 'default',
        status: 'invalid',
        findings: [
          { ...finding, line: 26 },
          { ...finding, line: 27 },
        ],
      },
      { path: 'p/good.rego', status: 'valid', findings: [], policyId: 'good', action: 'CREATE' },
      { path: 'p/lost.rego', status: 'unverified', findings: [] },
    ],
    skipped: [{ path: 'p/app.json', reason: 'JSON that is not a PlainID policy' }],
  });
});

test('fingerprints differ between findings, and stay when lines move', async () => {
  const text = rego('a', { template: 'Loan', more: ['asset.template == "Loan"'] });
  const fingerprints = async (content) =>
    (await reports({ 'p/a.rego': content })).sarif.results.map(
      (result) => result.partialFingerprints.primaryLocationLineHash,
    );
  const before = await fingerprints(text);
  expect(before[0]).not.toEqual(before[1]);
  expect(await fingerprints(`\n\n${text}`)).toEqual(before);
});

test('bad settings give reports that do not read as green', async () => {
  const { sarif, junit, report } = await reports(FILES, { token: '' });
  expect(sarif.invocations[0]).toMatchObject({ executionSuccessful: false });
  expect(junit[0]).toMatchObject({ errors: '1' });
  expect(report.result).toBe('error');
});

test('offline reports say that PlainID was not asked', async () => {
  const { sarif, junit, report, summary, log } = await reports({ 'p/a.rego': rego() }, { mode: 'offline' });
  for (const shown of [sarif, junit, report, summary, log]) {
    expect(JSON.stringify(shown)).toContain('PlainID was not asked');
  }
});

test('a report that cannot be written costs a warning', async () => {
  const run = await gate({ 'a.rego': rego() }, { 'junit-file': 'a.rego/gate.xml' });
  expect({ status: run.status, warnings: run.notes('warning') }).toEqual({
    status: 0,
    warnings: containing('junit-file'),
  });
});

posixTest('a link planted at the path cannot lead the report elsewhere', async () => {
  const [workspace, outside] = [folder({ 'a.rego': rego() }), folder()];
  symlinkSync(outside, path.join(workspace, 'out'));
  const run = await gate(workspace, { policies: 'a.rego', 'junit-file': 'out/gate.xml' });
  expect(run.notes('warning')).toEqual(containing('a link leads outside'));
  expect(readdirSync(outside)).toEqual([]);
});

describe('a report path that would destroy something', () => {
  const PRECIOUS = {
    'p/a.json': json(native('a')),
    'p/b.json': json(native('b')),
    'p/broken.json': json(native('c')).slice(0, -9),
    'p/nested.json': json({ policies: [native('d')] }),
    'p/e.txt': rego('e'),
    'p/f.rego': '',
    't/loans.json': '{"data": {"templateId": "Loans", "attributes": []}}',
    'targets.yml': '- name: dev',
  };

  test.each(Object.keys(PRECIOUS))('%s is refused before anything is written', async (name) => {
    const cwd = folder(PRECIOUS);
    const run = await command(
      ['--mode', 'offline', '--junit-file', 'out.xml', '--json-file', name, 'p/b.json'],
      { cwd },
    );
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(`json-file "${name}"`) });
    expect(readFileSync(path.join(cwd, name), 'utf8')).toBe(PRECIOUS[name]);
    expect(readdirSync(cwd)).not.toContain('out.xml');
  });

  test('is refused by the action too, even when other settings are wrong', async () => {
    const run = await gate(PRECIOUS, { 'sarif-file': 'p/a.json', token: '' });
    expect(run.notes('error')).toContainEqual(expect.stringContaining('holds a policy'));
    expect(readFileSync(path.join(run.workspace, 'p/a.json'), 'utf8')).toBe(PRECIOUS['p/a.json']);
  });

  test('one path for two reports is refused, however it is spelt', async () => {
    const run = await gate(FILES, { 'sarif-file': 'out/gate', 'junit-file': './p/../out/gate' });
    expect({ status: run.status, errors: run.notes('error'), requests: run.server.requests }).toEqual({
      status: 1,
      errors: containing('both name'),
      requests: [],
    });
  });

  test("the last run's reports are replaced", async () => {
    const cwd = folder({ 'a.rego': invalidRego().replace('package policy', 'package') });
    const args = [
      '--mode',
      'offline',
      '--json-file',
      'a.json',
      '--sarif-file',
      'b.json',
      '--junit-file',
      'c.xml',
    ];
    expect({
      firstStatus: (await command(args, { cwd })).status,
      secondStatus: (await command(args, { cwd })).status,
    }).toEqual({ firstStatus: 1, secondStatus: 1 });
  });
});

test("a JUnit error's body has the reason and the run's cause", async () => {
  const run = await gate({ 'a.rego': rego() }, { 'junit-file': 'out.xml', token: 'expired-token' });
  const [, body] = /<error [^>]*>([^<]*)</.exec(readFileSync(path.join(run.workspace, 'out.xml'), 'utf8'));
  expect(body).toMatch(/stopped before PlainID gave a verdict[^]*HTTP 401/);
});

test('an ignored finding is marked in every report, and fails none', async () => {
  const { sarif, junit, report } = await reports(
    { 'p/a.rego': invalidRego() },
    { ignore: 'PACV-001 a.rego' },
  );
  expect(sarif.results).toMatchObject([{ level: 'note', suppressions: [{ kind: 'external' }] }]);
  expect({ failures: junit[0].failures, findings: report.policies[0].findings }).toMatchObject({
    failures: '0',
    findings: [{ severity: 'error', ignored: true }],
  });
});

describe('code scanning', () => {
  test('a coarse line stays, and the message links to the value as a related location', async () => {
    const { sarif } = await reports({ 'p/a.rego': invalidRego() }, {}, { coarseLines: true });
    const [{ locations, relatedLocations, message }] = sarif.results;
    expect(locations[0].physicalLocation.region).toEqual({ startLine: 1 });
    expect(relatedLocations).toMatchObject([
      {
        id: 1,
        physicalLocation: {
          artifactLocation: { uri: 'p/a.rego' },
          region: { startLine: 26, startColumn: 21, endColumn: 25 },
        },
      },
    ]);
    expect(message.text).toMatch(/ See \[line 26\]\(1\)\.$/);
  });

  test('sarif-skip-ignored leaves an ignored finding and its rule out of SARIF alone', async () => {
    const { sarif, report } = await reports(
      { 'p/a.rego': invalidRego(), 'p/b.rego': '' },
      { ignore: 'PACV-001 a.rego', 'sarif-skip-ignored': true },
    );
    expect(sarif.results).toMatchObject([{ ruleId: 'empty-policy', ruleIndex: 0 }]);
    expect(sarif.tool.driver.rules).toMatchObject([{ id: 'empty-policy' }]);
    expect(report.policies[0].findings).toMatchObject([{ code: 'PACV-001', ignored: true }]);
  });

  test.each([
    [[], 1],
    [['--sarif-skip-ignored'], 0],
  ])('--format sarif with %j prints %d ignored findings', async (flags, count) => {
    const args = ['--mode', 'offline', '--format', 'sarif', '--ignore', 'empty-policy', ...flags];
    const { stdout } = await command(args, { cwd: folder({ 'a.rego': '' }) });
    expect(JSON.parse(stdout).runs[0].results).toHaveLength(count);
  });

  test("every code of the gate's own has a description, in report/code-descriptions.ts", () => {
    expect(Object.keys(GATE_CODE_DESCRIPTIONS).sort()).toEqual([...new Set(GATE_CODES)].sort());
  });

  test('every rule has the texts that GitHub requires, within its limits', async () => {
    const errors = [{ code: 'PACV-001' }, { code: 'constructor', name: 'N'.repeat(300) }];
    const { sarif } = await reports({ 'p/a.rego': rego(), 'p/b.rego': '' }, {}, withErrors(...errors));
    const rule = (id, meaning, remedy) => ({
      id,
      name: expect.stringMatching(/^.{1,255}$/),
      fullDescription: { text: expect.stringContaining(meaning) },
      help: { text: expect.stringContaining(remedy) },
    });
    expect(sarif.tool.driver.rules).toMatchObject([
      rule('PACV-001', 'names a template', "Correct the template's name"),
      rule('constructor', 'PlainID rejected', "PlainID's message"),
      rule('empty-policy', 'is empty', 'Write the policy'),
    ]);
  });
});

// Policies that fit in a file, but are past what the gate parses or analyses.
import { writeFiles } from '../../stand-ins/git.js';
import { command, folder, gate, origin } from '../support/harness.js';
import { buildingBlocks, charts, native, policy, rego, role } from '../support/policies.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const digits = (count) => `[${'1,'.repeat(count - 1)}1]`;
const conditions = (count) => times(count, (index) => `asset.a${index} == 1`);
const withRules = (groups, rulesets, lines = []) =>
  policy('loans', {
    groups: times(groups, (index) => role(`r${index}`)),
    rulesets: times(rulesets, (index) => charts(`a${index}`, ...lines)),
  });

const LONG_LIST = rego('loans', { more: [`asset.amount in ${digits(350_000)}`] });
const TWO_LISTS = `${rego()}a := ${digits(180_000)}\nb := ${digits(180_000)}\n`;
const LONG_RULE = rego('loans', { more: conditions(1999) });
const LONG_METADATA = rego().replace('#     accessType', `#     description: ${'a'.repeat(250_000)}\n$&`);
const LARGE_NATIVE = JSON.stringify({ ...native('loans'), customAttributes: { a: times(350_000, () => 1) } });
const EXPECTATIONS = `expectations:
  - name: Nobody views claims
    asset: { template: Claims }
    deny: all
`;

test.each([
  ['A rule is over the limit of 700,000 tokens', 'a.rego', LONG_LIST],
  ['A rule is over the limit of 20,000 names', 'a.rego', rego('loans', { more: conditions(10_000) })],
  ["This policy's METADATA is over the limit of 250,000 characters", 'a.rego', LONG_METADATA],
  ['This policy is over the limit of 700,000 tokens', 'a.json', LARGE_NATIVE],
])('%s: unverified offline, but PlainID validates it', async (limit, name, text) => {
  const offline = await gate({ [name]: text }, { mode: 'offline' });
  expect(offline.status).toBe(1);
  expect(offline.report.policies).toMatchObject([
    { status: 'unverified', findings: [{ code: 'too-large', message: expect.stringContaining(limit) }] },
  ]);
  const remote = await gate({ [name]: text });
  expect(remote.report.policies).toMatchObject([{ status: 'valid', policyId: 'loans' }]);
});

test('the offline checks take a policy that is too large only for the analyses', async () => {
  const files = { 'lists.rego': TWO_LISTS, 'rules.rego': withRules(1, 3000).replace('loans', 'other') };
  const run = await gate(files, { mode: 'offline' });
  expect(run.statuses).toEqual({ 'lists.rego': 'valid', 'rules.rego': 'valid' });
});

test.each([
  ['A rule is over the limit of 700,000 tokens', LONG_LIST],
  ['This policy is over the limit of 700,000 tokens', TWO_LISTS],
  ['A rule is over the limit of 2,000 conditions', LONG_RULE],
  ['This policy is over the limit of 5,000 conditions', withRules(1, 50, conditions(98))],
  ['This policy is over the limit of 1,000 rules', withRules(1, 1000)],
  ['This policy is over the limit of 5,000 combinations', withRules(71, 71)],
])('%s: no analysis claims anything', async (limit, text) => {
  const { root: cwd } = origin({ 'rules.yml': EXPECTATIONS, 'p/a.rego': rego() });
  writeFiles(cwd, { 'p/a.rego': text });
  const flags = ['--mode', 'offline', '--access', 'block', '--base', 'main', '--expect', 'rules.yml'];
  const run = await command(['p', '--format', 'json', ...flags], { cwd });
  const { result, access, expectations } = JSON.parse(run.stdout);
  expect(result).not.toBe('passed');
  expect(access.result).toBe('unknown');
  expect(JSON.stringify(access)).toContain(limit);
  expect(expectations).toMatchObject([{ status: 'undecided' }]);
  expect(JSON.stringify(expectations)).toContain(limit);

  const explained = await command(['--explain', 'p'], { cwd });
  expect(explained).toMatchObject({ status: 2, stdout: expect.stringContaining(limit) });
});

test('a rule of exactly 2,000 conditions is analysed', async () => {
  const cwd = folder({ 'a.rego': rego('loans', { more: conditions(1998) }) });
  expect(await command(['--explain'], { cwd })).toMatchObject({ status: 0 });
});

test.each([
  ['Rego', 'a.rego', TWO_LISTS, rego()],
  ['a deployed version', 'a.rego', rego(), TWO_LISTS],
  ['a native policy', 'a.json', LARGE_NATIVE, native('loans')],
  ['building blocks', 'a.rego', `${buildingBlocks()}a := ${digits(350_000)}\n`, rego()],
])('the plan for %s past a limit is unknown', async (_, name, text, loans) => {
  const run = await gate({ [name]: text }, { plan: true }, { server: { deployed: { loans } } });
  expect(run.report.policies).toMatchObject([{ status: 'valid', plan: 'unknown' }]);
  expect(run.notes('warning')).toEqual([expect.stringContaining('over the limit of 700,000 tokens')]);
});

test('a policy past a limit is unchanged if PlainID has the same text', async () => {
  const run = await gate(
    { 'a.rego': LONG_METADATA },
    { plan: true },
    { server: { deployed: { loans: LONG_METADATA } } },
  );
  expect(run.report.policies).toMatchObject([{ plan: 'unchanged' }]);
});

test.each([
  ['in', []],
  ['not in', ['asset.amount < 2000']],
])('a gain is found in a long list of numbers: %s', async (form, more) => {
  const numbers = times(3000, (index) => index);
  const [shorter, longer] = [numbers.filter((number) => number !== 1234), numbers];
  const withList = (list) =>
    rego('loans', { more: [...more, `${form === 'in' ? '' : 'not '}asset.amount in [${list}]`] });
  const { root: cwd } = origin({ 'a.rego': withList(form === 'in' ? shorter : longer) });
  writeFiles(cwd, { 'a.rego': withList(form === 'in' ? longer : shorter) });
  const run = await command(
    ['--mode', 'offline', '--access', 'report', '--base', 'main', '--format', 'json'],
    { cwd },
  );
  const { access } = JSON.parse(run.stdout);
  expect(access.result).toBe('widens');
  expect(JSON.stringify(access)).toContain('1234');
});

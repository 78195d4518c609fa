import { comparePolicies } from '../../src/plan/compare.js';
import { contentsOf } from '../../src/policies/load.js';
import { json, native, rego } from '../support/policies.js';

const PROPOSED = rego('a', { more: ['asset.status == "on hold" # why', '(asset.amount + 1) * 2 < 10'] });
const planOf = (deployed) => comparePolicies(deployed, { kind: 'rego', text: PROPOSED, rego: PROPOSED }, 'a');
const [HEAD, GROUP, RULESET] = PROPOSED.split(/\n(?=# METADATA)/);

function edited(from, to) {
  const text = PROPOSED.replace(from, to);
  expect(text).not.toBe(PROPOSED);
  return text;
}

test.each([
  ['white space', /\t| == /g, (found) => `  ${found.trim()} `],
  ['line ends', /\n/g, '\r\n'],
  ['an ordinary comment', '# why', '# another reason\n\t# and one more'],
  ['the older syntax', /rego\.v1| if(?= \{)/g, (found) => (found === ' if' ? '' : 'future.keywords')],
  ['YAML quoting', 'name: Officers', `'name': "Officers"`],
  ['key order', /(#.*name: Policy a\n)(#.*accessType.*\n)/, '$2$1'],
  ['the order of rules', PROPOSED, [HEAD, RULESET, GROUP].join('\n')],
  ['a rule id', 'kind: Ruleset', '$&\n#     id: 9f'],
  ['sourceEnvironmentId', 'Allow', '$&\n#     sourceEnvironmentId: 9f'],
  ['brackets for a dot', 'asset.status', 'asset["status"]'],
])('%s is no change', async (_, from, to) => {
  expect(await planOf(edited(from, to))).toEqual({ state: 'unchanged' });
});

test.each([
  ['white space in a string', 'on hold', 'on  hold'],
  ['a # in a string', '"officer"', '"officer # x"'],
  ['an operator', 'status ==', 'status !='],
  ['a negation', 'asset.status', 'not asset.status'],
  ['parentheses', '(asset.amount + 1)', 'asset.amount + 1'],
  ['a number for a string', '< 10', '< "10"'],
  ['a condition that is commented out', '\tidentity["title"]', '\t# identity["title"]'],
  ["a rule's name", 'name: Officers', 'name: Tellers'],
  [
    'METADATA on the other rule',
    /kind: (DynamicGroup|Ruleset)/g,
    (_, kind) => `kind: ${kind === 'Ruleset' ? 'DynamicGroup' : 'Ruleset'}`,
  ],
  ['a description', 'Allow', '$&\n#     description: New'],
  ["an application's id", 'Allow', '$&\n#     applications:\n#       - id: lending'],
  ['one more rule', PROPOSED, [HEAD, GROUP, GROUP, RULESET].join('\n')],
  ['text that does not parse', 'import rego.v1', 'import “'],
])('%s is a change', async (_, from, to) => {
  expect(await planOf(edited(from, to))).toMatchObject({
    state: 'change',
    accessType: undefined,
    diff: expect.stringContaining('@@'),
  });
});

describe('a native policy', () => {
  const planFor = async (deployed, proposed) =>
    comparePolicies(
      `{"data":{"format":"json","policy":${deployed}}}`,
      (await contentsOf(Buffer.from(proposed), { syntax: 'json' }))[0].policy,
      'rows',
    );

  test('is unchanged by layout, key order and sourceEnvironmentId', async () => {
    const reordered = Object.fromEntries(
      Object.entries({ ...native(), sourceEnvironmentId: '9f' }).reverse(),
    );
    expect(await planFor(JSON.stringify(reordered), json(native()))).toEqual({ state: 'unchanged' });
  });

  test('is changed by a digit that a double cannot hold', async () => {
    const withOrder = (order) => json(native()).replace('"order": 1', `"order": ${order}`);
    expect((await planFor(withOrder('9007199254740992'), withOrder('9007199254740993'))).state).toBe(
      'change',
    );
  });

  test('has its accessType called out', async () => {
    expect((await planFor(json(native()), json({ ...native(), accessType: 'Restrict' }))).accessType).toEqual(
      {
        from: 'Allow',
        to: 'Restrict',
      },
    );
  });
});

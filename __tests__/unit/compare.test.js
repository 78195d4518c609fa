import { comparePolicies, parseExportedPolicy } from '../../src/analyses/comparison/compare.js';
import { json, metadata, native, rego } from '../support/policies.js';

const PROPOSED = rego('a', { more: ['asset.status == "on hold" # why', '(asset.amount + 1) * 2 < 10'] });
const planOf = async (deployed, proposed = PROPOSED, byName = false) =>
  comparePolicies(await parseExportedPolicy(deployed), await parseExportedPolicy(proposed), byName);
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
  ["a block's name", 'name: Own branch', '$& (1)\n#     description: Predefined'],
  [
    'what PlainID fills in',
    'Allow',
    '$&\n#     description: By AI\n#     policyUse: DYNAMIC_AUTHORIZATION_SERVICE\n#     customAttributes:\n#       regulatoryTags: ["SOX"]',
  ],
  ['empty for absent', 'Allow', '$&\n#     description: ""\n#     applications: []\n#     customAttributes:'],
  ['the order of comparisons', /(\tasset.template.*\n)(\tasset.status.*\n)/, '$2$1'],
  ['the sides of a comparison', 'identity["title"] == "officer"', '"officer" == identity.title'],
  ['arguments that are not used', 'identity, requestParams, action', 'action'],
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
  [
    'METADATA on the other rule',
    /kind: (DynamicGroup|Ruleset)/g,
    (_, kind) => `kind: ${kind === 'Ruleset' ? 'DynamicGroup' : 'Ruleset'}`,
  ],
  ['another policyUse', 'Allow', '$&\n#     policyUse: GEN_AI'],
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

test('the order of a list is no change', async () => {
  const withActions = (list) => edited('["View"]', list);
  expect(await planOf(withActions('["A","B"]'), withActions('["B", "A"]'))).toEqual({ state: 'unchanged' });
});

test.each([
  ['a description that both give', 'Allow', '$&\n#     description: One', '$&\n#     description: Two'],
  ['a description that only we give', 'Allow', '$&', '$&\n#     description: Two'],
  ['a rule id that both give', 'kind: Ruleset', '$&\n#     id: one', '$&\n#     id: two'],
  ...['"false"', 'false'].map((theirs, index, both) => [
    `${theirs} in an application's attributes`,
    'Allow',
    ...[theirs, both[1 - index]].map(
      (flag) => `$&\n#     applications:\n#       - id: a\n#         attributes:\n#           flag: ${flag}`,
    ),
  ]),
])('%s can differ', async (_, place, theirs, ours) => {
  expect((await planOf(PROPOSED.replace(place, theirs), PROPOSED.replace(place, ours))).state).toBe('change');
});

test("a block's name counts where blocks are matched by name", async () => {
  expect((await planOf(edited('name: Officers', 'name: Tellers'), PROPOSED, true)).diff).toMatch(
    /^-#.*Tellers\n\+#.*Officers$/m,
  );
});

test('conditions may be renamed, but not grouped otherwise', async () => {
  const withConditions = (...names) =>
    PROPOSED +
    names
      .map(
        (name, n) =>
          `${metadata({ kind: 'Condition IP', name })}condition_ip(env) if net.cidr_contains("10.${n}.0.0/16", env.sourceIp)\n`,
      )
      .join('');
  expect((await planOf(withConditions('A (1)', 'B'), withConditions('A', 'C'))).state).toBe('unchanged');
  expect((await planOf(withConditions('A', 'A'), withConditions('A', 'B'))).state).toBe('change');
});

test('a diff shows the real change, and none of the noise beside it', async () => {
  const noisy = [
    HEAD.replace('Allow', '$&\n#     description: By AI'),
    RULESET.replace('Own branch', '$& (1)\n#     id: 9f'),
    GROUP,
  ].join('\n');
  const { diff } = await planOf(
    noisy.replace('on hold', 'open').replaceAll('asset.template', 'asset["template"]'),
  );
  expect(
    diff
      .split('\n')
      .slice(2)
      .filter((line) => /^[-+]/.test(line)),
  ).toEqual(['-\tasset.status == "open"', '+\tasset.status == "on hold"']);
});

describe('a native policy', () => {
  const planFor = (deployed, proposed) => planOf(`{"data":{"format":"json","policy":${deployed}}}`, proposed);

  test('is unchanged by layout, key order and sourceEnvironmentId', async () => {
    const reordered = Object.fromEntries(
      Object.entries({
        ...native(),
        sourceEnvironmentId: '9f',
        description: 'By AI',
        customAttributes: {},
      }).reverse(),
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

test("swapping a helper's parameters is a change", async () => {
  const withHelper = (parameters) => `${PROPOSED}\nnear(${parameters}) if asset.level < identity.level\n`;
  const { diff } = await planOf(withHelper('asset, identity'), withHelper('identity, asset'));
  expect(diff).toMatch(/^-near\(asset, identity\).*\n\+near\(identity, asset\)/m);
});

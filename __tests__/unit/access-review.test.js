import { readFileSync } from 'node:fs';
import { reviewAccess } from '../../src/analyses/access/review.js';
import { formatEffectMessage } from '../../src/analyses/access/effects.js';
import { plainText } from '../../src/base/phrase.js';
import { inProject } from '../../stand-ins/process.js';
import { buildingBlocks, json, metadata, native, rego } from '../support/policies.js';
import { changeOf } from '../support/workspaces.js';

const APPROVE = readFileSync(inProject('examples/policies/valid/approve-loans.rego'), 'utf8');
const edited = (from, to, text = APPROVE) => {
  expect(text.replace(from, to)).not.toBe(text);
  return text.replace(from, to);
};
const saying = (...more) => rego('a', { more });
const ban = (...more) => rego('ban', { accessType: 'Restrict', more });

/** @param sides a policy's text, or the texts of a set, in a list or by their paths */
async function review(before, after, { byName = false, templates } = {}) {
  const exported = templates && { 't.json': json(templates) };
  const filesOf = (side) => ({ ...(typeof side === 'string' ? [side] : side), ...exported });
  const { effects, notices, unaffected } = reviewAccess(
    await changeOf(filesOf(before), filesOf(after), byName),
  );
  const lineAt = (member, span) =>
    span && (member.text ?? member.source.rego).slice(0, span.start).split('\n').length;
  return {
    kinds: [...new Set(effects.map(({ effect }) => effect))].join(' ') || 'same',
    effects: effects.map(({ member, span, ...rest }) => ({
      effect: rest.effect,
      example: rest.example,
      path: member.address.path,
      line: lineAt(member, span),
      message: formatEffectMessage(rest).message,
    })),
    unaffected: unaffected.map(({ reason }) => plainText(reason)),
    notices: notices.map(({ problem }) => `${problem.code}: ${problem.message}`),
  };
}

test('a deleted limit is told as who, what, what changed and an example', async () => {
  expect((await review(APPROVE, edited(/.*approvalLimit.*\n/, ''))).effects).toEqual([
    {
      effect: 'gains',
      path: '0',
      line: 31,
      message:
        'No longer only where `amount` is at most their `approvalLimit`. ' +
        '`Employees` whose `title` is "branch manager" or "deputy manager" can now `View` or `Approve` `Loans` of their own `branch`, from 192.0.2.0/24. ' +
        'For example, one of `Employees` with `title` "branch manager", `branch` "a" and `approvalLimit` 1000 can now `Approve` one of `Loans` with `branch` "a" and `amount` 1001, from 192.0.2.1.',
      example: {
        identity: { template: 'Employees', title: 'branch manager', branch: 'a', approvalLimit: 1000 },
        asset: { template: 'Loans', branch: 'a', amount: 1001 },
        action: 'Approve',
        sourceIp: '192.0.2.1',
      },
    },
  ]);
});

test.each([
  [
    '"deputy manager"',
    '$&, "teller"',
    'gains',
    19,
    'Now also where their `title` is "teller". `Employees` whose `title` is "teller" can now',
  ],
  ['"Approve"', '$&, "Review"', 'gains', 32, 'can now `Review` `Loans`'],
  [/.*asset\["branch"\].*\n/, '', 'gains', 30, 'No longer only for those of their own `branch`'],
  ['2.0/24', '0.0/16', 'gains', 41, 'from 192.0.0.0/16, except from 192.0.2.0/24'],
  [/\n# METADATA\n.*\n.*\n.*Condition[^]*/, '', 'gains', 27, 'No longer only from 192.0.2.0/24'],
  ['<=', '<', 'loses', 31, 'Now only where `amount` is below their `approvalLimit`'],
  ['"View", ', '', 'loses', 32, 'No longer for `View`'],
])('%s to %j %s on line %d', async (from, to, effect, line, words) => {
  const { effects } = await review(APPROVE, edited(from, to));
  expect(effects).toMatchObject([{ effect, line, message: expect.stringContaining(words) }]);
});

test('a change of accessType is told on its line', async () => {
  const { effects } = await review(APPROVE, edited('Allow', 'Restrict'));
  expect(effects[0]).toMatchObject({
    effect: 'loses',
    line: 7,
    message: expect.stringContaining('It now restricts instead of allowing'),
  });
});

test('each cause has an entry of its own', async () => {
  const { effects } = await review(
    APPROVE,
    edited(/.*approvalLimit.*\n/, '', edited('"deputy manager"', '$&, "teller"')),
  );
  expect(effects.map(({ line }) => line)).toEqual([19, 31]);
});

test.each([
  ['the older syntax', 'same', APPROVE, edited('rego.v1', 'future.keywords').replaceAll(' if {', ' {')],
  ['Rego in JSON', 'same', APPROVE, json({ format: 'rego', policy: APPROVE })],
  [
    'other names and order',
    'same',
    saying('asset.a == 1', '2 > asset.b'),
    saying('asset["b"] < 2', 'asset.a == 1').replaceAll('asset', 'thing'),
  ],
  ['a grant that another policy gave', 'same', [saying()], [saying(), rego('b', { more: ['asset.a == 1'] })]],
  [
    'a grant that two gave together',
    'same',
    [saying('asset.a < 5'), rego('b', { more: ['asset.a >= 5'] })],
    [saying('asset.a < 5'), rego('b', { more: ['asset.a > 4'] })],
  ],
  ['a deleted ban', 'gains', [saying(), ban('asset.a == 1')], [saying()]],
  [
    'a deleted ban on what nobody had',
    'same',
    [saying(), rego('ban', { accessType: 'Restrict', template: 'Claims' })],
    [saying()],
  ],
  ['a new ban', 'loses', [saying()], [saying(), ban('asset.a == 1')]],
  [
    'a longer prefix',
    'loses',
    saying('startswith(asset.path, "/a")'),
    saying('startswith(asset.path, "/a/b")'),
  ],
  ['a value in a list attribute', 'gains', saying('"admin" in identity.roles'), saying()],
  ['one attribute in another', 'gains', saying('asset.branch in identity.branches'), saying()],
  ['a flag', 'gains loses', saying('asset.open == true'), saying('asset.open == false')],
  [
    'a negation that may hold where the attribute is missing',
    'unknown loses',
    saying('asset.a == "x"'),
    saying('asset.a != "y"', 'not asset.a != "x"', 'asset.b == 1'),
  ],
  [
    'a narrowing beside a line that is not understood',
    'loses',
    saying('count(asset.a) > 1'),
    saying('count(asset.a) > 1', 'asset.b == 1'),
  ],
  ['a new line that is not understood', 'loses', saying(), saying('count(asset.a) > 1')],
  [
    'a widening beside such a line',
    'unknown',
    saying('count(asset.a) > 1', 'asset.b == 1'),
    saying('count(asset.a) > 1'),
  ],
  ['an edit of such a line', 'unknown loses', saying('count(asset.a) > 1'), saying('count(asset.a) > 2')],
  [
    'the same line on another variable',
    'unknown loses',
    `${saying('x > 5')}\nx := 1\n`,
    `${saying('x := 7', 'x > 5')}\nx := 1\n`.replace('\nx := 1\n', ''),
  ],
  [
    'an edit of a helper',
    'unknown loses',
    `${saying('ok(asset)')}\nok(a) if a.x == 1\n`,
    `${saying('ok(asset)')}\nok(a) if a.x > 0\n`,
  ],
  [
    'a new rule of an unknown kind',
    'unknown loses',
    saying(),
    `${saying()}${metadata({ kind: 'Other', name: 'X' })}other(asset) if asset.a == 1\n`,
  ],
  [
    'a new field on a condition',
    'unknown loses',
    APPROVE,
    edited('name: Office network', '$&\n#     effect: Restrict'),
  ],
  [
    'a first list of applications',
    'unknown loses',
    APPROVE,
    edited('Allow', '$&\n#     applications:\n#       - id: web'),
  ],
  ['a second text under one ID', 'unknown', [ban(), saying()], [ban(), saying(), ban('asset.a == 1')]],
  ['a file that does not parse', 'unknown', APPROVE, edited('package', 'pakage')],
  ['a file that did not parse', 'unknown', edited('package', 'pakage'), APPROVE],
  ['a misspelt accessType', 'unknown', ban(), edited('Restrict', 'Restrcit', ban())],
  ['a native policy', 'unknown', json(native()), json(native('rows', 'cobol'))],
  [
    'a native policy laid out anew',
    'same',
    json(native()),
    JSON.stringify({ format: 'json', policy: native() }),
  ],
  ['building blocks', 'same', [saying(), buildingBlocks()], [saying(), buildingBlocks('teller')]],
])('%s: %s', async (_, kinds, before, after) => {
  expect((await review(before, after)).kinds).toBe(kinds);
});

test('a doubt names the reading that it rests on, and a template can settle it', async () => {
  const sides = [saying('asset.status != "closed"'), saying('asset.status == "open"')];
  expect((await review(...sides)).effects[0].message).toContain(
    'Someone may gain access, if status can have several values and a negation must hold for every value.',
  );
  const templates = [
    { templateId: 'Loans', actions: [], attributes: [{ attributeId: 'status', isMultiValue: false }] },
  ];
  expect((await review(...sides, { templates })).kinds).toBe('loses');
});

test.each([
  [
    'in a policy',
    (text) => [
      saying(),
      rego('b', { template: 'Claims' }).replace('Own branch', 'Other').replace('"officer"', text),
    ],
  ],
  ['in a file of building blocks', (text) => [saying(), buildingBlocks().replace('"officer"', text)]],
])('under evaluate-by-name, a block that changes %s may change its namesakes', async (_, setWith) => {
  const sides = [setWith('"officer"'), setWith('"teller"')].map((set) => [
    ...set,
    rego('all', { template: 'Claims' })
      .replace(/.*title.*\n/, '')
      .replace(/name: (Officers|Own branch)/g, '$& too'),
  ]);
  expect((await review(...sides)).kinds).toBe('same');
  expect((await review(...sides, { byName: true })).effects).toMatchObject([
    { effect: 'unknown', message: expect.stringContaining('"Officers" may also change in "Policy a"') },
  ]);
});

test.each([
  [
    saying('asset.amount > 5', 'asset.amount < 3'),
    /^never-matches: .*"Own branch" can never match, unless amount can have several values/,
  ],
  [saying('asset.template == "Claims"'), /^never-matches: .*can never match: its lines/],
  [saying('identity.template == "Customers"'), /^never-matches: .*each of the policy's groups/],
  [edited('192.0.2.0/24', '10.0.0.0/4'), /^cidr-host-bits: .*0.0.0.0 to 15.255.255.255/],
  [
    saying().replace(/.*(title|action\.id).*\n/g, ''),
    /^open-to-everyone: .*everyone among the Employees every action on every asset of Loans/,
  ],
])('a notice (%#), for a policy that is added and for no other', async (text, notice) => {
  expect((await review([], text)).notices).toEqual([expect.stringMatching(notice)]);
  expect((await review([text], [text, rego('b')])).notices).toEqual([]);
});

describe('what PlainID may read otherwise than we do is unknown', () => {
  const BAN = edited('accessType: Allow', 'accessType: Restrict');

  test.each([
    ['an earlier accessType', '#     accessType: Restrict', '#     accessType: Allow\n$&'],
    ['an earlier plainid', '#   plainid:', '$&\n#     accessType: Allow\n$&'],
    ['an earlier custom', '# custom:', '$&\n#   plainid:\n#     accessType: Allow\n$&'],
    ['a second header', 'package policy', `\n${metadata({ accessType: 'Allow' })}$&`],
    ['an indented line', '#     accessType', ' $&'],
    ['an earlier kind', '#     kind: Ruleset', '#     kind: Action\n$&'],
    ['two blocks on one rule', /# METADATA\n.*\n.*\n.*kind: Ruleset/, `${metadata({ kind: 'Action' })}\n$&`],
    ['a rule with another name', 'condition_ip(', 'office('],
    ['arguments in another order', 'identity, requestParams', 'requestParams, identity'],
  ])('%s', async (_, from, to) => {
    const changed = edited(from, to, BAN);
    expect((await review([rego('a'), BAN], [rego('a'), changed])).kinds).toBe('unknown');
    expect((await review([rego('a'), changed], [rego('a'), changed])).kinds).toBe('same');
  });

  test('a repeated description, or an odd name that stays, hides nothing', async () => {
    const odd = edited(
      '#     accessType',
      '#     description: b\n#     description: c\n$&',
      edited('condition_ip(', 'office('),
    );
    expect((await review(odd, edited('<=', '<', odd))).kinds).toBe('loses');
  });
});

test.each([
  ['the other side of a comparison', (crafted) => `asset.a == identity[${crafted}]`],
  ['a value', (crafted) => `asset.a == ${crafted}`],
])('a name that is crafted to spell two lines, as %s, does not pass for them', async (_, lineWith) => {
  const two = ban(lineWith('"b"'), 'asset.c == "d"');
  const [{ policy }] = (await changeOf({ two }, {})).before.members;
  const [first, second] = policy.clauses.ruleset[0].lines.slice(1).map(({ key }) => key);
  for (const glue of ['\n', '', `${second.length}:`]) {
    const tail = first.slice(first.lastIndexOf('b'));
    const one = ban(lineWith(JSON.stringify(tail + glue + second)));
    expect((await review([saying(), two], [saying(), one])).kinds).toContain('gains');
  }
  const released = ban('asset.a == identity["b\\nfalse == 7 asset.c \\"d\\""]');
  expect((await review([saying(), two], [saying(), released])).kinds).toContain('gains');
});

// What the access review cannot be sure of is unknown. Each case stands for one check that sees to that.
import { writeFiles } from '../../stand-ins/git.js';
import {
  ban,
  buried,
  everyPigeon,
  filesOf,
  LFS_POINTER,
  offline,
  range,
  rule,
  ruleset,
  saying,
  sharedHoles,
  targetsOf,
  VIEW_LOANS,
  withField,
  withRules,
} from '../support/guards.js';
import { origin } from '../support/harness.js';
import { rego } from '../support/policies.js';

/** @param cases each a name, and the policy or policies before and after. One run reviews each as a target. */
async function expectUnknown(cases, ...args) {
  const names = cases.map(([name]) => name);
  const { root } = origin({ ...filesOf(cases.map(([, before]) => before)), ...targetsOf(names) });
  writeFiles(root, Object.fromEntries(range(cases.length).map((index) => [index, null])));
  writeFiles(root, filesOf(cases.map(([, , after]) => after)));
  const { status, access } = await offline(root, '--targets', 'targets.yml', '--access', 'block', ...args);

  // The gravest change comes first.
  const changes = names.map((name) => access.changes.find(({ target }) => target === name));
  expect(Object.fromEntries(names.map((name, index) => [name, changes[index]?.effect ?? 'same']))).toEqual(
    Object.fromEntries(names.map((name) => [name, 'unknown'])),
  );
  expect(status).not.toBe(0);
  return changes;
}

const from = (line) => saying() + rule({ kind: 'Condition IP', name: 'Place' }, 'condition_ip(env)', line);
const within = (cidr) => from(`net.cidr_contains("${cidr}", env.sourceIp)`);
const when = (head, ...lines) => saying() + rule(undefined, head, ...lines);
const group = (name, ...lines) => rule({ kind: 'DynamicGroup', name }, 'dynamic_group(identity)', ...lines);
/** A case of one policy, in which one part changes. */
const edit = (name, make, before, after) => [name, make(before), make(after)];

test('a line that is not understood is not taken for one that is', async () => {
  const added = (line) => [`a new grant with ${line}`, [], saying(line)];
  await expectUnknown([
    edit(
      'a whole number past 15 digits',
      (n) => saying(`asset.a <= ${n}`),
      '9007199254740992',
      '9007199254740993',
    ),
    edit('a fraction past 15 digits', (n) => saying(`asset.a <= ${n}`), '1', '1.0000000000000001'),
    edit('a huge number', (n) => saying(`asset.a < ${n}`), '1e400', '1e500'),
    edit('a tiny number', (n) => saying(`asset.a > ${n}`), '1e-400', '0'),
    edit('a flag with a sign', (flag) => saying(`asset.a == ${flag}`), '-true', 'true'),
    edit('a nested attribute', (name) => saying(`asset.owner.${name} == "x"`), 'name', 'team'),
    edit('a list with an attribute', (list) => saying(`asset.a in ${list}`), '["x"]', '["x", identity.a]'),
    edit('a third argument', (more) => saying(`startswith(asset.a, "x"${more})`), '', ', false'),
    edit(
      "a file's own startswith",
      (prefix) => `${saying(`startswith(asset.a, "${prefix}")`)}\nstartswith(a, b) if count(a) < count(b)\n`,
      '/a',
      '/a/b',
    ),
    edit('an IPv4-mapped range', within, '::/0', '::ffff:0:0/96'),
    edit('a range that is none', within, '10.0.0.0/8', '10.0.0.0/33'),
    edit('an IPv6 address as text', (ip) => from(`env.sourceIp == "${ip}"`), '2001:db8::1', '2001:db8::2'),
    edit(
      'a prefix of an address',
      from,
      'env.sourceIp == "10.0.0.1"',
      'startswith(env.sourceIp, "10.0.0.1")',
    ),
    edit('another part of env', (zone) => from(`env.zone == "${zone}"`), 'a', 'b'),
    edit(
      'an attribute in a range',
      saying,
      'asset.ip == "10.0.0.0/8"',
      'net.cidr_contains("10.0.0.0/8", asset.ip)',
    ),
    ['an action as a list', [], saying('"View" in action.id', '"Close" in action.id')],
    ...[
      'asset.a == null',
      'action.name == "x"',
      'startswith(asset.a, action.name)',
      'net.cidr_contains(asset.range, env.sourceIp)',
      'asset.a < "m"',
      'asset.template > 1',
      'asset.a < asset.template',
      'asset.a in [1, "b"]',
      'startswith(asset.a, 1)',
    ].map(added),
  ]);
});

test('the same words are not taken for the same fact where their meaning has changed', async () => {
  const FEW = 'count([y | y := asset.a[x]]) < 2';
  const elsewhere = (...lines) =>
    withRules(
      'a',
      group('Customers', 'identity.template == "Customers"', ...lines),
      ruleset('Staff', ...VIEW_LOANS, 'identity.template == "Employees"'),
    ).replace('identity["title"] == "officer"', 'count(identity.a) > 1');
  await expectUnknown([
    edit(
      'an import',
      (name) => saying('asset.a in listed').replace('rego.v1', `$&\nimport data.${name} as listed`),
      'few',
      'many',
    ),
    edit(
      'an imported function',
      (name) => saying('lib.ok(asset)').replace('rego.v1', `$&\nimport data.${name} as lib`),
      'few',
      'many',
    ),
    ['a variable that a new line binds', saying(FEW), saying('x := 0', FEW)],
    edit(
      'a group that a line calls',
      (more) => saying('not dynamic_group(asset)').replace('"officer"', `$&${more}`),
      '',
      '\n\tidentity.a == 1',
    ),
    edit("another rule's argument", (kind) => when(`condition_${kind}(x)`, 'count(x) > 1'), 'time', 'risk'),
    ['a line about a further identity', elsewhere('count(identity.a) > 1'), elsewhere()],
  ]);
});

test('a rule of an unusual form is not taken for a usual one', async () => {
  const withHead = (head, line) => saying(line).replace(/ruleset\(.*\)/, head);
  await expectUnknown([
    ['a rule that nothing calls', saying(), when('other(asset)', 'asset.a == 1')],
    [
      'a called rule of an unknown kind',
      saying(),
      saying('other(asset)') + rule({ kind: 'Other', name: 'X' }, 'other(asset)', 'asset.a == 1'),
    ],
    [
      'a kind that does not fit its rule',
      saying(),
      saying() + rule({ kind: 'Condition Request', name: 'X' }, 'dynamic_group(identity)', 'identity.a == 1'),
    ],
    ['METADATA that is no YAML', saying(), saying().replace('name: Own branch', 'name: [Own branch')],
    ['a default', saying(), `${saying()}\ndefault ruleset(_, _, _, _) := true\n`],
    ['an else', saying('asset.a == 1'), `${saying('asset.a == 1').trimEnd()} else if {\n\tasset.a == 2\n}\n`],
    edit(
      'a value among the arguments',
      (value) => when(`condition_request(params, "${value}")`, 'params.a == 1'),
      'x',
      'y',
    ),
    edit(
      'an argument twice',
      (name) => when(`condition_request(params, ${name})`, 'params.a == 1'),
      'params',
      'other',
    ),
    edit(
      'two names for one subject',
      (name) => when('condition_request(request, params)', `${name}.a == 1`),
      'request',
      'params',
    ),
    edit(
      'a place whose subject is taken',
      (name) => withHead('ruleset(asset, x, identity, action)', `${name}.a == 1`),
      'x',
      'identity',
    ),
    ['no arguments', [], when('condition_open', 'true')],
    ['a first argument of another subject', [], when('condition_ip(asset)', 'asset.a == 1')],
    edit(
      'a template that no Action rule names',
      (more) =>
        saying() +
        more +
        rule(
          { kind: 'Action', name: 'View' },
          'action(asset)',
          'asset.template == "Loans"',
          'asset.action in ["View"]',
        ),
      '',
      ruleset('Claims', 'asset.template == "Claims"'),
    ),
  ]);
});

test('a header or a file that is not understood is not passed over', async () => {
  const listing = (list) => withField(ban(), `applications: ${list}`);
  await expectUnknown([
    ['an unknown field', ban(), withField(ban(), 'status: inactive')],
    ['applications that are no list', ban(), listing('web')],
    edit('applications without an ID', listing, '[{ name: web }]', '[{ name: desk }]'),
    edit(
      "an application's attributes",
      (order) => listing(`[{ id: web, attributes: { order: ${order} } }]`),
      1,
      2,
    ),
    ['a policy in an unexpected place', ban(), [ban(), buried(saying())]],
    ['a Git LFS pointer', ban(), [ban(), LFS_POINTER]],
    [
      'a Git LFS pointer that changes',
      [ban(), LFS_POINTER],
      [ban(), LFS_POINTER.replace('size 1', 'size 2')],
    ],
    ['an indented line', ban(), ban().replace('#     accessType', ' #    accessType')],
    ['a header that cannot be read', ban(), [ban(), saying().replace('name: Policy a', 'name: [a')]],
  ]);
});

test('a gain that the plain reading does not show is not ruled out', async () => {
  const only = (application, policy) => withField(policy, `applications: [${application}]`);
  const halves = withRules(
    'ban',
    ...['', 'not '].map((not) => ruleset(`Is ${not}x`, ...VIEW_LOANS, `${not}asset.a == "x"`)),
  ).replace('Allow', 'Restrict');
  const both = [
    'asset.template == "Loans"',
    'contains(action.id, asset.template)',
    'contains(action.id, identity.template)',
  ];
  await expectUnknown([
    ['a negation may fail where its attribute is missing', [saying(), ban()], [saying(), halves]],
    ['letter case in a value', [], saying('action.id == "view"')],
    ['letter case in a prefix', [], saying('startswith(action.id, "v")')],
    ['letter case in an application', [only('Web', saying()), only('web', ban())], only('Web', saying())],
    ['a text that must contain two others', [], withRules('a', ruleset('Both', ...both))],
  ]);
});

test('under evaluate-by-name, every way that blocks may be shared counts', async () => {
  const renamed = (policy) => policy.replace(/name: (Officers|Own branch)/g, '$& too');
  const set = [
    saying(),
    renamed(rego('b').replace('"officer"', '"teller"')),
    renamed(rego('c', { template: 'Claims' })),
  ];
  const blocks = (...rules) => rules.map((block) => `package building_blocks\nimport rego.v1\n${block}`);
  const tellers = group('Officers', 'identity.template == "Employees"', 'identity.title == "teller"');
  const claims = (action) =>
    ruleset('Own branch', 'asset.template == "Claims"', `action.id in ["${action}"]`);
  const closing = [saying(), renamed(rego('c', { template: 'Claims' }).replace('View', 'Close'))];
  await expectUnknown(
    [
      ['two blocks that are harmless one by one', set, [...set, ...blocks(tellers, claims('View'))]],
      ['a policy that keeps its own actions', closing, [...closing, ...blocks(claims('Close'))]],
    ],
    '--evaluate-by-name',
  );
});

describe('out of steps is unknown', () => {
  const all = (...lines) => withRules('all', ruleset('All', ...VIEW_LOANS, ...lines));
  // Some request escapes all 410 rulesets, and the search goes one level deeper for each.
  const opaque = (name) => `count(asset.${name}) > 1`;
  const ladder = withRules(
    'ladder',
    ...range(410).map((step) => ruleset(`Step ${step}`, opaque(`a${step}`), opaque('b'))),
  );
  const wide = withRules('wide', ...['c', 'd', 'e'].map((name) => ruleset(name, opaque('b'), opaque(name))));
  const covered = [...sharedHoles, all('asset.p0 == "h0"', 'asset.p1 == "h0"')];

  test.each([
    ['in the search for an example', sharedHoles, all(...everyPigeon), []],
    // No example can rest on a line that is not understood, so that search ends at once.
    ['in the proof', sharedHoles, all(...everyPigeon, opaque('a')), []],
    ['past the greatest depth', [ladder], wide, []],
    [
      'through a shared block',
      covered,
      `package building_blocks\nimport rego.v1\n${ruleset('All', ...VIEW_LOANS, ...everyPigeon)}`,
      ['--evaluate-by-name'],
    ],
  ])('%s', async (name, before, added, args) => {
    const [change] = await expectUnknown([[name, before, [...before, added]]], ...args);
    expect(change.message).toMatch(/steps/);
  });
});

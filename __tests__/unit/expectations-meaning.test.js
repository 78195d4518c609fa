// An entry holds only if it does as its author meant it.
import { ExpectationChecker } from '../../src/analyses/expect/check.js';
import { parseExpectations } from '../../src/analyses/expect/entries.js';
import { isWaived } from '../../src/analyses/expect/waivers.js';
import { formatFailureDescription } from '../../src/base/model/expectations.js';
import { everyPigeon, saying, sharedHoles } from '../support/guards.js';
import { application, charts, nursing, role, staff } from '../support/policies.js';
import { changeOf, workspaceWith } from '../support/workspaces.js';

/** @param entry the inside of a YAML flow mapping, without a name */
function checkOn(workspace, entry) {
  const { entries, syntaxErrors: refusals } = parseExpectations(`expectations: [{ name: A, ${entry} }]`);
  expect(refusals).toEqual([]);
  const check = new ExpectationChecker(workspace);
  if (check.isVacuous(entries[0])) return { status: 'vacuous' };
  const {
    failures: [failure],
    caveat,
  } = check.check(entries[0]);
  return {
    status: failure?.status ?? 'held',
    message: failure && formatFailureDescription(failure.words),
    caveat,
  };
}
const check = async (texts, entry, byName) =>
  checkOn(await workspaceWith({ ...[texts].flat() }, byName), entry);

const granting = (...lines) => nursing('a', { groups: [staff(...lines)] });
const about = (...lines) => nursing('a', { groups: [staff()], rulesets: [charts('View', ...lines)] });
const banning = (id, ...lines) => nursing(id, { accessType: 'Restrict', groups: [staff(...lines)] });
const denying = (identity) => `identity: { ${identity} }, deny: View`;

describe('a word with another reading', () => {
  test.each([
    ['"*"', 'leave role out'],
    ['any', 'leave role out'],
    ['Everyone', 'leave role out'],
    ['".*"', 'leave role out'],
    ['""', 'leave role out'],
    ['~', 'leave role out'],
    ['"nur*"', 'write role: { startsWith: nur }'],
    ['"%rse"', 'write role: { endsWith: rse }'],
    ['"^nur"', 'write role: { startsWith: nur }'],
    ['"*urs*"', 'a list of the values'],
    ['"!doctor"', 'write role: { not: doctor }'],
    ['not doctor', 'write role: { not: doctor }'],
    ['"nurse, doctor"', 'write role: [nurse, doctor]'],
    ['nurse or doctor', 'write role: [nurse, doctor]'],
    ['nurse|doctor', 'write role: [nurse, doctor]'],
    ['[cook, "nur*"]', 'startsWith: nur'],
    ['{ startsWith: "nur*" }', 'startsWith: nur'],
    ['Nurse', 'write role: nurse'],
    ['"nurse "', 'write role: nurse'],
    ['“nurse”', 'write role: nurse'],
    ['asset.role', 'write role: { sameAs: asset.role }'],
  ])('role: %s', async (value, advice) => {
    expect(await check(nursing(), denying(`role: ${value}`))).toMatchObject({
      status: 'undecided',
      message: expect.stringContaining(advice),
    });
  });

  test.each([
    ['deny: ALL', nursing(), 'write "deny: all"'],
    ['deny: "View, Edit"', nursing(), '[View, Edit]'],
    ['deny: "Vi*"', nursing(), 'a list of the actions'],
    ['asset: { template: "*" }, deny: View', nursing(), 'leave template out'],
    ['application: any, deny: View', nursing('a', { applications: ['ward'] }), 'leave application out'],
    [denying('active: True'), granting('identity.active == true'), 'write active: true'],
    [denying('active: yes'), granting('identity.active == true'), 'write active: true'],
    [denying('level: "1,000"'), granting('identity.level == "1000"'), 'write level: 1000'],
    [denying('level: ">5"'), granting('identity.level > 3'), '{ above: 5 }'],
    [
      denying('role: { includes: "a, b" }'),
      [granting('identity.role == "a"'), banning('b', 'contains(identity.role, ",")')],
      '[a, b]',
    ],
    [denying('role: none'), [granting(), banning('b', 'identity.role != "nurse"')], '{ absent: true }'],
  ])('%s', async (entry, policies, advice) => {
    expect(await check(policies, entry)).toMatchObject({
      status: 'undecided',
      message: expect.stringContaining(advice),
    });
  });

  test('a text that another policy takes for a flag is both', async () => {
    const policies = [
      granting('identity.temp == "true"'),
      nursing('b', { groups: [staff('identity.temp == false')], rulesets: [charts('Edit')] }),
    ];
    expect((await check(policies, denying('temp: "true"'))).status).toBe('broken');
  });

  test.each([
    ['no reading is granted', nursing(), 'role: "Smith, John"'],
    ['no pattern fits', nursing(), 'role: "doc*"'],
    ['it starts like a negation', nursing(), 'role: [non-executive, not-assigned]'],
    ['it says "none", and having none gives nothing', nursing(), 'role: none'],
    ['it has a space', nursing(), 'role: head nurse'],
    ['a policy has that very value', [nursing(), banning('b', 'identity.role == "*"')], 'role: "*"'],
    ['it says so', nursing(), 'role: { exactly: "*" }'],
  ])('it holds where %s', async (_, policies, identity) => {
    expect((await check(policies, denying(identity))).status).toBe('held');
  });
});

test.each([
  ['a list may hold more', granting('"approvers" in identity.groups'), denying('groups: temps'), 'broken'],
  [
    '"not" on a list means none',
    granting('"approvers" in identity.groups'),
    denying('groups: { not: approvers }'),
    'held',
  ],
  [
    '"not" fits nobody\'s role too',
    [granting(), banning('b', 'identity.role != "nurse"')],
    denying('template: Staff, role: { not: nurse }'),
    'broken',
  ],
  ['a second role', nursing(), denying('role: { includes: porter }'), 'broken'],
  [
    'two roles that are banned together',
    [granting(), banning('b', '"a" in identity.roles', '"b" in identity.roles')],
    denying('roles: { includes: [a, b] }'),
    'held',
  ],
  [
    'one of them alone',
    [granting(), banning('b', '"a" in identity.roles', '"b" in identity.roles')],
    denying('roles: { includes: a }'),
    'broken',
  ],
  [
    'two roles that == tests',
    [granting(), banning('b', 'identity.role == "a"')],
    denying('role: { includes: [a, b] }'),
    'held',
  ],
  [
    'another ward',
    about('asset.ward == identity.ward'),
    'asset: { ward: { not: { sameAs: identity.ward } } }, deny: View',
    'held',
  ],
  [
    'another ward, of a list',
    about('asset.ward in identity.wards'),
    'asset: { ward: { not: { sameAs: identity.wards } } }, deny: View',
    'held',
  ],
  [
    'their own ward, of a list',
    about('asset.ward in identity.wards'),
    'identity: { template: Staff }, asset: { template: Charts, ward: { sameAs: identity.wards } }, allow: View',
    'held',
  ],
  [
    'above their limit',
    about('asset.cost <= identity.limit'),
    'asset: { cost: { above: identity.limit } }, deny: View',
    'held',
  ],
  [
    'above another attribute',
    about('asset.cost <= identity.limit'),
    'asset: { cost: { above: identity.budget } }, deny: View',
    'broken',
  ],
  [
    'under a path',
    about('startswith(asset.path, "/open/")'),
    'asset: { path: { startsWith: /secret/ } }, deny: View',
    'held',
  ],
  [
    'under a path in another letter case',
    about('startswith(asset.path, "/open/")'),
    'asset: { path: { startsWith: /OPEN/ } }, deny: View',
    'undecided',
  ],
  [
    'their own ward, in another letter case',
    about('asset.ward == identity.ward'),
    'identity: { ward: east }, asset: { ward: East }, deny: View',
    'undecided',
  ],
  ['no role at all', nursing(), denying('role: { absent: true }'), 'held'],
  ['a range without numbers', nursing(), denying('level: { above: 5, below: 5 }'), 'vacuous'],
  [
    'a value that is text is not a number too',
    [
      granting(),
      banning('b', 'identity.a > 5'),
      banning('c', 'identity.a <= 5'),
      banning('d', 'identity.a == "x"'),
    ],
    denying('a: { not: { absent: true } }'),
    'undecided',
  ],
])('%s', async (_, policies, entry, status) => {
  expect((await check(policies, entry)).status).toBe(status);
});

test('an entry that a second value would break holds, and says so', async () => {
  expect(await check(nursing(), denying('role: porter, site: east'))).toEqual({
    status: 'held',
    caveat: expect.stringMatching(/one role,.*write role: { includes: porter }\.$/),
  });
  expect(
    await check([granting(), banning('b', 'identity.role == "porter"')], denying('role: porter')),
  ).toEqual({ status: 'held' });
});

describe('the workspace', () => {
  const NURSES = 'identity: { template: Staff, role: nurse }, asset: { template: Charts }, allow: View';
  const canteen = (...applications) => [nursing('a', { applications }), application('canteen', ['Menus'])];
  const rivals = (second) => [granting(), banning('b', 'identity.role == "porter"'), banning('b', second)];
  const WITH_AGENT = nursing('a', {
    groups: [staff(), ['identity.template == "Agents"']],
    rulesets: [charts('View', 'identity.template == "Agents"', 'identity.trust > 3')],
  });

  test.each([
    [
      'an allow through an application without the type',
      canteen('canteen'),
      NURSES,
      'broken',
      'lacks the asset type',
    ],
    [
      'the same, where the entry names it',
      canteen('canteen', 'ward'),
      `application: canteen, ${NURSES}`,
      'broken',
      'lacks the asset type',
    ],
    ['another application that has it', canteen('canteen', 'ward'), NURSES, 'held'],
    ['a deny there', canteen('canteen'), 'deny: View', 'undecided', 'that link may exist'],
    [
      'two Restrict policies with one ID',
      rivals('identity.role == "cook"'),
      denying('role: porter'),
      'undecided',
      'have the same ID',
    ],
    [
      'a Restrict and an Allow policy with one ID',
      [banning('b'), nursing('b')],
      'deny: View',
      'undecided',
      'have the same ID',
    ],
    ['two that both deny it', rivals('identity.role in ["cook", "porter"]'), denying('role: porter'), 'held'],
    [
      'two Allow policies with one ID',
      [nursing('a'), nursing('a', { groups: [role('cook')] })],
      NURSES,
      'undecided',
      'have the same ID',
    ],
    ['staff through an agent', WITH_AGENT, denying('template: Staff'), 'undecided', 'such as an agent'],
  ])('%s', async (_, texts, entry, status, ...[reason]) => {
    expect(await check(texts, entry)).toMatchObject({
      status,
      message: reason && expect.stringContaining(reason),
    });
  });

  test('what a ban asks of an agent may be left out for staff, and then it forbids all', async () => {
    const ban = nursing('b', {
      accessType: 'Restrict',
      groups: [staff()],
      rulesets: [charts('View', 'identity.template == "Agents"', 'asset.ward == identity.ward')],
    });
    expect(
      (await check([nursing(), ban], NURSES.replace('Charts', 'Charts, ward: { absent: true }'))).message,
    ).toContain('does not bind');
  });

  test('under evaluate-by-name a block may be its namesake', async () => {
    const texts = [
      nursing('a'),
      nursing('b', { groups: [role('porter')], rulesets: [charts('List')] }).replace(
        'b DynamicGroup',
        'a DynamicGroup',
      ),
    ];
    expect((await check(texts, denying('role: porter'), false)).status).toBe('held');
    expect((await check(texts, denying('role: porter'), true)).message).toContain('Under evaluate-by-name');
  });

  test.each(['first', 'second'])(
    'letter case may matter to only the %s copy of a Restrict policy',
    async (place) => {
      const copiesWith = (line) => {
        const copies = [banning('b', line), banning('b')];
        return [granting(), ...(place === 'first' ? copies : copies.reverse())];
      };
      // If PlainID ignores letter case, "nurse" starts with "N", and that copy restricts no nurse.
      expect(
        await check(copiesWith('not startswith(identity.role, "N")'), denying('role: nurse')),
      ).toMatchObject({
        status: 'undecided',
        message: expect.stringContaining('have the same ID and differ'),
      });
      expect(
        await check(copiesWith('not startswith(identity.role, "X")'), denying('role: nurse')),
      ).toMatchObject({ status: 'held' });
    },
  );

  test('a policy that this change deletes may stay', async () => {
    const { after } = await changeOf({ a: nursing() }, {});
    expect(checkOn(after, 'deny: View')).toMatchObject({
      status: 'undecided',
      message: expect.stringContaining('an import deletes nothing'),
    });
  });
});

test.each([
  ['2027-03-31T23:59:59.999Z', true],
  ['2027-04-01T00:00:00.000Z', false],
  ['2027-03-31T20:00:00-05:00', false],
])('at %s a waiver until 2027-03-31 holds: %s', (now, holds) => {
  expect(isWaived({ reason: 'R', until: '2027-03-31' }, new Date(now))).toBe(holds);
});

describe("an entry's answer does not depend on the other entries", () => {
  const parse = (...entries) =>
    parseExpectations(`expectations: [${entries.map((entry, index) => `{ name: E${index}, ${entry} }`)}]`)
      .entries;

  test('hard entries leave the next one its steps', async () => {
    const bans = sharedHoles.map((policy) => policy.replace('Allow', 'Restrict'));
    const checker = new ExpectationChecker(
      await workspaceWith({ ...[saying(...everyPigeon), ...bans, nursing('n')] }),
    );
    const [hard, easy] = parse(
      'asset: { template: Loans }, deny: View',
      'asset: { template: Charts }, deny: View',
    );
    // Together, these take more steps than one budget has.
    for (let round = 0; round < 6; round++) {
      expect(checker.check(hard).failures).toMatchObject([{ status: 'undecided' }]);
    }
    expect(checker.check(easy).failures).toMatchObject([{ status: 'broken' }]);
  }, 120_000);

  test('an entry that takes an attribute for a number does not make it one for the next', async () => {
    const workspace = await workspaceWith({ a: about('asset.ward == identity.ward') });
    const entries = parse(
      'identity: { ward: { max: 3 } }, asset: { ward: { min: 5 } }, deny: View',
      'identity: { ward: east }, asset: { ward: west }, deny: View',
    );
    const checker = new ExpectationChecker(workspace);
    expect(entries.map((entry) => checker.check(entry).failures)).toEqual([[], []]);
  });
});

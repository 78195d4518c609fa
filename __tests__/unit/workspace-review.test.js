// What the review makes of all that is around a policy's rules, and how much of a gain it tells.
import { reviewAccess } from '../../src/analyses/access/review.js';
import { formatEffectMessage } from '../../src/analyses/access/effects.js';
import { plainText } from '../../src/base/phrase.js';
import { rowJson } from '../../src/report/access/json.js';
import { application, charts, json, nursing, policy, role, staff } from '../support/policies.js';
import { changeOf } from '../support/workspaces.js';

/** @param changes the files that differ afterwards. `null` deletes one */
async function review(before, changes, byName) {
  const after = Object.fromEntries(
    Object.entries({ ...before, ...changes }).filter(([, text]) => text !== null),
  );
  const { effects, unaffected } = reviewAccess(await changeOf(before, after, byName));
  return {
    kinds: [...new Set(effects.map(({ effect }) => effect))].sort().join(' ') || 'same',
    effects: effects.map((one) => ({
      effect: one.effect,
      path: one.member.address.path,
      at: one.span && (one.member.text ?? one.member.source.rego).slice(one.span.start).split('\n')[0],
      message: formatEffectMessage(one).message,
    })),
    rows: effects.flatMap(({ effect, rows }) => rows.map((row) => ({ effect, ...rowJson(row) }))),
    why: unaffected.map(({ reason }) => plainText(reason)),
  };
}

const inApplications = (...applications) => nursing('nursing', { applications });
const everyone = (id = 'all', parts = {}) => nursing(id, { groups: [staff()], ...parts });
const ban = (id = 'ban', parts = {}) =>
  nursing(id, { accessType: 'Restrict', groups: [role('porter')], ...parts });
const saying = (part) => [{ effect: 'unknown', message: expect.stringContaining(part) }];

describe('applications', () => {
  const CANTEEN = {
    'n.rego': inApplications('ward', 'canteen'),
    'canteen.json': application('canteen', ['Menus']),
  };

  test('one that lacks the asset type gives nothing, and the review says so', async () => {
    const { kinds, why } = await review({ ...CANTEEN, 'n.rego': inApplications('ward') }, CANTEEN);
    expect(kinds).toBe('same');
    expect(why).toEqual([
      'What it newly matches is in the application `canteen`, which lacks this asset type.',
    ]);
  });

  test("the asset type that is added to its export is the gain, on that file's line", async () => {
    const { effects, rows } = await review(CANTEEN, {
      'canteen.json': application('canteen', ['Menus', 'Charts']),
    });
    expect(effects).toMatchObject([{ effect: 'gains', path: 'canteen.json', at: '"Charts"' }]);
    expect(rows).toEqual([
      {
        effect: 'gains',
        who: ['`Staff` whose `role` is "nurse"'],
        actions: '`View`',
        on: 'all `Charts`',
        when: ['in the application `canteen`'],
      },
    ]);
  });

  test.each([
    ['is deleted', null, 'unknown'],
    ['no longer parses', '{"applicationId": "canteen",', 'unknown'],
    ['gets an entry that is no name', application('canteen', ['Menus', { id: 'Charts' }]), 'gains'],
    ['loses its list', application('canteen'), 'gains'],
    [
      'is saved under data',
      json({ data: { applicationId: 'canteen', assetTemplateIds: ['Menus'] } }),
      'same',
    ],
    ['gets a type that no policy is about', application('canteen', ['Menus', 'Bills']), 'same'],
  ])('an export that %s', async (_, text, kinds) => {
    expect((await review(CANTEEN, { 'canteen.json': text })).kinds).toBe(kinds);
  });

  test.each([
    ['a Restrict policy that loses its list', ban('ban', { applications: ['ward'] }), ban()],
    ['one that another without a list replaces', ban('ban', { applications: ['ward'] }), ban('other')],
  ])('%s may apply to none', async (_, before, after) => {
    const { effects } = await review({ 'a.rego': everyone(), 'b.rego': before }, { 'b.rego': after });
    expect(effects.filter(({ effect }) => effect !== 'loses')).toMatchObject(
      saying('without a list of applications'),
    );
  });
});

describe('templates, mappers and sources', () => {
  const template = (attributes, more) =>
    json({
      templateId: 'Charts',
      source: 'EXTERNAL',
      attributes,
      actions: [{ actionId: 'View', value: 'v' }, { actionId: 'Burn' }],
      ...more,
    });
  const WARD = { attributeId: 'ward', sourceAttribute: 'ward_id', displayName: 'Ward', isMultiValue: false };
  const SPARE = { attributeId: 'spare', sourceAttribute: 'a' };
  const mapper = (origin, more) =>
    json({
      mapperSetId: 'm',
      linkedSources: [{ sourceId: 's', mappers: [{ mappings: [{ origin, target: 'role' }] }] }],
      ...more,
    });
  const source = (sourceMetaData) =>
    json({ sources: [{ sourceId: 's', sourceType: 'LDAP', sourceMetaData }] });
  const staffWith = (sourceAttribute) =>
    json({ templateId: 'Staff', attributes: [{ attributeId: 'role', sourceAttribute }] });
  const withLine = (line) => nursing('nursing', { rulesets: [charts('View', line)] });
  const TIDY = {
    'n.rego': withLine('asset.ward != "psych"'),
    't.json': template([WARD, SPARE]),
    'i.json': staffWith('role'),
    'm.json': mapper('role'),
    's.json': source({ description: 'a' }),
  };

  test.each([
    [
      'another source for a used attribute',
      { 't.json': template([{ ...WARD, sourceAttribute: 'bed' }, SPARE]) },
      'unknown',
    ],
    ["the same for an identity's", { 'i.json': staffWith('department') }, 'unknown'],
    ['the same in a second copy', { 'copy.json': staffWith('department') }, 'unknown'],
    ['a used attribute that is removed', { 't.json': template([SPARE]) }, 'unknown'],
    ["a used action's value", { 't.json': TIDY['t.json'].replace('"v"', '"w"') }, 'unknown'],
    ["the template's view", { 't.json': template([WARD, SPARE], { viewName: 'all' }) }, 'unknown'],
    ['a mapper that feeds role from department', { 'm.json': mapper('department') }, 'unknown'],
    ['a mapper that goes', { 'm.json': null }, 'unknown'],
    ["a source's settings, whatever they are called", { 's.json': source({ description: 'b' }) }, 'unknown'],
    ['an unused attribute', { 't.json': template([WARD, { ...SPARE, sourceAttribute: 'b' }]) }, 'same'],
    ['an unused action', { 't.json': TIDY['t.json'].replace('"Burn"', '"Shred"') }, 'same'],
    [
      'a new attribute, and a new order',
      { 't.json': template([{ attributeId: 'new' }, SPARE, WARD]) },
      'same',
    ],
    [
      'how things are displayed',
      {
        't.json': template([{ ...WARD, displayName: 'Unit' }, SPARE]),
        'm.json': mapper('role', { description: 'd' }),
      },
      'same',
    ],
    ['a moved export', { 'm.json': null, 'moved.json': mapper('role') }, 'same'],
    ['a template that goes', { 't.json': null }, 'same'],
    ['a narrowing that rests on the template', { 'n.rego': withLine('asset.ward == "east"') }, 'loses'],
    [
      'the same while the template goes',
      { 'n.rego': withLine('asset.ward == "east"'), 't.json': null },
      'loses unknown',
    ],
  ])('%s', async (_, changes, kinds) => {
    expect((await review(TIDY, changes)).kinds).toBe(kinds);
  });

  test('a template limits the requests only as far as both sides agree', async () => {
    const before = { ...TIDY, 't.json': template([{ ...WARD, isMultiValue: true }]) };
    const { effects } = await review(before, {
      'n.rego': withLine('asset.ward == "east"'),
      't.json': template([WARD]),
    });
    expect(effects[0]).toMatchObject({ effect: 'unknown', path: 'n.rego' });
  });

  test.each([
    ['a rule of an unknown kind', nursing().replace('kind: Ruleset', 'kind: Other'), 'a', 'b'],
    ['a file that does not parse', nursing().replace('package', 'pakage'), 'a', 'b'],
    ['a condition', `${nursing()}\ncondition_asset(asset) if asset.spare == "x"\n`, 'a', 'b'],
    ['a ruleset without actions', nursing('n', { rulesets: [['asset.template == "Charts"']] }), 'v', 'w'],
  ])('%s may use what changed', async (_, text, from, to) => {
    const changed = TIDY['t.json'].replace(`"${from}"`, `"${to}"`);
    expect((await review({ 'n.rego': text, 't.json': TIDY['t.json'] }, { 't.json': changed })).kinds).toBe(
      'unknown',
    );
  });

  test('a change that lies too deep to compare is a change', async () => {
    const deep = (value) => source(JSON.parse(`${'['.repeat(150)}${value}${']'.repeat(150)}`));
    expect((await review({ 's.json': deep(1) }, { 's.json': deep(2) })).kinds).toBe('unknown');
  });

  test.each([
    ['a used one is calculated from', TIDY['n.rego'], { ...WARD, calculationFunction: 'upper(spare)' }],
    ['a line that is not understood may read', withLine('count(asset) > 1'), WARD],
  ])('an attribute that %s counts as used', async (_, text, ward) => {
    const changed = { 't.json': template([ward, { ...SPARE, sourceAttribute: 'b' }]) };
    expect(
      (await review({ 'n.rego': text, 't.json': template([ward, SPARE]) }, changed)).effects,
    ).toMatchObject(saying('"spare"'));
  });
});

describe('one ID in several files', () => {
  const TWICE = {
    'dev/a.rego': everyone(),
    'prod/a.rego': everyone(),
    'dev/b.rego': ban(),
    'prod/b.rego': ban(),
  };

  test.each([
    [
      "prod is widened to match dev's",
      { 'dev/a.rego': everyone(), 'prod/a.rego': nursing('all') },
      { 'prod/a.rego': everyone() },
    ],
    ['a Restrict policy is deleted in prod alone', TWICE, { 'prod/b.rego': null }],
    ['a policy is copied to prod', { 'dev/a.rego': everyone() }, { 'prod/a.rego': everyone() }],
    [
      "an Allow policy takes a Restrict policy's ID",
      { 'a.rego': everyone(), 'b.rego': ban() },
      { 'a.rego': everyone('ban') },
    ],
  ])('%s', async (_, before, changes) => {
    const { effects } = await review(before, changes);
    expect(effects).toMatchObject(saying('give each environment a target'));
    expect(effects[0].path).toBe(Object.keys(changes)[0]);
  });

  test.each([
    [
      'both copies are narrowed alike',
      { 'dev/a.rego': nursing('all'), 'prod/a.rego': nursing('all') },
      'loses',
    ],
    ['one copy is narrowed', { 'prod/a.rego': nursing('all') }, 'same'],
    [
      'both copies move',
      { 'dev/b.rego': null, 'prod/b.rego': null, 'dev/c.rego': ban(), 'prod/c.rego': ban() },
      'same',
    ],
  ])('%s', async (_, changes, kinds) => {
    expect((await review(TWICE, changes)).kinds).toBe(kinds);
  });

  test('a copy that goes may be replaced by its rival, although every version is still there', async () => {
    const files = { 'a/a.rego': nursing('all'), 'b/a.rego': everyone() };
    expect((await review(files, { 'a/a.rego': null })).effects).toMatchObject(
      saying('give each environment a target'),
    );
  });

  test('a ban that moves and gets a new ID is still compared with what it was', async () => {
    const moved = ban('new').replace('Restrict', '$&\n#     status: inactive');
    expect(
      (await review({ 'a.rego': everyone(), 'b.rego': ban() }, { 'b.rego': null, 'c.rego': moved })).effects,
    ).toMatchObject(saying('field of the header'));
  });

  test('an action that is added to a shared ruleset may reach the other policies', async () => {
    const shared = (id, who, actions) =>
      nursing(id, { groups: [role(who)], rulesets: [charts(actions)] }).replace(`${id} Ruleset`, 'Shared');
    const files = {
      a: shared('a', 'nurse', 'View'),
      b: shared('b', 'cook', 'View'),
      c: nursing('c', { rulesets: [charts('Edit')] }),
    };
    expect((await review(files, { a: shared('a', 'nurse', ['View', 'Edit']) }, true)).effects).toMatchObject(
      saying('may also change in "b"'),
    );
  });

  test('a policy whose blocks can be mixed in too many ways may match anything', async () => {
    const groups = (suffix) => [...'abcdefg'].map((name) => role(name + suffix));
    const blocks = nursing('a', { groups: groups('2') }).replace(
      /^[^]*?package policy/,
      'package building_blocks',
    );
    expect((await review({ a: nursing('a', { groups: groups('1') }) }, { blocks }, true)).kinds).toBe(
      'unknown',
    );
  });

  test('rivals that a change cannot touch spoil nothing', async () => {
    const rivals = { 'dev/b.rego': ban(), 'prod/b.rego': ban('ban', { groups: [role('cook')] }) };
    expect((await review({ ...rivals, 'a.rego': everyone() }, { 'a.rego': nursing('all') })).kinds).toBe(
      'loses',
    );
  });

  test("under evaluate-by-name, a block that takes another's name may replace it", async () => {
    const files = { 'a.rego': everyone('a', { rulesets: [charts('List')] }), 'n.rego': nursing() };
    const renamed = { 'a.rego': files['a.rego'].replace('a DynamicGroup', 'nursing DynamicGroup') };
    expect((await review(files, renamed, false)).kinds).toBe('same');
    expect((await review(files, renamed, true)).effects).toMatchObject(
      saying('may also change in "nursing"'),
    );
  });

  test('policies that share a ruleset and list their own actions in it are no rivals', async () => {
    const shared = (id, who, action, ...lines) =>
      nursing(id, { groups: [role(who)], rulesets: [charts(action)] })
        .replace(`${id} Ruleset`, 'Shared')
        .replace(`"${who}"`, [`"${who}"`, ...lines].join('\n\t'));
    const files = { 'a.rego': shared('a', 'nurse', 'View'), 'b.rego': shared('b', 'doctor', 'Edit') };
    expect(
      (await review(files, { 'a.rego': shared('a', 'nurse', 'View', 'identity.grade > 1') }, true)).kinds,
    ).toBe('loses');
  });
});

describe('an import deletes nothing', () => {
  test.each([
    ['a deleted Allow policy', { 'a.rego': null }, 'loses'],
    ['a narrower one under a new ID', { 'a.rego': nursing('new') }, 'loses'],
    ['a deleted Restrict policy', { 'b.rego': null }, 'gains'],
  ])('%s takes effect later', async (_, changes, effect) => {
    expect((await review({ 'a.rego': everyone(), 'b.rego': ban() }, changes)).effects).toMatchObject([
      { effect, message: expect.stringContaining('takes effect once the policy is deleted in PlainID') },
    ]);
  });

  test('a ban that is narrowed while its Allow policy is only deleted may let people in', async () => {
    const { effects } = await review(
      { 'a.rego': everyone(), 'b.rego': ban() },
      { 'a.rego': null, 'b.rego': ban('ban', { rulesets: [charts('Edit')] }) },
    );
    expect(effects.filter(({ effect }) => effect !== 'loses')).toMatchObject(saying('may stay in force'));
  });
});

describe('out of steps is unknown', () => {
  // Some request escapes all 410 rulesets, and the search goes one level deeper for each.
  const ladder = Array.from({ length: 410 }, (_, n) =>
    charts('View', `not asset.a${n} == 1`, `not asset.b${n} == 1`),
  );

  test('for a ban that goes', async () => {
    const files = { a: everyone(), b: ban(), c: ban('deep', { rulesets: ladder }) };
    expect((await review(files, { b: null })).effects).toMatchObject(saying('limit on steps'));
  });

  test('for a policy with several groups', async () => {
    const added = nursing('new', { groups: [role('nurse'), role('cook')] });
    expect((await review({ a: everyone('deep', { rulesets: ladder }) }, { added })).effects).toMatchObject(
      saying('limit on steps'),
    );
  });
});

describe('readings', () => {
  test("swapping a helper's parameters is a change", async () => {
    const withHelper = (parameters) =>
      `${nursing('a', { rulesets: [charts('View', 'near(asset, identity)')] })}\nnear(${parameters}) if asset.level < identity.level\n`;
    expect(
      (await review({ a: withHelper('asset, identity') }, { a: withHelper('identity, asset') })).kinds,
    ).toContain('unknown');
  });

  test("a wider rule about the agent may let staff in, though they are the policy's only group", async () => {
    const trusting = (level) =>
      nursing('a', {
        rulesets: [charts('View', 'identity.template == "Agents"', `identity.trust > ${level}`)],
      });
    expect((await review({ a: trusting(5) }, { a: trusting(1) })).effects).toMatchObject(
      saying('acting with one of `Agents` whose `trust` is above 1'),
    );
  });

  test("METADATA with tabs as in PlainID's samples, and a numbered group, are read", async () => {
    const sample = (second) =>
      policy('s', { groups: [role('nurse'), role(second)], rulesets: [charts()] })
        .replaceAll('#     ', '# \t')
        .replace(
          'Allow',
          'Allow\n#   applications:\n#     - id: ward\n#     customAttributes:\n#         name: x',
        )
        .replace(/(dynamic_group[^]*dynamic_group)/, '$11');
    const { rows } = await review({ s: sample('cook') }, { s: sample('porter') });
    expect(rows[0]).toMatchObject({
      effect: 'gains',
      who: ['`Staff` whose `role` is "porter"'],
      when: expect.arrayContaining(['in the application `ward`']),
    });
  });
});

describe('every gain is told', () => {
  const rowsOf = async (before, after) =>
    (await review(before ? { a: before } : {}, { a: after })).rows.filter(({ effect }) => effect !== 'loses');

  test('each group of a new policy', async () => {
    const [{ who }] = await rowsOf(
      undefined,
      nursing('a', { groups: ['nurse', 'intern', 'visitor'].map(role) }),
    );
    expect(who.map((one) => /"(.*)"/.exec(one)[1])).toEqual(['nurse', 'intern', 'visitor']);
  });

  test('each of its ranges', async () => {
    expect(await rowsOf(undefined, nursing('a', { ranges: ['192.0.2.0/24', '0.0.0.0/0'] }))).toMatchObject([
      { when: ['from 192.0.2.0/24, or from 0.0.0.0/0'] },
    ]);
  });

  test('each ruleset that a new group gets', async () => {
    const rulesets = [charts('View'), charts('Delete')];
    const rows = await rowsOf(
      nursing('a', { rulesets }),
      nursing('a', { rulesets, groups: [role('nurse'), role('intern')] }),
    );
    expect(rows).toMatchObject(
      ['`View`', '`Delete`'].map((actions) => ({ actions, who: ['`Staff` whose `role` is "intern"'] })),
    );
  });

  test('each of seven new rulesets', async () => {
    const actions = [...'ABCDEFG'];
    const rows = await rowsOf(
      nursing('a'),
      nursing('a', { rulesets: ['View', ...actions].map((one) => charts(one)) }),
    );
    expect(rows.map((row) => row.actions)).toEqual(actions.map((one) => `\`${one}\``));
  });

  test('what may be gained, beside what is', async () => {
    const groups = [role('nurse'), role('intern'), staff('regex.match(".*", identity.role)')];
    expect(await rowsOf(nursing('a'), nursing('a', { groups }))).toMatchObject([
      { effect: 'gains', who: [expect.stringContaining('intern')] },
      { effect: 'unknown', who: [expect.stringContaining('regex.match')] },
    ]);
  });

  test('a gain stays certain beside a group that is not understood', async () => {
    const groups = [role('nurse'), staff('regex.match(".*", identity.role)')];
    const rows = await rowsOf(
      nursing('a', { rulesets: [charts('View', 'asset.level < 2')] }),
      nursing('a', { groups }),
    );
    expect(rows.filter(({ effect }) => effect === 'gains')).toMatchObject([
      { who: [expect.stringContaining('nurse')] },
    ]);
  });

  test('one value added to a list of 3,000 is that value', async () => {
    const listing = (count) =>
      nursing('a', {
        groups: [
          staff(`identity.id in ${JSON.stringify(Array.from({ length: count }, (_, index) => `u${index}`))}`),
        ],
      });
    expect(await rowsOf(listing(3000), listing(3001))).toMatchObject([
      { who: ['`Staff` whose `id` is "u3000"'] },
    ]);
  });

  test('an action that another policy gave is left out of the row', async () => {
    const { rows } = await review(
      { a: everyone() },
      { b: nursing('b', { rulesets: [charts(['View', 'Edit'])] }) },
    );
    expect(rows).toMatchObject([{ actions: '`Edit`' }]);
  });

  test('a lifted ban is told without the longer list of the policy that grants', async () => {
    const wide = nursing('n', { groups: [staff('identity.role in ["porter", "nurse"]')] });
    const { rows } = await review({ n: wide, b: ban() }, { b: null });
    expect(rows).toMatchObject([{ effect: 'gains', who: ['`Staff` whose `role` is "porter"'] }]);
  });

  test.each([
    [
      { n: nursing('n', { groups: [role('nurse'), role('cook')] }) },
      'What it newly matches is already granted by "all" (a).',
    ],
    [{ n: null }, 'What it no longer matches is still granted by "all" (a).'],
    [{ n: `# A comment\n\n${nursing('n')}` }, 'Its rules are the same as before.'],
    [
      { b: ban('ban', { rulesets: [charts('Burn')] }) },
      'What it newly matches is not granted by any policy.',
    ],
  ])('a change without effect says why (%#)', async (changes, why) => {
    expect(await review({ a: everyone(), n: nursing('n') }, changes)).toMatchObject({
      kinds: 'same',
      why: [why],
    });
  });
});

// Which policies a proof may rest on, and which changes the review must not pass over.
import { reviewAccess } from '../../src/analyses/access/review.js';
import { ExpectationChecker } from '../../src/analyses/expect/check.js';
import { parseExpectations } from '../../src/analyses/expect/entries.js';
import { application, charts, json, native, nursing, role, staff } from '../support/policies.js';
import { changeOf, workspaceWith } from '../support/workspaces.js';

/** @param changes the files that differ afterwards. `null` deletes one */
async function review(before, changes) {
  const after = Object.fromEntries(
    Object.entries({ ...before, ...changes }).filter(([, text]) => text !== null),
  );
  const { effects } = reviewAccess(await changeOf(before, after));
  const unknown = effects.filter(({ effect }) => effect === 'unknown');
  return {
    effects: [...new Set(effects.map(({ effect }) => effect))].sort(),
    unknownPaths: [...new Set(unknown.map(({ member }) => member.address.path))],
    doubt: unknown[0]?.doubt,
    rowCount: unknown.flatMap(({ rows }) => rows).length,
  };
}

async function statusOf(files, entry) {
  const { entries } = parseExpectations(json({ expectations: [{ name: 'Entry', ...entry }] }));
  const { failures } = new ExpectationChecker(await workspaceWith(files), entries).check(entries[0]);
  return failures[0]?.status ?? 'held';
}

const SAME = { effects: [] };
const NARROWS = { effects: ['loses'] };
const unknownAt = (path, reason) => ({ unknownPaths: [path], doubt: expect.stringContaining(reason) });

describe('environments in one target', () => {
  const parts = { applications: ['ward', 'lab'] };
  const narrow = nursing('view', parts);
  const wide = nursing('view', { ...parts, groups: [role('nurse'), role('temp')] });
  const restrict = (id = 'ban', groups = [role('temp')]) =>
    nursing(id, { ...parts, accessType: 'Restrict', groups });
  const copies = (text, first = 'dev', second = 'prod') => ({
    [`${first}/a.rego`]: text,
    [`${second}/a.rego`]: text,
  });
  const TEMPS = { identity: { template: 'Staff', role: 'temp' }, deny: ['View'] };

  test('a Restrict policy in dev/ does not cover the copy in prod/', async () => {
    const ban = { 'dev/ban.rego': restrict() };
    expect(await review({ ...copies(narrow), ...ban }, copies(wide))).toMatchObject(
      unknownAt('prod/a.rego', 'has no copy for "prod"'),
    );
    expect(await statusOf({ ...copies(wide), ...ban }, TEMPS)).toBe('undecided');
  });

  test.each([
    ['each folder has a copy', { 'dev/ban.rego': restrict(), 'prod/x/ban.rego': restrict() }],
    [
      'each folder has it under another ID',
      { 'dev/ban.rego': restrict('d'), 'prod/ban.rego': restrict('p') },
    ],
    ['it lies beside the folders', { 'shared/ban.rego': restrict() }],
  ])('it covers both where %s', async (_, bans) => {
    expect(await review({ ...copies(narrow), ...bans }, copies(wide))).toMatchObject(SAME);
    expect(await statusOf({ ...copies(wide), ...bans }, TEMPS)).toBe('held');
  });

  test.each([
    ['allow/dev/a.rego', 'allow/prod/a.rego', 'bans/dev/ban.rego', 'bans/prod/ban.rego'],
    ['p/a.dev.rego', 'p/a.prod.rego', 'p/ban.dev.rego', 'p/ban.prod.rego'],
    ['prod/eu/a.rego', 'prod/us/a.rego', 'prod/eu/ban.rego', 'prod/us/ban.rego'],
    ['new/a.rego', 'a.rego', 'new/ban.rego', 'ban.rego'],
  ])('%s and %s are environments too', async (first, second, firstBan, secondBan) => {
    const files = { [first]: narrow, [second]: narrow, [firstBan]: restrict() };
    const changes = { [first]: wide, [second]: wide };
    expect(await review(files, changes)).toMatchObject(unknownAt(second, 'has no copy'));
    expect(await review({ ...files, [secondBan]: restrict() }, changes)).toMatchObject(SAME);
  });

  test('a Restrict policy in dev/ covers a policy that only dev/ has, and can be tightened', async () => {
    const files = {
      ...copies(nursing('both', { rulesets: [charts('Print')] })),
      'dev/b.rego': narrow,
      'dev/ban.rego': restrict(),
    };
    expect(await review(files, { 'dev/b.rego': wide })).toMatchObject(SAME);
    expect(
      await review(files, { 'dev/ban.rego': restrict('ban', [role('temp'), role('nurse')]) }),
    ).toMatchObject(NARROWS);
  });

  test.each([
    ['a Restrict policy out of prod/', 'prod/x.rego', 'dev/x.rego', restrict()],
    [
      'a grant into prod/',
      'dev/x.rego',
      'prod/x.rego',
      nursing('x', { ...parts, rulesets: [charts('Edit')] }),
    ],
    [
      'a mask out of prod/',
      'prod/x.rego',
      'dev/x.rego',
      nursing('x', { ...parts, rulesets: [charts('MASK')] }),
    ],
  ])('moving %s is unknown, and moving it within its environment is no change', async (_, from, to, text) => {
    const files = { ...copies(wide), [from]: text };
    expect(await review(files, { [from]: null, [to]: text })).toMatchObject({ effects: ['unknown'] });
    expect(await review(files, { [from]: null, [from.replace('x', 'y/x')]: text })).toMatchObject(SAME);
  });

  test('an environment is still known when the change deletes its only copy', async () => {
    const changes = { 'dev/a.rego': null, 'prod/a.rego': wide };
    expect(await review({ ...copies(narrow), 'dev/ban.rego': restrict() }, changes)).toMatchObject(
      unknownAt('prod/a.rego', 'has no copy for "prod"'),
    );
  });

  test('a grant that only dev/ has does not hide the same grant coming to prod/', async () => {
    const files = { ...copies(narrow), 'dev/temps.rego': nursing('d', { ...parts, groups: [role('temp')] }) };
    const changes = { 'prod/temps.rego': nursing('p', { ...parts, groups: [role('temp')] }) };
    expect(await review(files, changes)).toMatchObject(
      unknownAt('prod/temps.rego', 'has no copy for "prod"'),
    );
  });

  test.each([
    ['are named after them', 'ward', 'lab', {}],
    [
      'hold their exports',
      'The ward',
      'The lab',
      {
        'The ward/app.json': application('ward', ['Charts']),
        'The lab/app.json': application('lab', ['Charts']),
      },
    ],
  ])(
    "a backup's folders for applications are one environment where they %s",
    async (_, first, second, exports) => {
      const files = { ...copies(narrow, first, second), ...exports, [`${first}/ban.rego`]: restrict() };
      expect(await review(files, copies(wide, first, second))).toMatchObject(SAME);
    },
  );

  test('folders whose copies differ are environments, whatever they are called', async () => {
    const files = {
      'ward/a.rego': nursing('view', { applications: ['ward'] }),
      'lab/a.rego': nursing('view', { applications: ['lab'] }),
      'ward/ban.rego': restrict(),
    };
    const changes = { 'lab/b.rego': nursing('b', { applications: ['lab'], groups: [role('temp')] }) };
    expect(await review(files, changes)).toMatchObject(unknownAt('lab/b.rego', 'has no copy for "lab"'));
  });

  test('folders that each hold the same application are still environments', async () => {
    const app = application('ward', ['Charts']);
    const files = {
      ...copies(narrow),
      'dev/app.json': app,
      'prod/app.json': app,
      'dev/ban.rego': restrict(),
    };
    expect(await review(files, copies(wide))).toMatchObject(
      unknownAt('prod/a.rego', 'has no copy for "prod"'),
    );
  });
});

describe('a grant that waits for its link', () => {
  const BILLING = ['asset.template == "Billing"', 'action.id in ["Delete"]'];
  const APP = { 'app.json': application('ward', ['Charts']) };
  const granting = (rulesets, applications = ['ward']) => nursing('a', { applications, rulesets });
  const NOBODY = { asset: { template: 'Billing' }, deny: 'all' };

  test.each([
    ['names the asset type', BILLING],
    ['names it beside a linked one', ['asset.template in ["Billing", "Charts"]', 'action.id in ["View"]']],
    ['describes it', ['startswith(asset.template, "Bill")', 'action.id in ["Delete"]']],
  ])('a new ruleset that %s is unknown, with its rows', async (_, ruleset) => {
    const changes = { 'a.rego': granting([charts(), ruleset]) };
    expect(await review({ ...APP, 'a.rego': granting([charts()]) }, changes)).toMatchObject({
      effects: ['unknown'],
      rowCount: 1,
      ...unknownAt('a.rego', 'made after the import'),
    });
    expect(await statusOf({ ...APP, ...changes }, NOBODY)).toBe('undecided');
  });

  test('lifting a Restrict policy from it is unknown', async () => {
    const ban = (groups) =>
      nursing('ban', { accessType: 'Restrict', applications: ['ward'], groups, rulesets: [BILLING] });
    const files = { ...APP, 'a.rego': granting([BILLING]), 'ban.rego': ban([staff()]) };
    expect(await statusOf(files, NOBODY)).toBe('held');
    expect(await review(files, { 'ban.rego': ban([role('temp')]) })).toMatchObject(
      unknownAt('ban.rego', 'made after the import'),
    );
  });

  test('it does not spoil other edits to its policy or its application', async () => {
    const files = { ...APP, 'a.rego': granting([charts(['View', 'Edit']), BILLING]) };
    expect(await review(files, { 'a.rego': granting([charts(), BILLING]) })).toMatchObject(NARROWS);
    expect(await review(files, { 'app.json': application('ward', ['Charts', 'Menus']) })).toMatchObject(SAME);
  });

  test('an application without the asset type adds nothing to a policy that works through another', async () => {
    const exports = { ...APP, 'desk.json': application('desk', ['Billing']) };
    const changes = { 'a.rego': granting([BILLING], ['desk', 'ward']) };
    expect(await review({ ...exports, 'a.rego': granting([BILLING], ['desk']) }, changes)).toMatchObject(
      SAME,
    );
    expect(await statusOf({ ...exports, ...changes }, { ...NOBODY, application: 'ward' })).toBe('held');
  });
});

describe('masking', () => {
  const masking = (actions, parts) => nursing('mask', { rulesets: [charts(actions)], ...parts });
  const everyone = masking(['View', 'MASK'], { groups: [staff()] });

  test.each(['MASK', 'mask', 'Encrypt'])('losing %s is unknown', async (action) => {
    expect(
      await review({ 'm.rego': masking(['View', action]) }, { 'm.rego': masking('View') }),
    ).toMatchObject(unknownAt('m.rego', `may lose ${action}`));
  });

  test.each([
    ['a smaller group', { 'm.rego': masking(['View', 'MASK']) }, 'm.rego'],
    ['a deleted policy', { 'm.rego': null }, 'm.rego'],
    [
      'a new Restrict policy',
      { 'ban.rego': nursing('ban', { accessType: 'Restrict', rulesets: [charts('MASK')] }) },
      'ban.rego',
    ],
  ])('so is losing it through %s', async (_, changes, path) => {
    expect(await review({ 'm.rego': everyone }, changes)).toMatchObject(unknownAt(path, 'in clear'));
  });

  test('a rule that describes the action grants it too', async () => {
    const rulesets = [['asset.template == "Charts"', 'startswith(action.id, "MASK")']];
    const before = { 'm.rego': nursing('m', { groups: [staff()], rulesets }) };
    expect(await review(before, { 'm.rego': nursing('m', { rulesets }) })).toMatchObject(
      unknownAt('m.rego', 'in clear'),
    );
  });

  test("a ruleset without actions grants its template's MASK", async () => {
    const anyAction = (groups) => nursing('m', { groups, rulesets: [['asset.template == "Charts"']] });
    const template = (actionId) => json({ templateId: 'Charts', attributes: [], actions: [{ actionId }] });
    const narrowing = (actionId) =>
      review(
        { 't.json': template(actionId), 'm.rego': anyAction([staff()]) },
        { 'm.rego': anyAction([role('nurse')]) },
      );
    expect(await narrowing('MASK')).toMatchObject(unknownAt('m.rego', 'in clear'));
    expect(await narrowing('View')).toMatchObject(NARROWS);
  });

  test('other losses, and a mask that another policy keeps, only narrow', async () => {
    expect(
      await review({ 'm.rego': masking(['View', 'MASK']) }, { 'm.rego': masking('MASK') }),
    ).toMatchObject(NARROWS);
    const restrictsView = { 'ban.rego': nursing('ban', { accessType: 'Restrict' }) };
    expect(await review({ 'm.rego': everyone }, restrictsView)).toMatchObject(NARROWS);
    const kept = {
      'm.rego': everyone,
      'k.rego': nursing('k', { groups: [staff()], rulesets: [charts('MASK')] }),
    };
    expect(await review(kept, { 'm.rego': masking('View') })).toMatchObject(NARROWS);
  });

  const vendor = (groups, vendorPolicyKind) =>
    nursing('v', { groups }).replace(
      /# {5}accessType.*\n/,
      `$&#     policyUse: SAAS_APPLICATIONS\n#     applications: ${JSON.stringify([{ id: 'db', attributes: { vendorPolicyKind } }])}\n`,
    );

  test.each(['Masking Policy', undefined])(
    'leaving a vendor policy of the kind %s is unknown, whoever else grants',
    async (kind) => {
      const files = { 'v.rego': vendor([staff()], kind), 'all.rego': nursing('all', { groups: [staff()] }) };
      expect(await review(files, { 'v.rego': vendor([role('nurse')], kind) })).toMatchObject(
        unknownAt('v.rego', 'may be a masking policy'),
      );
    },
  );

  test('leaving a row access policy only narrows, and a change of use is unknown', async () => {
    const rows = vendor([staff()], 'Row Access Policy');
    expect(
      await review({ 'v.rego': rows }, { 'v.rego': vendor([role('nurse')], 'Row Access Policy') }),
    ).toMatchObject(NARROWS);
    expect(
      await review({ 'v.rego': rows }, { 'v.rego': rows.replace(/# {5}policyUse.*\n/, '') }),
    ).toMatchObject({ effects: ['unknown'] });
  });
});

describe('native policies', () => {
  const before = { 'n.json': json(native()) };

  test('a description or a tag changes nothing', async () => {
    const described = { ...native(), description: 'Rows', customAttributes: { regulatoryTags: ['GDPR'] } };
    expect(await review(before, { 'n.json': json(described) })).toMatchObject(SAME);
  });

  test.each([
    ['the code', json(native()).replace('SELECT 1', 'SELECT  1')],
    ['the order', json(native()).replace('"order": 1', '"order": 2')],
    ['a field that is not known', json({ ...native(), enabled: true })],
    ['a key that is given twice', json(native()).replace('"accessType"', '"accessType": "Restrict", $&')],
  ])('%s is unknown', async (_, text) => {
    expect(await review(before, { 'n.json': text })).toMatchObject({ effects: ['unknown'] });
  });
});

describe('mapper sets', () => {
  const ROLE = { origin: 'jobCode', target: 'role' };
  const DESK = { origin: 'room', target: 'desk' };
  const mapperSet = (mappings, type = 'IDENTITY_ATTRIBUTES') =>
    json({ mapperSetId: 'm', linkedSources: [{ sourceId: 's', mappers: [{ type, mappings }] }] });
  const files = { 'a.rego': nursing(), 'm.json': mapperSet([ROLE]) };
  const UNKNOWN = unknownAt('m.json', 'people may get other attributes');

  test('a new mapping for an attribute that no policy reads changes nothing', async () => {
    expect(await review(files, { 'm.json': mapperSet([ROLE, DESK]) })).toMatchObject(SAME);
  });

  test.each([
    ['a policy reads it', { 'b.rego': nursing('b', { groups: [staff('identity.Desk == "1"')] }) }],
    ['a line is not understood', { 'b.rego': nursing('b', { groups: [staff('count(identity) > 3')] }) }],
    ['a policy cannot be read', { 'b.rego': `${nursing('b')}}` }],
    ['a native policy mentions it', { 'n.json': json(native()).replace('SELECT 1', '{{identity.desk}}') }],
    [
      'a source is filtered by it',
      { 's.json': json({ sourceId: 's', sourceType: 'DB', sourceMetaData: { filter: '{desk}' } }) },
    ],
  ])('it is unknown if %s', async (_, more) => {
    expect(await review({ ...files, ...more }, { 'm.json': mapperSet([ROLE, DESK]) })).toMatchObject(UNKNOWN);
  });

  test('so it is if a file is not checked out', async () => {
    const change = await changeOf(files, { ...files, 'm.json': mapperSet([ROLE, DESK]) });
    const unreadPaths = [
      {
        address: { absolute: '/b.rego', path: 'b.rego' },
        reason: 'This is not checked out',
        mayHaveChanged: false,
      },
    ];
    const { effects } = reviewAccess({ ...change, after: { ...change.after, unreadPaths } });
    expect(effects).toMatchObject([{ effect: 'unknown' }]);
  });

  test('so is a new mapping that correlates two sources', async () => {
    const before = { ...files, 'm.json': mapperSet([ROLE], 'CORRELATION') };
    expect(await review(before, { 'm.json': mapperSet([ROLE, DESK], 'CORRELATION') })).toMatchObject(UNKNOWN);
  });

  test('a changed API mapper set is unknown, unless only its description changed', async () => {
    const apiMappers = (matchPattern, description) =>
      json({
        data: {
          apiMappersSetId: 'api',
          description,
          applicationIds: ['ward'],
          apiMappers: [{ mapperId: 'a', matchPattern }],
        },
      });
    const before = { 'a.rego': nursing(), 'api.json': apiMappers('/charts') };
    expect(await review(before, { 'api.json': apiMappers('/*') })).toMatchObject(
      unknownAt('api.json', 'API mapper set api'),
    );
    expect(await review(before, { 'api.json': apiMappers('/charts', 'Charts') })).toMatchObject(SAME);
  });
});

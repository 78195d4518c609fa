import { TENANT } from '../../stand-ins/plainid.js';
import {
  command,
  containing,
  gate,
  gatePullRequest,
  replying,
  staged,
  variablesFor,
} from '../support/harness.js';
import { invalidRego, json, many, native, rego } from '../support/policies.js';

const PLAN = { plan: true };
const plans = ({ report }) => Object.fromEntries(report.policies.map(({ path, plan }) => [path, plan]));
const asExported = (text) =>
  text
    .replace('accessType: Allow', `$&\n#     sourceEnvironmentId: ${TENANT.environmentId}`)
    .replace('kind: Ruleset', '$&\n#     id: 5c1d');

const FILES = {
  'bad.rego': invalidRego('bad'),
  'edited.rego': rego('edited', { accessType: 'Restrict' }),
  'native.json': json(native('native')),
  'new.rego': rego('new'),
  'same.rego': rego('a b/c&d'),
};
const deployed = {
  bad: rego('bad'),
  edited: asExported(rego('edited')),
  native: native('native'),
  'a b/c&d': asExported(rego('a b/c&d')),
};

test('the summary, the comment and the command show the counts, the diff and a changed accessType', async () => {
  const run = await gatePullRequest(FILES, { ...PLAN, comment: 'always' }, {}, { server: { deployed } });
  expect(plans(run)).toEqual({
    'bad.rego': undefined,
    'edited.rego': 'change',
    'native.json': 'unchanged',
    'new.rego': 'create',
    'same.rego': 'unchanged',
  });

  const { stdout } = await command(['--plan'], { cwd: run.workspace, env: variablesFor(run.server) });
  for (const shown of [run.summary, run.github.comments[0].body, stdout]) {
    expect(shown).toContain('Plan: 1 to create, 1 to change, 2 unchanged');
    expect(shown).toContain('accessType changes from Allow to Restrict');
    expect(shown).toMatch(
      /--- deployed\n\+\+\+ proposed\n[^]*^-# +accessType: Allow$[^]*^\+# +accessType: Restrict$/m,
    );
    expect(shown).not.toContain(TENANT.environmentId);
  }
  expect(run.summary).toContain('<details><summary>Change edited.rego</summary>');
});

test('it never writes to PlainID, and exports only valid updates', async () => {
  const { requests } = (await gate(FILES, PLAN, { server: { deployed } })).server;
  const beyondValidation = requests.filter(({ path }) => !path.endsWith('/validation'));
  expect(beyondValidation.map(({ method, query }) => `${method} ${query.get('filter[id]')}`).sort()).toEqual([
    'GET a b/c&d',
    'GET edited',
    'GET native',
  ]);
});

test('without plan nothing is exported', async () => {
  const { requests } = (await gate(FILES, {}, { server: { deployed } })).server;
  expect(requests.map(({ method }) => method)).toEqual(Array(5).fill('POST'));
});

test.each([
  ['is refused', replying(403)],
  ['fails', replying(500)],
  ['finds nothing', replying(404)],
  ['is a login page', replying(200, '<html>')],
  ['is empty', replying(200, '')],
  ['is another policy', replying(200, rego('other'))],
])('an export that %s is unknown, with one warning and the same verdict', async (_, act) => {
  const server = { deployed: { p000: '', p001: '' }, ...staged(act, ({ method }) => method === 'GET') };
  const run = await gate(many(2), { ...PLAN, retries: 0, 'fail-on': 'warning' }, { server });
  expect(Object.values(plans(run))).toEqual(['unknown', 'unknown']);
  expect([run.status, run.notes('warning')]).toEqual([0, containing('unknown for 2 policies')]);
});

test('many long diffs stay within the size limits', async () => {
  const long = (id) =>
    rego(id, { more: Array.from({ length: 500 }, (_, n) => `asset.amount != ${n} # ${'x'.repeat(100)}`) });
  const old = Object.fromEntries(
    Object.keys(many(30)).map((name) => [name.slice(0, 4), rego(name.slice(0, 4))]),
  );
  const run = await gatePullRequest(
    many(30, long),
    { ...PLAN, comment: 'always' },
    {},
    { server: { deployed: old } },
  );
  for (const page of [run.summary, run.github.comments[0].body]) {
    expect(page).toMatch(/30 to change[^]*Left out to fit the size limit:\*\* \d+ diffs/);
  }
});

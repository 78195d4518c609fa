import { command, containing, folder, gate } from '../support/harness.js';
import { application, rego } from '../support/policies.js';

const TREE = {
  'p/ok.rego': rego('ok'),
  'p/drafts/d.rego': rego('d'),
  'p/a_test.rego': rego('t'),
  'policies/team-a/a.rego': rego('a'),
  'apps/app.json': '{}',
};
const said = ({ status, annotations }) => [
  status,
  ...annotations.map(({ level, message }) => `${level}: ${message}`),
];

test.each([
  ['p/{ok,bda}.rego', 1, /^error: The file "p\/bda.rego" \(from "p\/\{ok,bda\}.rego"\) does not exist/],
  ['{p,polices}', 0, /^warning: The pattern "polices" .* matches no policy file. Did you mean "policies"/],
  ['p\napps', 0, /^warning: The pattern "apps" matches no policy file/],
  ['!p/drafts\np', 0, /^warning: The exclusion "!p\/drafts" removes nothing, as a later line/],
  ['p\n!drafts', 0, /^warning: .*write "!\*\*\/drafts"/],
  ['p\n!*_test.rego', 0, /^warning: .*write "!\*\*\/\*_test.rego"/],
])('the patterns %j', async (policies, status, message) => {
  expect(said(await gate(TREE, { policies }))).toEqual([status, ...containing(message)]);
});

test.each(['p\n!p/drafts\np/drafts/d.rego', 'p\n!p/none\n!**/*.tmp', '{p,policies}/**/*.rego'])(
  'the patterns %j get no hint',
  async (policies) => expect(said(await gate(TREE, { policies }))).toEqual([0]),
);

test('exclusions alone start from the working directory', async () => {
  expect(Object.keys((await gate(TREE, { policies: '!p' })).statuses)).toEqual(['policies/team-a/a.rego']);
});

describe('under allow-empty', () => {
  test.each([
    ['polices', 'Did you mean "policies"'],
    ['policy/**/*.rego', 'Did you mean "policies"'],
    ['policies/taem-a', 'Did you mean "policies/team-a"'],
    ['p/*.rgeo', 'Did you mean the ending ".rego"'],
    ['p policies', 'put each on its own line'],
    ['- p', 'Remove the leading'],
    ['"p"', 'Remove the quotes'],
    ['gone.rego', 'does not exist'],
  ])('%j stays an error', async (policies, cause) => {
    expect(said(await gate(TREE, { policies, 'allow-empty': true }))).toEqual([1, ...containing(cause)]);
  });

  test('a missing checkout stays an error', async () => {
    expect(said(await gate({}, { 'allow-empty': true }))).toEqual([1, ...containing('actions/checkout')]);
  });

  test.each(['apps', 'q', 'policies/team-b', 'not yet/*.rego'])(
    '%j, with no policies yet, passes',
    async (policies) => {
      expect(said(await gate(TREE, { policies, 'allow-empty': true }))).toEqual([
        0,
        ...containing('allow-empty permits'),
      ]);
    },
  );
});

test('a pattern that selects only exports is no mistake', async () => {
  const files = { ...TREE, 'apps/app.json': application('app', ['Loans']) };
  expect(await gate(files, { policies: 'p\napps' })).toMatchObject({ status: 0, annotations: [] });
});

test("under --allow-empty, a missing folder may have an option's name", async () => {
  const run = await command(['--mode', 'offline', '--allow-empty', 'access'], { cwd: folder() });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('allow-empty permits') });
});

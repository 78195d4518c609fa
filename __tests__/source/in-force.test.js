// A proof rests only on what is known to be in force.
import { command, origin, plainId, replying, staged, variablesFor } from '../support/harness.js';
import { writeFiles } from '../../stand-ins/git.js';
import { policy } from '../support/policies.js';

const employees = (...lines) => ['identity.template == "Employees"', ...lines];
const viewLoans = ['asset.template == "Loans"', 'action.id in ["View"]'];
const allow = (titles, id = 'view') =>
  policy(id, { groups: [employees(`identity.title in ${JSON.stringify(titles)}`)], rulesets: [viewLoans] });
const NARROW = allow(['officer']);
const WIDE = allow(['officer', 'temp']);
const RESTRICT = policy('no-temps', {
  accessType: 'Restrict',
  groups: [employees('identity.title == "temp"')],
  rulesets: [viewLoans],
});
const RULES = `expectations:
  - name: Temps never view loans
    identity: { template: Employees, title: temp }
    asset: { template: Loans }
    deny: [View]
`;

async function run(before, changes, server, ...flags) {
  const { root } = origin({ 'rules.yml': RULES, ...before });
  writeFiles(root, changes);
  const { stdout } = await command(
    ['--access', 'report', '--expect', 'rules.yml', '--format', 'json', ...flags],
    {
      cwd: root,
      env: variablesFor(await plainId(server)),
    },
  );
  const { access, expectations } = JSON.parse(stdout);
  return {
    access: access.result,
    doubts: access.changes.map(({ doubt }) => doubt),
    expectation: expectations[0].status,
    message: expectations[0].message,
  };
}

const answering = (id, data) =>
  staged(replying(200, { data }), ({ body }) => String(body).includes(`policyId: ${id}`));
const REJECTED = { validationErrors: [{ code: 'PACV-009', message: 'Refused.' }] };
const INCOMPLETE = { validationErrors: [], isPolicyCompleted: false };
const DEPLOYED = { view: NARROW, 'no-temps': RESTRICT };
const FILES = { 'view.rego': NARROW, 'no-temps.rego': RESTRICT };
const saying = (reason) => ({
  access: 'unknown',
  doubts: [expect.stringContaining(reason)],
  expectation: 'undecided',
  message: expect.stringContaining(reason),
});

describe('a policy is widened to people whom a Restrict policy forbids', () => {
  test('nobody gains while nothing speaks against that policy', async () => {
    const answers = await run(FILES, { 'view.rego': WIDE }, { deployed: DEPLOYED }, '--plan');
    expect(answers).toMatchObject({ access: 'same', expectation: 'held' });
  });

  test.each([
    ['PlainID rejects', answering('no-temps', REJECTED), ['--ignore', 'PACV-009 no-temps.rego']],
    ['as incomplete', answering('no-temps', INCOMPLETE), []],
    ['is inactive in PlainID', { deployed: DEPLOYED, inactive: ['no-temps'] }, ['--plan']],
  ])('it is unknown if the run has evidence: "%s"', async (reason, server, flags) => {
    expect(await run(FILES, { 'view.rego': WIDE }, server, ...flags)).toMatchObject(saying(reason));
  });

  test('an error that the offline checks find is evidence too', async () => {
    const faulty = RESTRICT.replace('import rego.v1', 'import rego.v1\nimport rego.v2');
    const answers = await run(
      { ...FILES, 'no-temps.rego': faulty },
      { 'view.rego': WIDE },
      {},
      '--mode',
      'offline',
    );
    expect(answers).toMatchObject(saying('The offline checks find an error'));
  });
});

test('a grant is not "already granted" by an Allow policy that PlainID rejects', async () => {
  const files = { 'view.rego': NARROW, 'old.rego': allow(['temp'], 'old') };
  const flags = ['--ignore', 'PACV-009 old.rego'];
  expect(await run(files, { 'view.rego': WIDE }, {})).toMatchObject({ access: 'same' });
  expect(await run(files, { 'view.rego': WIDE }, answering('old', REJECTED), ...flags)).toMatchObject({
    access: 'unknown',
    doubts: [expect.stringContaining('PlainID rejects')],
  });
});

test('narrowing a policy that PlainID has always marked incomplete only narrows', async () => {
  const answers = await run({ 'view.rego': WIDE }, { 'view.rego': NARROW }, answering('view', INCOMPLETE));
  expect(answers).toMatchObject({ access: 'narrows', expectation: 'held' });
});

test('against what is deployed, a rejected file leaves the deployed version in force', async () => {
  const server = { deployed: { view: WIDE }, ...answering('view', REJECTED) };
  const flags = ['--against', 'deployed', '--ignore', 'PACV-009 view.rego'];
  expect(await run({ 'view.rego': NARROW }, {}, server, ...flags)).toMatchObject({
    expectation: 'undecided',
  });
});

// An expectation holds only where that is proved. Each case stands for one check, and gets another status without it.
import {
  ban,
  buried,
  everyPigeon,
  filesOf,
  LFS_POINTER,
  offline,
  saying,
  sharedHoles,
  targetsOf,
  withField,
} from '../support/guards.js';
import { folder, origin } from '../support/harness.js';
import { json, native, rego } from '../support/policies.js';

const fileOf = (entry) => json({ expectations: [{ name: 'Entry', ...entry }] });
const OFFICERS = { identity: { template: 'Employees', title: 'officer' }, asset: { template: 'Loans' } };
const ALLOW = { ...OFFICERS, allow: ['View'] };
const DENY = { ...OFFICERS, deny: ['View'] };
const CLAIMS = rego('claims', { template: 'Claims' });

/** @param cases each a name, the policies and an entry. One run checks each as a target. */
async function expectUndecided(cases) {
  const names = cases.map(([name]) => name);
  const cwd = folder({
    ...filesOf(cases.map(([, policies]) => policies)),
    ...Object.fromEntries(cases.map(([, , entry], index) => [`${index}.yml`, fileOf(entry)])),
    ...targetsOf(names, (index) => ({ expect: `${index}.yml` })),
  });
  const run = await offline(cwd, '--targets', 'targets.yml');
  expect(Object.fromEntries(run.expectations.map(({ target, status }) => [target, status]))).toEqual(
    Object.fromEntries(names.map((name) => [name, 'undecided'])),
  );
  return run;
}

test('what may decide an entry either way leaves it undecided', async () => {
  const only = (application, policy) => withField(policy, `applications: [${application}]`);
  const elsewhere = only('other', ban());
  await expectUndecided([
    ['a file that cannot be read may grant', [CLAIMS, LFS_POINTER], DENY],
    ['a file that cannot be read may forbid', [saying(), LFS_POINTER], ALLOW],
    ['a policy in an unexpected place may grant', [CLAIMS, buried(saying())], DENY],
    ['a native policy may grant', [CLAIMS, json(native())], { ...ALLOW, application: 'warehouse' }],
    ['letter case may not matter', saying(), { ...DENY, deny: ['view'] }],
    ['the one application may not allow', [only('web', saying('count(asset.a) > 1')), elsewhere], ALLOW],
    [
      'each application allows a part',
      [only('web', saying('asset.a < 5')), only('desk', rego('b', { more: ['asset.a >= 5'] })), elsewhere],
      { ...ALLOW, asset: { template: 'Loans', a: { min: 0, max: 9 } } },
    ],
  ]);
});

test('out of steps is undecided, and fails a deny', async () => {
  const bans = sharedHoles.map((policy) => policy.replace('Allow', 'Restrict'));
  const run = await expectUndecided([['pigeonholes', [saying(...everyPigeon), ...bans], DENY]]);
  expect(run).toMatchObject({
    status: 1,
    expectations: [{ message: expect.stringContaining('steps') }],
    findings: [{ path: '0.yml', code: 'expectation-undecided', severity: 'error' }],
  });
});

describe('what is not checked out may grant', () => {
  const MAIN = { 'p/claims.rego': CLAIMS, 'e.yml': fileOf(DENY) };
  const UNDECIDED = {
    status: 1,
    expectations: [{ status: 'undecided', message: expect.stringContaining('shared') }],
  };
  const check = (repository, checkout) =>
    offline(repository.checkOut(folder(), repository.sha('main'), checkout), '--expect', 'e.yml');

  test('a file', async () => {
    const repository = origin({ ...MAIN, 'shared/a.rego': saying() });
    expect(await check(repository, { sparse: ['p'] })).toMatchObject(UNDECIDED);
  });

  test('a submodule', async () => {
    const repository = origin({ ...MAIN, '.gitmodules': '[submodule "shared"]\n\tpath = shared\n' });
    repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.sha('main')},shared`);
    repository.git('commit', '--message', 'Add a submodule');
    expect(await check(repository)).toMatchObject(UNDECIDED);
  });
});

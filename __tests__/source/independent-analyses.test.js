// Turning one analysis on does not change another's answer.
import { git, writeFiles } from '../../stand-ins/git.js';
import { command, origin, plainId, variablesFor } from '../support/harness.js';
import { rego } from '../support/policies.js';

const RULES = `expectations:
  - name: Nobody views claims
    asset: { template: Claims }
    deny: all
  - name: Officers view loans
    identity: { template: Employees, title: officer }
    asset: { template: Loans }
    allow: [View]
`;
const ANALYSES = {
  review: ['--access', 'report'],
  expectations: ['--expect', 'rules.yml'],
  plan: ['--plan'],
};
const LOANS = rego('loans');
const CLAIMS = rego('claims', { template: 'Claims' });

/** Runs the command with some analyses on, and returns the answer of each. */
async function answersOf(cwd, server, names) {
  const flags = names.flatMap((name) => ANALYSES[name]);
  const run = await command(['p', '--format', 'json', ...flags], { cwd, env: variablesFor(server) });
  const report = JSON.parse(run.stdout);
  return {
    exitCode: run.status,
    review: report.access,
    expectations: report.expectations,
    plan: report.policies.map(({ plan }) => plan),
  };
}

test.each([
  ['a generated policy that git ignores', { '.gitignore': 'p/made.rego\n' }, { 'p/made.rego': rego('made') }],
  ['a deleted policy that broke an entry', { 'p/claims.rego': CLAIMS }, { 'p/claims.rego': null }],
])('%s: each analysis answers alone as it does beside the others', async (_, committed, edited) => {
  const { root } = origin({ 'rules.yml': RULES, 'p/loans.rego': LOANS, ...committed });
  writeFiles(root, edited);
  const server = await plainId({ deployed: { loans: LOANS } });

  const together = await answersOf(root, server, Object.keys(ANALYSES));
  expect(together).toMatchObject({ exitCode: 0, expectations: [{ status: 'held' }, { status: 'held' }] });
  for (const name of Object.keys(ANALYSES)) {
    const alone = await answersOf(root, server, [name]);
    expect({ [name]: alone[name] }).toEqual({ [name]: together[name] });
  }
});

test('a branch that is behind is proved as it is checked out, although the review is of its merge', async () => {
  const repository = origin({ 'rules.yml': RULES, 'p/loans.rego': LOANS });
  repository.commit('topic', { 'README.md': 'More words.\n' }, 'main');
  repository.commit('main', { 'p/claims.rego': CLAIMS });
  git(repository.root, 'checkout', '--quiet', 'topic');
  const run = await command(
    ['p', '--mode', 'offline', ...ANALYSES.expectations, ...ANALYSES.review, '--base', 'main'],
    { cwd: repository.root },
  );
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('Expectations: 2 held') });
});

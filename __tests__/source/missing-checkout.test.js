import path from 'node:path';
import { git } from '../../stand-ins/git.js';
import { containing, folder, gate, gateEvent, origin } from '../support/harness.js';
import { rego } from '../support/policies.js';

const MAIN = {
  'p/a.rego': rego('a'),
  'p/e.yml': 'expectations:\n  - name: Nobody approves\n    deny: Approve\n',
  'q/b.rego': rego('b'),
};

describe.each([
  ['an empty workspace', {}],
  ['a workspace in which an earlier step wrote a file', { 'notes.txt': '' }],
])('%s', (_, files) => {
  test.each([{}, { 'changed-only': true }, { access: 'report' }, { access: 'report', 'allow-empty': true }])(
    'gets one message, which names actions/checkout, under %j',
    async (inputs) => {
      const repository = origin(MAIN);
      repository.commit('topic', { 'p/c.rego': rego('c') }, 'main');
      const run = await gateEvent(repository, repository.pullRequest('topic'), inputs, {
        workspace: folder(files),
      });
      expect({ status: run.status, annotations: run.annotations }).toMatchObject({
        status: 1,
        annotations: [{ level: 'error', message: expect.stringContaining('actions/checkout') }],
      });
    },
  );
});

describe('a sparse checkout', () => {
  // With an empty PATH, Node would look for git in the system's default folders.
  const WITHOUT_GIT = { env: { PATH: '/no-such-folder' } };
  function sparse(at = '.') {
    const repository = origin(MAIN);
    const root = folder();
    repository.checkOut(path.join(root, at), repository.sha('main'), { sparse: ['p'] });
    return root;
  }

  test('below the workspace is warned of', async () => {
    expect((await gate(sparse('repo'))).notes('warning')).toEqual(containing('q/b.rego'));
  });

  test('that git cannot list is warned of, and proves no expectation', async () => {
    const run = await gate(sparse(), { expect: 'p/e.yml' }, WITHOUT_GIT);
    expect(run.notes('warning')).toContainEqual(expect.stringMatching(/is sparse.*git is not installed/));
    expect(run.report.expectations).toMatchObject([{ status: 'undecided' }]);
  });

  test('that neither git nor GitHub can list is an error under changed-only', async () => {
    const repository = origin(MAIN);
    repository.commit('topic', { 'q/c.rego': rego('c') }, 'main');
    const options = { ...WITHOUT_GIT, checkout: { sparse: ['p'] }, hub: { mostPaths: 1 } };
    const run = await gateEvent(
      repository,
      repository.pullRequest('topic'),
      { 'changed-only': true },
      options,
    );
    expect({ status: run.status, errors: run.notes('error') }).toEqual({
      status: 1,
      errors: containing('may be missing from this sparse checkout'),
    });
  });

  test('that was switched off again needs no git', async () => {
    const root = sparse();
    git(root, 'sparse-checkout', 'disable');
    const run = await gate(root, { expect: 'p/e.yml' }, WITHOUT_GIT);
    expect({ warnings: run.notes('warning'), expectations: run.report.expectations }).toMatchObject({
      warnings: [],
      expectations: [{ status: 'held' }],
    });
  });
});

import path from 'node:path';
import { command, containing, folder, gate, gateEvent, origin } from '../support/harness.js';
import { invalidRego, json, native, rego, TEMPLATE_LINE } from '../support/policies.js';

const MAIN = { 'p/a.rego': rego('a'), 'q/kept.rego': rego('kept') };

describe('a submodule that was not fetched', () => {
  function withSubmodule() {
    const repository = origin({
      ...MAIN,
      '.gitmodules': '[submodule "shared"]\n\tpath = p/shared\n\turl = ../shared\n',
    });
    repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.sha('main')},p/shared`);
    repository.git('commit', '--message', 'Add a submodule');
    return repository;
  }

  test.each([
    [{}, {}],
    [{ 'changed-only': true }, {}],
    [{ policies: '**/*.rego' }, { tarball: true }],
    [{ policies: 'q\np/shared/policies' }, {}],
    [{}, { sparse: ['q'] }],
  ])('is named, with the remedy, under %j and %j', async (inputs, checkout) => {
    const repository = withSubmodule();
    const run = await gateEvent(repository, repository.push('main'), inputs, { checkout });
    expect(run.notes('warning')).toContainEqual(
      expect.stringMatching(/submodule p\/shared .*"submodules: true"/),
    );
  });

  test.each(['q', '.\n!p/shared', 'p/a.rego'])('is no concern of the patterns %j', async (policies) => {
    const repository = withSubmodule();
    expect((await gateEvent(repository, repository.push('main'), { policies })).annotations).toEqual([]);
  });

  test('is named by the command too', async () => {
    const repository = withSubmodule();
    const cwd = repository.checkOut(folder(), repository.sha('main'));
    expect((await command(['--mode', 'offline'], { cwd })).stderr).toMatch(
      /p\/shared .*git submodule update --init/,
    );
  });
});

describe('a sparse checkout', () => {
  function sparse(changes, inputs, options) {
    const repository = origin(MAIN);
    repository.commit('topic', changes, 'main');
    return gateEvent(repository, repository.pullRequest('topic'), inputs, {
      checkout: { sparse: ['p'] },
      ...options,
    });
  }

  test('leaves a changed policy unverified under changed-only, and other JSON alone', async () => {
    const changes = { 'q/b.rego': invalidRego(), 'q/n.json': json(native()), 'q/app.json': '{}' };
    const run = await sparse(changes, { 'changed-only': true, 'fail-on': 'never' });
    expect({ status: run.status, statuses: run.statuses }).toEqual({
      status: 1,
      statuses: { 'q/b.rego': 'unverified', 'q/n.json': 'unverified' },
    });
    expect(run.onFiles[0]).toMatchObject({
      title: 'not-checked-out',
      message: expect.stringContaining('sparse'),
    });
  });

  test('does so also when the base cannot be listed', async () => {
    const run = await sparse(
      { 'q/b.rego': invalidRego() },
      { 'changed-only': true },
      { hub: { mostPaths: 1 } },
    );
    expect(run.statuses).toMatchObject({ 'p/a.rego': 'valid', 'q/b.rego': 'unverified' });
  });

  test('is warned of in a full run, without a call', async () => {
    const run = await sparse({ 'q/b.rego': invalidRego() }, {});
    expect({ warnings: run.notes('warning'), requests: run.github.requests }).toEqual({
      warnings: containing('q/b.rego, q/kept.rego'),
      requests: [],
    });
  });

  test.each([{ policies: 'p' }, { policies: '!q', 'changed-only': true }])(
    'is fine with %j',
    async (inputs) => {
      const run = await sparse({ 'q/b.rego': invalidRego() }, inputs);
      expect({ status: run.status, warnings: run.notes('warning') }).toEqual({ status: 0, warnings: [] });
    },
  );
});

describe('pull_request_target', () => {
  /** The second push breaks a policy. `pick` chooses the commit to check out. */
  function target(pick, { checkout, second = { 'p/a.rego': invalidRego('a') }, alongside, ...options } = {}) {
    const repository = origin(MAIN);
    repository.commit('topic', { README: 'one' }, 'main');
    const staleMerge = repository.merge('main', 'topic');
    const head = repository.commit('topic', second);
    repository.commit('main', { 'q/later.rego': rego('later') });
    const event = repository.pullRequest('topic', 'main', 'pull_request_target');
    const commits = { head, staleMerge, base: event.sha, merge: event.payload.pull_request.merge_commit_sha };
    if (pick === 'staleMerge') event.payload.pull_request.merge_commit_sha = staleMerge;
    const workspace = repository.checkOut(folder(), commits[pick], checkout);
    if (alongside) {
      const other = origin({ 'shared.rego': rego('shared') });
      other.checkOut(path.join(workspace, 'other'), other.sha('main'), {
        ...checkout,
        remote: 'example/other',
      });
    }
    return gateEvent(repository, event, {}, { workspace, ...options }).then((run) => ({ ...run, commits }));
  }
  const SET_UPS = [
    ['with git', {}],
    ['beside a second repository', { alongside: true }],
    ['in a container without git', { checkout: { tarball: true }, env: { PATH: '/no-such-folder' } }],
    ['with .git but no git program', { env: { PATH: '/no-such-folder' } }],
  ];

  describe.each(SET_UPS)('%s', (_, options) => {
    test.each(['head', 'merge'])('accepts the %s, and links to it', async (pick) => {
      const run = await target(pick, options);
      expect({ result: run.outputs.result, errors: run.notes('error') }).toEqual({
        result: 'failed',
        errors: [],
      });
      expect(run.summary).toContain(`/blob/${run.commits[pick]}/p/a.rego#L${TEMPLATE_LINE})`);
    });

    test.each(['base', 'staleMerge'])('refuses the %s', async (pick) => {
      const run = await target(pick, options);
      expect({ status: run.status, requests: run.server.requests }).toEqual({ status: 1, requests: [] });
      expect(run.notes('error')).toEqual(containing(/the wrong files.*allow-unsafe-pr-checkout: true/));
    });
  });

  test.each([{ 'p/new.rego': invalidRego() }, { 'p/a.rego': null }, { 'a.template': 'x' }])(
    'without git, the base is known by the lack of the change (%#)',
    async (second) => {
      const run = await target('base', { checkout: { tarball: true }, second });
      expect(run.notes('error')).toEqual(containing('the wrong files'));
    },
  );

  test('without git or the API, it says that it cannot tell', async () => {
    const run = await target('head', { checkout: { tarball: true }, hub: { permissions: {} } });
    expect(run.notes('error')).toEqual(
      containing(/git cannot say which commit.*contents: read.*Installing git/),
    );
  });
});

test.each([
  { own: '.', other: 'tools', shown: 'tools/p/a.rego' },
  { own: 'app', other: 'tools', shown: 'tools/p/a.rego' },
  { own: 'app', other: 'app/tools', shown: 'tools/p/a.rego' },
  { own: '.', other: 'vendor/tools', shown: 'vendor/tools/p/a.rego' },
])("another repository's finding keeps its folder: %j", async ({ own, other, shown }) => {
  const repository = origin(MAIN);
  const tools = origin({ 'p/a.rego': invalidRego('tool') });
  const workspace = folder();
  repository.checkOut(path.join(workspace, own), repository.sha('main'));
  tools.checkOut(path.join(workspace, other), tools.sha('main'), { remote: 'example/tools' });
  const run = await gate(workspace);
  expect({ statuses: run.statuses, annotated: run.onFiles.map(({ file }) => file) }).toEqual({
    statuses: { 'p/a.rego': 'valid', 'q/kept.rego': 'valid', [shown]: 'invalid' },
    annotated: [shown],
  });
  expect(run.summary).toContain(shown);
  expect(run.summary).not.toContain(`${shown}#L`);
});

// The action compares the right two states, or says that it cannot.
import { createHash } from 'node:crypto';
import { git } from '../../stand-ins/git.js';
import { CLAIMS, FROZEN, GUARDED, loansUpTo, outcomeOf } from '../support/changes.js';
import { containing, folder, gateEvent, origin, posixTest, replying, staged } from '../support/harness.js';
import { invalidRego, json, many } from '../support/policies.js';
import { stoppedClock } from '../support/timing.js';

const BLOCK = { access: 'block', mode: 'offline', policies: 'p' };
const WIDEN = { 'p/a.rego': loansUpTo(200) };
const NARROW = { 'p/a.rego': loansUpTo(50) };
const README = { README: 'edited' };
const TARBALL = { checkout: { tarball: true } };
const callsFor = ({ github }, kind) => github.requests.filter(({ path }) => path.includes(`/${kind}/`));

function pull(main, changes, inputs, options) {
  const repository = origin(main);
  repository.commit('topic', changes, 'main');
  return gateEvent(repository, repository.pullRequest('topic'), { ...BLOCK, ...inputs }, options);
}

describe('a merge commit that is not on the tip of the base', () => {
  /** The merge commit is made for `from`. Then `meanwhile` happens, and the event names `to`. */
  function retargeted(repository, from, to, meanwhile = () => undefined) {
    const event = repository.pullRequest('topic', from);
    meanwhile();
    event.payload.pull_request.base = { ref: to, sha: repository.sha(to) };
    return gateEvent(repository, event, BLOCK);
  }

  test('is refused if it was made for the branch that the pull request was stacked on', async () => {
    const repository = origin(GUARDED);
    repository.commit('lower', WIDEN, 'main');
    repository.commit('topic', README, 'lower');
    expect((await retargeted(repository, 'lower', 'main')).outputs).toMatchObject({
      result: 'error',
      access: 'unknown',
    });
  });

  test('is refused if it holds what only its old base has', async () => {
    const repository = origin(GUARDED);
    repository.commit('topic', { 'p/ban.rego': null }, 'main');
    repository.commit('lower', { 'p/a.rego': null }, 'main');
    expect((await retargeted(repository, 'lower', 'main')).outputs).toMatchObject({
      result: 'error',
      access: 'unknown',
    });
  });

  test('is refused if the branch undoes what only its new base has', async () => {
    const repository = origin({ 'p/a.rego': loansUpTo(100) });
    repository.commit('lower', { 'p/ban.rego': FROZEN }, 'main');
    repository.commit('topic', { 'p/ban.rego': null }, 'lower');
    expect((await retargeted(repository, 'main', 'lower')).outputs.access).toBe('unknown');
  });

  test('is merged with what the base has gained since', async () => {
    const repository = origin({ 'p/ban.rego': FROZEN, 'p/claims.rego': CLAIMS });
    repository.commit('topic', { 'p/ban.rego': null }, 'main');
    const run = await retargeted(repository, 'main', 'main', () => repository.commit('main', WIDEN));
    expect(outcomeOf(run.report)).toBe('widens p/ban.rego');
  });

  test('is not swapped for an older base when its parents cannot be read', async () => {
    const hub = staged(replying(502, {}), ({ path }) => path.includes('/commits/'));
    const run = await pull(GUARDED, NARROW, { retries: 0 }, { ...TARBALL, hub });
    expect(run.outputs).toMatchObject({ result: 'error', access: 'unknown' });
  });
});

test('a checkout that does not hold the pull request is refused', async () => {
  const repository = origin(GUARDED);
  repository.commit('topic', WIDEN, 'main');
  const workspace = repository.checkOut(folder(), repository.sha('main'));
  const run = await gateEvent(repository, repository.pullRequest('topic'), BLOCK, { workspace });
  expect(run.outputs).toMatchObject({ result: 'error', access: 'unknown' });
});

test.each(['pullRequest', 'push'])('an earlier step may commit on top of a %s', async (kind) => {
  const repository = origin(GUARDED);
  repository.commit('topic', NARROW, 'main');
  const event = repository[kind]('topic');
  const workspace = repository.checkOut(folder(), event.sha);
  git(workspace, 'commit', '--allow-empty', '--message', 'Format');
  expect((await gateEvent(repository, event, BLOCK, { workspace })).outputs.access).toBe('narrows');
});

describe('a head that is behind', () => {
  function behind(start, ours, theirs, { name = 'pull_request_target', checkout } = {}) {
    const repository = origin(start);
    const head = repository.commit('topic', ours, 'main');
    repository.commit('main', theirs);
    const event = name === 'push' ? repository.push('topic') : repository.pullRequest('topic', 'topic', name);
    if (name !== 'push') event.payload.pull_request.base = { ref: 'main', sha: repository.sha('main^') };
    if (name === 'pull_request') event.sha = repository.merge('main', 'topic');
    if (name === 'pull_request_target') event.sha = repository.sha('main');
    return gateEvent(repository, event, BLOCK, { workspace: repository.checkOut(folder(), head, checkout) });
  }

  describe.each([
    {},
    TARBALL,
    { name: 'pull_request' },
    { name: 'pull_request', ...TARBALL },
    { name: 'push' },
  ])('%j', (how) => {
    test('widens by deleting a ban on what the base has allowed since', async () => {
      const start = { ...GUARDED, 'p/a.rego': CLAIMS.replaceAll('claims', 'a') };
      expect(outcomeOf((await behind(start, { 'p/ban.rego': null }, WIDEN, how)).report)).toBe(
        'widens p/ban.rego',
      );
    });

    test('is not blamed for what the base has narrowed', async () => {
      const theirs = { ...NARROW, 'p/claims.rego': null };
      expect(outcomeOf((await behind(GUARDED, README, theirs, how)).report)).toBe('same');
    });
  });

  const edited = (text) => text.replace('officer', 'teller');
  test.each([
    ['edit a policy', NARROW, { 'p/a.rego': loansUpTo(10) }, 'unknown p/a.rego'],
    ['edit and delete a policy', { 'p/a.rego': null }, WIDEN, 'unknown p/a.rego'],
    ['make the same edit', WIDEN, WIDEN, 'same'],
    ['edit another file', { README: 'ours' }, { README: 'theirs' }, 'same'],
    [
      'edit a draft and move it among the policies',
      { 'drafts/b.rego': edited(loansUpTo(5, 'b')) },
      { 'drafts/b.rego': null, 'p/b.rego': loansUpTo(5, 'b') },
      'unknown drafts/b.rego',
    ],
  ])('where the two sides %s', async (_, ours, theirs, outcome) => {
    const start = { ...GUARDED, 'drafts/b.rego': loansUpTo(5, 'b') };
    expect(outcomeOf((await behind(start, ours, theirs, { name: 'push' })).report)).toBe(outcome);
  });

  posixTest('widens by editing what the base has linked to since', async () => {
    const start = { ...GUARDED, 'lib/b.rego': loansUpTo(5, 'b') };
    const run = await behind(start, { 'lib/b.rego': loansUpTo(500, 'b') }, { 'p/lib': { link: '../lib' } });
    expect(outcomeOf(run.report)).toBe('widens p/lib/b.rego');
  });
});

test('a tag does not replace the branch of its name', async () => {
  const repository = origin(GUARDED);
  repository.commit('topic', WIDEN, 'main');
  const event = repository.push('topic');
  repository.git('tag', 'main', 'topic');
  const run = await gateEvent(repository, event, { ...BLOCK, 'changed-only': true });
  expect({ outcome: outcomeOf(run.report), statuses: run.statuses }).toEqual({
    outcome: 'widens p/a.rego',
    statuses: { 'p/a.rego': 'valid' },
  });
});

describe('a file that a tarball leaves out', () => {
  const MAIN = {
    ...GUARDED,
    '.gitattributes': 'p/hidden* export-ignore\n',
    'p/hidden.rego': loansUpTo(500, 'hidden'),
  };

  test.each([
    [README, 'same'],
    [{ 'p/hidden.rego': loansUpTo(900, 'hidden') }, 'unknown p/hidden.rego'],
    [{ 'p/hidden-too.rego': loansUpTo(900, 'too') }, 'unknown p/hidden-too.rego'],
  ])('is named, and is no deletion (%#)', async (changes, outcome) => {
    const run = await pull(MAIN, changes, {}, TARBALL);
    expect({ outcome: outcomeOf(run.report), warnings: run.notes('warning') }).toEqual({
      outcome,
      warnings: containing('p/hidden.rego'),
    });
  });

  test('is unverified under changed-only if it changed', async () => {
    const inputs = { access: 'off', 'changed-only': true };
    const run = await pull(MAIN, { 'p/hidden.rego': invalidRego() }, inputs, TARBALL);
    expect({ status: run.status, statuses: run.statuses }).toEqual({
      status: 1,
      statuses: { 'p/hidden.rego': 'unverified' },
    });
  });

  test('is named under pull_request_target', async () => {
    const repository = origin(MAIN);
    const workspace = repository.checkOut(
      folder(),
      repository.commit('topic', NARROW, 'main'),
      TARBALL.checkout,
    );
    const event = repository.pullRequest('topic', 'main', 'pull_request_target');
    const run = await gateEvent(repository, event, { ...BLOCK, access: 'off' }, { workspace });
    expect({ status: run.status, warnings: run.notes('warning') }).toEqual({
      status: 0,
      warnings: containing('p/hidden.rego'),
    });
  });
});

test.each([{}, TARBALL])('a new submodule that is not fetched is unknown, with %j', async (options) => {
  const repository = origin(GUARDED);
  repository.commit('topic', {}, 'main');
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.sha('main')},p/shared`);
  repository.git('commit', '--message', 'Add a submodule');
  const run = await gateEvent(repository, repository.pullRequest('topic'), BLOCK, options);
  expect({ outcome: outcomeOf(run.report), warnings: run.notes('warning') }).toEqual({
    outcome: 'unknown p/shared',
    warnings: containing('p/shared'),
  });
});

describe("the base's links", () => {
  const MAIN = {
    'p/claims.rego': CLAIMS,
    'p/shared': { link: '../current' },
    current: { link: 'v1' },
    'v1/a.rego': loansUpTo(100),
    'v2/a.rego': loansUpTo(200),
  };

  posixTest.each([
    [{}, {}, 'same'],
    [{ current: { link: 'v2' } }, {}, 'widens p/shared/a.rego'],
    [{ current: { link: 'v2' } }, { policies: 'current' }, 'widens current/a.rego'],
    [{ current: { link: 'v2' } }, { policies: '.', 'working-directory': 'current' }, 'unknown current'],
  ])('are followed in the base: %j with %j', async (changes, inputs, outcome) => {
    expect(outcomeOf((await pull(MAIN, changes, inputs)).report)).toBe(outcome);
  });

  posixTest('may loop, or lead up and out', async () => {
    const loops = {
      'p/self': { link: '.' },
      'p/up': { link: '..' },
      'p/x': { link: 'y' },
      'p/y': { link: 'x' },
    };
    const main = { 'p/a.rego': loansUpTo(100), 'q/ban.rego': FROZEN, ...loops };
    expect(outcomeOf((await pull(main, README)).report)).toBe('same');
    expect(outcomeOf((await pull(main, { 'q/ban.rego': null })).report)).toBe('widens q/ban.rego');
  });

  posixTest('are unknown if one is removed that led to what a build makes', async () => {
    const then = { 'build/ban.rego': FROZEN };
    const run = await pull(
      { ...GUARDED, 'p/built': { link: '../build' } },
      { 'p/built': null },
      {},
      { then },
    );
    expect(outcomeOf(run.report)).toBe('unknown p/built');
  });
});

test('a ban that is dropped while its folder and pattern are renamed is unknown', async () => {
  const other = FROZEN.replaceAll('ban', 'other').replace('frozen', 'closed');
  const main = { 'p/a.rego': loansUpTo(100), 'bans/ban.rego': FROZEN, 'bans/other.rego': other };
  const run = await pull(main, { bans: null, 'denials/other.rego': other }, { policies: 'p\ndenials' });
  expect(outcomeOf(run.report)).toBe('unknown bans/ban.rego');
});

describe('no false alarm', () => {
  const pointerTo = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${createHash('sha256').update(text).digest('hex')}\nsize ${text.length}\n`;
  const bulk = (letter) => json({ text: letter.repeat(13_000_000) });

  test('for an unchanged file in Git LFS', async () => {
    const then = { 'p/ban.rego': FROZEN, 'p/words.json': bulk('a') };
    const main = { ...GUARDED, 'p/ban.rego': pointerTo(FROZEN), 'p/words.json': pointerTo(bulk('a')) };
    const run = await pull(main, README, { 'changed-only': true }, { then });
    expect({
      outcome: outcomeOf(run.report),
      statuses: run.statuses,
      blobCalls: callsFor(run, 'blobs'),
    }).toEqual({ outcome: 'same', statuses: {}, blobCalls: [] });
    const edited = await pull(
      main,
      README,
      {},
      { then: { ...then, 'p/ban.rego': FROZEN.replace('frozen', 'closed') } },
    );
    expect(outcomeOf(edited.report)).toBe('unknown p/ban.rego');
  });

  test.each(
    [
      [bulk('b'), 'same'],
      ['{}', 'unknown p/words.json'],
    ].map(([text, outcome]) => [outcome, text]),
  )('for JSON that is too large to be a policy, while it stays so (%s)', async (outcome, text) => {
    const repository = origin({ ...GUARDED, 'p/words.json': bulk('a') });
    repository.commit('main', { 'p/words.json': text });
    const run = await gateEvent(repository, repository.push('main'), BLOCK);
    expect({ outcome: outcomeOf(run.report), blobCalls: callsFor(run, 'blobs') }).toEqual({
      outcome,
      blobCalls: [],
    });
  });

  test('for one failure of each read', async () => {
    const seen = new Set();
    const hub = staged(replying(502, {}), ({ path }) => !seen.has(path) && seen.add(path));
    const run = await pull(GUARDED, NARROW, {}, { ...TARBALL, hub });
    expect({ status: run.status, access: run.outputs.access }).toEqual({ status: 0, access: 'narrows' });
  });

  test.each([
    [16, 'narrows'],
    [130, 'unknown'],
  ])('for calls that run side by side, unless they take too long (%d s)', async (seconds, access) => {
    const { nodeArgs, set } = stoppedClock();
    const waiting = [];
    const intercept = ({ path }) =>
      path.includes('/blobs/') &&
      waiting.length < 8 &&
      new Promise((resolve) => {
        if (waiting.push(resolve) < 8) return;
        set(seconds * 1000);
        for (const answer of waiting) answer();
      });
    const limited = (limit) => many(20, (id) => loansUpTo(limit, id));
    const repository = origin(limited(100));
    repository.commit('main', limited(50));
    const run = await gateEvent(
      repository,
      repository.push('main'),
      { ...BLOCK, policies: '.' },
      { hub: { intercept }, nodeArgs },
    );
    expect(run.outputs.access).toBe(access);
  });

  test('for a base without files', async () => {
    const repository = origin({});
    repository.commit('main', { '.github': null });
    repository.commit('main', GUARDED);
    expect((await gateEvent(repository, repository.push('main'), BLOCK)).outputs.access).toBe('widens');
  });

  test('and too many files that are no policies get their own remedy', async () => {
    const words = (text) =>
      Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`p/${n}.json`, json({ [n]: text })]));
    const repository = origin({ ...GUARDED, ...words('old') });
    repository.commit('main', words('new'));
    expect((await gateEvent(repository, repository.push('main'), BLOCK)).notes('error')).toEqual(
      containing('narrow "policies"'),
    );
  });
});

test.each(['issue_comment', 'workflow_run'])(
  'under %s, results name the commit that is checked out',
  async (name) => {
    const repository = origin(GUARDED);
    const head = repository.commit('topic', { 'p/a.rego': invalidRego('a', 12) }, 'main');
    const event = { name, sha: repository.sha('main'), payload: {} };
    const options = { workspace: repository.checkOut(folder(), head), hub: { head } };
    const run = await gateEvent(repository, event, { comment: 'always' }, options);
    expect(run.summary).toContain(`/blob/${head}/p/a.rego`);
    expect({ checkRuns: run.github.checkRuns, notices: run.notes('notice') }).toMatchObject({
      checkRuns: [{ head_sha: head }],
      notices: containing(name),
    });
  },
);

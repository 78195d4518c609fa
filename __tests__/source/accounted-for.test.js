// The review accounts for every changed file, and says no more than it knows.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { CLAIMS, FROZEN, GUARDED, loansUpTo, outcomeOf } from '../support/changes.js';
import { LFS_POINTER, offline, range, withField } from '../support/guards.js';
import { command, folder, gateEvent, origin } from '../support/harness.js';
import { application, charts, invalidRego, json, many, native, nursing, rego } from '../support/policies.js';

function edited(main, edits) {
  const { root } = origin(main);
  writeFiles(root, edits);
  return root;
}

const review = (main, edits, ...args) => offline(edited(main, edits), '--access', 'block', ...args);

async function printed(main, edits, format, ...args) {
  const flags = ['--mode', 'offline', '--access', 'block', '--format', format];
  return (await command([...flags, ...args], { cwd: edited(main, edits) })).stdout;
}

function pull(main, changes, inputs, options) {
  const repository = origin(main);
  repository.commit('topic', changes, 'main');
  const defaults = { access: 'block', policies: 'p' };
  return gateEvent(repository, repository.pullRequest('topic'), { ...defaults, ...inputs }, options);
}

const notReviewed = ({ access }) => (access.notReviewed ?? []).map((file) => file.path).sort();
const blobReads = ({ github }) =>
  github.requests.filter((request) => request.path.includes('/blobs/')).length;
const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]));

describe('other changed JSON', () => {
  const OLD = json({ scopes: ['a'] });
  const NEW = json({ scopes: ['a', 'b'] });

  test('is listed if it is added, edited or deleted among the policies, and leaves the result alone', async () => {
    const elsewhere = ['package.json', 'data.json', 'web/en.json', 'p/package.json'];
    const all = (text) => Object.fromEntries(elsewhere.map((file) => [file, text]));
    const run = await review(
      { ...GUARDED, ...all(OLD), 'p/edited.json': OLD, 'p/gone.json': OLD, 'p/kept.json': OLD },
      { ...all(NEW), 'p/edited.json': NEW, 'p/gone.json': null, 'p/deep/new.json': json({ templateId: 1 }) },
    );
    expect({ status: run.status, result: run.access.result, listed: notReviewed(run) }).toEqual({
      status: 0,
      result: 'same',
      listed: ['p/deep/new.json', 'p/edited.json', 'p/gone.json'],
    });
  });

  test('is listed beside policies at the root, but package.json is not', async () => {
    const run = await review({ 'a.rego': rego() }, { 'scopes.json': NEW, 'package.json': NEW });
    expect(notReviewed(run)).toEqual(['scopes.json']);
  });

  test("does not include a known export, expectations or the gate's reports", async () => {
    const root = edited(GUARDED, {
      'p/app.json': application('web', ['Loans']),
      'p/expected.json': json({ expectations: [] }),
    });
    await offline(root, '--json-file', 'p/report.json', '--sarif-file', 'p/sarif.json');
    expect(readFileSync(path.join(root, 'p/sarif.json'), 'utf8')).toContain('runs');
    expect(notReviewed(await offline(root, '--access', 'report'))).toEqual([]);
  });

  test('is listed among the templates, and once for several targets', async () => {
    const targets = json(['dev', 'prod'].map((name) => ({ name, policies: 'p', templates: 't' })));
    const template = json({ templateId: 'Loans', attributes: [], actions: [{ actionId: 'View' }] });
    const main = { ...GUARDED, 'targets.yml': targets, 't/loans.json': template, 't/kept.json': OLD };
    const run = await review(main, { 't/scopes.json': NEW }, '--targets', 'targets.yml');
    expect(notReviewed(run)).toEqual(['t/scopes.json']);
  });

  test('does not include what an earlier step wrote', async () => {
    const run = await pull(GUARDED, { 'p/scopes.json': NEW }, {}, { then: { 'p/built.json': NEW } });
    expect(notReviewed(run.report)).toEqual(['p/scopes.json']);
    expect(run.summary).toContain('Changed, not reviewed:');
  });

  test.each([
    ['text', /p\/scopes.json: changed, not reviewed[^]*nobody gains; 1 changed file not reviewed/],
    ['markdown', /Nobody gains access[^]*Changed, not reviewed:\n\n- p\/scopes/],
    ['junit', /p\/scopes.json: changed, not reviewed/],
    ['sarif', /"accessNotReviewed": \[\s*"p\/scopes.json"/],
  ])('is shown in %s', async (format, shown) => {
    expect(await printed(GUARDED, { 'p/scopes.json': NEW }, format)).toMatch(shown);
  });
});

describe('a removed file that no target selects', () => {
  const ALLOWED = { 'p/a.rego': loansUpTo(100) };

  test.each([
    ['a Restrict policy', 'x.rego', FROZEN, 'unknown bans/x.rego'],
    ['one in JSON', 'x.json', json({ format: 'rego', policy: FROZEN }), 'unknown bans/x.json'],
    ['one that does not parse', 'x.rego', `${FROZEN}{`, 'unknown bans/x.rego'],
    ['a native policy', 'x.json', json(native()), 'unknown bans/x.json'],
    ['a Git LFS pointer', 'x.rego', LFS_POINTER, 'unknown bans/x.rego'],
    ['a grant of MASK', 'x.rego', CLAIMS.replace('View', 'MASK'), 'unknown bans/x.rego'],
    ['a grant', 'x.rego', withField(CLAIMS, 'description: Restricted claims'), 'same'],
    ['Rego of another tool', 'x.rego', 'package main\ndeny[msg] { msg := "Restrict" }\n', 'same'],
    ['such Rego that does not parse', 'x.rego', 'package main\ndeny {{ .Values }\n', 'same'],
    ['an empty file', 'x.rego', '', 'same'],
    ['other JSON', 'x.json', json({ accessType: 'Restrict' }), 'same'],
  ])('%s', async (_, name, text, outcome) => {
    expect(outcomeOf(await review({ ...ALLOWED, [`bans/${name}`]: text }, { bans: null }, 'p'))).toBe(
      outcome,
    );
  });

  test('a grant is named as not reviewed', async () => {
    expect(notReviewed(await review({ ...ALLOWED, 'q/x.rego': CLAIMS }, { q: null }, 'p'))).toEqual([
      'q/x.rego',
    ]);
  });

  test.each([
    ['a copy that was already there', { 'p/ban.rego': FROZEN }, {}],
    ['a move out of sight', {}, { 'off/x.rego': FROZEN }],
    ['the move of another copy', { 'attic/x.rego': FROZEN }, { attic: null, 'p/ban.rego': FROZEN }],
    ['a move with an edit', {}, { 'p/ban.rego': FROZEN.replace('frozen', 'closed') }],
  ])('is not excused by %s', async (_, main, edits) => {
    const run = await review({ ...ALLOWED, 'bans/x.rego': FROZEN, ...main }, { bans: null, ...edits }, 'p');
    expect(outcomeOf(run)).toBe('unknown bans/x.rego');
  });

  test('is not excused by a staged move that is then edited', async () => {
    const repository = origin({ ...ALLOWED, 'bans/x.rego': FROZEN });
    repository.git('mv', 'bans/x.rego', 'p/x.rego');
    writeFiles(repository.root, { 'p/x.rego': FROZEN.replace('frozen', 'closed') });
    expect(outcomeOf(await offline(repository.root, '--access', 'block', 'p'))).toBe('unknown bans/x.rego');
  });

  test('is not excused by the move of another copy in a pull request', async () => {
    const main = { ...ALLOWED, 'attic/x.rego': FROZEN, 'bans/x.rego': FROZEN };
    const run = await pull(main, { attic: null, bans: null, 'p/ban.rego': FROZEN });
    expect(outcomeOf(run.report)).toBe('unknown bans/x.rego');
  });

  test('is not excused by a file that the base has deleted since the branch left it', async () => {
    const repository = origin({ ...ALLOWED, 'p/ban.rego': FROZEN, 'bans/x.rego': FROZEN });
    repository.commit('topic', { bans: null }, 'main');
    repository.commit('main', { 'p/ban.rego': null });
    repository.git('checkout', '--quiet', 'topic');
    const run = await offline(repository.root, '--access', 'block', '--base', 'main', 'p');
    expect(outcomeOf(run)).toBe('unknown bans/x.rego');
  });

  test('is reported once for several targets, and not if one of them selects it', async () => {
    const targets = json(['p', 'q'].map((name) => ({ name, policies: name })));
    const main = {
      ...ALLOWED,
      'q/c.rego': CLAIMS,
      'q/ban.rego': FROZEN,
      'bans/x.rego': FROZEN,
      'targets.yml': targets,
    };
    const { access } = await review(main, { bans: null, 'q/ban.rego': null }, '--targets', 'targets.yml');
    expect(access.changes).toMatchObject([{ effect: 'unknown', path: 'bans/x.rego', target: 'p' }]);
  });

  describe("past GitHub's limit on reads", () => {
    const DATA = Object.fromEntries(range(201).map((index) => [`data/${index}.json`, json({ index })]));
    const MAIN = { ...GUARDED, ...DATA, 'bans/x.rego': FROZEN };

    test('is one unknown for its folder, and the rest is reviewed', async () => {
      const changes = { data: null, bans: null, 'p/a.rego': loansUpTo(200) };
      const run = await pull(MAIN, changes, { access: 'report' });
      expect({ result: run.report.result, outcome: outcomeOf(run.report), reads: blobReads(run) }).toEqual({
        result: 'passed',
        outcome: 'widens p/a.rego bans/x.rego data/0.json',
        reads: 2,
      });
      expect(run.report.access.changes.at(-1).message).toContain('201 files in data/');
    });

    test('costs nothing if it is excluded', async () => {
      const run = await pull(MAIN, { data: null }, { policies: 'p\n!data' });
      expect({
        outcome: outcomeOf(run.report),
        reads: blobReads(run),
        warnings: run.notes('warning'),
      }).toEqual({
        outcome: 'same',
        reads: 0,
        warnings: [],
      });
    });
  });
});

describe('a policy that is moved into the patterns', () => {
  const MOVED = 'This was moved from old/, which the patterns no longer select';

  test('says where it came from, without a read from the base', async () => {
    const files = { ...many(3), 'ban.rego': FROZEN };
    const run = await pull(inFolder('old', files), { old: null, ...inFolder('p', files) });
    const { result, changes } = run.report.access;
    expect({ result, reads: blobReads(run) }).toEqual({ result: 'widens', reads: 0 });
    expect(changes.filter(({ change }) => !change?.startsWith(MOVED))).toEqual([]);
  });

  test('is recognised by its ID if it is edited too, and a new policy stays new', async () => {
    const edits = { old: null, 'p/b.rego': loansUpTo(200), 'p/claims.rego': CLAIMS };
    const { access } = await review({ 'old/a.rego': loansUpTo(100) }, edits, 'p');
    expect(access.changes).toMatchObject([
      { path: 'p/b.rego', change: expect.stringContaining(MOVED) },
      { path: 'p/claims.rego', change: 'This policy is new.' },
    ]);
  });
});

describe('mistyped patterns', () => {
  test.each([
    [['polcies'], 'unknown'],
    [['p', 'missing.rego'], 'unknown'],
    [['unused', '--allow-empty'], 'same'],
  ])('%j gives %s', async (args, result) => {
    expect((await review(GUARDED, { README: 'new' }, ...args)).access.result).toBe(result);
  });

  test('are not followed by "Nobody gains access"', async () => {
    const run = await pull(GUARDED, { README: 'new' }, { policies: 'polcies', access: 'report' });
    expect(run.outputs.access).toBe('unknown');
    expect(run.summary).toContain('Access was not reviewed');
  });
});

describe('a changed policy that PlainID rejects', () => {
  const TYPO = { 'p/typo.rego': invalidRego() };

  test('gets one line, and no advice on approval', async () => {
    const run = await pull(GUARDED, TYPO);
    expect(run.report.access).toMatchObject({
      result: 'unknown',
      changes: [
        { path: 'p/typo.rego', rows: [], message: expect.stringContaining('reviewed once it is valid') },
      ],
    });
    expect(run.summary).not.toContain('set to block');
  });

  test('does not hide the gain through another policy', async () => {
    const run = await pull(GUARDED, { ...TYPO, 'p/a.rego': loansUpTo(200) });
    expect(outcomeOf(run.report)).toBe('widens p/a.rego p/typo.rego');
  });

  test('gets no line if only another policy in its file has changed', async () => {
    const list = (limit) =>
      json([invalidRego(), loansUpTo(limit)].map((policy) => ({ format: 'rego', policy })));
    const run = await pull({ 'p/all.json': list(100) }, { 'p/all.json': list(50) });
    expect(run.report.access.result).toBe('narrows');
  });

  test.each([{ ignore: 'PACV-001 p/typo.rego' }, { 'fail-on': 'never' }])(
    'is reviewed in full under %j',
    async (inputs) => {
      expect(outcomeOf((await pull(GUARDED, TYPO, inputs)).report)).toBe('widens p/typo.rego');
    },
  );
});

describe('reading the review', () => {
  const NARROW = { 'p/a.rego': loansUpTo(50) };
  const WIDEN = { 'p/a.rego': loansUpTo(200) };
  const NEXT_STEP = 'The run fails because access is set to block.';

  test('losses are unfolded if the change only narrows', async () => {
    const [, section] = (await printed(GUARDED, NARROW, 'markdown')).split('only narrows access');
    expect(section).toMatch(/^\n\n#### 🔒 Policy a[^]*can no longer/i);
  });

  test.each([
    ['text', WIDEN, [], true],
    ['markdown', WIDEN, [], true],
    ['text', NARROW, [], false],
    ['text', WIDEN, ['--access', 'report'], false],
    ['text', WIDEN, ['--fail-on', 'never'], false],
    ['text', WIDEN, ['--ignore', 'access-widened'], false],
  ])('the next step is shown only if block fails the run (%#)', async (format, edits, args, isShown) => {
    const output = await printed(GUARDED, edits, format, ...args);
    expect(output).toMatch(/narrows|widens/);
    expect(output.includes(NEXT_STEP)).toBe(isShown);
  });

  const linked = (rulesets) => ({
    'a.rego': nursing('a', { applications: ['web', 'desk'], rulesets }),
    'web.json': application('web', ['Bills']),
  });
  test.each([
    ['an application that lacks the asset type', linked([charts()]), false],
    ['a policy without a ruleset', { 'a.rego': nursing('a', { rulesets: [] }) }, false],
    ['an application that lacks one of two types', linked([['asset.template in ["Charts", "Bills"]']]), true],
    ['a rule that is not understood', { 'a.rego': nursing().replace('kind: Ruleset', 'kind: Rulset') }, true],
    ['a native policy', { 'a.json': json(native()) }, true],
    ['copies that differ', { 'a.rego': loansUpTo(1), 'b.rego': loansUpTo(2) }, true],
  ])('--explain, on %s, warns only if the tables leave something out', async (_, files, warns) => {
    const { stdout } = await command(['--explain', '--format', 'markdown'], { cwd: folder(files) });
    expect(stdout).toContain('## Policies');
    expect(stdout.includes('The tables do not say all')).toBe(warns);
  });
});

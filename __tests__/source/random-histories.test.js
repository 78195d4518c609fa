import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { git } from '../../stand-ins/git.js';
import { folder, gateEvent, origin } from '../support/harness.js';
import { readingsFor } from '../support/naive.js';
import { rego } from '../support/policies.js';
import { filesOf, Maker, worldOf } from '../support/scenes.js';
import { sweepSize } from '../support/thorough.js';

const NAMES = ['p/a.rego', 'p/b.rego', 'p/c.rego', 'q/d.rego', 'q/e.rego', 'q/f.rego'];
// Few texts, so that branches often agree by chance, and a text turns up under another name.
const text = fc.integer({ min: 0, max: 3 }).map((version) => rego(`v${version}`));
const edits = fc.dictionary(fc.constantFrom(...NAMES), text, { maxKeys: 2 });
const scene = fc.record({
  commits: fc.array(fc.tuple(fc.constantFrom('main', 'lower', 'topic'), edits), {
    minLength: 2,
    maxLength: 5,
  }),
  stacked: fc.boolean(),
  renamed: fc.boolean(),
  event: fc.constantFrom('pull', 'pull', 'queue', 'push topic', 'push main'),
  checkout: fc.constantFrom({}, { crlf: true }, { tarball: true }),
  then: fc.dictionary(fc.constantFrom(...NAMES, 'build/g.rego'), text, { maxKeys: 1 }),
});

test.each(fc.sample(fc.noBias(scene), { seed: 10, numRuns: sweepSize({ quick: 8, full: 24 }) }))(
  'changed-only skips just what is byte for byte in the base (%#: $event)',
  async ({ commits, stacked, renamed, event: kind, checkout, then }) => {
    const repository = origin(
      Object.fromEntries([...NAMES.slice(0, 5), 'r/moved.rego'].map((name) => [name, rego(name)])),
    );
    repository.commit('main', {});
    repository.commit('lower', {}, 'main');
    for (const [branch, files] of commits.filter(([name]) => name === 'lower')) {
      repository.commit(branch, files);
    }
    repository.commit(
      'topic',
      { 'r/moved.rego': rego('r/moved.rego', { name: 'Edited' }) },
      stacked ? 'lower' : 'main',
    );
    for (const [branch, files] of commits.filter(([name]) => name !== 'lower')) {
      repository.commit(branch, files);
    }
    if (renamed) repository.commit('main', { 'r/moved.rego': null, 'r/there.rego': rego('r/moved.rego') });

    const below = stacked ? 'lower' : 'main';
    const [event, bases] = {
      pull: () => [repository.pullRequest('topic', below), [below, 'main']],
      queue: () => [repository.mergeGroup('topic', repository.merge('main', 'lower')), ['main']],
      'push topic': () => [repository.push('topic'), ['main']],
      'push main': () => [repository.push('main'), ['main^']],
    }[kind]();
    const run = await gateEvent(repository, event, { 'changed-only': true }, { checkout, then });

    const listings = Object.fromEntries(
      [event.sha, ...bases].map((revision) => [
        revision,
        repository.git('ls-tree', '-r', '--name-only', revision).split('\n'),
      ]),
    );
    const onDisk = [...new Set([...listings[event.sha], ...Object.keys(then)])].filter((name) =>
      name.endsWith('.rego'),
    );
    const isInBase = (name) => (base) =>
      listings[base].includes(name) &&
      git(repository.root, 'show', `${base}:${name}`) ===
        readFileSync(path.join(run.workspace, name), 'latin1').replaceAll('\r\n', '\n');
    expect(Object.keys(run.statuses)).toEqual(onDisk.filter((name) => !bases.every(isInBase(name))).sort());
  },
);

const EVENTS = ['merge', 'head', 'target', 'retargeted', 'old merge', 'queue', 'push topic', 'push main'];
const HISTORIES = Number(process.env.HISTORIES ?? sweepSize({ quick: 8, full: 32 }));

/** A seeded history of main, a branch `lower`, and `topic` on either. Policies lie in p, and behind a link there. */
function historyOf(seed) {
  const maker = new Maker(seed);
  const byText = new Map();
  const placed = (policies) =>
    Object.fromEntries(
      Object.values(filesOf(policies)).map((text, index) => {
        byText.set(text, policies[index]);
        const { id } = policies[index];
        return [`${id.endsWith('1') ? 'lib' : 'p'}/${id}.rego`, text];
      }),
    );
  const sets = { main: maker.set() };
  const repository = origin({
    ...placed(sets.main),
    'lib/README': '',
    'p/lib': { link: '../lib' },
    '.gitattributes': maker.pick(['', '', '', '*0.rego export-ignore\n']),
  });
  const edit = (branch, from) => {
    const before = sets[from ?? branch];
    sets[branch] = maker.edited(before);
    const gone = Object.keys(placed(before)).map((name) => [name, null]);
    repository.commit(branch, { ...Object.fromEntries(gone), ...placed(sets[branch]) }, from);
  };
  const policiesIn = (revision) =>
    repository
      .git('ls-tree', '-r', '--name-only', revision)
      .split('\n')
      .filter((name) => name.endsWith('.rego'))
      .map((name) => byText.get(git(repository.root, 'show', `${revision}:${name}`)));
  return { maker, repository, edit, policiesIn };
}

test('when the review says same or narrows, really merging gives nobody more', async () => {
  const wrong = [];
  const seen = { same: 0, narrows: 0, widens: 0, unknown: 0, gaining: 0, unmergeable: 0 };
  for (let seed = 0; seed < HISTORIES; seed++) {
    const kind = EVENTS[seed % EVENTS.length];
    const { maker, repository, edit, policiesIn } = historyOf(1800 + seed);
    edit('lower', 'main');
    edit('topic', kind === 'retargeted' || maker.below(4) === 0 ? 'lower' : 'main');
    const early = repository.pullRequest('topic', kind === 'retargeted' ? 'lower' : 'main');
    if (kind === 'push main' || maker.below(4) > 0) edit('main');

    try {
      repository.merge('main', 'topic');
    } catch {
      // One side deleted what the other edited, which git does not merge.
      seen.unmergeable++;
      continue;
    }

    const isPush = kind.startsWith('push');
    let event = isPush
      ? repository.push(kind.slice(5))
      : repository.pullRequest('topic', 'main', kind === 'target' ? 'pull_request_target' : undefined);
    if (kind === 'queue') event = repository.mergeGroup('topic');
    if (kind === 'retargeted' || kind === 'old merge') event.sha = early.sha;
    const checkedOut = kind === 'head' || kind === 'target' ? repository.sha('topic') : event.sha;
    const workspace = repository.checkOut(
      folder(),
      checkedOut,
      maker.pick([{}, { crlf: true }, { tarball: true }]),
    );
    const inputs = { access: 'report', mode: 'offline', policies: 'p', 'allow-empty': true };
    const { access } = (await gateEvent(repository, event, inputs, { workspace })).outputs;

    const sides = kind === 'push main' ? ['main^', 'main'] : ['main', repository.merge('main', 'topic')];
    const [before, after] = sides.map(policiesIn);
    const world = worldOf(maker.theme);
    // A text that git joined from two edits is unknown to the model, so only a merge commit can vouch for it.
    const gains = after.includes(undefined)
      ? !['merge', 'queue', 'old merge'].includes(kind)
      : readingsFor([...before, ...after]).some(
          (reading) => (world.allowed(after, reading) & ~world.allowed(before, reading)) !== 0n,
        );
    seen[access]++;
    if (gains) seen.gaining++;
    if (gains && ['same', 'narrows'].includes(access)) wrong.push({ seed, kind, access });
  }
  if (process.env.HISTORIES) console.log(seen);
  expect(wrong).toEqual([]);
  expect(Math.min(seen.same + seen.narrows, seen.gaining)).toBeGreaterThan(HISTORIES / 8);
}, 900_000);

import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { git } from '../../stand-ins/git.js';
import { gateEvent, origin } from '../support/harness.js';
import { rego } from '../support/policies.js';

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

test.each(fc.sample(fc.noBias(scene), { seed: 10, numRuns: 24 }))(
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

    const inCommit = (revision) => repository.git('ls-tree', '-r', '--name-only', revision).split('\n');
    const onDisk = [...new Set([...inCommit(event.sha), ...Object.keys(then)])].filter((name) =>
      name.endsWith('.rego'),
    );
    const isInBase = (name) => (base) =>
      inCommit(base).includes(name) &&
      git(repository.root, 'show', `${base}:${name}`) ===
        readFileSync(path.join(run.workspace, name), 'latin1').replaceAll('\r\n', '\n');
    expect(Object.keys(run.statuses)).toEqual(onDisk.filter((name) => !bases.every(isInBase(name))).sort());
  },
);

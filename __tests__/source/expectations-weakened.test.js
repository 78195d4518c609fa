// A change cannot remove or loosen an expectation without the reviewer being told.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../stand-ins/git.js';
import { WORKFLOW_FILE } from '../../stand-ins/github.js';
import { sendJson } from '../../stand-ins/server.js';
import { offline } from '../support/guards.js';
import { containing, folder, gateEvent, origin } from '../support/harness.js';
import { rego } from '../support/policies.js';

const fileOf = (...actions) =>
  `expectations:\n${actions.map((action) => `  - { name: No ${action}, deny: ${action} }\n`).join('')}`;
const MAIN = { 'p/a.rego': rego(), 'x/a.yml': fileOf('Delete', 'Edit'), 'x/b.yml': fileOf('Sell') };
const INPUTS = { mode: 'offline', policies: 'p', access: 'report', expect: 'x' };
const workflow = (inputs) => `jobs:\n  gate:\n    steps:\n      - with: ${JSON.stringify(inputs)}\n`;

function pullRequest(change, inputs, { main, ...options } = {}) {
  const repository = origin({ ...MAIN, ...main });
  repository.commit('topic', change, 'main');
  return gateEvent(repository, repository.pullRequest('topic'), { ...INPUTS, ...inputs }, options);
}

const weakenedIn = ({ findings = [] }) =>
  findings
    .filter(({ code }) => code === 'expectation-weakened')
    .map(({ path: file, message }) => `${file}: ${message}`);

function expectWeakened(run, ...parts) {
  expect({ count: run.outputs['weakened-count'], findings: weakenedIn(run.report) }).toEqual({
    count: String(parts.length),
    findings: containing(...parts),
  });
}

test('a deleted entry is a warning that shows everywhere, and leaves the access output alone', async () => {
  const run = await pullRequest(
    { 'x/a.yml': fileOf('Edit') },
    { comment: 'always', 'sarif-file': 'out.sarif', 'junit-file': 'out.xml' },
  );
  expect({ status: run.status, outputs: run.outputs, annotations: run.onFiles }).toMatchObject({
    status: 0,
    outputs: { access: 'same', 'weakened-count': '1', 'warning-count': '1' },
    annotations: [{ level: 'warning', title: 'expectation-weakened', file: 'x/a.yml' }],
  });
  const read = (name) => readFileSync(path.join(run.workspace, name), 'utf8');
  for (const shown of [run.summary, run.github.comments[0].body, read('out.sarif'), read('out.xml')]) {
    expect(shown).toMatch(/No Delete.* is weaker than in main/);
  }
  expect(run.summary).toMatch(/^## .*may weaken the expectations[^]*### ⚠️ Expectations: 2 held, 1 weakened/);
});

test('an ignored warning is still counted', async () => {
  const run = await pullRequest({ 'x/b.yml': null }, { ignore: 'expectation-weakened' });
  expect(run.outputs).toMatchObject({ 'weakened-count': '1', 'warning-count': '0' });
});

test.each([
  ['a file is deleted', { 'x/b.yml': null }, {}, ['x/b.yml: The expectation "No Sell"']],
  ['the folder is deleted', { x: null }, {}, ['"No Delete"', '"No Edit"', '"No Sell"']],
  ['a file gets another ending', { 'x/b.yml': null, 'x/b.txt': MAIN['x/b.yml'] }, {}, ['"No Sell"']],
  ['an entry is refused now', { 'x/b.yml': fileOf('[]') }, {}, ['an error in its file hides it']],
  ['a deleted file is in no pattern', { 'x/b.yml': null }, { expect: 'x/a.yml' }, ['"No Sell"']],
  ['entries move between files', { 'x/a.yml': null, 'x/c.yml': fileOf('Edit', 'Delete', 'Buy') }, {}, []],
  ['the folder is renamed', { x: null, 'y/all.yml': fileOf('Delete', 'Edit', 'Sell') }, { expect: 'y' }, []],
  ['the review is off', { 'x/b.yml': null }, { access: 'off' }, []],
])('%s', async (_, change, inputs, weakened) => {
  expectWeakened(await pullRequest(change, inputs), ...weakened);
});

describe('the workflow changes', () => {
  const targets = (prod) => `- { name: dev, expect: x }\n- { name: prod, expect: ${prod} }\n`;
  test.each([
    [
      'the pattern is narrowed',
      { expect: 'x' },
      { expect: 'x/a.yml' },
      ['x/b.yml: The expectation "No Sell"'],
    ],
    ['a file is excluded', { expect: 'x' }, { expect: 'x\n!x/b.yml' }, ['"No Sell"']],
    ['the input is removed', { expect: 'x' }, {}, ['"No Delete"', '"No Edit"', '"No Sell"']],
    ['one target loses a file', { targets: targets('x') }, { targets: targets('x/a.yml') }, ['"No Sell"']],
    ['the pattern held a variable', { expect: '${{ vars.RULES }}' }, { expect: 'x' }, ['held a variable']],
    ['the pattern is widened', { expect: 'x/a.yml' }, { expect: 'x' }, []],
    ['one target gains a file', { targets: targets('x/a.yml') }, { targets: targets('x') }, []],
  ])('%s', async (_, before, after, weakened) => {
    const main = { [WORKFLOW_FILE]: workflow(before) };
    expectWeakened(
      await pullRequest({ [WORKFLOW_FILE]: workflow(after) }, { expect: '', ...after }, { main }),
      ...weakened,
    );
  });

  test("another job's expectations do not count while its setting stays", async () => {
    const main = { [WORKFLOW_FILE]: workflow({ expect: 'x/b.yml' }) };
    const change = { [WORKFLOW_FILE]: workflow({ expect: 'x/b.yml', comment: 'always' }) };
    expectWeakened(await pullRequest(change, { expect: 'x/a.yml' }, { main }));
  });
});

test('a file that does not parse in the base counts', async () => {
  const run = await pullRequest(
    { 'x/b.yml': fileOf('Sell') },
    {},
    { main: { 'x/b.yml': 'expectations: [' } },
  );
  expectWeakened(run, "The base's version of this file has an error");
});

test('a file of the base that GitHub does not give counts', async () => {
  const intercept = ({ url }, response) =>
    String(url).includes('/git/blobs/') && (sendJson(response, 404, {}), true);
  const run = await pullRequest({ 'x/a.yml': fileOf('Edit') }, {}, { hub: { intercept } });
  expect(run.outputs.access).toBe('same');
  expectWeakened(run, 'Those of the base could not be read');
});

test('a file that a sparse checkout leaves out counts only if it has changed', async () => {
  const options = { main: { 'p/e.yml': fileOf('Buy') }, checkout: { sparse: ['p'] } };
  const inputs = { expect: '**/?.yml' };
  expectWeakened(await pullRequest({ 'p/b.rego': rego('b') }, inputs, options));
  expectWeakened(await pullRequest({ 'x/b.yml': fileOf('Rent') }, inputs, options), '"No Sell"');
});

test('under against: deployed, the entries are still compared with the base', async () => {
  const run = await pullRequest({ 'x/b.yml': null }, { mode: 'remote', against: 'deployed' });
  expectWeakened(run, '"No Sell"');
});

test('an event without a base counts nothing, and says so', async () => {
  const repository = origin(MAIN);
  const run = await gateEvent(
    repository,
    { name: 'schedule', sha: repository.sha('main'), payload: {} },
    INPUTS,
  );
  expectWeakened(run);
  expect(run.notes('notice').join()).toContain('The expectations were not compared with a base');
});

describe('the command', () => {
  const review = (cwd, ...args) => offline(cwd, 'p', '--access', 'report', ...args);

  test('a branch that is behind is not blamed for the entries that its base has gained', async () => {
    const repository = origin(MAIN);
    repository.commit('topic', { 'x/a.yml': fileOf('Edit') }, 'main');
    repository.commit('main', { 'x/b.yml': fileOf('Sell', 'Buy'), 'x/c.yml': fileOf('Rent') });
    repository.git('checkout', '--quiet', 'topic');
    expect(weakenedIn(await review(repository.root, '--expect', 'x', '--base', 'main'))).toEqual(
      containing('"No Delete"'),
    );
  });

  test('an edit that is not committed counts, and so does a flag that a CI script loses', async () => {
    const script = (flags) => `gate:\n  script:\n    - plainid-gate ${flags}\n`;
    const { root } = origin({ ...MAIN, '.gitlab-ci.yml': script('--expect x/a.yml --expect="x/b.yml"') });
    writeFiles(root, { 'x/a.yml': fileOf('Edit'), '.gitlab-ci.yml': script('--expect x/a.yml') });
    expect(weakenedIn(await review(root, '--expect', 'x/a.yml'))).toEqual(
      containing('"No Delete"', '"No Sell"'),
    );
  });

  test('a submodule of expectations that has changed counts', async () => {
    const repository = origin(MAIN);
    const pin = (hash) => repository.git('update-index', '--add', '--cacheinfo', `160000,${hash},x/shared`);
    pin('1'.repeat(40));
    repository.git('commit', '--message', 'Add a submodule');
    const unchanged = await review(repository.root, '--expect', 'x');
    pin('2'.repeat(40));
    expect({
      unchanged: weakenedIn(unchanged),
      changed: weakenedIn(await review(repository.root, '--expect', 'x')),
    }).toEqual({
      unchanged: [],
      changed: containing('This submodule has changed'),
    });
  });

  test('without a repository, the count is not 0 for a user who has expectations', async () => {
    const root = folder(MAIN);
    expect({
      withExpectations: (await review(root, '--expect', 'x')).counts.weakened,
      without: (await review(root)).counts.weakened,
    }).toEqual({ withExpectations: 1, without: 0 });
  });
});

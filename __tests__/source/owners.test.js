// Each finding of an analysis has an owner, and a failure of a whole analysis has no file.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { command, containing, folder, gate, gateEvent, origin } from '../support/harness.js';
import { elementsOf } from '../support/markup.js';
import { many, rego } from '../support/policies.js';

test("a review that fails as a whole cannot be ignored by its first file's path", async () => {
  const files = (limit) => {
    const limited = (id) => rego(id, { more: [`asset.amount <= ${limit}`] });
    return { 'a/first.rego': limited('first'), ...many(200, limited) };
  };
  const repository = origin(files(1));
  repository.commit('topic', files(2), 'main');
  const inputs = { mode: 'offline', access: 'block', ignore: 'access-unknown a' };
  const run = await gateEvent(repository, repository.pullRequest('topic'), inputs);
  expect(run.outputs).toMatchObject({ result: 'error', access: 'unknown', 'ignored-count': '0' });
  expect(run.onFiles).toEqual([]);
  expect(run.notes('error')).toEqual(containing('201 files'));
});

test('a warning about an entry that fails the run fails its case in JUnit', async () => {
  const cwd = folder({
    'a.rego': rego(),
    'e.yml': 'expectations:\n  - { name: Typo, identity: { title: oficer }, deny: [Approve] }\n',
  });
  const flags = ['--mode', 'offline', '--expect', 'e.yml', '--fail-on', 'warning', '--junit-file', 'out.xml'];
  expect((await command(flags, { cwd })).status).toBe(1);
  const elements = elementsOf(readFileSync(path.join(cwd, 'out.xml'), 'utf8'));
  expect(elements.filter(({ tag }) => tag === 'failure')).toMatchObject([
    { message: expect.stringContaining('expectation-unknown-name') },
  ]);
});

test("an expectation is not called ignored because another target's copy is", async () => {
  const run = await gate(
    {
      'dev/a.rego': rego(),
      'prod/a.rego': rego(),
      'e.yml': 'expectations:\n  - { name: Nobody views, deny: [View] }\n',
    },
    {
      mode: 'offline',
      expect: 'e.yml',
      targets: '- { name: dev, policies: dev }\n- { name: prod, policies: prod }',
      ignore: 'expectation-broken dev',
    },
  );
  expect(run.status).toBe(1);
  expect(run.summary.match(/(?<=Broken: Nobody views.* · in )[^\\]*/g)).toEqual([
    'dev · **ignored**',
    'prod',
  ]);
});

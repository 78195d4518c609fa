import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { writeFiles } from '../../stand-ins/git.js';
import { inProject } from '../../stand-ins/process.js';
import { command, containing, folder, gate, origin, posixTest } from '../support/harness.js';
import { rego } from '../support/policies.js';

const APPLE_DOUBLE = Buffer.concat([
  Buffer.from([0, 5, 0x16, 7, 0, 2, 0, 0]),
  Buffer.from('Mac OS X        '),
]);
const FOREIGN = 'package main\n\ndeny contains "no" if input.bad\n';

posixTest("Finder's and editors' leftovers are skipped, among policies and templates", async () => {
  const template = (name) => readFileSync(inProject(`examples/templates/${name}.json`));
  const files = {
    '._a.rego': APPLE_DOUBLE,
    '.#a.rego': { link: 'user@host.1234:5678' },
    '.#b.rego': 'user@host.1234:5678',
    '._real.rego': rego(),
    't/._loans.json': APPLE_DOUBLE,
    't/.#loans.json': { link: 'user@host.1234' },
    't/loans.json': template('loans'),
    't/employees.json': template('employees'),
  };
  const run = await gate(files, { mode: 'offline', templates: 't', policies: '!t' });
  expect({ status: run.status, statuses: run.statuses }).toEqual({
    status: 0,
    statuses: { '._real.rego': 'valid' },
  });
  expect(run.report.skipped.map(({ reason }) => reason)).toEqual(containing('lock', 'lock', 'Finder'));
});

test('the hook sees only what git does', async () => {
  const { root } = origin({ 'a.rego': rego('a'), 'kept/b.rego': rego('b') });
  writeFiles(root, {
    '.gitignore': '.terraform/\nkept\n*.tmp.rego',
    '.terraform/m/deny.rego': FOREIGN,
    'p/x.tmp.rego': '',
    'p/new.rego': rego('c'),
  });
  const [, ...hook] = parse(readFileSync(inProject('.pre-commit-hooks.yaml'), 'utf8'))[0].entry.split(' ');
  const seen = async (...args) =>
    JSON.parse((await command([...args, '--format', 'json'], { cwd: root })).stdout).policies.map(
      ({ path }) => path,
    );
  expect(await seen(...hook)).toEqual(['a.rego', 'kept/b.rego']);
  expect(await seen(...hook, '.terraform')).toEqual(['.terraform/m/deny.rego']);
  expect(await seen('--mode', 'offline')).toHaveLength(5);
});

test.each(['remote', 'offline'])(
  '%s, Rego for another tool fails, with an exclusion that works',
  async (mode) => {
    const lostHeader = rego().replace(/^[^]*?package/, 'package');
    const workspace = folder({
      'w/p/a_test.rego': FOREIGN,
      'w/k8s [x]/deny.rego': FOREIGN,
      'w/lost.rego': lostHeader,
    });
    const inputs = { mode, 'working-directory': 'w' };
    const offered = (await gate(workspace, inputs)).onFiles.map(
      ({ message }) => /add "(!.*)" to the patterns/.exec(message)?.[1],
    );
    expect(offered).toEqual(['!k8s [x]/deny.rego', undefined, '!**/*_test.rego']);
    expect((await gate(workspace, { ...inputs, policies: offered.join('\n') })).statuses).toEqual({
      'w/lost.rego': 'invalid',
    });
  },
);

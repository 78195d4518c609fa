import {
  command,
  containing,
  folder,
  gate,
  gateEvent,
  origin,
  replying,
  staged,
} from '../support/harness.js';
import { incompleteRego, invalidRego, rego } from '../support/policies.js';

const FILES = { 'legacy/old one.rego': invalidRego('old'), 'new.rego': rego('new') };

test('an ignored finding fails nothing and has no annotation, but stays in view', async () => {
  const run = await gate(FILES, {
    ignore: '# until the migration\nPACV-001 legacy/old one.rego # renamed template',
  });
  expect({
    status: run.status,
    annotations: run.annotations,
    legacyPolicy: run.statuses['legacy/old one.rego'],
  }).toEqual({ status: 0, annotations: [], legacyPolicy: 'invalid' });
  expect(run.outputs).toMatchObject({ result: 'passed', 'error-count': '0', 'ignored-count': '1' });
  expect(run.summary).toMatch(
    /Passed: 1 of 2 policies is valid, with 1 finding ignored[^]*PACV-001.*\*\*ignored\*\*/,
  );
  expect(run.log).toContain('old one.rego:26:21: ignored error PACV-001');
});

test('it covers only its own code and files', async () => {
  const files = {
    ...FILES,
    'legacy/b.rego': rego('b', { more: ['asset["nope"] == 1'] }),
    'c.rego': invalidRego('c'),
  };
  const run = await gate(files, { ignore: 'PACV-001 {legacy,gone}/*.rego' });
  expect({ status: run.status, annotatedFiles: run.onFiles.map(({ file }) => file) }).toEqual({
    status: 1,
    annotatedFiles: ['c.rego', 'legacy/b.rego'],
  });
});

test("the gate's own codes need no pattern, and the flag may be repeated", async () => {
  const cwd = folder({ 'a.rego': rego().replace('Allow', 'Alow\n#     colour: red') });
  const run = (...args) => command(['--mode', 'offline', '--fail-on', 'warning', ...args], { cwd });
  expect((await run('--ignore', 'unknown-field')).status).toBe(1);
  expect((await run('--ignore', 'unknown-field', '--ignore', 'unknown-value a.rego')).stdout).toContain(
    'Passed',
  );
});

test.each([
  ['PACV-001', 'needs a pattern'],
  ['unknown-feild', 'Did you mean "unknown-field"'],
  ['lfs-pointer a.rego', 'cannot be ignored'],
  ['- PACV-001 a.rego', 'with no "- "'],
  ['PACV-001 !a.rego', 'no meaning here'],
  ['PACV-001 */../a.rego', '".." after a wildcard'],
])('%j is refused before any request', async (ignore, message) => {
  const run = await gate(FILES, { ignore });
  expect({ status: run.status, errors: run.notes('error'), requests: run.server.requests }).toEqual({
    status: 1,
    errors: containing(message),
    requests: [],
  });
});

test('what could not be checked still fails, and says nothing of unused lines', async () => {
  const run = await gate(FILES, { ignore: 'PACV-001 .', retries: 0 }, { server: staged(replying(500)) });
  expect({ result: run.outputs.result, warnings: run.notes('warning') }).toEqual({
    result: 'error',
    warnings: [],
  });
});

test('a line that matched nothing is a warning in a full run only', async () => {
  const inputs = { ignore: 'PACV-001 legacy\nPACV-001 new.rego' };
  expect((await gate(FILES, inputs)).notes('warning')).toEqual(
    containing('"PACV-001 new.rego" matched no finding'),
  );
  const repository = origin(FILES);
  repository.commit('main', { 'half.rego': incompleteRego() });
  const narrow = await gateEvent(repository, repository.push('main'), { ...inputs, 'changed-only': true });
  const fork = await gate(FILES, { ...inputs, mode: 'auto', token: '' });
  expect({ narrowWarnings: narrow.notes('warning'), forkWarnings: fork.notes('warning') }).toEqual({
    narrowWarnings: [],
    forkWarnings: [],
  });
});

import { TENANT } from '../../stand-ins/plainid.js';
import { ACTION } from '../../stand-ins/runner.js';
import { containing, gate, gatePullRequest, posixTest, staged } from '../support/harness.js';
import { rego } from '../support/policies.js';

const FILES = { 'a.rego': rego() };

test('bad settings are all reported at once, each by its input, before any request', async () => {
  const bad = {
    'environment-id': 'prod',
    'workspace-id': '',
    region: 'mars',
    'fail-on': 'always',
    'allow-empty': 'yes',
    concurrency: '0',
    timeout: '1e3',
    retries: '-1',
    mode: 'local',
  };
  const run = await gatePullRequest(FILES, { ...bad, comment: 'always' });
  expect(run.status).toBe(1);
  expect(
    run
      .notes('error')
      .map((message) => message.split(' ')[0])
      .sort(),
  ).toEqual(Object.keys(bad).sort());
  expect({ toPlainId: run.server.requests, toGitHub: run.github.requests }).toEqual({
    toPlainId: [],
    toGitHub: [],
  });
  expect(Object.keys(run.outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort());
  expect(run.outputs.result).toBe('error');
  expect(run.summary).toContain('environment-id is not a UUID');
});

test.each([
  [{ token: '' }, /No PlainID credentials.*forks and from Dependabot get no secrets/],
  [{ token: '', 'client-id': 'client-1234' }, 'client-id is given but client-secret is empty'],
  [{ token: 'two words-here' }, 'token holds a space'],
  [{ 'api-url': 'http://plainid.invalid' }, 'api-url must start with https://'],
  [{ 'api-url': 'https://user:password@127.0.0.1' }, 'api-url must not hold a user name'],
  [{ 'api-url': 'plainid' }, 'api-url is not a URL'],
  [{ 'working-directory': 'nowhere' }, 'working-directory "nowhere" is not a folder'],
  [{ 'working-directory': '..' }, 'outside the workspace'],
  [{ concurrency: '2.5' }, 'concurrency must be a whole number'],
])('%j stops the run, even under fail-on: never', async (inputs, message) => {
  const run = await gate(FILES, { ...inputs, 'fail-on': 'never' });
  expect(run.notes('error')).toEqual(containing(message));
  expect({ status: run.status, requests: run.server.requests }).toEqual({ status: 1, requests: [] });
});

test('secrets work as they are pasted', async () => {
  const pasted = {
    token: `Bearer ${TENANT.token}\n`,
    'environment-id': ` ${TENANT.environmentId.toUpperCase()}\r\n`,
  };
  const run = await gate(FILES, pasted);
  expect(run.status).toBe(0);
  expect(run.masks).toContain(TENANT.token);
});

posixTest('a cancelled job still leaves a summary and an error', async () => {
  let step;
  const run = await gate(
    FILES,
    {},
    { server: staged(() => step.kill('SIGINT')), onSpawn: (child) => (step = child) },
  );
  expect({ status: run.status, result: run.outputs.result }).toEqual({ status: 1, result: 'error' });
  expect(run.summary).toContain('cancelled');
});

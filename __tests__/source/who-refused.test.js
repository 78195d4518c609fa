// A refusal must name the server that refused and the true cause, so that the user changes the right setting.
import { Secrets } from '../../src/base/secrets.js';
import { describeRefusal } from '../../src/plainid/refusals.js';
import { readSettings } from '../../src/settings/read.js';
import { TENANT } from '../../stand-ins/plainid.js';
import {
  CLIENT,
  containing,
  gate,
  gateEvent,
  gatePullRequest,
  gitHub,
  origin,
  replying,
  staged,
} from '../support/harness.js';
import { rego } from '../support/policies.js';

const FILES = { 'a.rego': rego('a') };
const wentTo = ({ url }) => `The request went to ${new URL(url).host}.`;

describe('HTTP 401', () => {
  test.each([
    ['the token request', { ...CLIENT, 'client-secret': 'wrong-secret' }],
    ['a validation with a given token', { token: 'expired-token' }],
    [
      'a validation with a fetched token',
      CLIENT,
      staged(replying(401), ({ path }) => !path.endsWith('/token')),
    ],
    [
      'a listing of deployed policies',
      { access: 'report', against: 'deployed' },
      staged(replying(401), ({ path }) => path.includes('search')),
    ],
  ])('to %s names the host', async (...[, inputs, server]) => {
    const run = await gate(FILES, inputs, { server });
    expect(run.log).toMatch(/HTTP 401/);
    expect(run.log).toContain(wentTo(run.server));
  });

  // Nothing is sent here, because a region's host is a real one.
  test.each([
    [{}, 'api.us1.plainid.io (region us1)'],
    [{ region: 'EU1' }, 'api.eu1.plainid.io (region eu1)'],
    [{ region: 'eu1', 'api-url': 'https://plainid.example/private' }, 'plainid.example'],
  ])('under %j names %s', async (inputs, address) => {
    const values = {
      token: 'some-token',
      'environment-id': TENANT.environmentId,
      'workspace-id': TENANT.workspaceId,
      ...inputs,
    };
    const source = { value: (name) => values[name] ?? '', label: String, environment: {}, root: '.' };
    const { settings } = await readSettings(source, new Secrets());
    const reply = { status: 401, headers: new Map(), body: '' };
    expect(describeRefusal(reply, settings.targets[0].connection)).toContain(`went to ${address}. `);
  });

  test('from GitHub names its host', async () => {
    const run = await gatePullRequest(FILES, { comment: 'always', 'github-token': 'wrong-github-token' });
    expect(run.notes('warning')).toEqual(containing(`${wentTo(run.github)} Check github-token.`));
  });
});

describe('Gitea and Forgejo', () => {
  const onRoute = (route, reply) => staged(reply, ({ path }) => path.includes(route));
  const NO_REF_ROUTE = onRoute('/git/ref/', replying(404, '404 page not found'));

  function pushToBranch(inputs, hub, env) {
    const repository = origin(FILES);
    repository.commit('topic', { 'b.rego': rego('b') }, 'main');
    return gateEvent(repository, repository.push('topic'), inputs, { hub, env });
  }

  test.each([
    ['a missing route', 'GITEA_ACTIONS', NO_REF_ROUTE],
    ['a missing route', 'FORGEJO_ACTIONS', NO_REF_ROUTE],
    [
      'a comparison without a merge base',
      'GITEA_ACTIONS',
      onRoute('/compare/', replying(200, { commits: [] })),
    ],
    ['a tree that comes in pages', 'GITEA_ACTIONS', { mostPaths: 0 }],
  ])('%s under %s fails the review with the true reason', async (_, variable, hub) => {
    const run = await pushToBranch({ access: 'block' }, hub, { [variable]: 'true' });
    expect(run.status).toBe(1);
    expect(run.log).toContain("This needs GitHub's API");
    expect(run.log).not.toMatch(/permission|proxy|100,000/);
  });

  test('changed-only checks every policy, and says why', async () => {
    const run = await pushToBranch({ 'changed-only': true }, NO_REF_ROUTE, { GITEA_ACTIONS: 'true' });
    expect(run.statuses).toEqual({ 'a.rego': 'valid', 'b.rego': 'valid' });
    expect(run.log).toContain("This needs GitHub's API");
  });

  test.each([
    ['/api/v1', "This needs GitHub's API"],
    ['/api/v3', 'Give the job the permission'],
  ])('without their variables, a 404 from an API at %s says "%s"', async (apiPath, reason) => {
    const github = await gitHub(staged(replying(404)));
    const env = { GITHUB_API_URL: github.url + apiPath };
    const run = await gatePullRequest(FILES, { access: 'block' }, github, { env });
    expect(run.log).toContain(reason);
  });
});

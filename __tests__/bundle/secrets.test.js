import { readFileSync } from 'node:fs';
import path from 'node:path';
import { changedFile, GITHUB_TOKEN } from '../../stand-ins/github.js';
import { TENANT } from '../../stand-ins/plainid.js';
import {
  CLIENT,
  containing,
  gate,
  gatePullRequest,
  posixTest,
  replying,
  staged,
  withErrors,
} from '../support/harness.js';
import { elementsOf, markdown } from '../support/markup.js';
import { invalidRego, rego } from '../support/policies.js';

const EVERY_OUTLET = { comment: 'always', suggest: true, 'sarif-file': 'out.sarif', 'junit-file': 'out.xml' };
const fileOf = (run, name) => readFileSync(path.join(run.workspace, name), 'utf8');

test('credentials are masked before anything is printed, and a fetched token too', async () => {
  const run = await gate({ 'a.rego': invalidRego() }, { ...CLIENT, token: TENANT.token });
  const secrets = [
    TENANT.token,
    TENANT.clientId,
    TENANT.clientSecret,
    GITHUB_TOKEN,
    ...run.server.issuedTokens,
  ];
  expect(run.stdout.split(/\r?\n/).slice(0, 5)).toEqual(secrets.map((secret) => `::add-mask::${secret}`));
});

test('no credential or ID reaches the log, the summary, a file or GitHub', async () => {
  const echo = (response, { headers }) => {
    const message = `${headers.authorization} ${Object.values(TENANT).slice(1).join(' ')} ${TENANT.environmentId.toUpperCase()} ${encodeURIComponent(TENANT.clientSecret)} ${GITHUB_TOKEN}`;
    const errors = Array.from({ length: 12 }, () => ({
      code: TENANT.workspaceId,
      name: message,
      id: message,
      message,
      line: 5,
    }));
    replying(200, { data: { validationErrors: errors } })(response);
  };
  const text = rego('a', { name: `For ${TENANT.environmentId}` });
  const server = staged(echo, ({ path: url }) => url.endsWith('/validation'));
  const run = await gatePullRequest(
    { 'a.rego': text },
    { ...CLIENT, ...EVERY_OUTLET, 'identity-workspace-id': TENANT.identityWorkspaceId },
    { files: [changedFile('a.rego', undefined, text)] },
    { server },
  );

  const toGitHub = run.github.requests.filter(({ body }) => body).map(({ body }) => body);
  expect(toGitHub).toHaveLength(2);
  for (const shown of [
    run.log,
    run.summary,
    JSON.stringify(run.report),
    fileOf(run, 'out.sarif'),
    fileOf(run, 'out.xml'),
    ...toGitHub,
  ]) {
    expect(shown).toMatch(/(<|&lt;)environment-id(>|&gt;)/);
    for (const secret of [
      ...Object.values(TENANT),
      ...run.server.issuedTokens,
      GITHUB_TOKEN,
      encodeURIComponent(TENANT.clientSecret),
    ]) {
      expect(shown.toLowerCase()).not.toContain(secret.toLowerCase());
    }
  }
});

test('a token endpoint that echoes the form leaks nothing', async () => {
  const server = staged((response, { body }) => replying(400, { message: `Bad request: ${body}` })(response));
  const run = await gate({ 'a.rego': rego() }, CLIENT, { server });
  expect(run.notes('error')).toEqual(containing('client_id=<client-id>&client_secret=<client-secret>'));
});

test('a secret pasted into the wrong input is not repeated', async () => {
  const run = await gate(
    { 'a.rego': rego() },
    { 'environment-id': 'hunter2-secret', 'api-url': 'hunter2-secret' },
  );
  expect(run.notes('error')).toHaveLength(2);
  expect(run.log + run.summary).not.toContain('hunter2');
});

posixTest('names, policy text and server messages stay text everywhere', async () => {
  const hostile =
    'x\n::warning::forged\r::stop-commands::t ##[error]forged \x1b[2J | ``` <img src=x> ![i](u) [l](u) @octocat ]]>';
  const files = {
    [`${hostile}.rego`]: rego('a', { more: ['```', hostile] }),
    '::notice::forged.rego': rego('b'),
    [`${hostile}.json`]: '{}',
  };
  const server = withErrors({
    code: hostile,
    name: hostile,
    id: hostile,
    message: `${hostile} https://evil.invalid`,
    line: 28,
  });
  const run = await gatePullRequest(files, EVERY_OUTLET, {}, { server });

  expect(run.commands.filter((name) => name !== 'add-mask')).toEqual(['group', 'error', 'error', 'endgroup']);
  expect(run.stdout).not.toContain('\x1b');
  for (const page of [run.summary, run.github.comments[0].body]) {
    const html = markdown.render(page);
    expect(html).not.toMatch(/<img|href="(?!https:\/\/github\.example\/)/);
    expect(html.replace(/<pre>[^]*?<\/pre>/g, '')).not.toContain('@octocat');
    expect([/<pre>/g, /<td>/g, /<h4>/g].map((tag) => html.match(tag).length)).toEqual([2, 2, 2]);
  }
  expect(elementsOf(fileOf(run, 'out.xml')).filter(({ tag }) => tag === 'failure')).toHaveLength(2);
});

test.each([
  ['test', 'policies/test/a.rego', 'policies/test/a.rego'],
  ['policies', 'policies/test/a.rego', 'policies/test/a.rego'],
  ['test', `${TENANT.environmentId}/a.rego`, '&lt;environment-id&gt;/a.rego'],
])('with the token %j, tools can still follow %s', async (token, name, shown) => {
  const run = await gate({ [name]: 'package policy' }, { mode: 'offline', token, ...EVERY_OUTLET });
  const { uri } = JSON.parse(fileOf(run, 'out.sarif')).runs[0].results[0].locations[0].physicalLocation
    .artifactLocation;
  const { file } = elementsOf(fileOf(run, 'out.xml')).find(({ tag }) => tag === 'testcase');
  expect([uri, file, run.report.policies[0].path, run.onFiles[0].file]).toEqual(Array(4).fill(name));
  expect(run.summary).toContain(`❌ ${shown}`);
});

test('a real credential is hidden even in a path', async () => {
  const run = await gate({ [`${TENANT.token}.rego`]: invalidRego() }, EVERY_OUTLET);
  expect(fileOf(run, 'out.sarif') + JSON.stringify(run.report) + run.summary).not.toContain(TENANT.token);
});

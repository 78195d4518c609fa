import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { changedFile, COMMITS, pullRequestEvent } from '../../stand-ins/github.js';
import { inProject } from '../../stand-ins/process.js';
import { containing, folder, gatePullRequest, posixTest, replying, staged } from '../support/harness.js';
import { invalidRego, rego } from '../support/policies.js';

const FILES = {
  '.git/HEAD': '',
  'edited.rego': rego('edited'),
  'new name.rego': rego('renamed'),
  'untouched.rego': invalidRego(),
};
const ON = { 'changed-only': true };
const touched = (name, fields) => ({ ...changedFile(name, 'before\n', 'after\n'), ...fields });
const CHANGE = [
  touched('edited.rego'),
  touched('new name.rego', { status: 'renamed', previous_filename: 'old name.rego' }),
  touched('deleted.rego', { status: 'removed' }),
];
const filler = (count) => Array.from({ length: count }, (_, index) => touched(`docs/${index}.md`));
const push = (fields) => ({
  name: 'push',
  payload: { before: COMMITS.base, after: COMMITS.head, ...fields },
});

test.each([
  ['pull_request', pullRequestEvent(253)],
  [
    'merge_group',
    { name: 'merge_group', payload: { merge_group: { base_sha: COMMITS.base, head_sha: COMMITS.head } } },
  ],
  ['push', push()],
])('on %s only edited and renamed policies are asked about', async (_, event) => {
  const run = await gatePullRequest(FILES, ON, { files: [...filler(250), ...CHANGE] }, { event });
  expect(run.statuses).toEqual({ 'edited.rego': 'valid', 'new name.rego': 'valid' });
  expect([run.status, run.server.requests.length, run.notes('notice')]).toEqual([
    0,
    2,
    containing('2 of 3 policies'),
  ]);
});

test('a change that touches no policy passes and says so', async () => {
  const run = await gatePullRequest(FILES, ON, { files: filler(1) });
  expect([run.status, run.server.requests, run.summary]).toEqual([0, [], ...containing('touches no policy')]);
});

test('patterns that find nothing still fail', async () => {
  expect((await gatePullRequest(FILES, { ...ON, policies: 'typo' }, { files: filler(1) })).status).toBe(1);
});

test.each([
  ['3,000 files', { files: filler(3001) }, pullRequestEvent(3001), '3,000'],
  ['3,000 files and no count', { files: filler(3001) }, pullRequestEvent(), '3,000'],
  ['a list shorter than the count', { files: filler(2) }, pullRequestEvent(5), '2 of'],
  ['300 files in a comparison', { files: filler(301) }, push(), '300'],
  ['a new branch', {}, push({ before: '0'.repeat(40) }), 'new branch'],
  ['a force-push', {}, push({ forced: true }), 'force-push'],
  ['a rewritten history', { comparison: 'diverged' }, push(), 'rewritten'],
  ['a commit that is gone', {}, push({ before: 'd'.repeat(40) }), '404'],
  ['an API error', staged(replying(502, {})), push(), '502'],
  ['a missing permission', { permissions: {} }, pullRequestEvent(1), 'pull-requests: read'],
  ['another event', {}, { name: 'schedule', payload: {} }, 'schedule'],
])('with %s everything is validated, and it says why', async (_, hub, event, reason) => {
  const run = await gatePullRequest(FILES, ON, hub, { event });
  expect([run.status, Object.keys(run.statuses).length]).toEqual([1, 3]);
  expect(run.summary).toMatch(new RegExp(`every policy was validated, because .*${reason}`));
});

test("it works below checkout's path and a working directory", async () => {
  const files = { 'repo/.git/HEAD': '', 'repo/p/a.rego': rego('a'), 'repo/p/b.rego': rego('b') };
  const run = await gatePullRequest(
    files,
    { ...ON, 'working-directory': 'repo/p' },
    { files: [touched('p/b.rego'), touched('a.rego')] },
  );
  expect(run.statuses).toEqual({ 'p/b.rego': 'valid' });
});

test('a moved submodule and a checkout of another repository count as changed', async () => {
  const files = {
    ...FILES,
    'sub/.git': 'gitdir: ../.git/modules/sub',
    'sub/a.rego': rego('a'),
    'other/.git/config': '[remote "origin"]\n\turl = https://github.example/example/other\n',
    'other/b.rego': rego('b'),
  };
  expect(Object.keys((await gatePullRequest(files, ON, { files: [touched('sub')] })).statuses)).toEqual([
    'b.rego',
    'sub/a.rego',
  ]);
});

posixTest('a policy behind a link is checked, as its target may be what changed', async () => {
  const workspace = folder({ '.git/HEAD': '', 'shared/a.txt': invalidRego() });
  symlinkSync('shared/a.txt', path.join(workspace, 'a.rego'));
  expect((await gatePullRequest(workspace, ON, { files: [touched('shared/a.txt')] })).statuses).toEqual({
    'a.rego': 'invalid',
  });
});

test.each([
  ['an edited template', touched('templates/loans.json'), 3],
  ['a deleted template', touched('templates/claims.json', { status: 'removed' }), 3],
  ['a note beside the templates', touched('templates/README.md'), 0],
])('%s rechecks the right number of policies', async (_, file, count) => {
  const files = {
    ...FILES,
    'templates/loans.json': readFileSync(inProject('examples/templates/loans.json')),
  };
  const run = await gatePullRequest(
    files,
    { ...ON, mode: 'offline', templates: 'templates' },
    { files: [file] },
  );
  expect(run.report.policies).toHaveLength(count);
});

test('a duplicate ID is noticed when only one of the two files changed', async () => {
  const run = await gatePullRequest(
    { ...FILES, 'untouched.rego': rego('edited', { name: 'Another text' }) },
    ON,
    { files: [changedFile('edited.rego', undefined, rego('edited'))] },
  );
  expect(run.onFiles).toMatchObject([
    {
      file: 'edited.rego',
      level: 'warning',
      message: expect.stringContaining('edited.rego and untouched.rego'),
    },
  ]);
});

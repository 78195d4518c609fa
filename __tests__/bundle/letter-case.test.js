import { existsSync, readFileSync } from 'node:fs';
import { inProject, LOOPBACK_ONLY } from '../../stand-ins/process.js';
import { containing, folder, gate, gateEvent, origin, posixTest } from '../support/harness.js';
import { invalidRego, json, rego } from '../support/policies.js';

const ANY_CASE = { nodeArgs: [...LOOPBACK_ONLY, '--require', inProject('stand-ins/any-case-disk.cjs')] };
const caseSensitiveTest = existsSync(inProject('PACKAGE.JSON')) ? test.skip : test;
const TREE = { 'policies/a.rego': rego('a'), 'policies/Drafts/b.rego': invalidRego('b') };

describe('on a disk that ignores letter case', () => {
  test.each([
    ['Policies', ['policies/Drafts/b.rego', 'policies/a.rego']],
    ['POLICIES/*.rego', ['policies/a.rego']],
    ['policies/a.rego\nPolicies/A.REGO', ['policies/a.rego']],
    ['policies\n!Policies/drafts', ['policies/a.rego']],
    ['Policies\n!policies/DRAFTS/*.rego', ['policies/a.rego']],
  ])("the patterns %j find each file once, in the disk's spelling", async (policies, paths) => {
    const run = await gate(TREE, { policies }, ANY_CASE);
    expect({ paths: run.report.policies.map(({ path }) => path), warnings: run.notes('warning') }).toEqual({
      paths,
      warnings: [],
    });
  });

  test('templates, expect and ignore follow the disk too', async () => {
    const entry = { name: 'No approval', identity: { template: 'Employees' }, asset: { template: 'Loans' } };
    const files = {
      ...TREE,
      'templates/loans.json': readFileSync(inProject('examples/templates/loans.json')),
      'templates/employees.json': readFileSync(inProject('examples/templates/employees.json')),
      'rules/e.yml': json({ expectations: [{ ...entry, deny: ['Approve'] }] }),
    };
    const inputs = {
      mode: 'offline',
      policies: 'policies',
      templates: 'Templates\ntemplates',
      expect: 'Rules\nrules/E.yml',
      ignore: 'unknown-template POLICIES/drafts',
    };
    const run = await gate(files, inputs, ANY_CASE);
    expect({
      errors: run.notes('error'),
      ignoredCount: run.outputs['ignored-count'],
      status: run.status,
    }).toEqual({ errors: [], ignoredCount: '1', status: 0 });
    expect(JSON.stringify(run.report)).not.toMatch(/Rules\/|E\.yml/);
  });

  test('.git is not entered under another spelling', async () => {
    const run = await gate({ '.git/config': 'top-secret-text' }, { policies: '.GIT/config' }, ANY_CASE);
    expect({ result: run.outputs.result, requests: run.server.requests }).toEqual({
      result: 'error',
      requests: [],
    });
  });

  posixTest('a link keeps its own name', async () => {
    const run = await gate({ 'real/a.rego': rego(), link: { link: 'real' } }, { policies: 'LINK' }, ANY_CASE);
    expect(run.statuses).toEqual({ 'link/a.rego': 'valid' });
  });

  test.each([
    ['no policy is new', { 'notes.txt': '' }, 'same'],
    ['a deleted Restrict policy is still seen', { limits: null }, 'widens'],
  ])('to the review, %s', async (_, changes, access) => {
    const repository = origin({
      'policies/a.rego': rego('a'),
      'policies/b.rego': rego('b', { template: 'Claims' }),
      'limits/r.rego': rego('r', { accessType: 'Restrict' }),
    });
    repository.commit('topic', changes, 'main');
    const inputs = {
      policies: changes.limits === null ? 'policies\nLimits' : 'Policies\nLimits',
      access: 'report',
    };
    const run = await gateEvent(repository, repository.pullRequest('topic'), inputs, ANY_CASE);
    expect(run.outputs.access).toBe(access);
  });
});

caseSensitiveTest('on a disk that minds letter case, another spelling is another path', async () => {
  // The pair of names must not be taken for one name that is found in two spellings.
  const root = folder({ ...TREE, 'Policies/a.rego': rego('c'), '0a': '', '0A': '' });
  const run = await gate(root, { policies: 'policies\nPolicies\nPOLICIES\n!policies/drafts' });
  expect({ paths: Object.keys(run.statuses), warnings: run.notes('warning') }).toEqual({
    paths: ['Policies/a.rego', 'policies/Drafts/b.rego', 'policies/a.rego'],
    warnings: containing('"POLICIES" matches no policy'),
  });
});

import * as fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { folder } from '../support/harness.js';
import { filesIn } from '../support/pull.js';

const linkSync = jest.fn();
const renameSync = jest.fn(fs.renameSync);
jest.unstable_mockModule('node:fs', () => ({ ...fs, linkSync, renameSync }));
const { applyStep } = await import('../../src/analyses/pull/write.js');

function refuse() {
  throw new Error('EPERM');
}

const create = (root) => applyStep({ action: 'created', file: path.join(root, 'a.rego'), text: 'pulled' });

describe.each([
  ['with', fs.linkSync],
  ['without', refuse],
])('on a disk %s hard links, a pull', (_, link) => {
  beforeEach(() => linkSync.mockImplementation(link));

  test('creates a file, and leaves no other behind', () => {
    const root = folder();
    create(root);
    expect(filesIn(root)).toEqual({ 'a.rego': 'pulled' });
  });

  test('does not create a file over one that appeared after the pull was planned', () => {
    const root = folder({ 'a.rego': 'mine' });
    expect(() => create(root)).toThrow('EEXIST');
    expect(filesIn(root)).toEqual({ 'a.rego': 'mine' });
  });
});

test('a pull leaves no empty file if it can neither link nor rename', () => {
  linkSync.mockImplementation(refuse);
  renameSync.mockImplementationOnce(refuse);
  const root = folder();
  expect(() => create(root)).toThrow('EPERM');
  expect(filesIn(root)).toEqual({});
});

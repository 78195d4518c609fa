import { readFileSync } from 'node:fs';
import path from 'node:path';
import { applyStep } from '../../src/analyses/pull/write.js';
import { folder } from '../support/harness.js';

test('a pull does not create a file over one that appeared after the pull was planned', () => {
  const file = path.join(folder({ 'a.rego': 'mine' }), 'a.rego');
  expect(() => applyStep({ action: 'created', file, text: 'pulled' })).toThrow('EEXIST');
  expect(readFileSync(file, 'utf8')).toBe('mine');
});

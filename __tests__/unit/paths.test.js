import { posix, win32 } from 'node:path';
import { pathWithin, toPosix } from '../../src/base/paths.js';
import { splitPattern } from '../../src/files/patterns/patterns.js';
import { pathToUri } from '../../src/report/sarif.js';

test.each([
  ['D:\\a\\repo\\p q\\a.rego', 'p q/a.rego'],
  ['d:\\A\\REPO\\a.rego', 'a.rego'],
  ['D:/a/repo/p/a.rego', 'p/a.rego'],
  ['D:\\a\\repo\\..policies\\a.rego', '..policies/a.rego'],
  ['D:\\a\\repo', ''],
  ['D:\\a\\repo-2\\a.rego', undefined],
  ['D:\\a\\repo\\..\\a.rego', undefined],
  ['C:\\a\\repo\\a.rego', undefined],
  ['\\\\server\\share\\a.rego', undefined],
])('on Windows, %s within D:\\a\\repo is %s', (file, expected) => {
  expect(pathWithin('D:\\a\\repo', file, win32)).toBe(expected);
});

test('a backslash is part of a name, except on Windows', () => {
  expect([toPosix('a\\b', posix), toPosix('a\\b', win32), pathWithin('/r', '/r/..\\b', posix)]).toEqual([
    'a\\b',
    'a/b',
    '..\\b',
  ]);
});

test.each([
  ['policies\\**\\*.rego', ['policies/', '**/*.rego']],
  ['D:\\a\\p\\*.rego', ['D:/a/p/', '*.rego']],
  ['D:\\*.rego', ['D:/', '*.rego']],
  ['.\\p\\a.rego', ['./p/a.rego', '']],
])('on Windows, the pattern %s starts in a folder', (pattern, expected) => {
  expect(splitPattern(pattern, win32)).toEqual(expected);
});

test.each([
  ['D:/a b/c.rego', 'file:///D:/a%20b/c.rego'],
  ['/a b/c.rego', 'file:///a%20b/c.rego'],
  ['a:b/c.rego', 'a%3Ab/c.rego'],
])('the URI of %s is %s', (path, uri) => {
  expect(pathToUri(path)).toBe(uri);
});

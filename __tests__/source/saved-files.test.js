import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { folder, gate, places, posixTest } from '../support/harness.js';
import { invalidRego, json, lineOf, native, rego } from '../support/policies.js';

const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le');

describe.each([
  ['a.rego', rego('a', { template: 'Prêts', name: 'Prêts 貸付' })],
  ['a.json', json(native('prêts', 'cobol'))],
])('%s', (name, text) => {
  test.each([
    ['UTF-8 with a byte-order mark', `\ufeff${text}`],
    ['CRLF', crlf(text)],
    ["UTF-16 from PowerShell's >", utf16(text)],
    ['big-endian UTF-16', utf16(text).swap16()],
    ['no final newline', text.trimEnd()],
  ])('saved as %s gives the same request, verdict and lines', async (_, saved) => {
    const [clean, run] = await Promise.all([gate({ [name]: text }), gate({ [name]: saved })]);
    expect(run.onFiles).toHaveLength(1);
    expect(run.annotations).toEqual(clean.annotations);
    const body = ({ server }) => server.requests[0].body.replace(/\n(\}?)$/, '$1');
    expect(body(run).replace(/\s+\}$/, '}')).toBe(body(clean).replace(/\s+\}$/, '}'));
  });
});

const ENVELOPE = json({ format: 'json', policy: native() });
const nested = (levels) =>
  ENVELOPE.replace('"order": 1', `"order": ${'['.repeat(levels)}${']'.repeat(levels)}`);
const ORDER_LINE = lineOf(ENVELOPE, '"order"');

test.each([
  [
    'Windows-1252',
    'x.rego',
    Buffer.from(rego('x', { name: 'Café' }), 'latin1'),
    'encoding',
    5,
    /Line 5 .*Windows-1252.*UTF-8/,
  ],
  ['Windows-1252 JSON', 'x.json', Buffer.from(json(native('café')), 'latin1'), 'encoding', 2, /Line 2/],
  ['cut-off UTF-16', 'x.rego', utf16(rego()).subarray(0, 51), 'encoding', 1, /UTF-16/],
  ['an empty file', 'x.rego', ' \n', 'empty-policy', 1, /empty/],
  ['an empty envelope', 'x.json', '{"format": "rego", "policy": ""}', 'empty-policy', 1, /empty/],
  [
    'an LFS pointer',
    'x.rego',
    'version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 9\n',
    'lfs-pointer',
    1,
    /lfs: true/,
  ],
  ['a binary', 'x.rego', Buffer.from([0x89, 0x50, 0, 0, 0xff]), 'binary-file', 1, /binary/],
  [
    'a comment',
    'x.json',
    ENVELOPE.replace('{\n', '{\n  // reviewed\n'),
    'json-syntax',
    2,
    /comments are not allowed/,
  ],
  [
    'a trailing comma',
    'x.json',
    ENVELOPE.replace('"order": 1', '"order": 1,'),
    'json-syntax',
    ORDER_LINE,
    /trailing comma/,
  ],
  [
    'a conflict',
    'x.json',
    ENVELOPE.replace('  "policy"', '<<<<<<< HEAD\n  "policy"'),
    'json-syntax',
    3,
    /conflict/,
  ],
  ['a Markdown fence', 'x.json', `\`\`\`json\n${ENVELOPE}\`\`\`\n`, 'json-syntax', 1, /code fence/],
  ['cut-off JSON', 'x.json', ENVELOPE.slice(0, 60), 'json-syntax', 4, /Invalid JSON/],
  ['over 5 MiB', 'x.rego', rego() + '#'.repeat(5 * 1024 * 1024), 'too-large', 1, /5 MiB/],
  ['JSON over 5 MiB', 'x.json', ENVELOPE + ' '.repeat(5 * 1024 * 1024), 'too-large', 1, /5 MiB/],
  ['nested 101 deep', 'x.json', nested(96), 'too-deep', ORDER_LINE, /100 levels/],
  ['nested 200,000 deep', 'x.json', nested(200_000), 'too-deep', ORDER_LINE, /100 levels/],
])(
  '%s is an error on that file, and the rest is still checked',
  async (_, name, content, title, line, message) => {
    const run = await gate({ [name]: content, 'ok.rego': rego('ok') });
    expect(run.annotations).toMatchObject([
      { level: 'error', file: name, title, line, message: expect.stringMatching(message) },
    ]);
    expect({
      status: run.status,
      okPolicy: run.statuses['ok.rego'],
      requestCount: run.server.requests.length,
    }).toEqual({ status: 1, okPolicy: 'valid', requestCount: 1 });
    expect(run.stdout + run.summary).not.toContain('\ufffd');
  },
);

test('a policy right at the limits is checked', async () => {
  const run = await gate({ 'deep.json': nested(95), 'large.rego': rego().padEnd(5 * 1024 * 1024, '#') });
  expect(run.statuses).toEqual({ 'deep.json': 'valid', 'large.rego': 'valid' });
});

posixTest('a file that cannot be read is an error on that file', async () => {
  const workspace = folder({ 'ok.rego': rego() });
  // Permissions do not stop root, but nobody can read a pipe as a file.
  execFileSync('mkfifo', [path.join(workspace, 'pipe.rego')]);
  const run = await gate(workspace);
  expect(run.statuses).toEqual({ 'ok.rego': 'valid', 'pipe.rego': 'unverified' });
  expect(run.onFiles).toMatchObject([{ file: 'pipe.rego', title: 'unreadable' }]);
});

test('names with spaces, commas, brackets and accents work', async () => {
  const names = ['100% [new]/a, b.rego', 'Crédit (2026)/prêt {x}.rego'];
  const files = Object.fromEntries(names.map((name) => [name, invalidRego()]));
  for (const policies of ['.', names.join('\n')]) {
    expect(places((await gate(files, { policies })).annotations)).toEqual(names.map((name) => `${name}:26`));
  }
});

import fc from 'fast-check';
import { parse } from 'yaml';
import { describeRego, readSimpleHeader } from '../../src/files/rego-file.js';
import { parseMetadataYaml } from '../../src/syntax/metadata.js';
import { readSimpleYaml } from '../../src/syntax/simple-yaml.js';
import { rego } from '../support/policies.js';
import { sweepSize } from '../support/thorough.js';

const SEEDED = { seed: 12, numRuns: sweepSize({ quick: 600, full: 3000 }) };
const value = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      'loans',
      'Loans of 2026',
      '08ae32e4-fbf3',
      '12',
      'Prêts 貸付',
      '"a: b"',
      '["a","b"]',
      'a, b [c]',
    ),
  },
  fc.constantFrom(
    '',
    '007',
    '1.10',
    '1e3',
    '0x1f',
    'null',
    '~',
    'True',
    'no',
    '"a\\"b"',
    "'it''s'",
    'a # note',
    'a#b',
    'a: b',
    'a:',
    'a  ',
    '&x a',
    '*x',
    '!!str a',
    '- a',
    '{a: b}',
    '[]',
    'a\u00a0',
  ),
  fc.constantFrom(
    '\n      next line',
    'two\n      lines',
    '>-\n      folded',
    '|\n      policyId: inner',
    '\n      - id: a\n        name: b',
    '\n    - a',
    '\n      name: inner',
  ),
);
const header = fc
  .array(
    fc.tuple(fc.constantFrom('policyId', 'policyId', 'name', 'description', 'applications', '"name"'), value),
    { minLength: 1, maxLength: 4 },
  )
  .map((fields) => `custom:\n  plainid:\n${fields.map(([key, text]) => `    ${key}: ${text}`).join('\n')}`);

test('the quick header reader agrees with YAML, or hands over to it', async () => {
  let quick = 0;
  await fc.assert(
    fc.asyncProperty(header, async (yaml) => {
      let fields;
      try {
        fields = parse(yaml, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' }).custom.plainid;
      } catch {
        return;
      }
      fc.pre(!yaml.includes('*x'));
      const text = `# METADATA\n${yaml.replace(/^/gm, '# ')}\npackage policy\n`;
      const asText = (read) =>
        typeof read === 'string' && !['', 'null', '~'].includes(read) ? read : undefined;
      expect(await describeRego(text)).toEqual({
        kind: 'rego',
        policyId: asText(fields.policyId),
        name: asText(fields.name),
      });
      if (readSimpleHeader(text)) quick++;
    }),
    SEEDED,
  );
  expect(quick).toBeGreaterThan(SEEDED.numRuns / 15);
});

test('whatever the simple reader takes, it reads as the library does, with the same places', () => {
  const shape = ({ type, text, span, items, members }) => [
    type,
    text,
    type === 'null' ? [] : text === '' && type !== 'string' ? span.start : span,
    items.map(shape),
    members.map(({ key, keySpan, value: inner }) => [key, keySpan, shape(inner)]),
  ];
  const line = fc.tuple(
    fc.constantFrom(2, 2, 4, 4, 5, 6),
    fc.constantFrom('', '', '', '- ', '-  '),
    fc.constantFrom('a: ', 'b: ', 'c:', 'null: ', ''),
    fc.oneof(fc.constant(''), value),
  );
  const document = fc.oneof(
    header.map((yaml) => `\n${yaml}`),
    fc
      .array(line, { minLength: 1, maxLength: 4 })
      .map((lines) => lines.map(([indent, ...parts]) => `\n${' '.repeat(indent)}${parts.join('')}`).join('')),
  );
  const numRuns = sweepSize({ quick: 4000, full: 20_000 });
  let taken = 0;
  fc.assert(
    fc.property(document, (yaml) => {
      const simple = readSimpleYaml(yaml, 10);
      if (!simple) return;
      taken++;
      expect(shape(simple)).toEqual(shape(parseMetadataYaml(yaml, 10).value));
    }),
    { ...SEEDED, numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 10);
});

test.each([
  ['on the next line', rego().replace('policyId: ', 'policyId:\n#       ')],
  ['below a licence and other METADATA', `# Licence\n# METADATA\n# title: x\n\n${rego()}`],
  ['below the package', rego().replace(/^([^]*?)(package policy\n)/, '$2$1')],
  ['among tabs', rego().replaceAll('#     ', '#\t\t')],
])('a policyId %s is read', async (_, text) => {
  expect((await describeRego(text)).policyId).toBe('loans');
});

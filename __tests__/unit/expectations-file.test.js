import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { ENTRY_KEYS, parseExpectations } from '../../src/analyses/expect/entries.js';
import { inProject } from '../../stand-ins/process.js';
import { sweepSize } from '../support/thorough.js';

const SCHEMA = JSON.parse(readFileSync(inProject('expectations.schema.json'), 'utf8'));
const fitsSchema = new Ajv({ strict: false }).compile(SCHEMA);
const entry = (...lines) => `expectations:\n  - name: A\n${lines.map((line) => `    ${line}\n`).join('')}`;
const refusalsIn = (text) =>
  parseExpectations(text).syntaxErrors.map(
    ({ offset, message }) => `${text.slice(0, offset).split('\n').length}: ${message}`,
  );

test.each(
  [
    [entry('deny: all', 'idnetity: {}'), /^4: "idnetity" is not a key of an entry. Did you mean "identity"/],
    [entry('action: View'), /^3: .*under "allow" or "deny"/],
    ['expectation:\n  - name: A', /^1: .*Did you mean "expectations"/],
    [entry('asset: { amount: { mx: 5 } }', 'deny: all'), /^3: .*Did you mean "max"/],
    [entry('asset: { template: Loans }'), /^2: .*no "allow" or "deny"/],
    [entry('deny: []'), /^3: The list for "deny" is empty/],
    [entry('deny: all', 'identity: { title: { not: [] } }'), /^4: The list for "title" is empty/],
    [entry('deny: all', 'identity:', '  title:'), /^5: "title" has no value/],
    [entry('deny: all', 'asset: { amount: { min: 5, max: 4 } }'), /^4: "min" is above "max"/],
    [entry('deny: all', 'asset:', '  amount:', '    max: 5,000'), /^6: .*no other separator/],
    [
      entry('deny: all', 'identity: { role: nurse, doctor }'),
      /^4: "doctor" has no value.*list of values goes in/,
    ],
    [entry('deny: all', 'asset: { branch: { sameAs: branch } }'), /^4: .*such as identity.branch/],
    [entry('deny: all', 'asset: { a: { sameAs: identity.template } }'), /^4: .*is no attribute/],
    [entry('deny: all', 'asset: { a: { absent: false } }'), /^4: .*not: { absent: true }/],
    [entry('deny: all', 'asset: { a: { includes: b, min: 1 } }'), /^4: .*cannot stand together/],
    [
      entry('deny: all', 'waived: { reason: R, until: 2027-02-01, policies: [] }'),
      /^4: .*waiver covers nothing/,
    ],
    [
      entry('deny: all', 'waived: { reason: R, until: 2027-02-01, policies: }'),
      /^4: "policies" has no value/,
    ],
    [entry('deny: all', 'waived: { reason: R }'), /^4: A waiver needs both/],
    [entry('deny: all', 'waived: { reason: R, until: 2027-02-30 }'), /^4: .*is not a day/],
    ['definitions: { a: 1 }', /^1: This file has no entries/],
    [entry('deny: all', 'sourceIp: 192.0.2.0/33'), /^4: .*not an address/],
    [entry('deny: [all]'), /^3: .*Write "deny: all"/],
    [entry('deny: View', 'allow: [View]'), /^4: .*both allowed and denied/],
    [entry('deny: View', 'deny: Edit'), /^4: "deny" is given twice/],
    [entry('deny: *gone'), /^3: There is no anchor/],
    [entry('deny: all', 'identity: { title: !manager }'), /^4: This is not valid YAML/],
    [`${entry('deny: all')}---\n${entry('deny: all')}`, /^4: A second YAML document/],
    [entry('deny:\u00a0all'), /^3: .*non-breaking/],
    ['# nothing yet\n', /^1: This file has no entries/],
    ['expectations: []', /^1: This file has no entries/],
    [entry('deny: &own [*own]'), /20 levels/],
    [
      `a0: &a0 [x]\n${Array.from({ length: 8 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`).join('')}`,
      /limit of 200000 values/,
    ],
    [`expectations: ${'['.repeat(20_000)}`, /nested too deeply|not valid YAML/],
    ['#'.repeat(1024 * 1024 + 1), /1 MiB/],
  ].map(([text, refusal]) => [refusal, text]),
)('it refuses with %s', (refusal, text) => {
  expect(refusalsIn(text)).toEqual([expect.stringMatching(refusal)]);
});

test('a scalar is what its author wrote', () => {
  const [{ statements }] = parseExpectations(
    entry('deny: all', 'asset: { branch: no, id: 007, version: 1.10, owner: null, note: "" }'),
  ).entries;
  expect(statements.map(({ texts }) => texts[0])).toEqual(['no', '007', '1.10', 'null', '']);
});

test('anchors and merges work', () => {
  const text = `${entry('identity: &staff { template: Employees, title: teller }', 'deny: all')}  - { name: B, deny: all, identity: { <<: *staff, title: clerk } }`;
  expect(parseExpectations(text).entries[1].statements).toMatchObject([
    { texts: ['Employees'] },
    { texts: ['clerk'] },
  ]);
});

test('the schema takes the example, and has the keys that the reader has', () => {
  expect(
    fitsSchema(parse(readFileSync(inProject('examples/expectations/lending.yml'), 'utf8'), { merge: true })),
  ).toBe(true);
  expect(Object.keys(SCHEMA.definitions.entry.properties)).toEqual(ENTRY_KEYS);
});

test('the schema and the reader take the same shapes', () => {
  const odd = fc.constantFrom(
    null,
    [],
    {},
    [[1]],
    [{}],
    { not: [] },
    { not: { not: 1 } },
    { not: 1, min: 1 },
    { min: 'x' },
    { most: 1 },
    { min: 1 },
    { not: { max: 2 } },
    ['all'],
    { includes: ['a', 1] },
    { includes: [] },
    { not: { includes: 'a' } },
    { startsWith: 'a', endsWith: 1 },
    { startsWith: '' },
    { startsWith: ['a'] },
    { startsWith: 'a', min: 1 },
    { exactly: '*' },
    { sameAs: 'identity.a' },
    { not: { sameAs: 'a' } },
    { sameAs: 1 },
    { above: 'asset.b', max: 1 },
    { below: 'env.a' },
    { min: 'asset.b' },
    { absent: true },
    { absent: false },
  );
  const rarelyOdd = (...usual) => fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, odd);
  const attributes = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.dictionary(
        fc.constantFrom('template', 'a', 'b'),
        rarelyOdd('x', 5, true, ['x', 1], { not: 'x' }),
      ),
    },
    odd,
  );
  const one = fc.record(
    {
      name: rarelyOdd('A', 7),
      identity: attributes,
      asset: attributes,
      requestParams: attributes,
      sourceIp: fc.constantFrom('10.0.0.1', ['10.0.0.0/8'], { not: '::1' }, { min: 1 }, null),
      application: rarelyOdd('web', ['a'], { not: 'a' }),
      allow: rarelyOdd('View', ['View']),
      deny: rarelyOdd('Edit', ['Edit']),
      targets: rarelyOdd('dev', ['dev']),
      waived: fc.oneof(
        { weight: 8, arbitrary: fc.constant({ reason: 'R', until: '2027-03-31' }) },
        fc.constantFrom(
          { reason: 'R' },
          { reason: ' ', until: '2027-03-31' },
          { reason: 'R', until: 'soon' },
          ...['a', ['a', 7], [], null, { id: 'a' }].map((policies) => ({
            reason: 'R',
            until: '2027-03-31',
            policies,
          })),
        ),
      ),
    },
    { requiredKeys: [] },
  );
  const numRuns = sweepSize({ quick: 800, full: 4000 });
  const verdicts = fc.sample(one, { seed: 14, numRuns }).map((sample) => {
    const file = JSON.parse(JSON.stringify({ expectations: [sample] }));
    return {
      file,
      schema: fitsSchema(file),
      reader: parseExpectations(stringify(file, { nullStr: '' })).syntaxErrors.length === 0,
    };
  });
  expect(verdicts.filter(({ schema, reader }) => schema !== reader).slice(0, 3)).toEqual([]);
  expect(verdicts.filter(({ reader }) => reader).length).toBeGreaterThan(numRuns * 0.075);
});

import fc from 'fast-check';
import { Lines } from '../../src/base/lines.js';
import { checkLanguage } from '../../src/syntax/rego/language.js';
import { parseRego } from '../../src/syntax/rego/parse.js';
import { RegoError } from '../../src/syntax/rego/tree.js';
import { rego } from '../support/policies.js';
import { sweepSize } from '../support/thorough.js';

const SEEDED = { seed: 5, numRuns: sweepSize({ quick: 600, full: 2000 }) };
const v1 = (rules) => `package p\nimport rego.v1\n${rules}`;
const problemIn = (source) => {
  const outcome = parseRego(source);
  if (!(outcome instanceof RegoError)) return undefined;
  const { line, column } = new Lines(source).positionOf(outcome.span.start);
  return `${outcome.code} ${line}:${column} ${outcome.message}`;
};

const VALID = [
  'default allow := false',
  'default limit(_) := 0',
  'allow if input.admin',
  'one := 1 twice(x) := 2 * x default other := 0',
  'allow if { input.a; input.b }',
  'allow if { not input.banned with input as {"a": 1} with data.x as [] }',
  'names contains name if { some name, user in input.users; user.active }',
  'names contains "root"',
  'sizes[k] := count(v) if { some k; v := input[k] }',
  'org.users[id].roles contains role if { some id, role in input }',
  'org["a b"].open := true',
  'grade(n) := "a" if { n >= 90 } else := "b" if n >= 80\nelse := "c"',
  'pair([a, b], {"k": c}) := a + b * -c % 2',
  'all_on if { every k, v in input { k != ""; v } }',
  'xs := [x | some x in input; x > 1]',
  'set := {x | x := input[_]} | {1, 2,} & set() - {3}',
  'object := {k: v |\n\tsome k, v in input\n}',
  'unions := [a | b, c]',
  'member if { 1, "a" in ["x", "a"] }',
  'nested := (1 in [1]) in [true]',
  'raw := `a "b" \\d\nsecond line # no comment`',
  'escapes := "\\u00e9\\n\\"\\/ # “curly” {"',
  'greeting := $"Hello {input.name}, \\{not this} {concat("}", [$`{1 + 2}`])}"',
  'numbers := [0, -1, 1.5, 1e3, 2.5E-2]',
  'found if contains(input.text, "a")',
  'keyword_keys if { input.in.not.default.if == input.package }',
  'indexed := [1, 2][0] + {"a": 1}.a + f(1).b[2]',
  'wrapped if {\n\tinput.a ==\n\t\t1\n\tf(\n\t\t1, # why\n\t\t2,\n\t)\n}',
  'import data.lib.users as people\nimport input["a-b"] as ab',
  'same if { [x, y] = [1, 2]; {"a": x} == {"a": 1} }',
];

test.each(VALID)('Rego v1 parses: %s', (rules) => {
  expect(problemIn(v1(rules))).toBeUndefined();
  expect(problemIn(`package a.b["c-d"]\n${rules}\n`)).toBeUndefined();
});

test.each([
  'default allow = false\nallow { input.a } { input.b }',
  'deny[message] { message := "no" }',
  'f(x) = y { y := x } else = 0 { true } else { false }',
  'if := 1\ncontains := 2\nevery { in := 3 }',
  'import future.keywords\nallow if { 1 in input }\nolder { true }',
  'import future.keywords.every\nallow { every x in input { x } }',
])('the older syntax parses: %s', (rules) => {
  expect(problemIn(`package p\n${rules}`)).toBeUndefined();
});

test.each([
  ['allow if {\n\tinput.a == "open\n}', /^rego-syntax 4:13 This string is never closed/],
  ['raw := `open\n\nallow := 1', /3:8 This string is never closed/],
  ['allow if {\n\tinput.a\n\ndeny if {\n\tinput.b\n}', /3:10 This "\{" is never closed/],
  ['allow if {\n\tinput.a in ["x", "y"\n}', /4:13 This "\[" is never closed/],
  ['allow if {\n\tinput.a\n}\n}', /6:1 This "\}" closes nothing/],
  ['allow if input.a == “x”', /3:21 This is a curly quote/],
  ['allow if input.a == "x”', /3:21 .*curly quote/],
  ["allow if input.a == 'x'", /3:21 .*single-quoted/],
  ['<<<<<<< HEAD\nallow := 1\n=======', /3:1 This is a merge conflict marker/],
  ['allow if {\n\tinput.a ==\n}', /4:10 A value is missing after this "=="/],
  ['allow if { input.a && input.b }', /3:21 .*own line/],
  ['allow if { input.a, input.b }', /3:19 This comma separates nothing/],
  ['allow if { every x in input {} }', /3:29 This body is empty/],
  ['allow if\u00a0true', /3:9 .*non-breaking space/],
  ['pattern := "\\d"', /3:13 This backslash starts no escape/],
  ['// a comment', /3:1 .*Comments start with #/],
  ['text := $"a {input.b"', /3:9 This template string has a "\{"/],
  ['x := input.a or 2', /3:14 .*second rule/],
  ['default allow', /3:9 This rule is incomplete/],
])('a real error points at its cause: %j', (rules, problem) => {
  expect(problemIn(v1(rules))).toMatch(problem);
});

test('a file without a package line says so', () => {
  expect(problemIn('# header\nallow := true')).toMatch(/2:1 Expected a package line/);
});

test('a Markdown fence around a policy is named', () => {
  expect(problemIn(`\`\`\`rego\n${rego()}\`\`\`\n`)).toMatch(/1:1 This is a Markdown code fence/);
});

test('100 levels parse, and more are refused', () => {
  const nested = (levels) => v1(`x := ${'['.repeat(levels)}${']'.repeat(levels)}`);
  expect(problemIn(nested(100))).toBeUndefined();
  for (const levels of [101, 100_000]) expect(problemIn(nested(levels))).toMatch(/^too-deep 3:106/);
});

test.each([
  ['a chain of operators', `x := 1${' + 1'.repeat(50_000)}`],
  ['a chain of signs', `x := ${'- '.repeat(50_000)}1`],
  ['a chain of keys', `x := a${'.b'.repeat(19_000)}`],
  ['a chain of else', `x := 1 if false${' else := 1 if false'.repeat(9000)}`],
  // Each level can be read in two ways, so a parser that read it twice would never finish.
  ['ambiguous nesting', `x := ${'[a | '.repeat(90)}b${', c]'.repeat(90)}`],
])('%s parses', (_, rules) => {
  expect(problemIn(v1(rules))).toBeUndefined();
});

describe('any input gives a tree or an error inside the text', () => {
  const holds = (source) => {
    const outcome = parseRego(source);
    if (outcome instanceof RegoError) expect(outcome.span.start).toBeLessThanOrEqual(source.length);
    else expect([...outcome.statements][0].type).toBe('package');
  };
  const piece = fc.constantFrom(
    ...'{ } [ ] ( ) | , ; : := = == . - " ` $" \\ # x 1 if in not some every else with as default contains import'.split(
      ' ',
    ),
    '\n',
    ' ',
  );

  test('any text', () => fc.assert(fc.property(fc.string({ unit: 'binary' }), holds), SEEDED));

  test('any run of tokens', () =>
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) =>
        holds(v1(`x ${pieces.join(' ')}`)),
      ),
      SEEDED,
    ));

  test('any damage to valid Rego', () => {
    const whole = rego() + VALID.join('\n');
    const damage = (at, length, inserted) => holds(whole.slice(0, at) + inserted + whole.slice(at + length));
    fc.assert(fc.property(fc.nat(whole.length), fc.nat(20), piece, damage), {
      ...SEEDED,
      numRuns: SEEDED.numRuns / 4,
    });
  });
});

test('generated valid Rego never gets an error', () => {
  const { body } = fc.letrec((tie) => {
    const from = (build, ...parts) => fc.tuple(...parts.map(tie)).map((texts) => build(...texts));
    return {
      term: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('x', '1', '"s"', '`r`', 'null', 'input.a[_]', 'set()', '{}'),
        from((a, b) => `[${a}, ${b}]`, 'term', 'term'),
        from((a, b) => `{${a}: ${b}}`, 'term', 'term'),
        from((a) => `{${a}}`, 'term'),
        from((a) => `f(${a})`, 'term'),
        from((a) => `$"t{${a}}"`, 'term'),
        from((a, operator, b) => `(${a} ${operator} ${b})`, 'term', 'operator', 'term'),
        from((a, b) => `[${a} | x := ${b}]`, 'term', 'term'),
        from((a, b) => `{x: ${a} | some x in ${b}}`, 'term', 'term'),
      ),
      operator: fc.constantFrom('+', '-', '*', '|', '&', '==', '<=', 'in'),
      literal: fc.oneof(
        from((a, b) => `${a} == ${b}`, 'term', 'term'),
        from((a) => `not ${a}`, 'term'),
        from((a, b) => `x := ${a} with input as ${b}`, 'term', 'term'),
        from((a, b) => `every x in ${a} { x != ${b} }`, 'term', 'term'),
      ),
      body: fc.array(tie('literal'), { minLength: 1, maxLength: 4 }),
    };
  });
  fc.assert(
    fc.property(body, (lines) => expect(problemIn(v1(`allow if {\n${lines.join('\n')}\n}`))).toBeUndefined()),
    { ...SEEDED, numRuns: SEEDED.numRuns / 4 },
  );
});

describe('what parses but does not compile', () => {
  const problemsIn = (source, standsAlone = true) =>
    [...checkLanguage(parseRego(source), standsAlone)].map(({ message }) => message);

  test.each([
    ['f(asset) if asset.template == Loans', /"Loans" never gets a value.*double quotes/],
    ['f(asset) if aset["branch"] == 1', /"aset" never gets a value. Did you mean "asset"/],
    ['f(asset) if { not asset.list[i] }', /"i" never/],
    ['f(asset) if { count([x | some x in asset]) == x }', /"x" never/],
    ['f(asset.id) if true', /"asset" never/],
    ['f(env) if net.cidr_ontains("a", env.b)', /Did you mean "net.cidr_contains"/],
    ['f(env) if startswith(env.b)', /takes 2 arguments, not 1/],
    ['f(env) if plainid.is_weekday(env.b)', /not one of Rego's functions/],
    ['f(a) if a\nf(a, b) if b', /2 arguments here and 1 above/],
    ['import future.keywords', /brings these keywords already/],
  ])('%j, only where the file stands alone', (rules, problem) => {
    expect([problemsIn(v1(rules)), problemsIn(v1(rules), false)]).toEqual([
      [expect.stringMatching(problem)],
      [],
    ]);
  });

  test.each([
    ['package p\nimport rgo.v1', /Did you mean "rego.v1"/],
    ['package p\nimport future.keyword', /Did you mean "future.keywords"/],
    ['package p\na if true\nb { true }', /mixes two versions/],
    [v1('f(a) if { a.b := 1 }'), /Only a variable can be assigned/],
    [v1('f(a) if { a := 1 }'), /"a" has a value already/],
    [v1('f(a) if { not b := 1 }'), /cannot hold an assignment/],
    [v1('f(a) if a in ["b" - "c"]'), /does not work on text/],
    [v1('startswith(input.a, "b")'), /outside any rule/],
    [v1('a.b'), /needs a value/],
    [v1('a if false else { true }'), /needs "if"/],
  ])('%j, in any file', (source, problem) => {
    expect(problemsIn(source, false)).toEqual([expect.stringMatching(problem)]);
  });

  test('a file too large to keep gives the same problems', () => {
    const rules = 'f(asset) if aset.a\n';
    expect(problemsIn(v1('a := 1\n'.repeat(40_000) + rules))).toEqual(problemsIn(v1(rules)));
  });
});

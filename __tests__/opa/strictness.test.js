import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { mapConcurrently } from '../../src/base/collections.js';
import { BUILT_INS } from '../../src/syntax/rego/built-ins.js';
import { inProject } from '../../stand-ins/process.js';
import { command, folder } from '../support/harness.js';
import { opa, refusalOf } from '../support/opa.js';
import { rego } from '../support/policies.js';

const SEED = Number(process.env.SEED ?? 12);
const read = (name) => readFileSync(inProject(`examples/policies/valid/${name}`), 'utf8');
const older = (text) => text.replace('rego.v1', 'future.keywords').replaceAll(' if {', ' {');
const EXAMPLES = [
  read('approve-loans.rego'),
  older(read('approve-loans.rego')),
  read('audit-claims.srego'),
  read('building-blocks.rego'),
];

/** Each text with what OPA and the offline check say of it. */
async function judgedByBoth(texts) {
  const names = texts.map((_, index) => `${String(index).padStart(5, '0')}.rego`);
  const cwd = folder(Object.fromEntries(names.map((name, index) => [name, texts[index]])));
  const { policies } = JSON.parse((await command(['--mode', 'offline', '--format', 'json'], { cwd })).stdout);
  const refusals = await mapConcurrently(names, 3, (name) => refusalOf(path.join(cwd, name)));
  return texts.map((text, index) => ({
    text,
    refusal: refusals[index],
    findings: policies[index].findings.filter(({ code }) => code !== 'duplicate-policy-id'),
  }));
}

// Broken METADATA is left out: OPA's YAML reader stops at the first odd line, and takes what came before.
const isAboutRego = ({ code }) => code === 'rego-syntax';
const blamedWrongly = (judged) =>
  judged
    .filter(({ refusal, findings }) => !refusal && findings.some(isAboutRego))
    .map(({ text, findings }) =>
      findings.map(({ line, message }) => `${text.split('\n')[line - 1]}: ${message}`),
    );

test('of the one-character slips that OPA refuses, under 1 in 100 pass without a word', async () => {
  const slip = fc.record({
    text: fc.constantFrom(...EXAMPLES),
    place: fc.nat(),
    removed: fc.constantFrom(0, 1, 1),
    typed: fc.oneof(fc.constant(''), fc.constantFrom(...'abcxyzE019_ \t\n.,:;=!<>+-*/&|#"\'()[]{}')),
  });
  const texts = fc
    .sample(fc.noBias(slip), { seed: SEED, numRuns: 1500 })
    .map(({ text, place, removed, typed }) => {
      const at = place % text.length;
      return text.slice(0, at) + typed + text.slice(at + removed);
    });
  const judged = await judgedByBoth(texts);
  const refused = judged.filter(({ refusal }) => refusal);
  const missed = refused.filter(({ findings }) => findings.length === 0);
  console.log(
    `OPA refuses ${refused.length} of ${texts.length} slips, and ${missed.length} of those pass offline.`,
    ...missed.map(({ refusal }) => refusal),
  );
  expect(refused.length).toBeGreaterThan(500);
  expect(missed.length).toBeLessThan(refused.length / 100);
  expect(blamedWrongly(judged)).toEqual([]);
}, 600_000);

test('generated policies: none that OPA takes is blamed, and unbound variables are found', async () => {
  const variable = fc.constantFrom('x', 'y', 'z');
  const term = fc.oneof(
    variable,
    fc.constantFrom('asset.a', 'identity["b"]', 'input.c[_]', 'requestParams.d', 'data.e', 'helper'),
  );
  const from = (build, ...parts) => fc.tuple(...parts).map((texts) => build(...texts));
  const line = fc.oneof(
    from((name) => `${name} := asset.${name}`, variable),
    from((name) => `some ${name} in identity.list`, variable),
    from((name) => `asset.list[${name}]`, variable),
    from((name) => `[${name}, _] = asset.pair`, variable),
    from((name) => `count(asset.list, ${name})`, variable),
    from((a, b) => `${a} == ${b}`, term, term),
    from((a) => `not startswith(asset.a, ${a})`, variable),
    from((name, a) => `count([${name} | some ${name} in asset.list; ${name} != ${a}]) > 0`, variable, term),
    from((name, a) => `every ${name} in asset.list { ${name} != ${a} }`, variable, term),
    from((a) => `helper with input.c as ${a}`, fc.constantFrom('1', 'asset.a')),
  );
  const bodies = fc.sample(fc.noBias(fc.array(line, { minLength: 1, maxLength: 3 })), {
    seed: SEED,
    numRuns: 400,
  });
  const judged = await judgedByBoth(bodies.map((more) => `${rego('a', { more })}\nhelper := input.h\n`));
  const unsafe = judged.filter(({ refusal }) => refusal?.includes('unsafe'));
  expect(unsafe.length).toBeGreaterThan(50);
  expect(judged.filter(({ refusal }) => !refusal).length).toBeGreaterThan(50);
  expect(blamedWrongly(judged)).toEqual([]);
  expect(unsafe.filter(({ findings }) => !findings.some(isAboutRego)).map(({ refusal }) => refusal)).toEqual(
    [],
  );
}, 600_000);

test('every built-in of OPA is known, with its number of arguments', async () => {
  const { builtins } = JSON.parse((await opa(['capabilities', '--current'])).stdout);
  const differing = builtins.filter(
    ({ name, decl }) =>
      !name.startsWith('internal.') && !decl.variadic && BUILT_INS.get(name) !== (decl.args?.length ?? 0),
  );
  expect(builtins.length).toBeGreaterThan(150);
  expect(differing).toEqual([]);
});

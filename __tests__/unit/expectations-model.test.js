import { stringify } from 'yaml';
import { ExpectationChecker } from '../../src/analyses/expect/check.js';
import { parseExpectations } from '../../src/analyses/expect/entries.js';
import { toExample } from '../../src/analyses/decision/request.js';
import { allows, deployments, PLAIN, readingsFor, requestOf, World } from '../support/naive.js';
import { Maker, textsOf, worldOf } from '../support/scenes.js';
import { sweepSize } from '../support/thorough.js';
import { changeOf, workspaceWith } from '../support/workspaces.js';

const SCENES = Number(process.env.SCENES ?? sweepSize({ quick: 150, full: 600 }));

/** Each way to write a value of this attribute, with the lines that all hold of a request which fits it. */
function formsOf(maker, left, choices) {
  const values = maker.some(choices);
  const [value] = values;
  const line = (op, operand = value) => ({ left, op, values: [operand].flat() });
  if (left === 'env.sourceIp') return [{ written: value, lines: [line('within')] }];
  const listed = { written: values, lines: [line('in', values)] };
  if (/template|application/.test(left)) return [listed];

  const { identity, asset } = maker.attributes;
  const right = left === identity ? asset : identity;
  const referring = (form, op) =>
    right ? [{ written: { [form]: right }, lines: [{ left, op, right }], right }] : [];
  const tests =
    typeof value === 'number'
      ? { min: '>=', max: '<=', above: '>', below: '<' }
      : { startsWith: 'startswith', endsWith: 'endswith' };
  return [
    listed,
    listed,
    { written: { includes: values }, lines: values.map((one) => line('==', one)), hasSeveral: true },
    { written: { absent: true }, isAbsent: true },
    ...Object.entries(tests).map(([form, op]) => ({ written: { [form]: value }, lines: [line(op)] })),
    ...referring('sameAs', '=='),
    ...(typeof value === 'number'
      ? referring(
          ...maker.pick([
            ['above', '>'],
            ['below', '<'],
          ]),
        )
      : []),
  ];
}

/** An entry, and what it states of each attribute. */
function entryOf(maker) {
  const { theme, attributes } = maker;
  const entry = { name: 'A', identity: {}, asset: {} };
  const stated = [];
  const state = (left, holder, key, choices) => {
    const form = maker.pick(formsOf(maker, left, choices));
    const chance = maker.below(6);
    if (chance === 0) return;
    holder[key] = chance === 1 ? { not: form.written } : form.written;
    stated.push({ ...form, left, not: chance === 1 });
  };
  state('identity.template', entry.identity, 'template', ['Employees']);
  state('asset.template', entry.asset, 'template', ['Loans']);
  for (const left of [attributes.identity, attributes.asset].filter(Boolean)) {
    const [subject, name] = left.split('.');
    state(left, entry[subject], name, theme === 'number' ? [1, 2, 3] : ['a', 'b', 'ab']);
  }
  if (theme === 'place') {
    state('env.sourceIp', entry, 'sourceIp', ['10.1.0.0/16', '10.0.0.0/8', '2001:db8:1::/48']);
    if (maker.below(2) === 0) state('application.id', entry, 'application', ['web', 'desk']);
  }
  const side = maker.pick(['allow', 'deny']);
  const actions = maker.some(['View', 'Approve']);
  entry[side] = side === 'deny' && maker.below(4) === 0 ? 'all' : actions;
  if (entry[side] !== 'all') {
    stated.push({ left: 'action.id', lines: [{ left: 'action.id', op: 'in', values: actions }] });
  }
  return { entry, side, stated };
}

/** For each reading, the requests of a world that fit. */
function fitting(world, stated, side) {
  const several = stated.filter(({ hasSeveral }) => hasSeveral).map(({ left }) => left);
  const has = (name) =>
    world.where(
      [name],
      (request) => request[name]?.length === 1 || (several.includes(name) && request[name]?.length > 1),
    );
  const masks = stated.map(({ left, right }) => ({
    own: has(left),
    other: right ? has(right) : world.everything,
    none: world.where([left], (request) => !request[left]?.length),
  }));
  return (reading) =>
    stated.reduce((fits, { lines, not, isAbsent }, index) => {
      const { own, other, none } = masks[index];
      if (isAbsent) return fits & (not ? own : none);
      const holds = lines.reduce((mask, line) => mask & world.line(line, reading), world.everything);
      return fits & other & (not ? (own & ~holds) | (side === 'deny' ? none : 0n) : own & holds);
    }, world.everything);
}

test('against a naive model: held is never wrong, every example replays, and little is undecided needlessly', async () => {
  const wrong = [];
  const seen = { held: 0, broken: 0, undecided: 0, needless: 0, allowHeld: 0, vacuous: 0 };
  const heldForms = new Set();
  for (let seed = 1400; seed < 1400 + SCENES; seed++) {
    const maker = new Maker(seed);
    const world = worldOf(maker.theme);
    const before = maker.repository();
    const files = seed % 4 === 0 ? maker.editedRepository(before) : before;
    const { entry, side, stated } = entryOf(maker);
    const { entries } = parseExpectations(stringify({ expectations: [entry] }));
    const workspace =
      files === before
        ? await workspaceWith(textsOf(files))
        : (await changeOf(textsOf(before), textsOf(files))).after;
    const check = new ExpectationChecker(workspace, entries);
    if (check.isVacuous(entries[0])) {
      seen.vacuous++;
      if (fitting(world, stated, side)(PLAIN) !== 0n) wrong.push(`${seed}: a request fits`);
      continue;
    }
    const [failure] = check.check(entries[0]).failures;

    // An `allow` without an application needs only one that allows.
    const inApplication = (deployed, id) =>
      deployed.flatMap((one) => {
        if (!one.id) {
          return one.application === id
            ? ['web', 'desk', 'rest', 'other', 'unheard-of'].map((application) => ({ ...one, application }))
            : [];
        }
        return (one.applications?.includes(id) ?? true) ? { ...one, applications: undefined } : [];
      });
    const waysOf = (deployed) =>
      side === 'allow' && !entry.application
        ? ['web', 'desk', 'rest'].map((id) => inApplication(deployed, id))
        : [deployed];
    const fits = fitting(world, stated, side);
    const possible = deployments(before, files).map(([, deployed]) => deployed);
    const holds = readingsFor(possible.flat().filter(({ id }) => id)).every((reading) =>
      possible.every((deployed) => {
        const allowed = waysOf(deployed).reduce((mask, set) => mask | world.allowed(set, reading), 0n);
        return (fits(reading) & (side === 'allow' ? ~allowed : allowed)) === 0n;
      }),
    );

    seen[failure?.status ?? 'held']++;
    if (!failure && side === 'allow') seen.allowHeld++;
    if (!failure) {
      for (const { written = '' } of stated) {
        if (written.constructor === Object) heldForms.add(Object.keys(written)[0]);
      }
    }
    if (!failure && !holds) wrong.push(`${seed}: held ${JSON.stringify(entry)}`);
    if (failure?.status === 'undecided' && holds) seen.needless++;
    if (failure?.status === 'broken') {
      const example = toExample(failure.request);
      const isFitting = fitting(new World([requestOf(example)]), stated, side)(PLAIN) === 1n;
      const replays = possible.some(
        (deployed) => waysOf(deployed).some((set) => allows(set, example)) === (side === 'deny'),
      );
      if (!isFitting || !replays) {
        wrong.push(`${seed}: ${JSON.stringify({ entry, example, isFitting, replays })}`);
      }
    }
  }
  if (process.env.SCENES) console.log(seen);
  expect(wrong).toEqual([]);
  expect([...heldForms].sort()).toEqual([
    'above',
    'absent',
    'below',
    'endsWith',
    'includes',
    'max',
    'min',
    'sameAs',
    'startsWith',
  ]);
  expect(seen.broken).toBeGreaterThan(SCENES / 6);
  expect(seen.allowHeld).toBeGreaterThan(SCENES / 300);
  expect(seen.needless).toBeLessThan(seen.held * 0.05);
}, 600_000);

import { stringify } from 'yaml';
import { ExpectationChecker } from '../../src/analyses/expect/check.js';
import { parseExpectations } from '../../src/analyses/expect/entries.js';
import { toExample } from '../../src/analyses/decision/request.js';
import { workspaceUnder } from '../support/evidence.js';
import {
  allows,
  deployments,
  disputeIn,
  environments,
  NO_EVIDENCE,
  PLAIN,
  readingsFor,
  requestOf,
  World,
} from '../support/naive.js';
import { doubtfulScene, Maker, TOPICS, worldOf } from '../support/scenes.js';
import { sweepSize } from '../support/thorough.js';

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

/** The workspace as one application sees it, for requests that name any application. */
const inApplication = (deployed, id) =>
  deployed.flatMap((one) => {
    if (!one.id) {
      return one.application === id
        ? ['web', 'desk', 'rest', 'other', 'unheard-of'].map((application) => ({ ...one, application }))
        : [];
    }
    return (one.applications?.includes(id) ?? true) ? { ...one, applications: undefined } : [];
  });

/** An `allow` without an application needs only one that allows. */
const waysOf = (deployed, { entry, side }) =>
  side === 'allow' && !entry.application
    ? ['web', 'desk', 'rest'].map((id) => inApplication(deployed, id))
    : [deployed];

/** Expectations are proved of the files as they are, so no earlier version counts. */
const possibleWorkspaces = (files, evidence) =>
  deployments(files, files, evidence).map(([, deployed]) => deployed);

/** The simplest reason why the entry may not hold, named as `riskOf` names it. Undefined if the entry holds. */
function riskOfEntry({ world, files, evidence }, claim) {
  const { side, stated } = claim;
  const fits = fitting(world, stated, side);
  const readings = readingsFor(Object.values(files).filter(({ id }) => id));
  const failsIn = (possible, isLinked) =>
    possible.some((deployed) => {
      const ways = waysOf(deployed, claim);
      return readings.some((reading) => {
        const allowed = ways.reduce(
          (mask, set) => mask | world.allowed(set, reading, isLinked ? [set] : []),
          0n,
        );
        return (fits(reading) & (side === 'allow' ? ~allowed : allowed)) !== 0n;
      });
    });
  // A link only adds access, so the worst case has the links for a `deny`, and lacks them for an `allow`.
  const isDeny = side === 'deny';
  // A grant that only one folder has may satisfy an `allow`, as the manual says.
  const apart = isDeny ? environments(files, files) : [];
  const failsApart = (known) => apart.some((one) => failsIn(possibleWorkspaces(one.after, known), true));

  if (failsIn(possibleWorkspaces(files), false)) return 'files';
  if (isDeny && failsIn(possibleWorkspaces(files), true)) return 'link';
  if (failsApart(NO_EVIDENCE)) return 'environment';
  const dispute = disputeIn(evidence);
  return dispute && (failsIn(possibleWorkspaces(files, evidence), isDeny) || failsApart(evidence))
    ? dispute
    : undefined;
}

/** Gives an entry to the product and to the model. `fault` says what is wrong with the product's answer, if anything. */
async function compare(scene, claim) {
  const { world, files, evidence } = scene;
  const { entry, side, stated } = claim;
  const { entries } = parseExpectations(stringify({ expectations: [entry] }));
  const checker = new ExpectationChecker(await workspaceUnder(evidence, files), entries);
  if (checker.isVacuous(entries[0])) {
    return { status: 'vacuous', fault: fitting(world, stated, side)(PLAIN) !== 0n && 'a request fits' };
  }
  const [failure] = checker.check(entries[0]).failures;
  const risk = riskOfEntry(scene, claim);
  if (!failure) {
    return { status: 'held', risk, fault: risk && `held despite "${risk}": ${JSON.stringify(entry)}` };
  }
  if (failure.status !== 'broken') return { status: failure.status, risk };

  const example = toExample(failure.request);
  const isFitting = fitting(new World([requestOf(example)]), stated, side)(PLAIN) === 1n;
  const replays = possibleWorkspaces(files).some(
    (deployed) => waysOf(deployed, claim).some((set) => allows(set, example)) === (side === 'deny'),
  );
  const fault = !(isFitting && replays) && JSON.stringify({ entry, example, isFitting, replays });
  return { status: 'broken', risk, fault };
}

test('against a naive model: held is never wrong, every example replays, and little is undecided needlessly', async () => {
  const wrong = [];
  const seen = { held: 0, broken: 0, undecided: 0, needless: 0, allowHeld: 0, vacuous: 0 };
  const heldForms = new Set();
  for (let seed = 1400; seed < 1400 + SCENES; seed++) {
    const maker = new Maker(seed);
    const before = maker.repository();
    const files = seed % 4 === 0 ? maker.editedRepository(before) : before;
    const claim = entryOf(maker);
    const scene = { world: worldOf(maker.theme), files, evidence: NO_EVIDENCE };
    const { status, risk, fault } = await compare(scene, claim);

    seen[status]++;
    if (fault) wrong.push(`${seed}: ${fault}`);
    if (status === 'undecided' && !risk) seen.needless++;
    if (status !== 'held') continue;
    if (claim.side === 'allow') seen.allowHeld++;
    for (const { written = '' } of claim.stated) {
      if (written.constructor === Object) heldForms.add(Object.keys(written)[0]);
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

test('held rests on no disputed policy, no other folder and no missing link', async () => {
  const topics = TOPICS.filter((topic) => topic !== 'masking');
  const wrong = [];
  const risks = Object.fromEntries(['files', ...topics].map((risk) => [risk, 0]));
  const seen = { held: 0, broken: 0, undecided: 0, needless: 0, vacuous: 0 };
  const count = SCENES * 2;
  for (let seed = 2800; seed < 2800 + count; seed++) {
    const { maker, world, after, evidence } = doubtfulScene(seed, topics[seed % topics.length]);
    const { status, risk, fault } = await compare({ world, files: after, evidence }, entryOf(maker));

    seen[status]++;
    if (risk) risks[risk]++;
    if (fault) wrong.push(`${seed}: ${fault}`);
    if (status === 'undecided' && !risk) seen.needless++;
  }
  if (process.env.SCENES) console.log({ risks, seen });
  expect(wrong).toEqual([]);
  expect(topics.filter((topic) => risks[topic] < count * 0.005)).toEqual([]);
  expect(seen.held).toBeGreaterThan(count * 0.1);
  expect(seen.needless).toBeLessThan(seen.held * 0.1);
}, 600_000);

import { reviewAccess } from '../../src/analyses/access/review.js';
import { rowJson } from '../../src/report/access/json.js';
import { changeUnder } from '../support/evidence.js';
import { allows, PLAIN, readingsFor, riskOf } from '../support/naive.js';
import { fitsRow } from '../support/row-reader.js';
import { doubtfulScene, editScenes, filesOf, Maker, textsOf, TOPICS, worldOf } from '../support/scenes.js';
import { sweepSize } from '../support/thorough.js';
import { changeOf } from '../support/workspaces.js';

const SCENES = Number(process.env.SCENES ?? sweepSize({ quick: 60, full: 400 }));

const gained = (world, from, to, reading) => world.allowed(to, reading) & ~world.allowed(from, reading);

/** The requests with at most one value an attribute that the one state allows, and the other does not. */
function plainlyGained(world, from, to) {
  const bits = [...gained(world, from, to, PLAIN).toString(2)].reverse();
  return world.requests.filter(
    (request, index) => bits[index] === '1' && Object.values(request).every(({ length }) => length < 2),
  );
}

/** What is wrong with the examples and the rows, judged by the files as they are written. */
function faultsIn(effects, world, before, after) {
  const faults = effects
    .filter(
      ({ effect, example }) =>
        example &&
        (allows(after, example) !== (effect === 'gains') || allows(before, example) === (effect === 'gains')),
    )
    .map(({ example }) => ['the example does not replay', example]);
  for (const [from, to, ofLosses] of [
    [before, after, false],
    [after, before, true],
  ]) {
    const rows = effects
      .filter(({ effect }) => (effect === 'loses') === ofLosses)
      .flatMap((one) => one.rows.map(rowJson));
    const untold = plainlyGained(world, from, to).find(
      (request) => !rows.some((row) => fitsRow(row, request)),
    );
    if (untold) faults.push([ofLosses ? 'a loss fits no row' : 'a gain fits no row', untold, rows]);
  }
  return faults;
}

test('against a naive model: no gain is missed, each fits a row, examples replay, and few safe edits are unknown', async () => {
  const wrong = [];
  const seen = { gaining: 0, shown: 0, safe: 0, unknown: 0 };
  for (const { seed, theme, before, after } of editScenes(SCENES)) {
    const { effects } = reviewAccess(await changeOf(filesOf(before), filesOf(after)));
    const has = (effect) => effects.some((one) => one.effect === effect);
    const world = worldOf(theme);
    wrong.push(...faultsIn(effects, world, before, after).map((fault) => JSON.stringify([seed, ...fault])));

    const byId = (policies) => Object.fromEntries(policies.map((policy) => [policy.id, policy]));
    if (riskOf(world, byId(before), byId(after))) {
      if (!has('gains') && !has('unknown')) wrong.push(`${seed}: a gain is missed`);
    } else if (!has('gains')) {
      seen.safe++;
      if (has('unknown')) seen.unknown++;
    }
    if (plainlyGained(world, before, after).length > 0) {
      seen.gaining++;
      if (has('gains')) seen.shown++;
    }
  }
  if (process.env.SCENES) console.log(seen);
  expect(wrong).toEqual([]);
  expect(Math.min(seen.gaining, seen.safe)).toBeGreaterThan(SCENES * 0.2);
  expect(seen.shown).toBe(seen.gaining);
  expect(seen.unknown).toBeLessThanOrEqual(seen.safe * 0.05);
}, 600_000);

test('with exports, copies, new IDs and deletions, no gain is missed in any workspace that may be deployed', async () => {
  const wrong = [];
  const seen = { gaining: 0, onlyPossibly: 0, safe: 0, unknown: 0 };
  for (let seed = 1900; seed < 1900 + SCENES; seed++) {
    const maker = new Maker(seed, seed % 2 ? 'place' : undefined);
    const before = maker.repository();
    const after = maker.editedRepository(before);
    const { effects } = reviewAccess(await changeOf(textsOf(before), textsOf(after)));
    const isBlocked = effects.some(({ effect }) => effect !== 'loses');
    const world = worldOf(maker.theme);
    const written = [before, after].map(Object.values);
    wrong.push(...faultsIn(effects, world, ...written).map((fault) => JSON.stringify([seed, ...fault])));

    const readings = readingsFor(written.flat().filter(({ id }) => id));
    const gains = (pair) => readings.some((reading) => gained(world, ...pair, reading) !== 0n);
    if (riskOf(world, before, after)) {
      seen.gaining++;
      if (!gains(written)) seen.onlyPossibly++;
      if (!isBlocked) wrong.push(`${seed}: a gain is missed`);
    } else {
      seen.safe++;
      if (isBlocked) seen.unknown++;
    }
  }
  if (process.env.SCENES) console.log(seen);
  expect(wrong).toEqual([]);
  expect(seen.onlyPossibly).toBeGreaterThan(SCENES * 0.05);
  expect(seen.safe).toBeGreaterThan(SCENES * 0.25);
  expect(seen.unknown).toBeLessThanOrEqual(seen.safe * 0.1);
}, 600_000);

test('"nobody gains" rests on no disputed policy, no other folder and no missing link, and loses no masking', async () => {
  const wrong = [];
  const risks = Object.fromEntries(['files', ...TOPICS].map((risk) => [risk, 0]));
  const seen = { safe: 0, unknown: 0 };
  const count = SCENES * 3;
  for (let seed = 2800; seed < 2800 + count; seed++) {
    const topic = TOPICS[Math.floor(seed / 4) % TOPICS.length];
    const { world, before, after, evidence } = doubtfulScene(seed, topic);
    const { effects } = reviewAccess(await changeUnder(evidence, before, after));
    const isBlocked = effects.some(({ effect }) => effect !== 'loses');
    const risk = riskOf(world, before, after, evidence);
    if (risk) {
      risks[risk]++;
      if (!isBlocked) wrong.push(`${seed}: a risk of the kind "${risk}" is missed`);
    } else {
      seen.safe++;
      if (isBlocked) seen.unknown++;
    }
  }
  if (process.env.SCENES) console.log({ risks, seen });
  expect(wrong).toEqual([]);
  expect(TOPICS.filter((topic) => risks[topic] < count * 0.02)).toEqual([]);
  expect(seen.safe).toBeGreaterThan(count * 0.25);
  expect(seen.unknown).toBeLessThanOrEqual(seen.safe * 0.1);
}, 600_000);

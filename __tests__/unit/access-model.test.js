import { reviewAccess } from '../../src/analyses/access/review.js';
import { allows, PLAIN, READINGS } from '../support/naive.js';
import { editScenes, filesOf, worldOf } from '../support/scenes.js';
import { changeOf } from '../support/workspaces.js';

test('against a naive model: no gain is missed, every example replays, and few safe edits are unknown', async () => {
  const wrong = [];
  const seen = { gaining: 0, shown: 0, safe: 0, unknown: 0, losing: 0, narrows: 0 };
  for (const { seed, theme, before, after } of editScenes(Number(process.env.SCENES ?? 400))) {
    const { effects } = reviewAccess(await changeOf(filesOf(before), filesOf(after)), false);
    const has = (effect) => effects.some((one) => one.effect === effect);
    const world = worldOf(theme);
    const gained = (from, to, reading) => world.allowed(to, reading) & ~world.allowed(from, reading);
    const plainly = world.where((request) => Object.values(request).every(({ length }) => length < 2));

    for (const { effect, example, words } of effects.filter((one) => one.example)) {
      if (
        allows(after, example) !== (effect === 'gains') ||
        allows(before, example) === (effect === 'gains')
      ) {
        wrong.push([seed, example, words]);
      }
    }
    if (READINGS.some((reading) => gained(before, after, reading) !== 0n)) {
      if (!has('gains') && !has('unknown')) wrong.push([seed, 'a gain is missed']);
    } else if (!has('gains')) {
      seen.safe++;
      if (has('unknown')) seen.unknown++;
    }
    for (const [from, to, tried, found, effect] of [
      [before, after, 'gaining', 'shown', 'gains'],
      [after, before, 'losing', 'narrows', 'loses'],
    ]) {
      if ((gained(from, to, PLAIN) & plainly) === 0n) continue;
      seen[tried]++;
      if (has(effect)) seen[found]++;
    }
  }
  if (process.env.SCENES) console.log(seen);
  expect(wrong).toEqual([]);
  expect(Math.min(seen.gaining, seen.safe, seen.losing)).toBeGreaterThan(80);
  expect([seen.shown, seen.narrows]).toEqual([seen.gaining, seen.losing]);
  expect(seen.unknown).toBeLessThanOrEqual(seen.safe * 0.05);
}, 600_000);

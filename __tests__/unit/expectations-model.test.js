import { stringify } from 'yaml';
import { ExpectationCheck } from '../../src/analyses/expect/check.js';
import { readExpectations } from '../../src/analyses/expect/entries.js';
import { allows, lineHolds, PLAIN, READINGS, requestOf } from '../support/naive.js';
import { filesOf, Maker, worldOf } from '../support/scenes.js';
import { workspaceWith } from '../support/workspaces.js';

/** An entry, and for each attribute that it states, a line that says the same. */
function entryOf(maker) {
  const { theme, attributes } = maker;
  const entry = { name: 'A', identity: {}, asset: {} };
  const lines = [];
  const state = (left, holder, key, choices, op = 'in') => {
    const [values, form] = [op === 'in' ? maker.some(choices) : [maker.pick(choices)], maker.below(6)];
    if (form === 0) return;
    const bound = typeof values[0] === 'number' && form > 3 && (form === 4 ? 'min' : 'max');
    holder[key] = bound ? { [bound]: values[0] } : form === 1 ? { not: values } : values;
    lines.push({ left, op: bound ? { min: '>=', max: '<=' }[bound] : op, values, not: form === 1 });
  };
  state('identity.template', entry.identity, 'template', ['Employees']);
  state('asset.template', entry.asset, 'template', ['Loans']);
  for (const left of [attributes.identity, attributes.asset].filter(Boolean)) {
    state(
      left,
      entry[left.split('.')[0]],
      left.split('.')[1],
      theme === 'number' ? [1, 2, 3] : ['a', 'b', 'ab'],
    );
  }
  if (theme === 'place') {
    state('env.sourceIp', entry, 'sourceIp', ['10.1.0.0/16', '10.0.0.0/8', '2001:db8:1::/48'], 'within');
    if (maker.below(2) === 0) state('application.id', entry, 'application', ['web', 'desk']);
  }
  const [side, actions] = [maker.pick(['allow', 'deny']), maker.some(['View', 'Approve'])];
  entry[side] = side === 'deny' && maker.below(4) === 0 ? 'all' : actions;
  if (entry[side] !== 'all') lines.push({ left: 'action.id', op: 'in', values: actions });
  return { entry, side, lines };
}

test('against a naive model: held is never wrong, every example replays, and little is undecided needlessly', async () => {
  const wrong = [];
  const seen = { held: 0, broken: 0, undecided: 0, needless: 0, allowHeld: 0 };
  for (let seed = 1400; seed < 1400 + Number(process.env.SCENES ?? 400); seed++) {
    const maker = new Maker(seed);
    const [policies, world] = [maker.set(), worldOf(maker.theme)];
    const { entry, side, lines } = entryOf(maker);
    const { entries } = readExpectations(stringify({ expectations: [entry] }));
    const [failure] = new ExpectationCheck(await workspaceWith(filesOf(policies)), entries).failuresOf(
      entries[0],
    );

    const anyApplication = side === 'allow' && !entry.application;
    const inApplication = (id) =>
      policies
        .filter((one) => one.applications?.includes(id) ?? true)
        .map((one) => ({ ...one, applications: undefined }));
    const sets = anyApplication ? ['web', 'desk', 'rest'].map(inApplication) : [policies];
    const singles = world.where((request) => lines.every(({ left }) => request[left].length === 1));
    const holds = READINGS.every((reading) => {
      const fitting = lines.reduce((mask, line) => mask & world.line(line, reading), singles);
      const allowed = sets.reduce((mask, set) => mask | world.allowed(set, reading), 0n);
      return (fitting & (side === 'allow' ? ~allowed : allowed)) === 0n;
    });

    seen[failure?.status ?? 'held']++;
    if (!failure && side === 'allow') seen.allowHeld++;
    if (!failure && !holds) wrong.push([seed, 'held']);
    if (failure?.status === 'undecided' && holds) seen.needless++;
    if (failure?.status === 'broken') {
      const request = requestOf(failure.example);
      const fits = lines.every((line) => lineHolds(line, request, PLAIN));
      if (!fits || sets.some((set) => allows(set, failure.example)) !== (side === 'deny')) {
        wrong.push([seed, entry, failure]);
      }
    }
  }
  if (process.env.SCENES) console.log(seen);
  expect(wrong).toEqual([]);
  expect(seen.held).toBeGreaterThan(40);
  expect(seen.broken).toBeGreaterThan(100);
  expect(seen.allowHeld).toBeGreaterThan(2);
  expect(seen.needless).toBeLessThan(seen.held * 0.05);
}, 600_000);

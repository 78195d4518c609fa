import { localHistory } from '../../src/command/history.js';
import { changeSinceBase } from '../../src/files/history/change-since-base.js';
import { selectFiles } from '../../src/files/select.js';
import { Inventory } from '../../src/files/inventory.js';
import { GUARDED, loansUpTo } from '../support/changes.js';
import { origin } from '../support/harness.js';

/** The topic branch narrows one policy, while main adds another and edits JSON that is no policy. */
async function compared(base) {
  const repository = origin({ ...GUARDED, 'p/app.json': '{}' });
  repository.commit('topic', { 'p/a.rego': loansUpTo(50) }, 'main');
  const tip = repository.commit('main', { 'p/b.rego': loansUpTo(1, 'b'), 'p/app.json': '{"a": 1}' });
  repository.git('tag', 'v1');
  repository.git('checkout', '--quiet', 'topic');
  const settings = { base, workingDirectory: repository.root, environment: {} };
  const inventory = new Inventory(settings, {
    nameOf: (file) => file.slice(repository.root.length + 1).replaceAll('\\', '/'),
  });
  const files = await selectFiles(['p'], inventory, settings);
  const history = localHistory([files.found], settings);
  return { tip, change: () => changeSinceBase(files, history, inventory) };
}

test('the two states share the entries of every file that merging leaves as the base has it', async () => {
  const { change } = await compared('main');
  const { before, after } = await change();
  const shared = after.entries.filter((entry) => before.entries.includes(entry));
  expect(shared.map(({ address }) => address.path).sort()).toEqual([
    'p/app.json',
    'p/b.rego',
    'p/ban.rego',
    'p/claims.rego',
  ]);
  expect((await change()).before.entries.filter((entry) => !before.entries.includes(entry))).toEqual([]);
});

test.each([
  ['main', 'notice'],
  ['v1', 'warning'],
])('it names %s, and says that the branch is behind it', async (base, level) => {
  const { tip, change } = await compared(base);
  const name = `${base} (${tip.slice(0, 7)})`;
  expect(await change()).toMatchObject({
    base: name,
    notes: [{ level, message: expect.stringContaining(`behind ${name}`) }],
  });
});

test.each(['', 'main^'])('a base that the branch stands on gets no note (%j)', async (base) => {
  expect((await (await compared(base)).change()).notes).toEqual([]);
});

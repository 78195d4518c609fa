import { compare, MET, MISSED, MISSED_WITHIN_SPREAD, Table } from '../../scripts/bench/table.js';

const steady = (times) => times.map(() => 100);
const timing = (times) => ({ contender: () => undefined, times });

/** @param againstRelease the times of today's bundle, in rounds in which the last release takes 100 ms */
async function printed(fill, againstRelease = [100, 100, 100]) {
  const lines = [];
  const raceRelease = async () => [timing(againstRelease), timing(steady(againstRelease))];
  const table = new Table(raceRelease, (line) => lines.push(line.trim()));
  await fill(table);
  table.printNotes();
  return { lines: lines.slice(2), hasFailed: table.failures.length > 0 };
}

test.each([
  [[120, 130, 140], MET],
  [[140, 150, 190], MET],
  [[140, 160, 170], MISSED_WITHIN_SPREAD],
  [[150, 160, 170], MISSED_WITHIN_SPREAD],
  [[151, 160, 170], MISSED],
  // One lucky round in seven excuses nothing, but two do.
  [[90, 160, 160, 160, 160, 160, 160], MISSED],
  [[90, 90, 160, 160, 160, 160, 160], MISSED_WITHIN_SPREAD],
])('the times %j against 100, with a target of 1.5: %s', async (times, result) => {
  expect(compare(times, steady(times), 1.5).result).toBe(result);
  const fill = (table) => table.ratio('A', timing(times), timing(steady(times)), 'B', 1.5);
  expect(await printed(fill, [120, 120, 120])).toMatchObject({ hasFailed: result === MISSED });
});

test('a slow spell that hits both sides of a round adds no spread', () => {
  expect(compare([200, 2000, 400], [100, 1000, 200])).toEqual({ ratio: 2, low: 2, high: 2 });
});

test('a round without a time is not judged', () => {
  expect(() => compare([100, 100, 100], [100, 100], 1.5)).toThrow('no time');
});

test('a missed target is shown with its cause, and fails nothing if the case is no slower than the release', async () => {
  const slow = timing([1600, 2000, 1700]);
  const result = await printed(async (table) => {
    await table.ratio('Slow', slow, timing([1000, 1000, 1000]), 'Plain', 1.5, 'It does more.');
    await table.againstRelease('Slow', slow);
    await table.ratio('Free', timing([300]), timing([100]), 'Plain');
  });
  expect(result).toEqual({
    lines: [
      '| Slow | 1.70 s | Plain, 1.00 s | 1.70 | 1.60–2.00 | 1.5 | **missed** |',
      '| Slow | 100 ms | The last release, 100 ms | 1.00 | 1.00–1.00 | 1 | met |',
      '| Free | 300 ms | Plain, 100 ms | 3.00 | 3.00–3.00 |  |  |',
      'Missed: Slow. It does more.',
    ],
    hasFailed: false,
  });
});

test.each([
  [[90, 95, 100], false],
  [[95, 105, 110], false],
  [[101, 105, 110], true],
])('the times %j against 100 in the last release fail the benchmark: %s', async (times, hasFailed) => {
  const { lines, ...result } = await printed((table) => table.againstRelease('A', timing([])), times);
  expect(result).toEqual({ hasFailed });
  expect(lines.includes('Failed: A. It is slower than in the last release.')).toBe(hasFailed);
});

test.each([
  [200_000, 9000, false],
  [250_000, 9000, true],
  [200_000, 11_000, true],
])(
  'a run of %d kB and %d ms fails a target of 250 MB and 10 s: %s',
  async (kilobytes, milliseconds, hasFailed) => {
    const run = { stderr: `peak-kilobytes=${kilobytes}\n`, milliseconds };
    expect(await printed((table) => table.memory('A', run, 10))).toMatchObject({ hasFailed });
  },
);

test('a limit on memory that is known to be missed is shown as missed, with its cause', async () => {
  const run = { stderr: 'peak-kilobytes=400000\n', milliseconds: 1000 };
  expect(await printed((table) => table.memory('A', run, undefined, 400, 'It holds more.'))).toEqual({
    lines: [
      '| Peak memory: A | 410 MB, 1.00 s |  |  |  | 400 MB | **missed** |',
      'Missed: A. It holds more.',
    ],
    hasFailed: false,
  });
});

test('a known miss of a limit on memory still fails if noise cannot explain it', async () => {
  const run = { stderr: 'peak-kilobytes=490000\n', milliseconds: 1000 };
  const fill = (table) => table.memory('A', run, undefined, 400, 'It holds more.');
  expect(await printed(fill)).toMatchObject({ hasFailed: true });
});

import { compare, MET, MISSED, MISSED_WITHIN_SPREAD, Table } from '../../scripts/bench/table.js';

const steady = (times) => times.map(() => 100);

function printed(fill) {
  const lines = [];
  const table = new Table((line) => lines.push(line));
  fill(table);
  return { rows: lines.slice(2), hasFailed: table.hasFailed };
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
])('the times %j against 100, with a target of 1.5: %s', (times, result) => {
  expect(compare(times, steady(times), 1.5).result).toBe(result);
  expect(printed((table) => table.ratio('A', times, steady(times), 'B', 1.5)).hasFailed).toBe(
    result === MISSED,
  );
});

test('a slow spell that hits both sides of a round adds no spread', () => {
  expect(compare([200, 2000, 400], [100, 1000, 200])).toEqual({ ratio: 2, low: 2, high: 2 });
});

test('a round without a time is not judged', () => {
  expect(() => compare([100, 100, 100], [100, 100], 1.5)).toThrow('no time');
});

test('rows are Markdown, and a later row does not undo a miss', () => {
  const { rows, hasFailed } = printed((table) => {
    table.ratio('Slow', [1600, 2000, 1700], [1000, 1000, 1000], 'Plain', 1.5);
    table.ratio('Free', [300], [100], 'Plain');
  });
  expect({ rows, hasFailed }).toEqual({
    rows: [
      '| Slow | 1.70 s | Plain, 1.00 s | 1.70 | 1.60–2.00 | 1.5 | **missed** |',
      '| Free | 300 ms | Plain, 100 ms | 3.00 | 3.00–3.00 |  |  |',
    ],
    hasFailed: true,
  });
});

test.each([
  [200_000, 9000, false],
  [250_000, 9000, true],
  [200_000, 11_000, true],
])('a run of %d kB and %d ms fails a target of 250 MB and 10 s: %s', (kilobytes, milliseconds, hasFailed) => {
  const run = { stderr: `peak-kilobytes=${kilobytes}\n`, milliseconds };
  expect(printed((table) => table.memory('A', run, 10))).toMatchObject({ hasFailed });
});

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const time = (milliseconds) =>
  milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;

/** The median time of each contender. They take turns, so that a slow spell of the machine hits all alike. */
export async function race(rounds, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) times[index].push((await run()).milliseconds);
  }
  return times.map(median);
}

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function verdict(met) {
  if (!met) process.exitCode = 1;
  return met ? 'met' : '**missed**';
}

export function judge(title, measured, baseline, baselineName, most) {
  const ratio = measured / baseline;
  row(
    title,
    time(measured),
    `${ratio.toFixed(2)} × ${baselineName} (${time(baseline)})`,
    most ? `${most} ×` : '',
    most ? verdict(ratio <= most) : '',
  );
}

/** @param run a run that had peak-memory.cjs preloaded */
export function judgeMemory(title, { stderr, milliseconds }, mostSeconds) {
  const megabytes = (Number(/peak-kilobytes=(\d+)/.exec(stderr)[1]) * 1024) / 1e6;
  const met = megabytes < 250 && milliseconds < (mostSeconds ?? Infinity) * 1000;
  row(
    title,
    `${megabytes.toFixed(0)} MB, ${time(milliseconds)}`,
    '',
    `250 MB${mostSeconds ? `, ${mostSeconds} s` : ''}`,
    verdict(met),
  );
}

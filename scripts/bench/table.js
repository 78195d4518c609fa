// Times contenders, judges them, and prints the rows of the table in docs/development/benchmark.md.
const ascending = (values) => values.toSorted((a, b) => a - b);
const median = (values) => ascending(values)[Math.floor(values.length / 2)];
const time = (milliseconds) =>
  milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;

export const MET = 'met';
export const MISSED_WITHIN_SPREAD = 'missed, within the spread';
export const MISSED = '**missed**';

/** Each contender's time in each round. They take turns, so that a slow spell of the machine hits all alike. */
export async function race(rounds, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) times[index].push((await run()).milliseconds);
  }
  return times;
}

/** The median of the rounds' ratios, and their spread: the range without the highest and the lowest sixth. */
export function compare(measured, baseline, most) {
  const ratios = ascending(measured.map((milliseconds, round) => milliseconds / baseline[round]));
  if (ratios.length === 0 || !ratios.every(Number.isFinite)) throw new Error('A round has no time.');
  const outliers = Math.floor(ratios.length / 6);
  const [ratio, low, high] = [median(ratios), ratios[outliers], ratios.at(-1 - outliers)];
  if (most === undefined) return { ratio, low, high };
  return { ratio, low, high, result: ratio <= most ? MET : low <= most ? MISSED_WITHIN_SPREAD : MISSED };
}

const COLUMNS = ['Case', 'Median', 'Compared with', 'Ratio', 'Spread', 'Target', 'Result'];

/** Keeps whether any row so far is a miss that noise does not explain. */
export class Table {
  hasFailed = false;

  constructor(print = console.log) {
    this.print = print;
    this.row(...COLUMNS);
    this.row(...COLUMNS.map(() => '---'));
  }

  row(...cells) {
    this.hasFailed ||= cells.includes(MISSED);
    this.print(`| ${COLUMNS.map((_, index) => cells[index] ?? '').join(' | ')} |`);
  }

  ratio(title, measured, baseline, baselineName, most) {
    const { ratio, low, high, result } = compare(measured, baseline, most);
    this.row(
      title,
      time(median(measured)),
      `${baselineName}, ${time(median(baseline))}`,
      ratio.toFixed(2),
      `${low.toFixed(2)}–${high.toFixed(2)}`,
      most,
      result,
    );
  }

  /** @param run a run that had peak-memory.cjs preloaded */
  memory(title, { stderr, milliseconds }, mostSeconds, mostMegabytes = 250) {
    const megabytes = (Number(/peak-kilobytes=(\d+)/.exec(stderr)[1]) * 1024) / 1e6;
    const met = megabytes < mostMegabytes && milliseconds < (mostSeconds ?? Infinity) * 1000;
    const figures = `${megabytes.toFixed(0)} MB, ${time(milliseconds)}`;
    const target = `${mostMegabytes} MB${mostSeconds ? `, ${mostSeconds} s` : ''}`;
    this.row(`Peak memory: ${title}`, figures, '', '', '', target, met ? MET : MISSED);
  }
}

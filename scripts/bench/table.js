// Times contenders, judges them, and prints the table in docs/development/benchmark.md.
//
// A contender is a function that does one run. A timing is `{ contender, times }`, with the milliseconds of each round.
const ascending = (values) => values.toSorted((a, b) => a - b);
const median = (values) => ascending(values)[Math.floor(values.length / 2)];
const time = (milliseconds) =>
  milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;

export const MET = 'met';
export const MISSED_WITHIN_SPREAD = 'missed, within the spread';
export const MISSED = '**missed**';

/** Returns a timing for each contender. They take turns, so that a slow spell of the machine hits all alike. */
export async function race(rounds, contenders) {
  const timings = contenders.map((contender) => ({ contender, times: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { contender, times } of timings) times.push((await contender()).milliseconds);
  }
  return timings;
}

/** Returns a timing that is calculated from each round of a measured one. */
export const derive = ({ times }, calculate) => ({ times: times.map(calculate) });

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
/** Peak memory varies by up to this factor between runs, depending on when garbage is collected. */
const MEMORY_NOISE = 1.25;
const UNKNOWN_CAUSE = 'The cause is not known. Profile this case.';

export class Table {
  /** Why the benchmark fails: a case is slower than in the last release, or is over a limit on memory. */
  failures = [];
  /** The cause of each missed target. A missed target alone does not fail the benchmark. */
  #causes = [];
  #comparedWithRelease = new Set();

  /** @param raceRelease given a contender, returns its timing and the timing of the last release on the same work */
  constructor(raceRelease, print = console.log) {
    this.raceRelease = raceRelease;
    this.print = print;
    this.row(...COLUMNS);
    this.row(...COLUMNS.map(() => '---'));
  }

  row(...cells) {
    this.print(`| ${COLUMNS.map((_, index) => cells[index] ?? '').join(' | ')} |`);
  }

  /**
   * Prints a row. If the row misses its target, also compares the case with the last release.
   * @param most the target: the highest ratio that is accepted
   * @param cause why the target is missed, for a target that is known to be hard to meet
   */
  async ratio(title, measured, baseline, baselineName, most, cause = UNKNOWN_CAUSE) {
    if (this.#printRatio(title, measured, baseline, baselineName, most) !== MISSED) return;
    this.#causes.push(`Missed: ${title}. ${cause}`);
    await this.againstRelease(title, measured);
  }

  /** Prints a row that compares the case with the last release, unless the case has such a row already. */
  async againstRelease(title, { contender }) {
    if (this.#comparedWithRelease.has(contender)) return;
    this.#comparedWithRelease.add(contender);
    const [today, released] = await this.raceRelease(contender);
    if (this.#printRatio(title, today, released, 'The last release', 1) === MISSED) {
      this.failures.push(`Failed: ${title}. It is slower than in the last release.`);
    }
  }

  /**
   * @param run a run that had peak-memory.cjs preloaded
   * @param cause given for a limit that is known to be missed. Such a miss fails only past MEMORY_NOISE
   */
  memory(title, { stderr, milliseconds }, mostSeconds, mostMegabytes = 250, cause = undefined) {
    const megabytes = (Number(/peak-kilobytes=(\d+)/.exec(stderr)[1]) * 1024) / 1e6;
    const met = megabytes < mostMegabytes && milliseconds < (mostSeconds ?? Infinity) * 1000;
    const figures = `${megabytes.toFixed(0)} MB, ${time(milliseconds)}`;
    const target = `${mostMegabytes} MB${mostSeconds ? `, ${mostSeconds} s` : ''}`;
    this.row(`Peak memory: ${title}`, figures, '', '', '', target, met ? MET : MISSED);
    if (met) return;
    if (cause && megabytes < mostMegabytes * MEMORY_NOISE) this.#causes.push(`Missed: ${title}. ${cause}`);
    else this.failures.push(`Failed: ${title}. It took ${figures}, and the limit is ${target}.`);
  }

  printNotes() {
    for (const note of [...this.#causes, ...this.failures]) this.print(`\n${note}`);
  }

  #printRatio(title, measured, baseline, baselineName, most) {
    const { ratio, low, high, result } = compare(measured.times, baseline.times, most);
    this.row(
      title,
      time(median(measured.times)),
      `${baselineName}, ${time(median(baseline.times))}`,
      ratio.toFixed(2),
      `${low.toFixed(2)}–${high.toFixed(2)}`,
      most,
      result,
    );
    return result;
  }
}

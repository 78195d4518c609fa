import { truncate } from '../../base/words.js';
import { printable } from '../escape.js';

const MAX_DIFF_LINES = 400;
const MAX_DIFF_WIDTH = 2000;

/** The lines of a plan's diff, limited in number and length, and safe to print. */
export function diffLines(diff: string | undefined): string[] {
  if (diff === undefined) return ['Too many lines differ to show a diff.'];
  const lines = diff.split('\n');
  const shown = lines.slice(0, MAX_DIFF_LINES).map((line) => printable(truncate(line, MAX_DIFF_WIDTH)));
  const omitted = lines.length - shown.length;
  return omitted > 0 ? [...shown, `… ${omitted} more lines are left out. The JSON report has them.`] : shown;
}

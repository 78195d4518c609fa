import type { Finding } from '../base/model/findings.js';
import { clip } from '../base/words.js';
import { printable } from './escape.js';

const WIDTH = 120;
const CONTEXT = 50;

const show = (text: string): string => printable(text).replaceAll('\t', '    ');

/** The lines around a finding, numbered, with its columns underlined. They are safe to print. */
export function codeFrame({ excerpt }: Finding): string[] {
  if (!excerpt) return [];
  const { firstLine, lines, line, columns } = excerpt;
  const gutter = String(firstLine + lines.length - 1).length;

  return lines.flatMap((text, index) => {
    const number = firstLine + index;
    const mark = number === line ? columns : undefined;
    const start = (mark?.column ?? 1) - 1;
    // A long line, such as minified JSON, is shown from shortly before the spot.
    const from = start > WIDTH - CONTEXT && text.length > WIDTH ? start - CONTEXT : 0;
    const lead = from > 0 ? '…' : '';
    const label = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)}`;
    const row = `${label} | ${lead}${show(clip(text.slice(from), WIDTH))}`.trimEnd();
    if (!mark) return [row];
    const indent = ' '.repeat(lead.length + show(text.slice(from, start)).length);
    return [row, `${' '.repeat(label.length)} | ${indent}${'^'.repeat(Math.min(mark.length, CONTEXT))}`];
  });
}

const MOST_DIFF_LINES = 400;
const DIFF_WIDTH = 2000;

/** A plan's diff, bounded and safe to print. */
export function diffLines(diff: string | undefined): string[] {
  if (diff === undefined) return ['Too many lines differ to show a diff.'];
  const lines = diff.split('\n');
  const shown = lines.slice(0, MOST_DIFF_LINES).map((line) => printable(clip(line, DIFF_WIDTH)));
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, `… ${rest} more lines are left out. The JSON report has them.`] : shown;
}

import type { Finding } from '../base/model.js';
import { clip } from '../base/words.js';
import { printable } from './escape.js';

const WIDTH = 120;
const CONTEXT = 50;

const show = (text: string): string => printable(text).replaceAll('\t', '    ');

/** The lines around a finding, numbered, with its columns underlined. They are safe to print. */
export function codeFrame({ excerpt, line, column, endColumn }: Finding): string[] {
  if (!excerpt) return [];
  const gutter = String(excerpt.firstLine + excerpt.lines.length - 1).length;

  return excerpt.lines.flatMap((text, index) => {
    const number = excerpt.firstLine + index;
    const start = number === line && column !== undefined ? column - 1 : undefined;
    // A long line, such as Rego inside a JSON string, is shown from shortly before the spot.
    const from = start !== undefined && start > WIDTH - CONTEXT && text.length > WIDTH ? start - CONTEXT : 0;
    const lead = from > 0 ? '…' : '';
    const row =
      `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${lead}${show(clip(text.slice(from), WIDTH))}`.trimEnd();
    if (start === undefined || excerpt.redacted) return [row];
    const indent = ' '.repeat(lead.length + show(text.slice(from, start)).length);
    return [
      row,
      `  ${' '.repeat(gutter)} | ${indent}${'^'.repeat(Math.min((endColumn ?? start + 1) - start, CONTEXT))}`,
    ];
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

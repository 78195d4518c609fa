import type { Finding } from '../../base/model/findings.js';
import { truncate } from '../../base/words.js';
import { printable } from '../escape.js';

const MAX_LINE_WIDTH = 120;
/** How many characters are kept before the marked text when a line is cut. It is also the longest underline. */
const CONTEXT_WIDTH = 50;

const displayText = (text: string): string => printable(text).replaceAll('\t', '    ');

/** The numbered lines around a finding, with its columns underlined. The lines are safe to print. */
export function codeFrame({ excerpt }: Finding): string[] {
  if (!excerpt) return [];
  const { firstLine, lines, line, columns } = excerpt;
  const numberWidth = String(firstLine + lines.length - 1).length;

  return lines.flatMap((text, index) => {
    const number = firstLine + index;
    const mark = number === line ? columns : undefined;
    const markStart = (mark?.column ?? 1) - 1;
    // A long line, such as minified JSON, is shown from shortly before the marked text.
    const isMarkFarRight = markStart > MAX_LINE_WIDTH - CONTEXT_WIDTH && text.length > MAX_LINE_WIDTH;
    const shownFrom = isMarkFarRight ? markStart - CONTEXT_WIDTH : 0;
    const ellipsis = isMarkFarRight ? '…' : '';
    const label = `${number === line ? '>' : ' '} ${String(number).padStart(numberWidth)}`;
    const row =
      `${label} | ${ellipsis}${displayText(truncate(text.slice(shownFrom), MAX_LINE_WIDTH))}`.trimEnd();
    if (!mark) return [row];
    const indent = ' '.repeat(ellipsis.length + displayText(text.slice(shownFrom, markStart)).length);
    const underline = '^'.repeat(Math.min(mark.length, CONTEXT_WIDTH));
    return [row, `${' '.repeat(label.length)} | ${indent}${underline}`];
  });
}

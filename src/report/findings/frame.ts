import type { Finding } from '../../base/model/findings.js';
import { truncate } from '../../base/words.js';
import { printable } from '../escape.js';

const MAX_LINE_WIDTH = 120;
const MIN_LINE_WIDTH = 20;
/** How many characters are kept before the marked text when a line is cut. It is also the longest underline. */
const CONTEXT_WIDTH = 50;

const displayText = (text: string): string => printable(text).replaceAll('\t', '    ');

/**
 * The numbered lines around a finding, with its columns underlined. The lines are safe to print.
 * @param width a terminal's width. Longer lines are cut, because the underline cannot follow a line that wraps.
 */
export function codeFrame({ excerpt }: Finding, width = Infinity): string[] {
  if (!excerpt) return [];
  const { firstLine, lines, line, columns } = excerpt;
  const numberWidth = String(firstLine + lines.length - 1).length;
  const availableWidth = Math.max(width - '>  | '.length - numberWidth, MIN_LINE_WIDTH);
  const lineWidth = Math.min(MAX_LINE_WIDTH, availableWidth);
  const contextWidth = Math.min(CONTEXT_WIDTH, Math.floor(lineWidth / 2));

  return lines.flatMap((text, index) => {
    const number = firstLine + index;
    const mark = number === line ? columns : undefined;
    const markStart = (mark?.column ?? 1) - 1;
    // A long line, such as minified JSON, is shown from shortly before the marked text.
    const isMarkFarRight =
      markStart > lineWidth - contextWidth &&
      (text.length > lineWidth || displayText(text).length > availableWidth);
    const shownFrom = isMarkFarRight ? markStart - contextWidth : 0;
    const ellipsis = isMarkFarRight ? '…' : '';
    const label = `${number === line ? '>' : ' '} ${String(number).padStart(numberWidth)}`;
    const shownText = ellipsis + displayText(truncate(text.slice(shownFrom), MAX_LINE_WIDTH));
    const row = `${label} | ${truncate(shownText, availableWidth)}`.trimEnd();
    if (!mark) return [row];
    const indent = ' '.repeat(ellipsis.length + displayText(text.slice(shownFrom, markStart)).length);
    const underline = '^'.repeat(
      Math.min(mark.length, CONTEXT_WIDTH, Math.max(1, availableWidth - indent.length)),
    );
    return [row, `${' '.repeat(label.length)} | ${indent}${underline}`];
  });
}

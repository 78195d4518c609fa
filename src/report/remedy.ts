// A message says what happened and then what to do. A terminal shows the second part on a line of its own.
import { capitalised } from '../base/words.js';
import { printable } from './escape.js';
import type { Paint } from './paint.js';
import { wrapLine } from './wrap.js';

/** The words that open a remedy in the gate's messages. A remedy with another opening stays in the message. */
const REMEDY_OPENINGS = `
  Add Call Change Check Choose Close Commit Compare Copy Correct Delete Did Exclude Export Fetch Fix Flatten
  For Free Give If Import Indent Keep Known Leave List Look Merge Move Name Narrow Paste Please Point Push
  Put Quote Remove Rename Replace Report Resolve Restore Review Reword Run Save Say See Set Shorten Split
  Start Swap Switch Take To Turn Use Wait Widen Write`;

/** The gap before a sentence that opens a remedy, or the ", Hint: " that PlainID puts before its advice. */
const BEFORE_REMEDY = new RegExp(
  `(?<=[.?]) (?!For example)(?=(?:${REMEDY_OPENINGS.trim().split(/\s+/).join('|')}):? )|, Hint: (?=\\S)`,
  'g',
);

/**
 * A last sentence in parentheses, such as `(Rego line 26.)` or `("Loan" is on line 26.)`, says where the
 * problem is.
 */
const LOCATION_REMARK = / \((?:"|Rego line ).*\d\.\)$/;

/** Splits a message before the first sentence that opens a remedy, such as `Did you mean "y"?`. */
export function splitOffRemedy(message: string): { problem: string; remedy?: string } {
  const remark = LOCATION_REMARK.exec(message)?.[0] ?? '';
  const text = message.slice(0, message.length - remark.length);
  const isInQuotes = (offset: number): boolean => text.slice(0, offset).split('"').length % 2 === 0;
  const gap = [...text.matchAll(BEFORE_REMEDY)].find(({ index }) => !isInQuotes(index));
  if (!gap) return { problem: message };
  return {
    problem: text.slice(0, gap.index) + remark,
    remedy: capitalised(text.slice(gap.index + gap[0].length)),
  };
}

export function remedyLines(remedy: string | undefined, paint: Paint, width: number): string[] {
  return remedy === undefined
    ? []
    : wrapLine(` ${printable(remedy)}`, width, `  ${paint('notice', 'help:')}`);
}

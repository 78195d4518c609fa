// Finds where a value from a checker's message appears in a policy's text.
import { escapeForStringLiteral } from '../base/json.js';
import type { Lines, Position } from '../base/lines.js';

export interface Occurrence extends Position {
  length: number;
  /** True for a whole string literal in code. False for a word in a comment, or a part of a longer string. */
  literal: boolean;
}

/** A longer value is a description or a whole policy, and not a name that is worth pointing at. */
const MAX_VALUE_LENGTH = 500;
const MAX_OCCURRENCES = 1000;

/**
 * For each character of the Rego, returns its offset in the JSON string that it was decoded from.
 * @param literal the JSON string as written, with its quotes and escapes
 * @param rego the normalised Rego, which may lack a byte-order mark and CRs that the string has
 */
export function offsetsInString(literal: string, rego: string): number[] {
  const written = String(JSON.parse(literal));
  const onlyCr = !written.includes('\n');
  const offsets = [1];
  let rawOffset = 1;
  for (let index = 0; index < written.length; index++) {
    const escapeLength = literal[rawOffset + 1] === 'u' ? 6 : 2;
    rawOffset += literal[rawOffset] === '\\' ? escapeLength : 1;
    const char = onlyCr && written[index] === '\r' ? '\n' : written[index];
    if (char === rego[offsets.length - 1]) offsets.push(rawOffset);
    else if (char === '\ufeff') offsets[0] = rawOffset;
  }
  return offsets;
}

const WORD_CHARACTER = /[\w\u00c0-\u024f]/;

/**
 * Finds each place where the value appears as a whole word, so that "at1" is not found in "format1".
 * @param onlyLine search this line alone
 */
export function findOccurrences(value: string, lines: Lines, onlyLine?: number): Occurrence[] {
  if (value.trim() === '' || value.length > MAX_VALUE_LENGTH) return [];
  const text = onlyLine === undefined ? lines.text : (lines.at(onlyLine) ?? '');
  const found: Occurrence[] = [];
  let scanned: { line: number; literals: Map<number, number> } | undefined;
  for (const spelling of new Set(
    [escapeForStringLiteral(value), value].filter((form) => !form.includes('\n')),
  )) {
    const { length } = spelling;
    for (
      let at = text.indexOf(spelling);
      at !== -1 && found.length < MAX_OCCURRENCES;
      at = text.indexOf(spelling, at + length)
    ) {
      if (WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + length))) continue;
      const { line, column } =
        onlyLine === undefined ? lines.positionOf(at) : { line: onlyLine, column: at + 1 };
      if (scanned?.line !== line) scanned = { line, literals: stringLiteralsOn(lines.at(line) ?? '') };
      found.push({ line, column, length, literal: scanned.literals.get(column - 1) === length });
    }
  }
  return found.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** Maps the start of each string's content on this line to the content's length. Stops at a comment. */
function stringLiteralsOn(line: string): Map<number, number> {
  const literals = new Map<number, number>();
  for (let index = 0; index < line.length && line[index] !== '#'; index++) {
    const quote = line[index];
    if (quote !== '"' && quote !== '`') continue;
    const start = ++index;
    while (index < line.length && line[index] !== quote) {
      index += quote === '"' && line[index] === '\\' ? 2 : 1;
    }
    literals.set(start, index - start);
  }
  return literals;
}

import { insideQuotes } from '../base/json.js';
import type { Lines, Position } from '../base/lines.js';

export interface Occurrence extends Position {
  length: number;
  /** A whole string literal in code, as opposed to a word in a comment or a longer string. */
  literal: boolean;
}

/** Longer values are descriptions or whole policies, not names to point at. */
const LONGEST_VALUE = 500;
const MOST_OCCURRENCES = 1000;

/**
 * Where each character of some Rego stands in the JSON string that it came from, quotes and escapes and all.
 * @param rego normalised, so it may lack a byte-order mark and CRs that the string has
 */
export function offsetsInString(literal: string, rego: string): number[] {
  const written = String(JSON.parse(literal));
  const onlyCr = !written.includes('\n');
  const offsets = [1];
  let raw = 1;
  for (let index = 0; index < written.length; index++) {
    const escapeLength = literal[raw + 1] === 'u' ? 6 : 2;
    raw += literal[raw] === '\\' ? escapeLength : 1;
    const char = onlyCr && written[index] === '\r' ? '\n' : written[index];
    if (char === rego[offsets.length - 1]) offsets.push(raw);
    else if (char === '\ufeff') offsets[0] = raw;
  }
  return offsets;
}

const WORD_CHARACTER = /[\w\u00c0-\u024f]/;

/** Every place where a value stands whole, so that "at1" is not found in "format1". @param only one line to search */
export function occurrencesOf(value: string, lines: Lines, only?: number): Occurrence[] {
  if (value.trim() === '' || value.length > LONGEST_VALUE) return [];
  const text = only === undefined ? lines.text : (lines.at(only) ?? '');
  const found: Occurrence[] = [];
  let scanned: { line: number; literals: Map<number, number> } | undefined;
  for (const spelling of new Set([insideQuotes(value), value].filter((one) => !one.includes('\n')))) {
    const { length } = spelling;
    for (
      let at = text.indexOf(spelling);
      at !== -1 && found.length < MOST_OCCURRENCES;
      at = text.indexOf(spelling, at + length)
    ) {
      if (WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + length))) continue;
      const { line, column } = only === undefined ? lines.positionOf(at) : { line: only, column: at + 1 };
      if (scanned?.line !== line) scanned = { line, literals: literalsOn(lines.at(line) ?? '') };
      found.push({ line, column, length, literal: scanned.literals.get(column - 1) === length });
    }
  }
  return found.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The length of each string's content by where it starts, up to a comment. */
function literalsOn(line: string): Map<number, number> {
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

import { insideQuotes } from '../base/json.js';
import type { Lines, Position } from '../base/lines.js';
import { escapeRegExp } from '../base/words.js';

export interface Occurrence extends Position {
  length: number;
  /** A whole string literal in code, as opposed to a word in a comment or a longer string. */
  literal: boolean;
}

/** Longer values are descriptions or whole policies, not names to point at. */
const LONGEST_VALUE = 500;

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
    raw += literal[raw] !== '\\' ? 1 : literal[raw + 1] === 'u' ? 6 : 2;
    const char = onlyCr && written[index] === '\r' ? '\n' : written[index];
    if (char === rego[offsets.length - 1]) offsets.push(raw);
    else if (char === '\ufeff') offsets[0] = raw;
  }
  return offsets;
}

/** Every place where a value stands whole, so that "at1" is not found in "format1". */
export function occurrencesOf(value: string, lines: Lines): Occurrence[] {
  if (value.trim() === '' || value.length > LONGEST_VALUE) return [];
  const spellings = [...new Set([insideQuotes(value), value])].map(escapeRegExp).join('|');
  const word = new RegExp(`(?<![\\w\\u00c0-\\u024f])(?:${spellings})(?![\\w\\u00c0-\\u024f])`, 'g');

  return lines.all.flatMap((text, index) => {
    const found = [...text.matchAll(word)];
    const literals = found.length > 0 ? literalsOn(text) : undefined;
    return found.map((match) => ({
      line: index + 1,
      column: match.index + 1,
      length: match[0].length,
      literal: literals?.get(match.index) === match[0].length,
    }));
  });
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

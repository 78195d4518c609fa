// Parses a target's expectations files, and keeps with each entry the file that it came from.
import { Lines } from '../../base/lines.js';
import type { Problem } from '../../base/model/findings.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { parseExpectations, type ExpectationEntry } from './entries.js';

/** What reading an expectations file gave: its text, or the reason why there is no text. */
export interface ExpectationsText {
  address: PolicyLocation;
  text: string | Pick<Problem, 'message' | 'line'>;
}

/** A position in an expectations file. */
export interface FilePosition {
  file: { address: PolicyLocation; lines: Lines };
  offset: number;
}

export type PlacedEntry = ExpectationEntry & FilePosition;

export interface ParsedEntries {
  entries: PlacedEntry[];
  /** One for each entry that was refused, and one for each file that was refused as a whole. */
  syntaxErrors: (FilePosition & { message: string })[];
}

export const lineAt = ({ file, offset }: FilePosition): number => file.lines.positionOf(offset).line;

export function parseExpectationsFiles(files: readonly ExpectationsText[]): ParsedEntries {
  const entriesByName = new Map<string, PlacedEntry>();
  const syntaxErrors: ParsedEntries['syntaxErrors'] = [];
  for (const { address, text } of files) {
    if (typeof text !== 'string') {
      // Empty lines stand in for the text, so that the error can still be reported on its line.
      const { message, line = 1 } = text;
      const file = { address, lines: new Lines('\n'.repeat(line)) };
      syntaxErrors.push({ file, offset: line - 1, message });
      continue;
    }
    const file = { address, lines: new Lines(text) };
    const parsed = parseExpectations(text);
    for (const { message, offset } of parsed.syntaxErrors) syntaxErrors.push({ file, offset, message });
    for (const entry of parsed.entries) {
      const namesake = entriesByName.get(entry.name);
      if (namesake) {
        const place = `${namesake.file.address.path}:${lineAt(namesake)}`;
        const message = `The name "${entry.name}" is given at ${place} too. Give each entry its own.`;
        syntaxErrors.push({ file, offset: entry.offset, message });
      } else {
        entriesByName.set(entry.name, { ...entry, file });
      }
    }
  }
  return { entries: [...entriesByName.values()], syntaxErrors };
}

// Finds and reads a target's files of expectations.
import { Lines } from '../../base/lines.js';
import type { Problem } from '../../base/model/findings.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { decodeText } from '../../files/decode.js';
import type { Inventory } from '../../files/inventory.js';
import { findFiles, quoteAlternative } from '../../files/patterns/find.js';
import { hintForPattern } from '../../files/patterns/hints.js';
import { tryReadBytes } from '../../files/read.js';
import { describeLeftoverFile } from '../../files/recognise.js';
import type { Settings } from '../../settings/types.js';
import { parseExpectations, type ExpectationEntry } from './entries.js';

export interface ExpectationsFile {
  address: PolicyLocation;
  lines: Lines;
}

export type PlacedEntry = ExpectationEntry & { file: ExpectationsFile };

export interface ReadEntries {
  entries: PlacedEntry[];
  syntaxErrors: { file: ExpectationsFile; offset: number; message: string }[];
  /** What is wrong with the patterns. */
  errors: string[];
}

export async function readEntries(
  patterns: readonly string[],
  inventory: Inventory,
  settings: Settings,
): Promise<ReadEntries> {
  const { files, alternatives } = await findFiles(patterns, { ...settings, endings: /\.ya?ml$/i });
  const read = files
    .map((found) => ({ found, bytes: tryReadBytes(found) }))
    .filter(({ found, bytes }) => !describeLeftoverFile(found, bytes));
  const real = new Set(read.map(({ found }) => found.absolute));
  const errors = alternatives
    .filter((one) => !one.files.some((file) => real.has(file)))
    .map(
      (one) =>
        `${quoteAlternative(one)} matches no YAML file, so it checks nothing. ${hintForPattern(one, settings) ?? 'Correct it, or take it out.'}`,
    );

  const named = new Map<string, PlacedEntry>();
  const syntaxErrors: ReadEntries['syntaxErrors'] = [];
  for (const { found, bytes } of read) {
    const address = inventory.addressOf(found.absolute);
    const text: string | Pick<Problem, 'message' | 'line'> = bytes
      ? decodeText(bytes)
      : (found.refusal ?? { message: 'This file could not be read, or is over the limit of 1 MiB.' });
    if (typeof text !== 'string') {
      // Empty lines stand in for the text, so that the refusal still has its line.
      const { message, line = 1 } = text;
      syntaxErrors.push({
        file: { address, lines: new Lines('\n'.repeat(line)) },
        offset: line - 1,
        message,
      });
      continue;
    }
    const file = { address, lines: new Lines(text) };
    const own = parseExpectations(text);
    for (const { message, offset } of own.syntaxErrors) syntaxErrors.push({ file, offset, message });
    for (const entry of own.entries) {
      const first = named.get(entry.name);
      if (first) {
        const place = `${first.file.address.path}:${first.file.lines.positionOf(first.offset).line}`;
        const message = `The name "${entry.name}" is given at ${place} too. Give each entry its own.`;
        syntaxErrors.push({ file, offset: entry.offset, message });
      } else {
        named.set(entry.name, { ...entry, file });
      }
    }
  }
  return { entries: [...named.values()], syntaxErrors, errors };
}

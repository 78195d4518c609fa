// Finds and reads a target's expectations files in the checkout.
import { decodeText } from '../../files/decode.js';
import type { Inventory } from '../../files/inventory.js';
import { findFiles, quoteAlternative, type FileMatches } from '../../files/patterns/find.js';
import { hintForPattern } from '../../files/patterns/hints.js';
import { tryReadBytes } from '../../files/read.js';
import { describeLeftoverFile } from '../../files/recognise.js';
import type { Settings } from '../../settings/types.js';
import { parseExpectationsFiles, type ParsedEntries } from '../expect/placed-entries.js';

export interface ReadEntries extends ParsedEntries {
  /** A message for each pattern that matches no file. */
  patternErrors: string[];
}

export const YAML_ENDINGS = /\.ya?ml$/i;

const UNREADABLE = { message: 'This file could not be read, or is over the limit of 1 MiB.' };

export function findExpectationsFiles(patterns: readonly string[], settings: Settings): Promise<FileMatches> {
  return findFiles(patterns, { ...settings, endings: YAML_ENDINGS });
}

export async function readEntries(
  patterns: readonly string[],
  inventory: Inventory,
  settings: Settings,
): Promise<ReadEntries> {
  const matches = await findExpectationsFiles(patterns, settings);
  const files = matches.files
    .map((found) => ({ found, bytes: tryReadBytes(found) }))
    .filter(({ found, bytes }) => !describeLeftoverFile(found, bytes));

  const paths = new Set(files.map(({ found }) => found.absolute));
  const patternErrors = matches.alternatives
    .filter((pattern) => !pattern.files.some((file) => paths.has(file)))
    .map((pattern) => {
      const hint = hintForPattern(pattern, settings) ?? 'Correct it, or take it out.';
      return `${quoteAlternative(pattern)} matches no YAML file, so it checks nothing. ${hint}`;
    });

  const texts = files.map(({ found, bytes }) => ({
    address: inventory.addressOf(found.absolute),
    text: bytes ? decodeText(bytes) : (found.refusal ?? UNREADABLE),
  }));
  return { ...parseExpectationsFiles(texts), patternErrors };
}

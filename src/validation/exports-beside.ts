// The exports that `policies` selects along with the policies, such as the templates that `--pull` writes.
// Every run loads this file, so it must not import the parsers of Rego or YAML.
import { groupBy } from '../base/collections.js';
import { parseJson } from '../base/json.js';
import type { SkippedFile } from '../base/model/results.js';
import { countWithNoun } from '../base/words.js';
import type { FileEntry } from '../files/inventory.js';
import { exportsIn, type Export } from '../meaning/exports.js';

export function exportsInEntries(entries: readonly FileEntry[]): Export[] {
  return entries.flatMap(({ content: { exported } }) =>
    exported === undefined ? [] : exportsIn(parseJson(exported)),
  );
}

export function includesTemplates(entries: readonly FileEntry[]): boolean {
  return exportsInEntries(entries).some(({ kind }) => kind.endsWith(' template'));
}

/** Says which exports a file holds, for the list of skipped files. Returns undefined if it holds none. */
export function describeExportFile(entry: FileEntry): Pick<SkippedFile, 'reason' | 'exports'> | undefined {
  const byKind = groupBy(exportsInEntries([entry]), ({ kind }) => kind);
  if (byKind.size === 0) return undefined;
  const exports = [...byKind].map(([kind, { length }]) => ({ kind, count: length }));
  const counted = exports.map(({ kind, count }) => countWithNoun(count, kind));
  return { reason: `an export from PlainID: ${counted.join(', ')}`, exports };
}

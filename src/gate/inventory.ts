import { cached } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import type { Address, Note } from '../base/model.js';
import { findFiles, type Found, type FoundFile } from '../policies/find.js';
import { hintForLine, whyNothingWasFound } from '../policies/hints.js';
import { loadFile, type Loaded } from '../policies/load.js';
import type { Settings } from '../settings/types.js';
import type { Host } from './host.js';

export interface Entry {
  file: FoundFile;
  address: Address;
  loaded: Loaded;
}

/** Also true for a file that should be a policy and is defective. */
export const isPolicy = ({ loaded }: Entry): boolean => loaded.type !== 'other';

export interface Stock {
  entries: Entry[];
  notes: Note[];
}

/** The files behind each list of patterns. Targets share it, so a file is read once. */
export class Inventory {
  private readonly finds = new Map<string, Promise<Found>>();
  private readonly loads = new Map<string, Promise<Loaded>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: Host,
  ) {}

  find(lines: readonly string[]): Promise<Found> {
    return cached(this.finds, lines.join('\n'), () => findFiles(lines, this.settings));
  }

  async stock(lines: readonly string[]): Promise<Stock> {
    let found: Found;
    try {
      found = await this.find(lines);
    } catch (error) {
      if (error instanceof GateError) {
        return { entries: [], notes: [{ level: 'error', message: error.message }] };
      }
      throw error;
    }

    const entries: Entry[] = [];
    for (const file of found.files) {
      const { absolute, named } = file;
      // Naming a JSON file changes what its content means.
      const key = file.syntax === 'json' && named ? `named ${absolute}` : absolute;
      const loaded = await cached(this.loads, key, () => loadFile(file));
      entries.push({ file, loaded, address: { absolute, path: this.host.nameOf(absolute) } });
    }
    return { entries, notes: this.notesOn(lines, found, entries) };
  }

  private notesOn(lines: readonly string[], { missing, unmatched }: Found, entries: Entry[]): Note[] {
    const { allowEmpty } = this.settings;
    const patterns = lines.map((line) => `"${line}"`).join(', ');
    if (!entries.some(isPolicy) && !(allowEmpty && missing.length > 0)) {
      if (allowEmpty) {
        return [
          { level: 'notice', message: `No policy was found for ${patterns}, which allow-empty permits.` },
        ];
      }
      const absent = missing.map((line) => `The file "${line}" does not exist. `).join('');
      const cause = whyNothingWasFound(lines, entries.length, this.settings);
      return [{ level: 'error', message: `No policy was found for ${patterns}. ${absent}${cause}` }];
    }

    const advice = (line: string): string =>
      hintForLine(line) ?? 'Correct it, or take it out of the patterns.';
    return [
      ...missing.map((line): Note => ({
        level: 'error',
        message: `The file "${line}" does not exist. ${advice(line)}`,
      })),
      ...unmatched.map((line): Note => ({
        level: 'warning',
        message: `The pattern "${line}" matches no policy file. ${advice(line)}`,
      })),
    ];
  }
}

import { cached } from '../base/collections.js';
import { letSignalsIn } from '../base/interruption.js';
import type { Address } from '../base/model/places.js';
import type { Settings } from '../settings/types.js';
import { roughText } from './decode.js';
import { contentsOf, loadFile } from './load.js';
import { findFiles, type Found, type FoundFile } from './patterns/find.js';
import type { Content, Policy } from './policy.js';

/** Input that is not a file, such as standard input. */
export interface Stream {
  /** Reports show this name in place of a path. */
  name: string;
  read(): Promise<Buffer>;
}

export interface FileHost {
  /** The path by which reports name a file. */
  nameOf(absolute: string): string;
  /** Returns the stream that a pattern line stands for, if any. Only the command line has streams. */
  streamOf?(line: string): Stream | undefined;
}

/** One item in a file, and its location. A JSON list of policies gives one entry for each policy. */
export interface Entry {
  file: FoundFile;
  address: Address;
  content: Content;
}

/** Also true for a defective policy, such as one whose file is empty or could not be read. */
export const isPolicy = ({ content }: Pick<Entry, 'content'>): boolean => content.type !== 'other';

export const isPolicyOrExport = (entry: Entry): boolean =>
  isPolicy(entry) || entry.content.exported !== undefined;

export const countPolicies = (entries: readonly Entry[]): number => entries.filter(isPolicy).length;

export function policyOf({ content }: Pick<Entry, 'content'>): Policy | undefined {
  return content.type === 'policy' ? content.policy : undefined;
}

/** Finds and loads files, and caches the results. All targets share one inventory, so a file is read once. */
export class Inventory {
  private readonly matchesCache = new Map<string, Promise<Found>>();
  private readonly contentsCache = new Map<string, Promise<Content[]>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: FileHost,
  ) {}

  find(lines: readonly string[]): Promise<Found> {
    return cached(this.matchesCache, lines.join('\n'), () => findFiles(lines, this.settings));
  }

  async load(files: readonly FoundFile[]): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const file of files) {
      await letSignalsIn();
      // A JSON file that a pattern names must be a policy, while one found in a folder need not be. So the
      // two cases are cached apart.
      const key = file.syntax === 'json' && file.named ? `named ${file.absolute}` : file.absolute;
      for (const content of await cached(this.contentsCache, key, () => loadFile(file))) {
        entries.push(this.entryOf(file, content));
      }
    }
    return entries;
  }

  /** Reads the pattern lines that stand for streams. Returns their entries, and the remaining lines. */
  async readStreams(lines: readonly string[]): Promise<{ streamed: Entry[]; patterns: string[] }> {
    const streamed: Entry[] = [];
    for (const line of new Set(lines)) {
      const stream = this.host.streamOf?.(line);
      if (!stream) continue;
      const file: FoundFile = { absolute: stream.name, linked: true, syntax: 'rego', named: true };
      const contents = await cached(this.contentsCache, `stream ${stream.name}`, async () => {
        const bytes = await stream.read();
        // A stream has no file extension, but Rego never starts with a bracket.
        const isJson = /^[\s\x80-\xff]*[[{]/.test(roughText(bytes.subarray(0, 1000)));
        return contentsOf(bytes, { syntax: isJson ? 'json' : 'rego', named: true });
      });
      for (const content of contents) streamed.push(this.entryOf(file, content));
    }
    return { streamed, patterns: lines.filter((line) => !this.host.streamOf?.(line)) };
  }

  entryOf(file: FoundFile, content: Content): Entry {
    return { file, content, address: { ...this.addressOf(file.absolute), inList: content.inList } };
  }

  addressOf(absolute: string): Address {
    return { absolute, path: this.host.nameOf(absolute) };
  }
}

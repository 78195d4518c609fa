import { cached } from '../base/collections.js';
import { letSignalsIn } from '../base/interruption.js';
import type { Address } from '../base/model/places.js';
import type { Settings } from '../settings/types.js';
import { roughText } from './decode.js';
import { contentsOf, loadFile } from './load.js';
import { findFiles, type Found, type FoundFile } from './patterns/find.js';
import type { Content, Policy } from './policy.js';

export interface Stream {
  /** Stands in for a path. */
  name: string;
  read(): Promise<Buffer>;
}

export interface FileHost {
  /** The path by which reports name a file. */
  nameOf(absolute: string): string;
  /** A pattern that stands for a stream, such as standard input, which only the command can read. */
  streamOf?(line: string): Stream | undefined;
}

/** One thing that a file holds, and where. */
export interface Entry {
  file: FoundFile;
  address: Address;
  content: Content;
}

/** Also true for what should be a policy and is defective. */
export const isPolicy = ({ content }: Pick<Entry, 'content'>): boolean => content.type !== 'other';

export const isPolicyOrExport = (entry: Entry): boolean =>
  isPolicy(entry) || entry.content.exported !== undefined;

export const countPolicies = (entries: readonly Entry[]): number => entries.filter(isPolicy).length;

export function policyOf({ content }: Pick<Entry, 'content'>): Policy | undefined {
  return content.type === 'policy' ? content.policy : undefined;
}

/** The files behind each list of patterns. Targets share it, so a file is read once. */
export class Inventory {
  private readonly finds = new Map<string, Promise<Found>>();
  private readonly loads = new Map<string, Promise<Content[]>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: FileHost,
  ) {}

  find(lines: readonly string[]): Promise<Found> {
    return cached(this.finds, lines.join('\n'), () => findFiles(lines, this.settings));
  }

  async load(files: readonly FoundFile[]): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const file of files) {
      await letSignalsIn();
      // Naming a JSON file changes what its content means.
      const key = file.syntax === 'json' && file.named ? `named ${file.absolute}` : file.absolute;
      for (const content of await cached(this.loads, key, () => loadFile(file))) {
        entries.push(this.entryOf(file, content));
      }
    }
    return entries;
  }

  /** What the lines that stand for streams hold, and the other lines. */
  async readStreams(lines: readonly string[]): Promise<{ streamed: Entry[]; patterns: string[] }> {
    const streamed: Entry[] = [];
    for (const line of new Set(lines)) {
      const stream = this.host.streamOf?.(line);
      if (!stream) continue;
      const file: FoundFile = { absolute: stream.name, linked: true, syntax: 'rego', named: true };
      const contents = await cached(this.loads, `stream ${stream.name}`, async () => {
        const bytes = await stream.read();
        // It has no ending to go by, and no Rego starts with a bracket.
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

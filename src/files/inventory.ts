import { cached } from '../base/collections.js';
import { yieldToEventLoop } from '../base/interruption.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { Settings } from '../settings/types.js';
import { decodeRoughly } from './decode.js';
import { classifyBytes, loadFile } from './load.js';
import { findFiles, type FileMatches, type FoundFile } from './patterns/find.js';
import type { EntryContent, Policy } from './policy.js';

/** Input that is not a file, such as standard input. */
export interface InputStream {
  /** Reports show this name in place of a path. */
  name: string;
  read(): Promise<Buffer>;
}

export interface FileHost {
  /** The path by which reports name a file. */
  nameOf(absolute: string): string;
  /** Returns the stream that a pattern line stands for, if any. Only the command line has streams. */
  streamOf?(line: string): InputStream | undefined;
}

/** One item in a file, and its location. A JSON list of policies gives one entry for each policy. */
export interface FileEntry {
  file: FoundFile;
  address: PolicyLocation;
  content: EntryContent;
}

/** Also true for a defective policy, such as one whose file is empty or could not be read. */
export const isPolicy = ({ content }: Pick<FileEntry, 'content'>): boolean => content.type !== 'other';

export const isPolicyOrExport = (entry: FileEntry): boolean =>
  isPolicy(entry) || entry.content.exported !== undefined;

export const countPolicies = (entries: readonly FileEntry[]): number => entries.filter(isPolicy).length;

export function policyOf({ content }: Pick<FileEntry, 'content'>): Policy | undefined {
  return content.type === 'policy' ? content.policy : undefined;
}

/** Finds and loads files, and caches the results. All targets share one inventory, so a file is read once. */
export class Inventory {
  private readonly matchesCache = new Map<string, Promise<FileMatches>>();
  private readonly contentsCache = new Map<string, Promise<EntryContent[]>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: FileHost,
  ) {}

  find(lines: readonly string[]): Promise<FileMatches> {
    return cached(this.matchesCache, lines.join('\n'), () => findFiles(lines, this.settings));
  }

  async load(files: readonly FoundFile[]): Promise<FileEntry[]> {
    const entries: FileEntry[] = [];
    for (const file of files) {
      await yieldToEventLoop();
      // A JSON file that a pattern names must be a policy, while one found in a folder need not be. So the
      // two cases are cached apart.
      const key = file.syntax === 'json' && file.named ? `named ${file.absolute}` : file.absolute;
      for (const content of await cached(this.contentsCache, key, () => loadFile(file))) {
        entries.push(this.createEntry(file, content));
      }
    }
    return entries;
  }

  /** Reads the pattern lines that stand for streams. Returns their entries, and the remaining lines. */
  async readStreams(lines: readonly string[]): Promise<{ streamed: FileEntry[]; patterns: string[] }> {
    const streamed: FileEntry[] = [];
    for (const line of new Set(lines)) {
      const stream = this.host.streamOf?.(line);
      if (!stream) continue;
      const file: FoundFile = { absolute: stream.name, linked: true, syntax: 'rego', named: true };
      const contents = await cached(this.contentsCache, `stream ${stream.name}`, async () => {
        const bytes = await stream.read();
        // A stream has no file extension, but Rego never starts with a bracket.
        const isJson = /^[\s\x80-\xff]*[[{]/.test(decodeRoughly(bytes.subarray(0, 1000)));
        return classifyBytes(bytes, { syntax: isJson ? 'json' : 'rego', named: true });
      });
      for (const content of contents) streamed.push(this.createEntry(file, content));
    }
    return { streamed, patterns: lines.filter((line) => !this.host.streamOf?.(line)) };
  }

  createEntry(file: FoundFile, content: EntryContent): FileEntry {
    return { file, content, address: { ...this.addressOf(file.absolute), inList: content.inList } };
  }

  addressOf(absolute: string): PolicyLocation {
    return { absolute, path: this.host.nameOf(absolute) };
  }
}

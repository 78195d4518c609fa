// Loads the expectations that each target had in the base and that the change may have weakened. Files that are
// unchanged and still selected are left out, so most changes fetch nothing.
//
// A file counts as one of a target's in the base if
// - today's `expect` patterns select it there, or
// - the change edits the `expect` settings, and the base's settings select it, or
// - the change deletes it, it holds entries, and no known pattern selects it. The shell expands `--expect *.yml`
//   to the files that exist, for example, so a deleted file is in no pattern.
import { once } from '../../base/collections.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { exists } from '../../base/paths.js';
import { decodeText } from '../../files/decode.js';
import type { Commit } from '../../files/git/commit.js';
import {
  isTooLargeToRead,
  readBlobs,
  selectInCommit,
  type CommittedFile,
} from '../../files/history/commit-view.js';
import type { History, TrackedFiles } from '../../files/history/history.js';
import { fileMatchesHash } from '../../files/history/same-file.js';
import type { Inventory } from '../../files/inventory.js';
import { tryReadBytes } from '../../files/read.js';
import { describeLeftoverFile } from '../../files/recognise.js';
import type { Settings, Target } from '../../settings/types.js';
import { parseExpectationsFiles, type ExpectationsText, type PlacedEntry } from '../expect/placed-entries.js';
import { findExpectSettings, mayHoldSettings, type ExpectSetting } from './expect-settings.js';
import { findExpectationsFiles, YAML_ENDINGS } from './expectations.js';
import { tryToLoad, type Loaded } from './loaded.js';

/** A path that could not be read from the base, and that may have held expectations there. */
interface UncomparablePath {
  address: PolicyLocation;
  /** A whole sentence. */
  reason: string;
}

export interface BaseExpectations {
  /** The base's name in messages, such as "main (1a2b3c4)". */
  baseName: string;
  entries: PlacedEntry[];
  uncomparable: UncomparablePath[];
}

/** An `expect` setting of the base, from a file in which the change edits some `expect` setting. */
interface EarlierSetting extends ExpectSetting {
  file: string;
  /** The file still has this very setting. */
  isKept: boolean;
}

const TOO_LARGE = { message: 'This file is too large to read from GitHub.' };
const hasVariable = ({ patterns }: ExpectSetting): boolean =>
  patterns.some((pattern) => pattern.includes('$'));
/** What a variable stood for in the base is not known, so a setting with a variable selects nothing. */
const patternsOf = (settings: readonly ExpectSetting[]): string[][] =>
  settings.filter((setting) => !hasVariable(setting)).map(({ patterns }) => patterns);

export async function loadBaseExpectations(
  history: History,
  inventory: Inventory,
  settings: Settings,
): Promise<Map<Target, Loaded<BaseExpectations>>> {
  const openBase = once(async () => {
    const base = await history.base();
    const [{ baseName, mergeBase }, tracked] = await Promise.all([
      history.baseRelation(),
      history.trackedFiles(),
    ]);
    // A branch that is behind lacks the entries that the base has gained since, but merging will not remove them.
    // So the branch is compared with the commit at which it left the base.
    return { baseName, reader: new BaseReader(mergeBase ?? base, tracked, inventory, settings) };
  });
  const byTarget = new Map<Target, Loaded<BaseExpectations>>();
  for (const target of settings.targets) {
    const loaded = await tryToLoad(async () => {
      const { baseName, reader } = await openBase();
      return { baseName, ...(await reader.read(target)) };
    });
    byTarget.set(target, loaded);
  }
  return byTarget;
}

class BaseReader {
  constructor(
    private readonly base: Commit,
    private readonly tracked: TrackedFiles,
    private readonly inventory: Inventory,
    private readonly settings: Settings,
  ) {}

  async read(target: Target): Promise<Omit<BaseExpectations, 'baseName'>> {
    const earlierSettings = this.settingsOfTarget(await this.earlierSettings(), target);
    const today = await this.select([target.expect]);
    const earlier = await this.select(patternsOf(earlierSettings));

    const files = [...new Map([...earlier.files, ...today.files]).values()].filter(
      (file) => !today.files.has(file.absolute) || !this.isUnchanged(file),
    );
    const parsed = parseExpectationsFiles(await this.readTexts(files));
    const deleted = target.expect.length > 0 ? await this.entriesOfDeletedFiles() : [];

    const reasons = new Map([
      ...parsed.syntaxErrors.map(({ file, message }): [string, string] => [
        file.address.absolute,
        `The base's version of this file has an error: ${message}`,
      ]),
      ...earlierSettings
        .filter((setting) => !setting.isKept && hasVariable(setting))
        .map(({ file }): [string, string] => [
          file,
          'The "expect" setting in this file has changed, and it held a variable.',
        ]),
      ...earlier.unlisted,
      ...today.unlisted,
    ]);
    return {
      entries: [...parsed.entries, ...deleted],
      uncomparable: [...reasons].map(([file, reason]) => ({
        address: this.inventory.addressOf(file),
        reason,
      })),
    };
  }

  /**
   * Returns the base's files that any of these lists of patterns selects. `unlisted` has the paths below which
   * the files may have changed but cannot be listed, each with the reason.
   */
  private async select(
    patternLists: readonly string[][],
  ): Promise<{ files: Map<string, CommittedFile>; unlisted: Map<string, string> }> {
    const files = new Map<string, CommittedFile>();
    const unlisted = new Map<string, string>();
    for (const patterns of patternLists.filter(({ length }) => length > 0)) {
      const view = await selectInCommit(this.base, await findExpectationsFiles(patterns, this.settings));
      for (const [absolute, file] of view.files) files.set(absolute, file);
      for (const { absolute, route, hash } of view.submodules.values()) {
        if (this.tracked.tree.entries.get(route.at(-1) ?? absolute)?.hash === hash) continue;
        unlisted.set(absolute, 'This submodule has changed, and its earlier files cannot be read.');
      }
      if (view.firstUnfollowedLink) {
        unlisted.set(view.firstUnfollowedLink, 'There are too many links to follow.');
      }
    }
    return { files, unlisted };
  }

  /**
   * A target's own `expect` replaces the shared one. If a target was removed or renamed, its `expect` may now
   * belong to any target.
   */
  private settingsOfTarget(settings: readonly EarlierSetting[], { name }: Target): EarlierSetting[] {
    const own = settings.filter(({ target }) => target === name);
    const names = new Set<string | undefined>(this.settings.targets.map((target) => target.name));
    return own.length > 0 ? own : settings.filter(({ target }) => !names.has(target));
  }

  private readonly earlierSettings = once(async (): Promise<EarlierSetting[]> => {
    const changed = this.yamlFiles().filter(
      (file) => mayHoldSettings(file.absolute) && !this.isUnchanged(file),
    );
    const settingsIn = (text: ExpectationsText['text']): ExpectSetting[] =>
      typeof text === 'string' ? findExpectSettings(text) : [];
    return (await this.readTexts(changed)).flatMap(({ address, text }) => {
      const bytes = tryReadBytes(address);
      const before = settingsIn(text);
      const after = (bytes ? settingsIn(decodeText(bytes)) : []).map((setting) => JSON.stringify(setting));
      if (JSON.stringify(before) === `[${after.join()}]`) return [];
      return before.map((setting) => ({
        ...setting,
        file: address.absolute,
        isKept: after.includes(JSON.stringify(setting)),
      }));
    });
  });

  /** The entries of the deleted files that no known pattern selects, and so may have been any target's. */
  private readonly entriesOfDeletedFiles = once(async (): Promise<PlacedEntry[]> => {
    const known = await this.select([
      ...this.settings.targets.map(({ expect }) => expect),
      ...patternsOf(await this.earlierSettings()),
    ]);
    const deleted = this.yamlFiles().filter(
      ({ absolute }) =>
        !known.files.has(absolute) && !exists(absolute) && !this.tracked.isKeptIfMissing(absolute),
    );
    // Most of these files are about something else, so their syntax errors mean nothing.
    return (await this.readTexts(deleted)).flatMap((text) => parseExpectationsFiles([text]).entries);
  });

  private readonly yamlFiles = once((): CommittedFile[] =>
    [...this.base.entries]
      .filter(([file, { type }]) => type === 'file' && YAML_ENDINGS.test(file))
      .map(([file, entry]) => ({
        ...entry,
        absolute: file,
        real: file,
        route: [file],
        syntax: 'rego',
        named: false,
      })),
  );

  private isUnchanged({ absolute, real, route, hash }: CommittedFile): boolean {
    if (exists(absolute)) return fileMatchesHash({ absolute }, hash);
    // A sparse checkout leaves files out without deleting them.
    return route.every(this.tracked.isKeptIfMissing) && this.tracked.tree.entries.get(real)?.hash === hash;
  }

  private async readTexts(files: readonly CommittedFile[]): Promise<ExpectationsText[]> {
    if (files.length === 0) return [];
    const readable = files.filter((file) => !isTooLargeToRead(this.base, file));
    const blobs = await readBlobs(this.base, readable);
    const bytesByFile = new Map(readable.map((file, index) => [file, blobs[index]]));
    return files.flatMap((file) => {
      const bytes = bytesByFile.get(file);
      if (describeLeftoverFile(file, bytes)) return [];
      return {
        address: this.inventory.addressOf(file.absolute),
        text: bytes ? decodeText(bytes) : TOO_LARGE,
      };
    });
  }
}

import { groupBy } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import type { Address } from '../base/model/places.js';
import type { PolicyResult } from '../base/model/results.js';
import { parsePatterns } from '../files/patterns/patterns.js';
import { Selector } from '../files/patterns/selector.js';
import type { IgnoreRule, Settings } from '../settings/types.js';

/** The user's `ignore` lines, and which of them have matched. */
export class Ignoring {
  private readonly used = new Set<IgnoreRule>();

  private constructor(
    private readonly settings: Settings,
    private readonly byCode: ReadonlyMap<string, IgnoreRule[]>,
    private readonly selector: Selector,
  ) {}

  /** Throws a GateError for a pattern that cannot be used, so it is called before any request. */
  static async from(settings: Settings): Promise<Ignoring> {
    const patterns = await parsePatterns(
      [...new Set(settings.ignore.flatMap(({ pattern }) => pattern ?? []))],
      settings,
    );
    return new Ignoring(
      settings,
      groupBy(settings.ignore, ({ code }) => code),
      new Selector(patterns, settings),
    );
  }

  covers(code: string, files: readonly Address[]): boolean {
    const rules = this.byCode.get(code);
    if (!rules) return false;
    const matching = files.flatMap(({ absolute }) =>
      this.selector.matching(absolute).map(({ line }) => line),
    );
    const covering = rules.filter(({ pattern }) => pattern === undefined || matching.includes(pattern));
    for (const rule of covering) this.used.add(rule);
    return covering.length > 0;
  }

  mark({ findings, omitted = [], address }: PolicyResult): void {
    for (const [code, alike] of groupBy([...findings, ...omitted], (finding) => finding.code)) {
      if (this.covers(code, [address])) for (const finding of alike) finding.ignored = true;
    }
  }

  /** Only for a run that checked everything. */
  notesOnUnused(): Note[] {
    return this.settings.ignore
      .filter((rule) => !this.used.has(rule) && !this.isForOtherRuns(rule))
      .map(({ line }) => ({
        level: 'warning',
        message: `The ignore line "${line}" matched no finding. Correct it, or remove it.`,
      }));
  }

  /** Under `auto` one workflow runs in both modes, and each has codes of its own. */
  private isForOtherRuns({ mode: needed }: IgnoreRule): boolean {
    const { mode, targets } = this.settings;
    return mode === 'auto' && needed !== undefined && targets.some((target) => target.mode !== needed);
  }
}

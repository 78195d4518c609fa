import { cached, groupBy } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { PolicyResult } from '../base/model/results.js';
import { parsePatterns } from '../files/patterns/patterns.js';
import { Selector } from '../files/patterns/selector.js';
import type { IgnoreRule, Settings } from '../settings/types.js';

/** The user's `ignore` lines. It remembers which lines have matched, so that it can warn of the others. */
export class IgnoreRules {
  private readonly used = new Set<IgnoreRule>();

  private constructor(
    private readonly settings: Settings,
    private readonly rulesByCode: ReadonlyMap<string, IgnoreRule[]>,
    private readonly selector: Selector,
  ) {}

  /** Throws a GateError for a pattern that cannot be used, so it is called before any request. */
  static async from(settings: Settings): Promise<IgnoreRules> {
    const patterns = await parsePatterns(
      [...new Set(settings.ignore.flatMap(({ pattern }) => pattern ?? []))],
      settings,
    );
    return new IgnoreRules(
      settings,
      groupBy(settings.ignore, ({ code }) => code),
      new Selector(patterns, settings),
    );
  }

  /** Whether some line covers this code in any of these files. */
  covers(code: string, files: readonly PolicyLocation[]): boolean {
    const rules = this.rulesByCode.get(code);
    if (!rules) return false;
    const matching = files.flatMap(({ absolute }) =>
      this.selector.matching(absolute).map(({ line }) => line),
    );
    const covering = rules.filter(({ pattern }) => pattern === undefined || matching.includes(pattern));
    for (const rule of covering) this.used.add(rule);
    return covering.length > 0;
  }

  /** Returns the result with its ignored findings marked. Nothing can be ignored in a file that was not checked. */
  applyTo(result: PolicyResult): PolicyResult {
    if (this.rulesByCode.size === 0 || result.status === 'unverified') return result;
    const isCovered = new Map<string, boolean>();
    const mark = <Item extends { code: string }>(finding: Item): Item =>
      cached(isCovered, finding.code, () => this.covers(finding.code, [result.address]))
        ? { ...finding, ignored: true }
        : finding;
    return { ...result, findings: result.findings.map(mark), omitted: result.omitted?.map(mark) };
  }

  /** Call this last, and only if the run checked every policy. */
  notesOnUnusedRules(): Note[] {
    return this.settings.ignore
      .filter((rule) => !this.used.has(rule) && !this.isForOtherMode(rule))
      .map(({ line }) => ({
        level: 'warning',
        message: `The ignore line "${line}" matched no finding. Correct it, or remove it.`,
      }));
  }

  /**
   * Under `mode: auto`, a line for an offline code is unused in a remote run but still needed, and the other
   * way round.
   */
  private isForOtherMode({ mode: needed }: IgnoreRule): boolean {
    const { mode, targets } = this.settings;
    return mode === 'auto' && needed !== undefined && targets.some((target) => target.mode !== needed);
  }
}

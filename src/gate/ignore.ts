import { OFFLINE_CODES, OWN_CODES } from '../base/codes.js';
import { groupBy } from '../base/collections.js';
import type { Note } from '../base/model.js';
import { parsePatterns } from '../policies/patterns.js';
import { Selector } from '../policies/selector.js';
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

  mark(findings: readonly { code: string; ignored?: boolean }[], file: string): void {
    let matching: Set<string> | undefined;
    for (const finding of findings) {
      for (const rule of this.byCode.get(finding.code) ?? []) {
        matching ??= new Set(this.selector.matching(file).map(({ line }) => line));
        if (rule.pattern !== undefined && !matching.has(rule.pattern)) continue;
        finding.ignored = true;
        this.used.add(rule);
      }
    }
  }

  /** Only for a run that checked everything. */
  notesOnUnused(): Note[] {
    return this.settings.ignore
      .filter((rule) => !this.used.has(rule) && !this.isForOtherRuns(rule.code))
      .map(({ line }) => ({
        level: 'warning',
        message: `The ignore line "${line}" matched no finding. Correct it, or remove it.`,
      }));
  }

  /** Under `auto` one workflow runs in both modes, and each has codes of its own. */
  private isForOtherRuns(code: string): boolean {
    const { mode, targets } = this.settings;
    const isPlainIds = !OWN_CODES.includes(code) || code === 'incomplete-policy';
    const needed = Object.hasOwn(OFFLINE_CODES, code) ? 'offline' : isPlainIds ? 'remote' : undefined;
    return mode === 'auto' && needed !== undefined && targets.some((target) => target.mode !== needed);
  }
}

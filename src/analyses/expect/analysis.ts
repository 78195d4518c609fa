// Checks each target's expectations against all of its policies, whatever `changed-only` says.
import { describeThrown } from '../../base/errors.js';
import { yieldToEventLoop } from '../../base/interruption.js';
import { formatFailureDescription, type Coverage, type Expectation } from '../../base/model/expectations.js';
import type { Finding } from '../../base/model/findings.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { adviseOnUnknownName } from '../../base/typos.js';
import { buildExcerpt } from '../../files/locate.js';
import type { Templates } from '../../meaning/templates.js';
import type { AnalysisOutcome, IsIgnored } from '../analysis.js';
import { toExample } from '../decision/request.js';
import { unwrap } from '../load/loaded.js';
import type { TargetStates } from '../load/states.js';
import { findingOn, placeOf } from '../places.js';
import type { Workspace } from '../workspace/workspace.js';
import { ExpectationChecker, type EntryResult } from './check.js';
import { allowPoliciesIn } from './decide.js';
import type { PlacedEntry } from './files.js';
import { NameChecker } from './names.js';
import { isWaived, describeWaiver } from './waivers.js';

export async function checkExpectations(
  targets: readonly TargetStates[],
  isIgnored: IsIgnored,
): Promise<AnalysisOutcome> {
  const expectations = new Expectations(
    targets.map(({ target }) => target.name),
    isIgnored,
  );
  for (const states of targets) await expectations.check(states);
  return expectations.outcome();
}

/** A place in a file of expectations. */
type Spot = Pick<PlacedEntry, 'file' | 'offset'>;

class Expectations {
  private readonly errors = new Set<string>();
  private readonly results: Expectation[] = [];
  private readonly coverage: Coverage[] = [];
  /** About how the entries are written. */
  private readonly onEntries: AnalysisFinding[] = [];
  /** About whether they hold. */
  private readonly onResults: AnalysisFinding[] = [];
  /** Entries that name targets, and whether any of those has their file. */
  private readonly applied = new Map<string, { entry: PlacedEntry; target: string; isApplied: boolean }>();

  /** A waiver is needed if its entry fails in any target. */
  private readonly waivers = new Map<string, { entry: PlacedEntry; target: string; isNeeded: boolean }>();

  constructor(
    private readonly targetNames: readonly string[],
    private readonly isIgnored: IsIgnored,
  ) {}

  /** If any entry is refused there are no results, as a part of them would pass for the whole. */
  outcome(): AnalysisOutcome {
    for (const { entry, target, isApplied } of this.applied.values()) {
      const message =
        'None of the targets that this entry names has this file under "expect", so it checks nothing.';
      if (!isApplied) this.refuse(entry, message, target);
    }
    const errors = [...this.errors].map((message) => `expect: ${message}`);
    const refused = this.onEntries.find(({ finding }) => finding.code === 'expectation-invalid');
    if (refused) {
      const { place, finding } = refused;
      errors.push(`The expectations were not checked. ${place.path}:${finding.line}: ${finding.message}`);
    }
    if (errors.length > 0) {
      return {
        findings: this.onEntries,
        notes: errors.map((message) => ({ level: 'error', message })),
      };
    }
    for (const { entry, target } of [...this.waivers.values()].filter(({ isNeeded }) => !isNeeded)) {
      const message = `The expectation "${entry.name}" holds, so it needs no waiver. Take "waived" out, or it will hide the next break.`;
      const found = this.findingAt(
        entry,
        { severity: 'warning', code: 'expectation-needless-waiver', message },
        target,
      );
      this.onResults.push({ ...found, entry: entry.name });
    }
    return {
      expectations: this.results,
      coverage: this.coverage,
      findings: [...this.onEntries, ...this.onResults],
      notes: [],
    };
  }

  async check({ target: { name: target }, expectations, templates }: TargetStates): Promise<void> {
    if (!expectations) return;
    try {
      const { entries, syntaxErrors, errors, workspace } = unwrap(expectations);
      for (const error of errors) this.errors.add(error);
      for (const refusal of syntaxErrors) this.refuse(refusal, refusal.message, target);
      const applying = entries.filter((entry) => this.appliesTo(entry, target));
      await this.checkEntries(applying, templates && unwrap(templates), unwrap(workspace), target);
    } catch (error) {
      this.errors.add(describeThrown(error));
    }
  }

  private async checkEntries(
    entries: readonly PlacedEntry[],
    templates: Templates | undefined,
    workspace: Workspace,
    target: string,
  ): Promise<void> {
    const check = new ExpectationChecker(workspace, entries);
    const names = new NameChecker(check.mentions, templates);
    for (const entry of entries) {
      for (const { severity, message, offset } of names.problemsIn(entry)) {
        const code = severity === 'error' ? 'expectation-invalid' : 'expectation-unknown-name';
        this.onEntries.push(this.findingAbout(entry, offset, { severity, code, message }, target));
      }
      if (check.isVacuous(entry)) {
        this.refuse(entry, 'No request fits this entry, so it checks nothing. Widen it.', target);
      }
      this.record(entry, check.check(entry), target);
      await yieldToEventLoop();
    }
    const unexercised = [...check.unexercised].map((member) => placeOf(member, target));
    this.coverage.push({
      target,
      exercised: allowPoliciesIn(workspace).length - unexercised.length,
      unexercised,
    });
  }

  private appliesTo(entry: PlacedEntry, target: string): boolean {
    const { file, offset, targets } = entry;
    if (!targets) return true;
    const known = this.targetNames;
    const unknown = targets.find(({ text }) => !known.includes(text));
    const isApplied = targets.some(({ text }) => text === target);
    const key = `${offset} ${file.address.absolute}`;
    if (unknown) {
      const message = `There is no target "${unknown.text}".${adviseOnUnknownName(unknown.text, known).advice}`;
      this.refuse({ file, offset: unknown.offset }, message, target);
    } else if (!this.applied.get(key)?.isApplied) {
      this.applied.set(key, { entry, target, isApplied });
    }
    return isApplied;
  }

  private record(entry: PlacedEntry, { failures, caveat }: EntryResult, target: string): void {
    const { name, file, offset, waived } = entry;
    const findings = failures.map(({ side, status, words, rule, offset: blamed }): AnalysisFinding => {
      const problem = {
        code: `expectation-${status}`,
        severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
        message: `The expectation "${name}" is ${status}. ${describeWaiver(waived)}${formatFailureDescription(words)}`,
      } as const;
      if (!rule) return this.findingAbout(entry, blamed ?? offset, problem, target);
      if (rule.member.address.hasNoFile) {
        // The entry is the one line that there is to point at.
        const message = `${problem.message} No file holds that policy.`;
        const found = this.findingAbout(entry, offset, { ...problem, message }, target);
        const { policyId, name } = placeOf(rule.member, target);
        return { ...found, place: { ...found.place, policyId, name } };
      }
      const ignored =
        this.isIgnored(problem.code, rule.member.address, file.address) || isWaived(waived) || undefined;
      const finding = { ...findingOn(rule.member, { ...problem, span: rule.span }), ignored };
      return { analysis: 'expect', place: placeOf(rule.member, target), finding, entry: name };
    });
    this.onResults.push(...findings);
    if (caveat !== undefined) {
      const message = `The expectation "${name}" holds. ${caveat}`;
      this.onResults.push(
        this.findingAbout(
          { ...entry, waived: undefined },
          offset,
          { severity: 'notice', code: 'expectation-one-value', message },
          target,
        ),
      );
    }
    if (waived) {
      const key = `${offset} ${file.address.absolute}`;
      this.waivers.set(key, {
        entry,
        target,
        isNeeded: failures.length > 0 || this.waivers.get(key)?.isNeeded === true,
      });
    }

    const worst = failures.find(({ status }) => status === 'broken') ?? failures[0];
    this.results.push({
      name,
      target,
      path: file.address.path,
      address: file.address,
      line: file.lines.positionOf(offset).line,
      status: worst?.status ?? 'held',
      words: worst?.words,
      example: worst?.request && toExample(worst.request),
      caveat,
      waived: waived && { ...waived, hasEnded: !isWaived(waived) },
      ignored: findings.length > 0 && findings.every(({ finding }) => finding.ignored),
    });
  }

  /** A waiver covers an entry's findings, but not a refusal: that entry was never checked. */
  private findingAbout(
    entry: PlacedEntry,
    offset: number,
    problem: Omit<Finding, 'line'>,
    target: string,
  ): AnalysisFinding {
    const found = this.findingAt({ file: entry.file, offset }, problem, target);
    if (isWaived(entry.waived) && problem.code !== 'expectation-invalid') found.finding.ignored = true;
    return { ...found, entry: entry.name };
  }

  private refuse(spot: Spot, message: string, target: string): void {
    this.onEntries.push(
      this.findingAt(spot, { severity: 'error', code: 'expectation-invalid', message }, target),
    );
  }

  private findingAt(
    { file: { address, lines }, offset }: Spot,
    problem: Omit<Finding, 'line'>,
    target: string,
  ): AnalysisFinding {
    const { line } = lines.positionOf(offset);
    // A file that a pattern picked up by mistake may hold anything, so none of it is quoted.
    const excerpt = lines.text.includes('expectations') ? buildExcerpt(lines, line) : undefined;
    const ignored = this.isIgnored(problem.code, address) || undefined;
    return {
      analysis: 'expect',
      place: { path: address.path, address, target },
      finding: { ...problem, line, excerpt, ignored },
    };
  }
}

// Checks each target's expectations against all of its policies, whatever `changed-only` says.
import { failureInWords } from '../../base/errors.js';
import { letSignalsIn } from '../../base/interruption.js';
import {
  messageOfSentences,
  type AnalysisFinding,
  type Coverage,
  type Expectation,
  type Finding,
} from '../../base/model.js';
import { adviceOn } from '../../base/typos.js';
import { excerptOf } from '../../policies/locate.js';
import { isRead } from '../../workspace/members.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { AnalysedTarget, AnalysisContext, AnalysisOutcome } from '../analysis.js';
import { findingOn, placeOf } from '../places.js';
import { ExpectationCheck, type Failure } from './check.js';
import { readEntries, type PlacedEntry } from './files.js';
import { NameCheck } from './names.js';

export async function checkExpectations(context: AnalysisContext): Promise<AnalysisOutcome> {
  const expectations = new Expectations(context);
  for (const analysed of context.targets.filter(({ target }) => target.expect.length > 0)) {
    await expectations.check(analysed);
  }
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
  /** About entries that do not hold. */
  private readonly onFailures: AnalysisFinding[] = [];
  /** Entries that name targets, and whether any of those has their file. */
  private readonly applied = new Map<string, { entry: PlacedEntry; target: string; isApplied: boolean }>();

  constructor(private readonly context: AnalysisContext) {}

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
        section: {},
        findings: this.onEntries,
        notes: errors.map((message) => ({ level: 'error', message })),
      };
    }
    const section = { expectations: this.results, coverage: this.coverage };
    return { section, findings: [...this.onEntries, ...this.onFailures], notes: [] };
  }

  async check(analysed: AnalysedTarget): Promise<void> {
    const target = analysed.target.name;
    try {
      const { entries, refusals, errors } = await readEntries(analysed.target.expect, this.context);
      for (const error of errors) this.errors.add(error);
      for (const refusal of refusals) this.refuse(refusal, refusal.message, target);
      const applying = entries.filter((entry) => this.appliesTo(entry, target));
      await this.checkEntries(applying, await analysed.workspace(await analysed.templates()), target);
    } catch (error) {
      this.errors.add(failureInWords(error));
    }
  }

  private async checkEntries(
    entries: readonly PlacedEntry[],
    workspace: Workspace,
    target: string,
  ): Promise<void> {
    const names = new NameCheck(
      workspace.members.filter(isRead).map(({ policy }) => policy),
      workspace.templates,
    );
    const check = new ExpectationCheck(workspace, entries);
    for (const entry of entries) {
      for (const { severity, message, offset } of names.problemsIn(entry)) {
        const code = severity === 'error' ? 'expectation-invalid' : 'expectation-unknown-name';
        const finding = this.findingAt({ file: entry.file, offset }, { severity, code, message }, target);
        this.onEntries.push({ ...finding, entry: entry.name });
      }
      if (check.isVacuous(entry)) {
        this.refuse(entry, 'No request fits this entry, so it checks nothing. Widen it.', target);
      }
      this.record(entry, check.failuresOf(entry), target);
      await letSignalsIn();
    }
    const unexercised = [...check.unexercised].map((member) => placeOf(member, target));
    this.coverage.push({ target, exercised: check.allows.length - unexercised.length, unexercised });
  }

  private appliesTo(entry: PlacedEntry, target: string): boolean {
    const { file, offset, targets } = entry;
    if (!targets) return true;
    const known = this.context.settings.targets.map(({ name }) => name);
    const unknown = targets.find(({ text }) => !known.includes(text));
    const isApplied = targets.some(({ text }) => text === target);
    const key = `${offset} ${file.address.absolute}`;
    if (unknown) {
      const message = `There is no target "${unknown.text}".${adviceOn(unknown.text, known).advice}`;
      this.refuse({ file, offset: unknown.offset }, message, target);
    } else if (!this.applied.get(key)?.isApplied) {
      this.applied.set(key, { entry, target, isApplied });
    }
    return isApplied;
  }

  private record(entry: PlacedEntry, failures: readonly Failure[], target: string): void {
    const { name, file, offset } = entry;
    const findings = failures.map(({ side, status, words, rule }): AnalysisFinding => {
      const problem = {
        code: `expectation-${status}`,
        severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
        message: `The expectation "${name}" is ${status}. ${messageOfSentences(words)}`,
      } as const;
      if (!rule) return { ...this.findingAt(entry, problem, target), entry: name };
      const ignored = this.context.ignores(problem.code, rule.member.address) || undefined;
      const finding = { ...findingOn(rule.member, { ...problem, span: rule.span }), ignored };
      return { analysis: 'expect', place: placeOf(rule.member, target), finding, entry: name };
    });
    this.onFailures.push(...findings);

    const worst = failures.find(({ status }) => status === 'broken') ?? failures[0];
    this.results.push({
      name,
      target,
      path: file.address.path,
      address: file.address,
      line: file.lines.positionOf(offset).line,
      status: worst?.status ?? 'held',
      words: worst?.words,
      example: worst?.example,
      ignored: findings.length > 0 && findings.every(({ finding }) => finding.ignored),
    });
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
    const excerpt = lines.text.includes('expectations') ? excerptOf(lines, line) : undefined;
    const ignored = this.context.ignores(problem.code, address) || undefined;
    return {
      analysis: 'expect',
      place: { path: address.path, address, target },
      finding: { ...problem, line, excerpt, ignored },
    };
  }
}

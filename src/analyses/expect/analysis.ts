// Checks each target's expectations against all of its policies, whatever `changed-only` says. An entry that is
// refused makes the run end in `error`, but the other entries are still checked and reported.
import { cached } from '../../base/collections.js';
import { describeThrown } from '../../base/errors.js';
import type { Coverage, Expectation } from '../../base/model/expectations.js';
import type { Note } from '../../base/model/findings.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { adviseOnUnknownName } from '../../base/typos.js';
import type { Templates } from '../../meaning/templates.js';
import type { AnalysisOutcome, IsIgnored } from '../analysis.js';
import { unwrap, valueIfLoaded } from '../load/loaded.js';
import type { TargetStates } from '../load/states.js';
import { placeOf } from '../places.js';
import type { Workspace } from '../workspace/workspace.js';
import { ExpectationChecker } from './check.js';
import type { EntryFailure } from './decide.js';
import { appliesTo } from './entries.js';
import { ExpectationFindings } from './findings.js';
import { findBrokenInPlainId, type PassingEntry } from './in-plainid.js';
import { NameChecker } from './names.js';
import type { PlacedEntry } from './placed-entries.js';
import { isCoveredBy, quotePolicyIds } from './waivers.js';

export function checkExpectations(targets: readonly TargetStates[], isIgnored: IsIgnored): AnalysisOutcome {
  const run = new ExpectationsRun(
    targets.map(({ target }) => target.name),
    isIgnored,
  );
  for (const states of targets) run.checkTarget(states);
  return run.finish();
}

/** What became of one entry in all the targets that have its file. */
interface EntryUse {
  entry: PlacedEntry;
  /** The first target that has the file. Findings about the entry as a whole are reported there. */
  findings: ExpectationFindings;
  isApplied: boolean;
  isRefused: boolean;
  hasFailed: boolean;
  offenderIds: Set<string | undefined>;
}

class ExpectationsRun {
  /** Errors that no entry is to blame for, such as a pattern that matches no file. */
  private readonly setupErrors = new Set<string>();
  private readonly expectations: Expectation[] = [];
  private readonly coverage: Coverage[] = [];
  /** Findings about how the entries are written. */
  private readonly onWording: AnalysisFinding[] = [];
  /** Findings about whether the entries hold. */
  private readonly onResults: AnalysisFinding[] = [];
  private readonly uses = new Map<string, EntryUse>();

  constructor(
    private readonly targetNames: readonly string[],
    private readonly isIgnored: IsIgnored,
  ) {}

  checkTarget({ target: { name: target }, expectations, templates, comparison }: TargetStates): void {
    if (!expectations) return;
    const findings = new ExpectationFindings(target, this.isIgnored);
    try {
      const { entries, syntaxErrors, patternErrors, workspace } = unwrap(expectations);
      for (const error of patternErrors) this.setupErrors.add(error);
      for (const error of syntaxErrors) this.onWording.push(findings.refusal(error, error.message));
      const applying = entries.filter((entry) => this.admit(entry, target, findings));
      const passing = this.checkEntries(
        applying,
        templates && unwrap(templates),
        unwrap(workspace),
        target,
        findings,
      );
      const imported = valueIfLoaded(comparison)?.change;
      if (imported) this.onResults.push(...findBrokenInPlainId(passing, imported, findings));
    } catch (error) {
      this.setupErrors.add(describeThrown(error));
    }
  }

  finish(): AnalysisOutcome {
    const uses = [...this.uses.values()].filter(({ isRefused }) => !isRefused);
    for (const { entry, findings } of uses.filter(({ isApplied }) => !isApplied)) {
      const message =
        'None of the targets that this entry names has this file under "expect", so it checks nothing.';
      this.onWording.push(findings.refusal(entry, message, entry.name));
    }
    const notes = this.errorNotes();
    // After a setup error it is not known which entries are missing, so the results would pass for the whole.
    if (this.setupErrors.size > 0) return { findings: this.onWording, notes };

    const onWaivers = uses.filter(({ isApplied }) => isApplied).flatMap(warnOfNeedlessWaiver);
    return {
      expectations: this.expectations,
      coverage: this.coverage,
      findings: [...this.onWording, ...this.onResults, ...onWaivers],
      notes,
    };
  }

  private errorNotes(): Note[] {
    const messages = [...this.setupErrors].map((message) => `expect: ${message}`);
    const refusal = this.onWording.find(({ finding }) => finding.code === 'expectation-invalid');
    if (refusal) {
      const { place, finding } = refusal;
      messages.push(`Not every expectation was checked. ${place.path}:${finding.line}: ${finding.message}`);
    }
    return messages.map((message) => ({ level: 'error', message }));
  }

  /** Returns whether the entry is to be checked in this target. Refuses an entry that names an unknown target. */
  private admit(entry: PlacedEntry, target: string, findings: ExpectationFindings): boolean {
    const use = this.useOf(entry, findings);
    const unknown = entry.targets?.find(({ text }) => !this.targetNames.includes(text));
    if (unknown) {
      const { advice } = adviseOnUnknownName(unknown.text, this.targetNames);
      const message = `There is no target "${unknown.text}".${advice}`;
      this.onWording.push(findings.refusal({ ...entry, offset: unknown.offset }, message, entry.name));
      use.isRefused = true;
      return false;
    }
    use.isApplied ||= appliesTo(entry, target);
    return appliesTo(entry, target);
  }

  /** Returns the entries that do not fail the run: they hold, or their failures are waived or ignored. */
  private checkEntries(
    entries: readonly PlacedEntry[],
    templates: Templates | undefined,
    workspace: Workspace,
    target: string,
    findings: ExpectationFindings,
  ): PassingEntry[] {
    const passing: PassingEntry[] = [];
    const checker = new ExpectationChecker(workspace);
    const names = new NameChecker(checker.mentions, templates);
    for (const entry of entries) {
      const use = this.useOf(entry, findings);
      const onWording = checkWording(entry, names, checker, findings);
      this.onWording.push(...onWording);
      if (onWording.some(({ finding }) => finding.code === 'expectation-invalid')) {
        use.isRefused = true;
        continue;
      }
      const result = checker.check(entry);
      const reported = findings.report(entry, result);
      this.expectations.push(reported.expectation);
      for (const finding of reported.findings) this.onResults.push(finding);
      recordFailures(use, result.failures);
      if (result.failures.length === 0 || reported.expectation.ignored) {
        passing.push({ entry, failures: result.failures });
      }
    }
    this.coverage.push({
      target,
      exercised: checker.allowPolicies.length - checker.unexercised.size,
      unexercised: [...checker.unexercised].map((member) => placeOf(member, target)),
    });
    return passing;
  }

  /** Each target parses its files anew, so an entry is known by its position. */
  private useOf(entry: PlacedEntry, findings: ExpectationFindings): EntryUse {
    return cached(this.uses, `${entry.offset} ${entry.file.address.absolute}`, () => ({
      entry,
      findings,
      isApplied: false,
      isRefused: false,
      hasFailed: false,
      offenderIds: new Set(),
    }));
  }
}

/** Looks for unknown names, and for constraints that no request fits. */
function checkWording(
  entry: PlacedEntry,
  names: NameChecker,
  checker: ExpectationChecker,
  findings: ExpectationFindings,
): AnalysisFinding[] {
  const found = [...names.problemsIn(entry)].map(({ severity, message, offset }) => {
    const position = { file: entry.file, offset };
    if (severity === 'error') return findings.refusal(position, message, entry.name);
    const ignored = isCoveredBy(entry.waived, undefined);
    return findings.at(
      position,
      { severity, code: 'expectation-unknown-name', message, ignored },
      entry.name,
    );
  });
  if (checker.isVacuous(entry)) {
    found.push(
      findings.refusal(entry, 'No request fits this entry, so it checks nothing. Widen it.', entry.name),
    );
  }
  return found;
}

function recordFailures(use: EntryUse, failures: readonly EntryFailure[]): void {
  use.hasFailed ||= failures.length > 0;
  for (const { offender } of failures) use.offenderIds.add(offender?.source?.policyId);
}

/** A waiver, or a policy that it lists, is needed if the entry fails for that reason in any target. */
function warnOfNeedlessWaiver({ entry, findings, hasFailed, offenderIds }: EntryUse): AnalysisFinding[] {
  const { name, waived } = entry;
  const needless = waived?.policies?.filter((id) => !offenderIds.has(id)) ?? [];
  if (!waived || (hasFailed && needless.length === 0)) return [];
  const message = hasFailed
    ? `The waiver of "${name}" lists ${quotePolicyIds(needless)}, but no policy with such an ID breaks the expectation. Correct the list under "policies", or it will hide the next break.`
    : `The expectation "${name}" holds, so it needs no waiver. Take "waived" out, or it will hide the next break.`;
  return [findings.at(entry, { severity: 'warning', code: 'expectation-needless-waiver', message }, name)];
}

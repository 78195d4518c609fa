// Turns what was decided about an entry into findings and a row of the report, and applies waivers and `ignore`.
import { formatFailureDescription, type Expectation, type Offender } from '../../base/model/expectations.js';
import type { Finding } from '../../base/model/findings.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { buildExcerpt } from '../../files/locate.js';
import type { IsIgnored } from '../analysis.js';
import { toExample } from '../decision/request.js';
import { findingOn, placeOf } from '../places.js';
import type { EntryResult, FailureOfSide } from './check.js';
import { lineAt, type FilePosition, type PlacedEntry } from './placed-entries.js';
import { describeWaiver, isCoveredBy, isWaived } from './waivers.js';

type UnplacedFinding = Omit<Finding, 'line'>;

/** Makes the findings of one target. */
export class ExpectationFindings {
  constructor(
    private readonly target: string,
    private readonly isIgnored: IsIgnored,
  ) {}

  /**
   * A finding in an expectations file.
   * @param entry the name of the entry that it is about
   */
  at(position: FilePosition, problem: UnplacedFinding, entry?: string): AnalysisFinding {
    const { address, lines } = position.file;
    const line = lineAt(position);
    // A file that a pattern picked up by mistake may hold anything, so none of it is quoted.
    const excerpt = lines.text.includes('expectations') ? buildExcerpt(lines, line) : undefined;
    const ignored = this.isIgnored(problem.code, address) || problem.ignored || undefined;
    return {
      analysis: 'expect',
      place: { path: address.path, address, target: this.target },
      finding: { ...problem, line, excerpt, ignored },
      entry,
    };
  }

  /** An error for an entry or a file that cannot be checked. No waiver covers it. */
  refusal(position: FilePosition, message: string, entry?: string): AnalysisFinding {
    return this.at(position, { severity: 'error', code: 'expectation-invalid', message }, entry);
  }

  report(
    entry: PlacedEntry,
    { failures, caveat }: EntryResult,
  ): { expectation: Expectation; findings: AnalysisFinding[] } {
    const { name, file, waived } = entry;
    const reported = failures.map((failure) => ({ failure, found: this.findingFor(entry, failure) }));
    // What fails the run is shown first. Within each part, what is broken comes before what is undecided.
    const rank = ({ failure, found }: (typeof reported)[number]): number =>
      (found.finding.ignored ? 2 : 0) + (failure.status === 'broken' ? 0 : 1);
    const ranked = reported.toSorted((a, b) => rank(a) - rank(b));
    const counterexample = ranked.find(({ failure }) => failure.request)?.failure.request;
    const isBroken = failures.some(({ status }) => status === 'broken');

    const expectation: Expectation = {
      name,
      target: this.target,
      path: file.address.path,
      address: file.address,
      line: lineAt(entry),
      status: isBroken ? 'broken' : (failures[0]?.status ?? 'held'),
      offenders: ranked.flatMap(({ failure, found }) => this.offenderOf(entry, failure, found.finding) ?? []),
      words: ranked[0]?.failure.words,
      example: counterexample && toExample(counterexample),
      caveat,
      waived: waived && { ...waived, hasEnded: !isWaived(waived) },
      ignored: reported.length > 0 && reported.every(({ found }) => found.finding.ignored),
    };
    const findings = reported.map(({ found }) => found);
    if (caveat !== undefined) {
      const message = `The expectation "${name}" holds. ${caveat}`;
      findings.push(this.at(entry, { severity: 'notice', code: 'expectation-one-value', message }, name));
    }
    return { expectation, findings };
  }

  /** The finding is on the offender if that has a file, and otherwise on the entry. */
  private findingFor(entry: PlacedEntry, failure: FailureOfSide): AnalysisFinding {
    const { name, file, waived } = entry;
    const { side, status, words, offender, span, offset = entry.offset } = failure;
    const problem = {
      code: `expectation-${status}`,
      severity: status === 'undecided' && side === 'allow' ? 'warning' : 'error',
      message: `The expectation "${name}" is ${status}. ${describeWaiver(waived, offender)}${formatFailureDescription(words)}`,
    } as const;
    const isCovered = isCoveredBy(waived, offender);
    if (!offender) return this.at({ file, offset }, { ...problem, ignored: isCovered }, name);

    const place = placeOf(offender, this.target);
    if (offender.address.hasNoFile) {
      const message = `${problem.message} No file holds that policy.`;
      const found = this.at(entry, { ...problem, message, ignored: isCovered }, name);
      return { ...found, place: { ...found.place, policyId: place.policyId, name: place.name } };
    }
    // An `ignore` pattern that matches the entry's own file covers all of that entry's offenders.
    const ignored = this.isIgnored(problem.code, offender.address, file.address) || isCovered || undefined;
    const finding = { ...findingOn(offender, { ...problem, span }), ignored };
    return { analysis: 'expect', place, finding, entry: name };
  }

  private offenderOf(
    { waived }: PlacedEntry,
    { offender, status }: FailureOfSide,
    finding: Finding,
  ): Offender | undefined {
    if (!offender) return undefined;
    const excuse = isCoveredBy(waived, offender) ? 'waived' : 'ignored';
    return {
      ...placeOf(offender, this.target),
      line: finding.line,
      status,
      state: finding.ignored ? excuse : undefined,
    };
  }
}

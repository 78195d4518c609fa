// What the headline and the summary lines of a report say about the expectations.
import type { Report } from '../../base/model/report.js';
import { isActiveError } from '../../base/model/verdict.js';
import { countWithNoun } from '../../base/words.js';

/**
 * For example "Expectations: 3 held, 1 broken; they exercise 2 of 5 Allow policies". Undefined if
 * there is nothing to say about expectations.
 */
export function expectationsSummaryLine(report: Report): string | undefined {
  const { expectations, coverage = [], counts } = report;
  const weakened = counts.weakened > 0 ? `${counts.weakened} weakened by this change` : undefined;
  if (!expectations) return weakened && `Expectations: ${weakened}`;
  const parts = (['held', 'broken', 'undecided'] as const).flatMap((status) => {
    const count = expectations.filter((expectation) => expectation.status === status).length;
    return count > 0 || status === 'held' ? `${count} ${status}` : [];
  });
  if (hasUncheckedExpectations(report)) parts.push('others not checked');
  const brokenNow = countBrokenInPlainId(report);
  if (brokenNow > 0) parts.push(`${brokenNow} broken in PlainID until the files are imported`);
  if (weakened) parts.push(weakened);
  const exercised = coverage.reduce((sum, target) => sum + target.exercised, 0);
  const unexercised = coverage.reduce((sum, target) => sum + target.unexercised.length, 0);
  const allPolicies = countWithNoun(exercised + unexercised, 'Allow policy');
  return `Expectations: ${parts.join(', ')}; they exercise ${exercised} of ${allPolicies}`;
}

export function countBrokenInPlainId({ analysisFindings }: Report): number {
  return analysisFindings.filter(({ finding }) => finding.code === 'expectation-broken-in-plainid').length;
}

/** Whether some entry or file was refused, so that the results are only a part of the whole. */
export function hasUncheckedExpectations({ analysisFindings }: Report): boolean {
  return analysisFindings.some(({ finding }) => finding.code === 'expectation-invalid');
}

/** The expectations' part of a headline such as "Failed: 2 expectations are broken", if they have an error. */
export function expectationsFailureClause({ analysisFindings }: Report): string | undefined {
  // An expectation counts once, however many findings and targets it has.
  const countExpectations = (code: string): number => {
    const errors = analysisFindings.filter(({ finding }) => finding.code === code && isActiveError(finding));
    return new Set(errors.map(({ entry }) => entry)).size;
  };
  const subject = (count: number): string => (count === 1 ? 'an expectation' : `${count} expectations`);
  const broken = countExpectations('expectation-broken');
  if (broken > 0) return `${subject(broken)} ${broken === 1 ? 'is' : 'are'} broken`;
  const undecided = countExpectations('expectation-undecided');
  return undecided > 0 ? `${subject(undecided)} could not be proved` : undefined;
}

/** A weakened expectation is only a warning, so the headline of a run that passes has to mention it. */
export function expectationsPassedClause({ counts }: Report): string | undefined {
  return counts.weakened > 0 ? 'the change may weaken the expectations' : undefined;
}

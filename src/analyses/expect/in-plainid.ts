// An expectation can hold for the files and yet be broken by what is deployed, as when a Restrict policy is
// deleted in PlainID's UI and its file remains. That is only a warning, so that the change which repairs
// production can pass.
import { formatFailureDescription } from '../../base/model/expectations.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { meansTheSame } from '../workspace/edits.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { ExpectationChecker } from './check.js';
import type { EntryFailure } from './decide.js';
import type { ExpectationFindings } from './findings.js';
import type { PlacedEntry } from './placed-entries.js';

/**
 * An expectation that does not fail the run. If it has failures after the import, all of them are waived or
 * ignored.
 */
export interface PassingEntry {
  entry: PlacedEntry;
  failures: readonly EntryFailure[];
}

export function findBrokenInPlainId(
  passing: readonly PassingEntry[],
  { before: deployed, edits }: WorkspaceChange,
  findings: ExpectationFindings,
): AnalysisFinding[] {
  if (passing.length === 0 || edits.every(meansTheSame)) return [];
  const checker = new ExpectationChecker(deployed);
  return passing.flatMap(({ entry, failures }) => {
    const reportedIds = new Set(failures.map(offenderIdOf));
    const broken = checker
      .check(entry)
      .failures.find((failure) => failure.status === 'broken' && !reportedIds.has(offenderIdOf(failure)));
    if (!broken) return [];
    const message = `The expectation "${entry.name}" is broken by what is deployed in PlainID now. ${formatFailureDescription(broken.words)} Import the files to repair that.`;
    return findings.at(
      entry,
      { severity: 'warning', code: 'expectation-broken-in-plainid', message },
      entry.name,
    );
  });
}

const offenderIdOf = ({ offender }: EntryFailure): string | undefined => offender?.source?.policyId;

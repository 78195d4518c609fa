// What all formats share about findings: the merged list, and the title and message of each. See findings/
// for each format.
import { cached } from '../base/collections.js';
import type { Finding, Note } from '../base/model/findings.js';
import { locationKey, type PolicyPlace } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import { truncate, abbreviatedList, withRequestId } from '../base/words.js';

export const MAX_MESSAGE_LENGTH = 3000;

/** A finding, listed once however many targets report it. */
export interface MergedFinding {
  finding: Finding;
  /** The policy, as the first target that reports the finding has it. */
  policy: PolicyPlace & Partial<Pick<PolicyResult, 'mode' | 'kind'>>;
  /** The targets that report the finding. Empty in a run with a single target. */
  targets: string[];
}

/** The findings of validation and of the analyses, grouped by policy and sorted by line within each policy. */
export function mergeFindings({ policies, analysisFindings, targets }: Report): MergedFinding[] {
  const byPolicy = new Map<string, Map<string, MergedFinding>>();
  const withFindings: (MergedFinding['policy'] & { findings: Finding[] })[] = [
    ...policies,
    ...analysisFindings.map(({ place, finding }) => ({ ...place, findings: [finding] })),
  ];
  for (const policy of withFindings) {
    const occurrences = new Map<string, number>();
    for (const finding of policy.findings) {
      const findingKey = JSON.stringify([
        policy.mode,
        finding.severity,
        finding.code,
        finding.line,
        finding.column,
        finding.message,
      ]);
      // If PlainID reports the same error twice for one target, both are kept. Only targets are merged.
      const occurrence = occurrences.get(findingKey) ?? 0;
      occurrences.set(findingKey, occurrence + 1);
      const byKey = cached(byPolicy, locationKey(policy.address), () => new Map<string, MergedFinding>());
      const merged = cached(byKey, `${occurrence} ${findingKey}`, () => ({ finding, policy, targets: [] }));
      if (targets.length > 1) merged.targets.push(policy.target);
    }
  }
  return [...byPolicy.values()].flatMap((byKey) =>
    [...byKey.values()].sort((a, b) => a.finding.line - b.finding.line),
  );
}

export function findingTitle({ code, name }: Finding): string {
  return truncate(name === undefined ? code : `${code} ${name}`, 200);
}

/** The message, cut to `maxLength`, followed by the request ID and the targets if there are any. */
export function findingMessage(
  { finding, targets }: Pick<MergedFinding, 'finding' | 'targets'>,
  maxLength: number,
): string {
  const message = withRequestId(
    truncate(finding.message, maxLength),
    finding.requestId && truncate(finding.requestId, 100),
  );
  return targets.length === 0 ? message : `${message} (in ${truncate(abbreviatedList(targets, 20), 500)})`;
}

/**
 * Annotations and SARIF results need a file, so findings on policies that exist only in PlainID become notes.
 */
export function notesForFindingsWithoutFile(report: Report): Note[] {
  return mergeFindings(report)
    .filter(({ policy, finding }) => policy.address.hasNoFile && !finding.ignored)
    .map((merged) => ({
      level: merged.finding.severity,
      message: `${merged.policy.path}: ${findingTitle(merged.finding)}: ${standaloneMessage(merged)}`,
    }));
}

export function findingsOnFiles(report: Report): MergedFinding[] {
  return mergeFindings(report).filter(({ policy }) => !policy.address.hasNoFile);
}

/** For an annotation or a SARIF result. Its reader does not see the run's notice that the check was offline. */
export function standaloneMessage(merged: MergedFinding): string {
  return (
    findingMessage(merged, MAX_MESSAGE_LENGTH) +
    (merged.policy.mode === 'offline' ? ' (Offline check: PlainID was not asked.)' : '')
  );
}

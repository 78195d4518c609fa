import { cached } from '../base/collections.js';
import type { Finding, Note } from '../base/model/findings.js';
import { keyOf, type PolicyPlace } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import { clip, listed, withRequestId } from '../base/words.js';

/** A finding once, however many targets report it. */
export interface MergedFinding {
  finding: Finding;
  /** In the first target that reports it. */
  policy: PolicyPlace & Partial<Pick<PolicyResult, 'mode' | 'kind'>>;
  /** Empty in a run with a single target, which needs no naming. */
  targets: string[];
}

/** In the order of paths, then lines. */
export function mergedFindings({ policies, analysisFindings, targets }: Report): MergedFinding[] {
  const files = new Map<string, Map<string, MergedFinding>>();
  const holders: (MergedFinding['policy'] & { findings: Finding[] })[] = [
    ...policies,
    ...analysisFindings.map(({ place, finding }) => ({ ...place, findings: [finding] })),
  ];
  for (const policy of holders) {
    const repeats = new Map<string, number>();
    for (const finding of policy.findings) {
      const same = JSON.stringify([
        policy.mode,
        finding.severity,
        finding.code,
        finding.line,
        finding.column,
        finding.message,
      ]);
      // An entry that PlainID lists twice stays two findings.
      const repeat = repeats.get(same) ?? 0;
      repeats.set(same, repeat + 1);
      const ofFile = cached(files, keyOf(policy.address), () => new Map<string, MergedFinding>());
      const merged = cached(ofFile, `${repeat} ${same}`, () => ({ finding, policy, targets: [] }));
      if (targets.length > 1) merged.targets.push(policy.target);
    }
  }
  return [...files.values()].flatMap((ofFile) =>
    [...ofFile.values()].sort((a, b) => a.finding.line - b.finding.line),
  );
}

export function titleOfFinding({ code, name }: Finding): string {
  return clip(name === undefined ? code : `${code} ${name}`, 200);
}

/** The message, with the request id and the targets where there are any. */
export function messageOfFinding(
  { finding, targets }: Pick<MergedFinding, 'finding' | 'targets'>,
  most: number,
): string {
  const message = withRequestId(
    clip(finding.message, most),
    finding.requestId && clip(finding.requestId, 100),
  );
  return targets.length === 0 ? message : `${message} (in ${clip(listed(targets, 20), 500)})`;
}

/** A finding on a policy that only PlainID has, for where a finding needs a file. */
export function notesOnFileless(report: Report): Note[] {
  return mergedFindings(report)
    .filter(({ policy, finding }) => policy.address.hasNoFile && !finding.ignored)
    .map((merged) => ({
      level: merged.finding.severity,
      message: `${merged.policy.path}: ${titleOfFinding(merged.finding)}: ${standaloneMessage(merged)}`,
    }));
}

export function findingsOnFiles(report: Report): MergedFinding[] {
  return mergedFindings(report).filter(({ policy }) => !policy.address.hasNoFile);
}

/** For a finding that is shown away from the run's notices. */
export function standaloneMessage(merged: MergedFinding): string {
  return (
    messageOfFinding(merged, 3000) +
    (merged.policy.mode === 'offline' ? ' (Offline check: PlainID was not asked.)' : '')
  );
}

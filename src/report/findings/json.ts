// Findings in the JSON report. Users rely on these fields, so each is spelled out.
import { groupBy } from '../../base/collections.js';
import type { Finding } from '../../base/model/findings.js';
import { locationKey, type Located } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import type { PolicyResult } from '../../base/model/results.js';
import { placeJson } from '../places.js';

interface JsonFindings {
  /** The findings of validation on the policy, followed by those of the analyses. */
  forPolicy(policy: PolicyResult): object[];
  /**
   * The findings of analyses on anything without a result, such as a deleted policy or a file of
   * expectations.
   */
  withoutPolicyResult: object[] | undefined;
}

const resultKey = ({ target, address }: Located): string => JSON.stringify([target, locationKey(address)]);

export function findingsJson({ policies, analysisFindings }: Report): JsonFindings {
  const byResult = groupBy(analysisFindings, ({ place }) => resultKey(place));
  const resultKeys = new Set(analysisFindings.length > 0 ? policies.map(resultKey) : []);
  const withoutResult = analysisFindings
    .filter(({ place }) => !resultKeys.has(resultKey(place)))
    .map(({ place, finding }) => ({
      ...findingJson(finding),
      ...placeJson(place, finding.line),
      target: place.target,
    }));
  return {
    forPolicy(policy) {
      const fromAnalyses = byResult.get(resultKey(policy))?.map(({ finding }) => finding) ?? [];
      return [...policy.findings, ...fromAnalyses].map(findingJson);
    },
    withoutPolicyResult: withoutResult.length > 0 ? withoutResult : undefined,
  };
}

function findingJson(finding: Finding): object {
  const { severity, code, name, message, line, column, endColumn, related, id, requestId, ignored } = finding;
  return { severity, code, name, message, line, column, endColumn, related, id, requestId, ignored };
}

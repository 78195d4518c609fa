import { groupBy } from '../base/collections.js';
import type { AccessRow } from '../base/model/access.js';
import { messageOfSentences } from '../base/model/expectations.js';
import type { Finding } from '../base/model/findings.js';
import { keyOf, type Located, type PolicyPlace } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import { plainText, separated, type Phrase } from '../base/phrase.js';
import { jsonText } from './escape.js';
import { headline } from './verdict.js';

/** The JSON report. Its fields are a public promise, so each is spelled out here. */
export function renderJson(report: Report): string {
  const { result, mode, counts, targets, notes, access, expectations, coverage } = report;
  const keyIn = ({ target, address }: Located): string => JSON.stringify([target, keyOf(address)]);
  const ofReview = groupBy(report.analysisFindings, ({ place }) => keyIn(place));
  const withResult = new Set(ofReview.size > 0 ? report.policies.map(keyIn) : []);
  const elsewhere = report.analysisFindings.filter(({ place }) => !withResult.has(keyIn(place)));

  const policies = report.policies.map((policy) => ({
    path: policy.path,
    entry: policy.address.inList?.number,
    line: policy.address.inList?.line,
    target: policy.target,
    status: policy.status,
    kind: policy.kind,
    policyId: policy.policyId,
    name: policy.name,
    action: policy.action,
    plan: policy.plan?.state,
    diff: policy.plan?.diff,
    diffRemark: policy.plan?.remark,
    accessTypeChange: policy.plan?.accessType,
    inactive: policy.inactive,
    reason: policy.reason,
    requestId: policy.requestId,
    findings: [...policy.findings, ...(ofReview.get(keyIn(policy))?.map(({ finding }) => finding) ?? [])].map(
      findingJson,
    ),
    omittedFindings: policy.omitted,
  }));
  return jsonText({
    version: 1,
    result,
    summary: headline(report),
    mode,
    counts,
    targets,
    notes,
    policies,
    findings:
      elsewhere.length > 0
        ? elsewhere.map(({ place, finding }) => ({
            ...findingJson(finding),
            ...placeJson(place, finding.line),
            target: place.target,
          }))
        : undefined,
    access: access && {
      result: access.result,
      base: access.base,
      changes: access.changes.map(({ effect, target, policy, message, causes, doubt, rows, example }) => ({
        effect,
        target,
        ...(policy && placeJson(policy, policy.line)),
        message,
        change: plainText(separated(causes, ' ')) || undefined,
        doubt,
        rows: rows.map(rowJson),
        example,
      })),
      unaffected:
        access.unaffected.length > 0
          ? access.unaffected.map((policy) => ({
              target: policy.target,
              ...placeJson(policy),
              reason: plainText(policy.reason),
            }))
          : undefined,
    },
    expectations: expectations?.map(
      ({ name, target, path, line, status, words, example, caveat, waived }) => ({
        name,
        target,
        path,
        line,
        status,
        message: words && messageOfSentences(words),
        example,
        caveat,
        waived: waived && { reason: waived.reason, until: waived.until },
      }),
    ),
    coverage: coverage?.map(({ target, exercised, unexercised }) => ({
      target,
      exercised,
      unexercised: unexercised.map((policy) => ({
        ...placeJson(policy),
        policyName: undefined,
        name: policy.name,
      })),
    })),
    unmanaged: report.unmanaged,
    skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
  });
}

/** A policy that only PlainID has is known by its ID and name, and has no path or line. */
function placeJson({ address, path, policyId, name }: PolicyPlace, line?: number): object {
  return address.hasNoFile ? { line: undefined, policyId, policyName: name } : { path, line, policyId };
}

export function rowJson({ who, actions, on, when }: AccessRow): object {
  const texts = (phrases: readonly Phrase[]): string[] =>
    phrases.map((phrase) => plainText(phrase)).filter(Boolean);
  return { who: texts(who), actions: actions && plainText(actions), on: plainText(on), when: texts(when) };
}

function findingJson({
  severity,
  code,
  name,
  message,
  line,
  column,
  endColumn,
  id,
  requestId,
  ignored,
}: Finding): object {
  return { severity, code, name, message, line, column, endColumn, id, requestId, ignored };
}

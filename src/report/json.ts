import type { Report } from '../base/model.js';
import { jsonText } from './escape.js';
import { headline } from './verdict.js';

/** The JSON report. Its fields are a public promise, so each is spelled out here. */
export function renderJson(report: Report): string {
  const { result, mode, counts, targets, notes } = report;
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
    accessTypeChange: policy.plan?.accessType,
    inactive: policy.inactive,
    omittedFindings: policy.omitted,
    reason: policy.reason,
    requestId: policy.requestId,
    findings: policy.findings.map(
      ({ severity, code, name, message, line, column, endColumn, id, requestId, ignored }) => ({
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
      }),
    ),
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
    unmanaged: report.unmanaged,
    skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
  });
}

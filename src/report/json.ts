// The JSON report. Users rely on its fields, so each is spelled out instead of being copied from the Report.
import type { Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import { accessJson } from './access/json.js';
import { jsonText } from './escape.js';
import { expectationsJsonFields } from './expectations/json.js';
import { findingsJson } from './findings/json.js';
import { headline } from './verdict.js';

export function renderJson(report: Report): string {
  const { result, mode, counts, targets, notes, access } = report;
  const findings = findingsJson(report);
  return jsonText({
    version: 1,
    result,
    summary: headline(report),
    mode,
    counts,
    targets,
    notes,
    policies: report.policies.map((policy) => policyJson(policy, findings.forPolicy(policy))),
    findings: findings.withoutPolicyResult,
    access: access && accessJson(access),
    ...expectationsJsonFields(report),
    unmanaged: report.unmanaged,
    skipped: report.skipped.map(({ path, reason }) => ({ path, reason })),
  });
}

function policyJson(policy: PolicyResult, findings: object[]): object {
  return {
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
    findings,
    omittedFindings: policy.omitted,
  };
}

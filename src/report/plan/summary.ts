import type { Report } from '../../base/model/report.js';
import type { PlanState } from '../../base/model/results.js';

/** For example "Plan: 1 to create, 2 to change, 5 unchanged". Undefined when there is no plan. */
export function planSummaryLine({ policies, unmanaged = [] }: Report): string | undefined {
  if (!policies.some((policy) => policy.plan) && unmanaged.length === 0) return undefined;
  const count = (state: PlanState): number =>
    policies.filter((policy) => policy.plan?.state === state).length;
  const unknown = count('unknown') > 0 ? `, ${count('unknown')} unknown` : '';
  const inactive = policies.filter((policy) => policy.inactive).length;
  const inPlainId =
    (inactive > 0 ? `; ${inactive} inactive in PlainID` : '') +
    (unmanaged.length > 0 ? `; ${unmanaged.length} only in PlainID` : '');
  return `Plan: ${count('create')} to create, ${count('change')} to change, ${count('unchanged')} unchanged${unknown}${inPlainId}`;
}

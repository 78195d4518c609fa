import type { Report } from '../../base/model/report.js';
import type { Plan } from '../../base/model/results.js';
import { printable } from '../escape.js';
import type { Paint } from '../paint.js';
import { displayPathWithTarget } from '../places.js';
import { diffLines } from './diff.js';

/** What an import would change, followed by the policies that are inactive in PlainID or that no file holds. */
export function planLines(report: Report, paint: Paint): string[] {
  const { policies, unmanaged = [], targets } = report;
  const changed = policies.flatMap((policy) => {
    const { plan } = policy;
    if (!plan || plan.state === 'unchanged') return [];
    const title = `${paint('bold', plan.state)} ${printable(displayPathWithTarget(policy, report))}`;
    return plan.state === 'change' ? [title, ...changeLines(plan, paint), ''] : [title];
  });
  const inactiveLines = policies
    .filter(({ inactive }) => inactive)
    .map((policy) => `${paint('bold', 'inactive')} ${printable(displayPathWithTarget(policy, report))}`);
  const unmanagedLines = unmanaged.map(({ policyId, name, target, inactive }) => {
    const facts = [
      policyId,
      name && `"${name}"`,
      targets.length > 1 && `in ${target}`,
      inactive && '(inactive)',
    ];
    return `${paint('bold', 'unmanaged')} ${printable(facts.filter(Boolean).join(' '))}`;
  });
  return [...changed, ...inactiveLines, ...unmanagedLines];
}

function changeLines({ accessType, diff, remark }: Plan, paint: Paint): string[] {
  const warning = accessType && printable(`accessType changes from ${accessType.from} to ${accessType.to}`);
  const paintedDiff = diffLines(diff).map((line) =>
    /^[-+]/.test(line) ? paint(line.startsWith('+') ? 'good' : 'error', line) : line,
  );
  return [
    ...(warning ? [paint('warning', warning)] : []),
    ...paintedDiff,
    ...(remark ? [printable(remark)] : []),
  ];
}

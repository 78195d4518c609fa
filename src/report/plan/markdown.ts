import type { Report } from '../../base/model/report.js';
import type { PolicyResult } from '../../base/model/results.js';
import { truncate, countWithNoun } from '../../base/words.js';
import { fenced, markdownText } from '../escape.js';
import { DETAILS_CLOSE, detailsOpen, shortText, tableHead, tableRow } from '../markdown/elements.js';
import type { Page } from '../markdown/page.js';
import { displayPathWithTarget } from '../places.js';
import { diffLines } from './diff.js';

export function addPlan(page: Page, report: Report): void {
  const changes = report.policies.filter((policy) => policy.plan?.state === 'change');
  const label = (policy: PolicyResult): string => shortText(displayPathWithTarget(policy, report));
  const creations = report.policies.filter((policy) => policy.plan?.state === 'create');
  if (changes.length + creations.length === 0) return;

  page.add('### What merging would change\n\n');
  page.addSection({
    noun: 'accessType change',
    items: changes.filter((policy) => policy.plan?.accessType),
    render: (policy) =>
      `> ⚠️ **accessType changes from ${shortText(policy.plan?.accessType?.from)} to ${shortText(policy.plan?.accessType?.to)}** for ${label(policy)}\n\n`,
  });
  const diffs = changes.map((policy) => {
    const remark = policy.plan?.remark ? `\n${markdownText(truncate(policy.plan.remark, 1000))}\n` : '';
    return `${detailsOpen(`Change ${label(policy)}`)}${fenced(diffLines(policy.plan?.diff).join('\n'), 'diff')}\n${remark}${DETAILS_CLOSE}`;
  });
  // Each diff is added separately, so that short diffs are still shown after a long one that does not fit.
  for (const diff of diffs) page.addIfItFits('diff', diff);
  page.addSection({
    noun: 'new policy',
    items: creations,
    render: (policy) => `- Create ${label(policy)}\n`,
    close: '\n',
  });
}

export function addUnmanaged(page: Page, { unmanaged = [], targets }: Report): void {
  const hasSeveralTargets = targets.length > 1;
  page.addSection({
    noun: 'unmanaged policy',
    share: 0.5,
    items: unmanaged,
    open:
      detailsOpen(`⚠️ ${countWithNoun(unmanaged.length, 'policy')} in PlainID that no file holds`) +
      tableHead(['Policy ID', 'Name', ...(hasSeveralTargets ? ['Target'] : [])]),
    render: ({ policyId, name, target, inactive }) =>
      tableRow([
        shortText(policyId),
        shortText(name) + (inactive ? ' (inactive)' : ''),
        ...(hasSeveralTargets ? [shortText(target)] : []),
      ]),
    close: DETAILS_CLOSE,
  });
}

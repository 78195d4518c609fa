// Findings in Markdown, under a heading for each policy.
import { SECTION_CODES } from '../../base/codes.js';
import { groupBy } from '../../base/collections.js';
import { locationKey } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import { isActiveError } from '../../base/model/verdict.js';
import { fenced, markdownText } from '../escape.js';
import { mergeFindings, findingMessage, findingTitle, type MergedFinding } from '../findings.js';
import { joinFacts, linkToLine, SEVERITY_ICONS, shortText, type LinkTo } from '../markdown/elements.js';
import type { Page } from '../markdown/page.js';
import { displayPath } from '../places.js';
import { codeFrame } from './frame.js';

interface DetailLevel {
  showsExcerpts: boolean;
  maxPerPolicy: number;
}

/** Tried in turn until every policy with findings fits, so that one policy cannot crowd out the others. */
const DETAIL_LEVELS: readonly DetailLevel[] = [
  { showsExcerpts: true, maxPerPolicy: Infinity },
  { showsExcerpts: false, maxPerPolicy: Infinity },
  { showsExcerpts: false, maxPerPolicy: 50 },
  { showsExcerpts: false, maxPerPolicy: 3 },
];

const isError = ({ finding }: MergedFinding): boolean => isActiveError(finding);

/**
 * Returns a page with the findings in as much detail as fits. Errors come first, so they are the last to be
 * left out.
 * @param startPage makes a new page with everything that precedes the findings. Each attempt needs its own.
 */
export function pageWithFindings(startPage: () => Page, report: Report, linkTo: LinkTo | undefined): Page {
  // The sections on access and on expectations show their own findings.
  const findings = mergeFindings(report).filter(({ finding }) => !SECTION_CODES.includes(finding.code));
  const byPolicy = [...groupBy(findings, ({ policy }) => locationKey(policy.address)).values()].sort(
    (a, b) => Number(b.some(isError)) - Number(a.some(isError)),
  );
  let page = startPage();
  for (const [index, level] of DETAIL_LEVELS.entries()) {
    if (index > 0) page = startPage();
    if (addFindings(page, byPolicy, level, linkTo)) break;
  }
  return page;
}

/** @returns whether all the findings that this level shows fitted on the page */
function addFindings(
  page: Page,
  byPolicy: readonly MergedFinding[][],
  { showsExcerpts, maxPerPolicy }: DetailLevel,
  linkTo: LinkTo | undefined,
): boolean {
  const items = byPolicy.flatMap((findings) => {
    page.countOmitted('finding', findings.length - maxPerPolicy);
    const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
    return errorsFirst
      .slice(0, maxPerPolicy)
      .map((merged, index) => ({ merged, isFirstOfPolicy: index === 0 }));
  });
  if (!showsExcerpts) {
    page.countOmitted('excerpt', items.filter(({ merged }) => merged.finding.excerpt).length);
  }

  return page.addSection({
    noun: 'finding',
    items,
    render: ({ merged, isFirstOfPolicy }) =>
      (isFirstOfPolicy ? renderPolicyHeading(merged) : '') +
      renderFinding(merged, linkTo) +
      (showsExcerpts ? renderExcerpt(merged) : ''),
  });
}

function renderPolicyHeading({ finding, policy }: MergedFinding): string {
  const icon = SEVERITY_ICONS[finding.ignored ? 'notice' : finding.severity];
  const name = policy.name === undefined ? '' : ` · ${shortText(policy.name)}`;
  return `#### ${icon} ${shortText(displayPath(policy))}${name}\n\n`;
}

function renderFinding(merged: MergedFinding, linkTo: LinkTo | undefined): string {
  const { finding, policy } = merged;
  const { related } = finding;
  const facts = joinFacts([
    linkToLine(`Line ${finding.line}`, policy, finding.line, linkTo),
    related && linkToLine(`see line ${related.line}`, policy, related.line, linkTo),
    `**${markdownText(findingTitle(finding)) || 'unknown'}**`,
    finding.severity !== 'error' && finding.severity,
    finding.ignored && '**ignored**',
    finding.id && `error id ${shortText(finding.id)}`,
  ]);
  return `${facts}\\\n${markdownText(findingMessage(merged, 1000))}\n\n`;
}

function renderExcerpt({ finding }: MergedFinding): string {
  const frame = codeFrame(finding);
  return frame.length > 0 ? `${fenced(frame.join('\n'), 'text')}\n\n` : '';
}

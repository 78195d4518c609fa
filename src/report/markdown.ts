import { SECTION_CODES } from '../base/codes.js';
import { groupBy } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import { keyOf } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';
import { PRODUCT } from '../base/product.js';
import { clip } from '../base/words.js';
import { fenced, markdownText } from './escape.js';
import { mergedFindings, messageOfFinding, titleOfFinding, type MergedFinding } from './findings.js';
import { codeFrame, diffLines } from './frame.js';
import { addAccess } from './markdown/access.js';
import { addExpectations } from './markdown/expectations.js';
import { Page } from './markdown/page.js';
import {
  addSkipped,
  addTargetMatrix,
  addUnmanaged,
  addUnverified,
  addValid,
  cell,
  FOLD_CLOSE,
  foldOpen,
  linked,
  type LinkTo,
} from './markdown/tables.js';
import { countsLine, headline, labelOf, planLine, titleOfPolicy } from './verdict.js';

export interface MarkdownOptions {
  mostBytes?: number;
  linkTo?: LinkTo;
  /** A line of our own Markdown, shown after the counts. */
  byline?: string;
}

/** GitHub drops a summary over 1,048,576 bytes whole. The margin is for masks, which can lengthen it. */
const SUMMARY_BYTES = 1_000_000;

const REVIEW_SHARE = 0.5;

/** Tried in turn until every file with findings fits, so that one file cannot crowd out the others. */
const DETAIL_LEVELS = [
  { excerpts: true, perFile: Infinity },
  { excerpts: false, perFile: Infinity },
  { excerpts: false, perFile: 50 },
  { excerpts: false, perFile: 3 },
];

const ICONS = { passed: '✅', failed: '❌', error: '❌', warning: '⚠️', notice: 'ℹ️' };
const NOTE_ORDER: Note['level'][] = ['error', 'warning', 'notice'];

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const findings = mergedFindings(report).filter(({ finding }) => !SECTION_CODES.includes(finding.code));
  const files = [...groupBy(findings, ({ policy }) => keyOf(policy.address)).values()];
  const errorsFirst = files.sort((a, b) => Number(b.some(isError)) - Number(a.some(isError)));

  // The review follows the findings, but has room set aside, so that they cannot crowd it out.
  const { mostBytes = SUMMARY_BYTES } = options;
  const expectations = new Page(mostBytes * REVIEW_SHARE * (report.access ? 0.4 : 1));
  addExpectations(expectations, report, options.linkTo);
  const access = new Page(mostBytes * REVIEW_SHARE - expectations.bytes);
  addAccess(access, report, options.linkTo);
  const start = (): Page => opening(report, mostBytes - access.bytes - expectations.bytes, options.byline);

  let page = start();
  for (const [index, level] of DETAIL_LEVELS.entries()) {
    if (index > 0) page = start();
    if (addFindings(page, errorsFirst, level, options)) break;
  }
  page.append(access);
  page.append(expectations);
  addUnverified(page, report);
  addPlan(page, report);
  addUnmanaged(page, report);
  addValid(page, report);
  addSkipped(page, report);
  return page.toString();
}

const isError = ({ finding }: MergedFinding): boolean => finding.severity === 'error' && !finding.ignored;

function opening(report: Report, mostBytes: number, byline: string | undefined): Page {
  const page = new Page(mostBytes);
  const facts = [`**${PRODUCT}**`, report.policies.length > 0 && countsLine(report), byline];
  const paragraphs = [
    `## ${ICONS[report.result]} ${headline(report)}`,
    facts.filter(Boolean).join(' · '),
    planLine(report),
  ];
  page.add(`${paragraphs.filter(Boolean).join('\n\n')}\n\n`);
  page.section({
    noun: 'note',
    share: 0.25,
    items: NOTE_ORDER.flatMap((level) => report.notes.filter((note) => note.level === level)),
    render: ({ level, message }) => `> ${ICONS[level]} ${markdownText(clip(message, 1500))}\n\n`,
  });
  addTargetMatrix(page, report);
  return page;
}

function addFindings(
  page: Page,
  files: MergedFinding[][],
  level: (typeof DETAIL_LEVELS)[number],
  { linkTo }: MarkdownOptions,
): boolean {
  const items = files.flatMap((findings) => {
    page.omit('finding', findings.length - level.perFile);
    const kept = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, level.perFile);
    return kept.map((merged, index) => ({ merged, opensFile: index === 0 }));
  });
  if (!level.excerpts) page.omit('excerpt', items.filter(({ merged }) => merged.finding.excerpt).length);

  return page.section({
    noun: 'finding',
    items,
    render({ merged, opensFile }) {
      const { finding, policy } = merged;
      const name = policy.name === undefined ? '' : ` · ${cell(policy.name)}`;
      const heading = opensFile
        ? `#### ${ICONS[finding.ignored ? 'notice' : finding.severity]} ${cell(titleOfPolicy(policy))}${name}\n\n`
        : '';
      const facts = [
        linked(`Line ${finding.line}`, policy, finding.line, linkTo),
        `**${markdownText(titleOfFinding(finding)) || 'unknown'}**`,
        finding.severity !== 'error' && finding.severity,
        finding.ignored && '**ignored**',
        finding.id && `error id ${cell(finding.id)}`,
      ];
      const frame = level.excerpts ? codeFrame(finding) : [];
      const excerpt = frame.length > 0 ? `${fenced(frame.join('\n'), 'text')}\n\n` : '';
      return `${heading}${facts.filter(Boolean).join(' · ')}\\\n${markdownText(messageOfFinding(merged, 1000))}\n\n${excerpt}`;
    },
  });
}

function addPlan(page: Page, report: Report): void {
  const changes = report.policies.filter((policy) => policy.plan?.state === 'change');
  const label = (policy: PolicyResult): string => cell(labelOf(policy, report));
  const creations = report.policies.filter((policy) => policy.plan?.state === 'create');
  if (changes.length + creations.length === 0) return;

  page.add('### What merging would change\n\n');
  page.section({
    noun: 'accessType change',
    items: changes.filter((policy) => policy.plan?.accessType),
    render: (policy) =>
      `> ⚠️ **accessType changes from ${cell(policy.plan?.accessType?.from)} to ${cell(policy.plan?.accessType?.to)}** for ${label(policy)}\n\n`,
  });
  const diffs = changes.map((policy) => {
    const remark = policy.plan?.remark ? `\n${markdownText(clip(policy.plan.remark, 1000))}\n` : '';
    return `${foldOpen(`Change ${label(policy)}`)}${fenced(diffLines(policy.plan?.diff).join('\n'), 'diff')}\n${remark}${FOLD_CLOSE}`;
  });
  // One at a time, so that a long diff does not take the shorter ones after it along.
  for (const diff of diffs) page.section({ noun: 'diff', items: [diff], render: String });
  page.section({
    noun: 'new policy',
    items: creations,
    render: (policy) => `- Create ${label(policy)}\n`,
    close: '\n',
  });
}

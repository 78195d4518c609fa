// The Markdown report, for the job summary, the pull request comment and `--format markdown`.
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT } from '../base/product.js';
import { truncate } from '../base/words.js';
import { addAccess } from './access/markdown.js';
import { markdownText } from './escape.js';
import { addExpectations } from './expectations/markdown.js';
import { pageWithFindings } from './findings/markdown.js';
import { joinFacts, SEVERITY_ICONS, type LinkTo } from './markdown/elements.js';
import { Page } from './markdown/page.js';
import { addSkipped, addTargetMatrix, addUnverified, addValid } from './markdown/tables.js';
import { addPlan, addUnmanaged } from './plan/markdown.js';
import { planSummaryLine } from './plan/summary.js';
import { countsLine, headline } from './verdict.js';

export interface MarkdownOptions {
  maxBytes?: number;
  linkTo?: LinkTo;
  /** Markdown to show after the counts. It is not escaped. */
  byline?: string;
}

/**
 * GitHub drops a job summary of over 1,048,576 bytes. The margin is for masking secrets, which can lengthen
 * it.
 */
const MAX_SUMMARY_BYTES = 1_000_000;

/** The fraction of the page that the access review and the expectations may take together. */
const ANALYSES_SHARE = 0.5;
/** The fraction of that room which the expectations may take when there is also an access review. */
const EXPECTATIONS_SHARE = 0.4;

const RESULT_ICONS = { passed: '✅', failed: '❌', error: '❌' };
const NOTE_ORDER: Note['level'][] = ['error', 'warning', 'notice'];

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { maxBytes = MAX_SUMMARY_BYTES, linkTo, byline } = options;

  // The analyses are shown after the findings. They are rendered first, so that the findings cannot crowd
  // them out.
  const analysesBytes = maxBytes * ANALYSES_SHARE;
  const expectations = new Page(analysesBytes * (report.access ? EXPECTATIONS_SHARE : 1));
  addExpectations(expectations, report, linkTo);
  const access = new Page(analysesBytes - expectations.bytes);
  addAccess(access, report, linkTo);

  const remainingBytes = maxBytes - access.bytes - expectations.bytes;
  const page = pageWithFindings(() => startPage(report, remainingBytes, byline), report, linkTo);
  page.append(access);
  page.append(expectations);
  addUnverified(page, report);
  addPlan(page, report);
  addUnmanaged(page, report);
  addValid(page, report);
  addSkipped(page, report);
  return page.toString();
}

/** A page with the headline, the counts, the notes and the table of targets. */
function startPage(report: Report, maxBytes: number, byline: string | undefined): Page {
  const page = new Page(maxBytes);
  const paragraphs = [
    `## ${RESULT_ICONS[report.result]} ${headline(report)}`,
    joinFacts([`**${PRODUCT}**`, report.policies.length > 0 && countsLine(report), byline]),
    planSummaryLine(report),
  ];
  page.add(`${paragraphs.filter(Boolean).join('\n\n')}\n\n`);
  page.addSection({
    noun: 'note',
    share: 0.25,
    items: NOTE_ORDER.flatMap((level) => report.notes.filter((note) => note.level === level)),
    render: ({ level, message }) => `> ${SEVERITY_ICONS[level]} ${markdownText(truncate(message, 1500))}\n\n`,
  });
  addTargetMatrix(page, report);
  return page;
}

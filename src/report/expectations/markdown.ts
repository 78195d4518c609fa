// The expectations in Markdown. Those that did not hold are shown in full, and the rest are collapsed.
import type { Expectation, Offender } from '../../base/model/expectations.js';
import type { Located } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import { abbreviatedList, truncate, countWithNoun } from '../../base/words.js';
import { markdownText } from '../escape.js';
import { findingMessage, MAX_MESSAGE_LENGTH, mergeFindings } from '../findings.js';
import {
  DETAILS_CLOSE,
  detailsOpen,
  joinFacts,
  linkToLine,
  SEVERITY_ICONS,
  shortText,
  type LinkTo,
} from '../markdown/elements.js';
import type { Page } from '../markdown/page.js';
import { markdownPhrase } from '../markdown/phrase.js';
import { displayPath, displayPathWithTarget, lineSuffix } from '../places.js';
import { countBrokenInPlainId, expectationsSummaryLine, hasUncheckedExpectations } from './summary.js';

const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };
const MAX_OFFENDERS_SHOWN = 25;

export function addExpectations(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { expectations = [], targets } = report;
  const summaryLine = expectationsSummaryLine(report);
  if (summaryLine === undefined) return;
  const withStatus = (status: Expectation['status']): Expectation[] =>
    expectations.filter((expectation) => expectation.status === status);
  const notHeld = [...withStatus('broken'), ...withStatus('undecided')];
  const held = withStatus('held');
  const location = (expectation: Expectation): string => {
    const { line, target } = expectation;
    return joinFacts([
      linkToPlace(expectation, line, linkTo),
      targets.length > 1 && `in ${shortText(target)}`,
    ]);
  };

  page.add(`### ${headingIcon(report, notHeld[0])} ${summaryLine}\n\n`);
  addWeakened(page, report, linkTo);
  page.addSection({
    noun: 'expectation',
    items: notHeld,
    render: (expectation) =>
      renderNotHeld(expectation, location(expectation)) + renderOffenders(expectation, linkTo),
  });
  const caveatCount = held.filter(({ caveat }) => caveat).length;
  const caveats = caveatCount > 0 ? `, ${caveatCount} only for people with one value` : '';
  page.addSection({
    noun: 'expectation',
    share: 0.5,
    items: held,
    open: detailsOpen(`✅ ${countWithNoun(held.length, 'expectation')} held${caveats}`),
    render: (expectation) => renderHeld(expectation, location(expectation)),
    close: DETAILS_CLOSE,
  });
  addUnexercisedPolicies(page, report);
}

function headingIcon(report: Report, worst: Expectation | undefined): string {
  if (hasUncheckedExpectations(report)) return SEVERITY_ICONS.error;
  if (worst) return STATUS_ICONS[worst.status];
  return report.counts.weakened + countBrokenInPlainId(report) > 0
    ? SEVERITY_ICONS.warning
    : STATUS_ICONS.held;
}

function addWeakened(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const analysisFindings = report.analysisFindings.filter(
    ({ finding }) => finding.code === 'expectation-weakened',
  );
  page.addSection({
    noun: 'weakened expectation',
    share: 0.5,
    items: mergeFindings({ ...report, policies: [], analysisFindings }),
    render: (merged) => {
      const { policy: file, finding } = merged;
      const heading = joinFacts([
        `<b>${SEVERITY_ICONS.warning} Weakened</b>`,
        linkToPlace(file, finding.line, linkTo),
        finding.ignored && '**ignored**',
      ]);
      return `${heading}\\\n${markdownText(findingMessage(merged, MAX_MESSAGE_LENGTH))}\n\n`;
    },
  });
}

function linkToPlace(place: Located, line: number, linkTo: LinkTo | undefined): string {
  return linkToLine(`${shortText(displayPath(place))}${lineSuffix(place, line)}`, place, line, linkTo);
}

/** A single offender needs no list, because the text above has named it. */
function renderOffenders({ offenders, waived }: Expectation, linkTo: LinkTo | undefined): string {
  if (offenders.length === 0 || (offenders.length === 1 && !waived)) return '';
  const describe = (offender: Offender): string =>
    joinFacts([
      `${STATUS_ICONS[offender.status]} ${linkToPlace(offender, offender.line, linkTo)}`,
      shortText(offender.name),
      offender.policyId !== undefined && `ID ${shortText(offender.policyId)}`,
      offender.status === 'undecided' && 'may break it',
      offender.state && `**${offender.state}**`,
    ]);
  const items = offenders.slice(0, MAX_OFFENDERS_SHOWN).map(describe);
  const omittedCount = offenders.length - items.length;
  if (omittedCount > 0) items.push(`and ${omittedCount} more, which the JSON report has`);
  return `${items.map((item) => `- ${item}\n`).join('')}\n`;
}

function renderNotHeld(expectation: Expectation, location: string): string {
  const { status, name, ignored, words } = expectation;
  const title = `<b>${STATUS_ICONS[status]} ${status === 'broken' ? 'Broken' : 'Undecided'}: ${shortText(name)}</b>`;
  const heading = joinFacts([title, location, describeWaiver(expectation) ?? (ignored && '**ignored**')]);
  const sentences = [words?.lead, words?.instance].flatMap((phrase) =>
    phrase ? markdownPhrase(phrase) : [],
  );
  return `${[heading, ...sentences].join('\\\n')}\n\n`;
}

function renderHeld({ name, caveat }: Expectation, location: string): string {
  const caveatLine = caveat ? `<br>ℹ️ ${markdownText(truncate(caveat, 1000))}` : '';
  return `- ${shortText(name)} · ${location}${caveatLine}\n`;
}

function describeWaiver({ waived }: Expectation): string | undefined {
  if (!waived) return undefined;
  const state = waived.hasEnded ? 'waiver ended on' : 'waived until';
  const scope = waived.policies ? ` for ${shortText(abbreviatedList(waived.policies, 10))}` : '';
  return `**${state} ${shortText(waived.until)}**${scope}: ${shortText(waived.reason)}`;
}

function addUnexercisedPolicies(page: Page, report: Report): void {
  const policies = (report.coverage ?? []).flatMap(({ unexercised }) => unexercised);
  page.addSection({
    noun: 'unexercised policy',
    items: policies,
    open: detailsOpen(`${countWithNoun(policies.length, 'Allow policy')} that no expectation exercises`),
    render: (policy) =>
      `- ${joinFacts([shortText(displayPathWithTarget(policy, report)), shortText(policy.name)])}\n`,
    close: DETAILS_CLOSE,
  });
}

// The expectations in Markdown. Those that did not hold are shown in full, and the rest are collapsed.
import type { Expectation } from '../../base/model/expectations.js';
import type { Report } from '../../base/model/report.js';
import { truncate, countWithNoun } from '../../base/words.js';
import { markdownText } from '../escape.js';
import {
  DETAILS_CLOSE,
  detailsOpen,
  joinFacts,
  linkToLine,
  shortText,
  type LinkTo,
} from '../markdown/elements.js';
import type { Page } from '../markdown/page.js';
import { markdownPhrase } from '../markdown/phrase.js';
import { displayPath, displayPathWithTarget } from '../places.js';
import { expectationsSummaryLine } from './summary.js';

const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };

export function addExpectations(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { expectations, targets } = report;
  if (!expectations) return;
  const withStatus = (status: Expectation['status']): Expectation[] =>
    expectations.filter((expectation) => expectation.status === status);
  const notHeld = [...withStatus('broken'), ...withStatus('undecided')];
  const held = withStatus('held');
  const location = (expectation: Expectation): string => {
    const { line, target } = expectation;
    const link = linkToLine(`${shortText(displayPath(expectation))}:${line}`, expectation, line, linkTo);
    return joinFacts([link, targets.length > 1 && `in ${shortText(target)}`]);
  };

  page.add(`### ${STATUS_ICONS[notHeld[0]?.status ?? 'held']} ${expectationsSummaryLine(report) ?? ''}\n\n`);
  page.addSection({
    noun: 'expectation',
    items: notHeld,
    render: (expectation) => renderNotHeld(expectation, location(expectation)),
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
  return `**${state} ${shortText(waived.until)}**: ${shortText(waived.reason)}`;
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

import type { Expectation } from '../../base/model/expectations.js';
import type { Report } from '../../base/model/report.js';
import { clip, counted } from '../../base/words.js';
import { markdownText } from '../escape.js';
import { expectationsLine } from '../review.js';
import { labelOf, titleOfPolicy } from '../verdict.js';
import type { Page } from './page.js';
import { markdownPhrase } from './rows.js';
import { cell, FOLD_CLOSE, foldOpen, linked, type LinkTo } from './tables.js';

const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };

export function addExpectations(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { expectations, coverage = [], targets } = report;
  if (!expectations) return;
  const withStatus = (status: Expectation['status']): Expectation[] =>
    expectations.filter((one) => one.status === status);
  const open = [...withStatus('broken'), ...withStatus('undecided')];
  const held = withStatus('held');
  const caveats = held.filter(({ caveat }) => caveat).length;
  const placeOf = (one: Expectation): string =>
    linked(`${cell(titleOfPolicy(one))}:${one.line}`, one, one.line, linkTo) +
    (targets.length > 1 ? ` · in ${cell(one.target)}` : '');

  page.add(`### ${STATUS_ICONS[open[0]?.status ?? 'held']} ${expectationsLine(report) ?? ''}\n\n`);
  page.section({
    noun: 'expectation',
    items: open,
    render(one) {
      const title = `<b>${STATUS_ICONS[one.status]} ${one.status === 'broken' ? 'Broken' : 'Undecided'}: ${cell(one.name)}</b>`;
      const heading = [title, placeOf(one), waiverOf(one) ?? (one.ignored && '**ignored**')]
        .filter(Boolean)
        .join(' · ');
      const sentences = [one.words?.lead, one.words?.instance].flatMap((phrase) =>
        phrase ? markdownPhrase(phrase) : [],
      );
      return `${[heading, ...sentences].join('\\\n')}\n\n`;
    },
  });
  page.section({
    noun: 'expectation',
    share: 0.5,
    items: held,
    open: foldOpen(
      `✅ ${counted(held.length, 'expectation')} held${caveats > 0 ? `, ${caveats} only for people with one value` : ''}`,
    ),
    render: (one) =>
      `- ${cell(one.name)} · ${placeOf(one)}${one.caveat ? `<br>ℹ️ ${markdownText(clip(one.caveat, 1000))}` : ''}\n`,
    close: FOLD_CLOSE,
  });
  const unexercised = coverage.flatMap((one) => one.unexercised);
  page.section({
    noun: 'unexercised policy',
    items: unexercised,
    open: foldOpen(`${counted(unexercised.length, 'Allow policy')} that no expectation exercises`),
    render: (policy) =>
      `- ${[cell(labelOf(policy, report)), policy.name && cell(policy.name)].filter(Boolean).join(' · ')}\n`,
    close: FOLD_CLOSE,
  });
}

function waiverOf({ waived }: Expectation): string | undefined {
  return (
    waived &&
    `**${waived.hasEnded ? 'waiver ended on' : 'waived until'} ${cell(waived.until)}**: ${cell(waived.reason)}`
  );
}

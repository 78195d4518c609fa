import type { AccessChange, Address, Expectation, Located, Report, Sentences } from '../base/model.js';
import { clip, counted, listed } from '../base/words.js';
import { markdownText } from './escape.js';
import { cell, FOLD_CLOSE, foldOpen } from './markdown-tables.js';
import type { Page } from './page.js';
import { ACCESS_HEADLINES, expectationsLine, mergedChanges, MODEL_CAVEAT } from './review.js';
import { labelOf, titleOfPolicy } from './verdict.js';

/** The URL of a line of a file. */
export type LinkTo = (address: Address, line: number) => string | undefined;

const ACCESS_ICONS = { widens: '🔓', unknown: '❔', narrows: '🔒', same: '✅' };
const EFFECTS: Record<AccessChange['effect'], string> = {
  gains: '🔓 Gain',
  unknown: '❔ Unknown',
  loses: '🔒 Loss',
};
const STATUS_ICONS = { broken: '❌', undecided: '❔', held: '✅' };

/** A link would spell out a path that was redacted. */
export function linked(
  text: string,
  { address, shownPath }: Located,
  line: number,
  linkTo: LinkTo | undefined,
): string {
  const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
  return url === undefined ? text : `[${text}](${url})`;
}

const prose = (text: string): string => markdownText(clip(text, 1500));

/** What changed stands out, and the example has a line of its own. */
function quote(
  heading: readonly (string | false | undefined)[],
  { lead, change, example }: Sentences,
): string {
  const sentence = prose(lead) + (change === undefined ? '' : ` <b>${prose(change)}</b>.`);
  return `${[heading.filter(Boolean).join(' · '), sentence, example && prose(example)].filter(Boolean).join('\\\n')}\n\n`;
}

export function addAccess(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { access } = report;
  if (!access) return;
  const title =
    access.result === 'unknown' && access.changes.every(({ policy }) => !policy)
      ? 'Access was not reviewed'
      : ACCESS_HEADLINES[access.result];
  page.add(`### ${ACCESS_ICONS[access.result]} ${title}\n\n`);
  page.section({
    noun: 'access change',
    share: report.expectations ? 0.6 : 1,
    // A review that failed as a whole has said so among the notes.
    items: mergedChanges(report).flatMap(({ change, targets }) =>
      change.policy ? { ...change, policy: change.policy, targets } : [],
    ),
    render({ effect, policy, words, targets, ignored }) {
      const file = cell(titleOfPolicy(policy));
      const place = policy.isDeleted
        ? `${file} (deleted)`
        : linked(`${file}:${policy.line}`, policy, policy.line, linkTo);
      const name = policy.name ?? policy.policyId;
      return quote(
        [
          `<b>${EFFECTS[effect]}${name ? `: ${cell(name)}` : ''}</b>`,
          place,
          targets.length > 0 && `in ${cell(listed(targets, 20))}`,
          ignored && '**ignored**',
        ],
        words,
      );
    },
  });
  page.add(`<sub>${MODEL_CAVEAT}</sub>\n\n`);
}

export function addExpectations(page: Page, report: Report, linkTo: LinkTo | undefined): void {
  const { expectations, coverage = [], targets } = report;
  if (!expectations) return;
  const withStatus = (status: Expectation['status']): Expectation[] =>
    expectations.filter((one) => one.status === status);
  const open = [...withStatus('broken'), ...withStatus('undecided')];
  const held = withStatus('held');
  const placeOf = (one: Expectation): string =>
    linked(`${cell(titleOfPolicy(one))}:${one.line}`, one, one.line, linkTo) +
    (targets.length > 1 ? ` · in ${cell(one.target)}` : '');

  page.add(`### ${STATUS_ICONS[open[0]?.status ?? 'held']} ${expectationsLine(report) ?? ''}\n\n`);
  page.section({
    noun: 'expectation',
    items: open,
    render(one) {
      return quote(
        [
          `<b>${STATUS_ICONS[one.status]} ${one.status === 'broken' ? 'Broken' : 'Undecided'}: ${cell(one.name)}</b>`,
          placeOf(one),
          one.ignored && '**ignored**',
        ],
        one.words ?? { lead: '' },
      );
    },
  });
  page.section({
    noun: 'expectation',
    share: 0.5,
    items: held,
    open: foldOpen(`✅ ${counted(held.length, 'expectation')} held`),
    render: (one) => `- ${cell(one.name)} · ${placeOf(one)}\n`,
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

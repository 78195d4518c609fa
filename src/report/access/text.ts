// The access review in a terminal or a log. Gains are findings, and are printed with the other findings.
import { MAX_VALUES_SHOWN } from '../../base/model/access.js';
import type { Report } from '../../base/model/report.js';
import { plainText, joinPhrases, type Phrase } from '../../base/phrase.js';
import { modalVerb, describeAccessRow } from '../../base/rows.js';
import { capitalised, abbreviatedList } from '../../base/words.js';
import { printable } from '../escape.js';
import { withoutColour, type Paint } from '../paint.js';
import { displayPath, displayPathWithTarget, lineSuffix } from '../places.js';
import { mergeAccessChanges } from './changes.js';
import { explainDrift, splitOffDrift } from './drift.js';
import { groupAccessChanges, type ChangedPolicy, type ChangeGroup, type EffectTable } from './groups.js';
import { nextStepIfBlocked } from './summary.js';

/**
 * Other formats send the reader to the log for the rest of a list, so the log cuts only extremely long lists.
 */
const MAX_VALUES_LOGGED = 1000;

/**
 * What the review's findings leave out: the rows that did not fit a message, losses, changes without
 * effect, files that were not reviewed, and what to do if the review blocks the change.
 */
export function accessLines(report: Report, paint: Paint = withoutColour): string[] {
  const nextStep = nextStepIfBlocked(report);
  const { own, drift } = splitOffDrift(report);
  const driftExplanation = explainDrift(report);
  return [
    ...truncatedGainLines(report, paint),
    ...groupAccessChanges(own, 'losses').flatMap((group) => lossLines(group, 'loss:', paint)),
    ...noEffectLines(report, paint),
    ...notReviewedLines(report, paint),
    ...groupAccessChanges(drift, 'losses').flatMap((group) => lossLines(group, 'loss through drift:', paint)),
    ...(driftExplanation === undefined ? [] : [`${paint('notice', 'drift:')} ${driftExplanation}`]),
    ...(nextStep === undefined ? [] : [`${paint('notice', 'next:')} ${nextStep}`]),
  ];
}

function truncatedGainLines(report: Report, paint: Paint): string[] {
  return mergeAccessChanges(report).flatMap(({ change }) =>
    change.isMessageTruncated && change.policy && change.effect !== 'loses'
      ? [`${locationPrefix(change.policy, paint)} in full:`, ...rowLines(change)]
      : [],
  );
}

function lossLines(
  { policies, causes, tables, exampleSentence }: ChangeGroup,
  label: string,
  paint: Paint,
): string[] {
  const [{ policy, targets }, ...others] = policies;
  const otherPaths = others.map((other) => other.policy.path);
  const alsoIn = others.length > 0 ? ` The same in ${abbreviatedList(otherPaths, MAX_VALUES_SHOWN)}.` : '';
  const inTargets = targets.length > 0 ? ` (in ${abbreviatedList(targets, 20)})` : '';
  const description = sentenceText([joinPhrases(causes, ' '), alsoIn, inTargets]);
  return [
    `${locationPrefix(policy, paint)} ${paint('good', label)} ${description}`,
    ...tables.flatMap((table) => [
      ...(table.doubt === undefined ? [] : [`  ${sentenceText(table.doubt)}`]),
      ...rowLines(table),
    ]),
    ...(exampleSentence ? [`  ${sentenceText(exampleSentence)}`] : []),
  ];
}

function noEffectLines(report: Report, paint: Paint): string[] {
  return (report.access?.unaffected ?? []).map((policy) => {
    const location = paint('bold', printable(`${displayPathWithTarget(policy, report)}:`));
    return `${location} ${paint('dim', 'no effect:')} ${sentenceText(policy.reason)}`;
  });
}

function notReviewedLines({ access }: Report, paint: Paint): string[] {
  return (access?.notReviewed ?? []).map((file) => {
    const location = paint('bold', printable(`${displayPath(file)}:`));
    return `${location} ${paint('dim', 'changed, not reviewed:')} ${file.reason}`;
  });
}

function rowLines(table: EffectTable): string[] {
  return table.rows.map((row) => `  - ${sentenceText(describeAccessRow(row, modalVerb(table)))}`);
}

function locationPrefix(policy: ChangedPolicy['policy'], paint: Paint): string {
  return paint('bold', printable(`${policy.path}${lineSuffix(policy, policy.line)}:`));
}

function sentenceText(phrase: Phrase): string {
  return printable(capitalised(plainText(phrase, MAX_VALUES_LOGGED)));
}

// Turns the rows of a widening into text for the report: what changed, who is affected, and one example.
import { groupBy } from '../../base/collections.js';
import { MAX_VALUES_SHOWN, type AccessChange, type AccessRow } from '../../base/model/access.js';
import { plainText, say, type Phrase } from '../../base/phrase.js';
import { mergeAccessRows, modalVerb, describeAccessRow } from '../../base/rows.js';
import { capitalised, countWithNoun, joinWithConjunction } from '../../base/words.js';
import type { Span } from '../../syntax/rego/tree.js';
import { allClauses } from '../decision/access-policy.js';
import { exampleInWords, listNames, quoteLine } from '../decision/phrases.js';
import { toExample, type Request } from '../decision/request.js';
import { commonNames, describeGrant, type Grant } from '../decision/row-words.js';
import { keepsId, type Edit } from '../workspace/edits.js';
import { headerSpan, isPolicyMember, policyOfMember, type Member } from '../workspace/members.js';
import type { Difference } from './differences.js';
import type { FoundRow } from './find-rows.js';
import type { Widening } from './widenings.js';

/** A gain, a loss or an unknown result of one edit, before it is assigned to a target and a line. */
export interface Effect extends Omit<AccessChange, 'target' | 'policy' | 'message'> {
  /** The policy as it is now, or as it was if it is deleted. */
  member: Member;
  isDeleted: boolean;
  span?: Span;
}

/** The first words of the sentence that names a cause, by whether the change made the policy match more or less. */
const OPENINGS = {
  Allow: {
    'missing-limit': { matchesMore: 'No longer only', matchesLess: 'Now only' },
    'replaced-limit': { matchesMore: 'Previously only', matchesLess: 'Now only' },
    'extra-values': { matchesMore: 'Now also', matchesLess: 'No longer' },
  },
  Restrict: {
    'missing-limit': {
      matchesMore: 'The ban no longer applies only',
      matchesLess: 'The ban now applies only',
    },
    'replaced-limit': { matchesMore: 'The ban used to apply only', matchesLess: 'The ban now applies only' },
    'extra-values': { matchesMore: 'The ban now also applies', matchesLess: 'The ban no longer applies' },
  },
} as const;

const DELETION_REMINDER =
  'This takes effect once the policy is deleted in PlainID, as an import deletes nothing.';

function effectOfEdit({ before, after }: Edit, details: Omit<Effect, 'member' | 'isDeleted'>): Effect {
  return { member: (after ?? before) as Member, isDeleted: !after, ...details };
}

/**
 * An effect for an edit that the review cannot judge.
 *
 * @param reason a sentence without a full stop
 */
export function unknownEffect(edit: Edit, reason: string, span?: Span): Effect {
  return effectOfEdit(edit, { effect: 'unknown', causes: [], doubt: `${reason}.`, rows: [], span });
}

/**
 * Returns one effect for each group of rows that have the same difference and the same doubt, or no doubt.
 */
export function describeWidening(
  widening: Widening,
  gains: boolean,
  differences: readonly Difference[],
  foundRows: readonly FoundRow[],
): Effect[] {
  const { edit, wide } = widening;
  // The wide version is the one after the change when an Allow policy causes a gain, or a Restrict policy a
  // loss.
  const wideIsCurrent = gains !== wide.restricts;
  const rowGroups = groupBy(
    foundRows,
    ({ difference, doubt }) => `${differences.indexOf(difference)} ${doubt ?? ''}`,
  );

  return [...rowGroups.values()].map((rows) => {
    const [{ difference, doubt, request }] = rows;
    const differencesBehind = ({ grant }: FoundRow): Difference[] => [
      difference,
      ...limitsAffecting(grant, differences).filter((limit) => limit !== difference),
    ];
    const causes = [...new Set(rows.flatMap(differencesBehind))].flatMap((cause) =>
      describeCause(cause, widening, wideIsCurrent),
    );
    if (!wideIsCurrent && !keepsId(edit) && edit.before?.type === 'policy' && widening.doubt === undefined) {
      causes.push(DELETION_REMINDER);
    }
    const effect = doubt === undefined ? 'gains' : 'unknown';
    return effectOfEdit(edit, {
      effect: gains ? effect : 'loses',
      causes,
      isWholePolicy: difference.kind === 'whole-policy',
      doubt: doubt && `${doubt}.`,
      rows: mergeAccessRows(rows.flatMap((row) => describeRow(row, differencesBehind(row), widening, gains))),
      example: request && toExample(request),
      exampleSentence: request && describeExample(request, widening, gains),
      span: locateDifference(difference, widening, wideIsCurrent),
    });
  });
}

/** Returns the missing or replaced limits that concern this row's rules, or the whole policy. */
function limitsAffecting({ who, what, conditions }: Grant, differences: readonly Difference[]): Difference[] {
  const rules = new Set([...who.flat(), ...what, ...conditions.flat()].map(({ rule }) => rule));
  return differences.filter(
    ({ kind, rule }) => (kind === 'missing-limit' || kind === 'replaced-limit') && (!rule || rules.has(rule)),
  );
}

function describeRow(
  { grant, difference }: FoundRow,
  causes: readonly Difference[],
  { wide }: Widening,
  gains: boolean,
): AccessRow[] {
  // Changed limits are highlighted or struck through only when an Allow policy grants more. In every other
  // case, only the extra values are highlighted.
  const grantsMore = gains && !wide.restricts;
  const highlighted = grantsMore ? causes : causes.filter(({ kind }) => kind === 'extra-values');
  // If the versions differ in a single limit, requests that satisfy that limit are unaffected, so the row
  // ends with "except <limit>". A limit that is already shown struck through needs no such ending.
  const needsException =
    causes.length === 1 &&
    (difference.kind === 'replaced-limit' || (difference.kind === 'missing-limit' && !grantsMore));
  const rows = describeGrant(grant, {
    added: new Set(highlighted.flatMap(({ added = [] }) => added)),
    removed: highlighted.flatMap(({ removed = [] }) => removed),
    hasNewApplications: difference.kind === 'extra-values' && difference.placeInWide === 'applications',
    isPartial: needsException || !gains,
  });
  const exception: Phrase = { style: 'new', text: say`except ${difference.words}` };
  return needsException ? rows.map((row) => ({ ...row, when: [...row.when, exception] })) : rows;
}

function describeCause(
  { kind, words, added = [] }: Difference,
  { edit, wide, doubt }: Widening,
  wideIsCurrent: boolean,
): Phrase[] {
  const { before, after } = edit;
  if (kind === 'remainder' || doubt !== undefined) return [];
  if ((after ?? before)?.type === 'export') {
    const types = commonNames(added);
    if (kind === 'extra-values' && types) {
      return [
        say`It ${wideIsCurrent ? 'no longer has' : 'now also has'} the asset type ${listNames(types, 'and')}.`,
      ];
    }
    return [
      wideIsCurrent
        ? 'Its list of asset types is new or has changed.'
        : 'Its list of asset types is gone or has changed.',
    ];
  }
  if (kind === 'extra-rule') {
    return [wideIsCurrent ? say`The ${words} is new.` : say`The ${words} is removed.`];
  }
  if (kind !== 'whole-policy') {
    const { matchesMore, matchesLess } = OPENINGS[wide.restricts ? 'Restrict' : 'Allow'][kind];
    return [say`${wideIsCurrent ? matchesMore : matchesLess} ${words}.`];
  }
  if (before && after) {
    return [
      `It now ${wideIsCurrent === wide.restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}.`,
    ];
  }
  return [`This ${wide.restricts ? 'Restrict ' : ''}policy is ${wideIsCurrent ? 'new' : 'deleted'}.`];
}

function describeExample(request: Request, { wide, narrow }: Widening, gains: boolean): Phrase {
  const lines = [wide, narrow ?? []]
    .flat()
    .flatMap((policy) =>
      [...allClauses(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat(),
    );
  const assumptions = [...(request.assumed ?? [])].map(([key, holds]) => {
    const line = lines.find((candidate) => candidate.key === key);
    return `${line ? quoteLine(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
  });
  const proviso =
    assumptions.length > 0 ? `, where ${joinWithConjunction([...new Set(assumptions)], 'and')}` : '';
  return say`For example, ${exampleInWords(toExample(request), gains ? 'can now' : 'can no longer')}${proviso}.`;
}

/** Returns where to point in the file as it is after the change. */
function locateDifference(
  { kind, placeInWide, placeInNarrow }: Difference,
  { edit: { before, after }, wide }: Widening,
  wideIsCurrent: boolean,
): Span | undefined {
  // An indirect widening concerns rules that are not in the edited file, so there is no line to point at.
  if (wide !== policyOfMember(wideIsCurrent ? after : before)) return undefined;
  const placeInCurrent = wideIsCurrent ? placeInWide : placeInNarrow;
  const place = kind === 'whole-policy' && before && after ? 'accessType' : placeInCurrent;
  if (typeof place !== 'string') return place;
  return after && isPolicyMember(after) ? headerSpan(after, place) : undefined;
}

/** GitHub cuts an annotation at 4,096 characters, and the example has to fit too. */
const MAX_MESSAGE_LENGTH = 2000;

/**
 * Writes an effect as plain text for an annotation. `isMessageTruncated` says that rows or values were left out to fit.
 */
export function formatEffectMessage(
  effect: Omit<Effect, 'member' | 'isDeleted'>,
): Pick<AccessChange, 'message' | 'isMessageTruncated'> {
  const { causes, doubt, rows, exampleSentence } = effect;
  const sentences = causes.map((cause) => plainText(cause, MAX_VALUES_SHOWN));
  if (doubt !== undefined) sentences.push(doubt);
  let charactersLeft = MAX_MESSAGE_LENGTH - sentences.join(' ').length;
  let rowsShown = 0;
  let isMessageTruncated = false;
  for (const row of rows) {
    const phrase = describeAccessRow(row, modalVerb(effect));
    const sentence = capitalised(plainText(phrase, MAX_VALUES_SHOWN));
    if ((charactersLeft -= sentence.length + 1) < 0) break;
    isMessageTruncated ||= sentence.length !== plainText(phrase).length;
    sentences.push(sentence);
    rowsShown++;
  }
  if (rowsShown < rows.length) {
    sentences.push(`The log and the JSON report have ${countWithNoun(rows.length - rowsShown, 'more row')}.`);
  }
  if (exampleSentence) sentences.push(plainText(exampleSentence));
  return { message: sentences.join(' '), isMessageTruncated: isMessageTruncated || rowsShown < rows.length };
}

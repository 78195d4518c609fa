// Puts the rows of a shift into words: what changed, who is affected, and one example.
import { groupBy } from '../../base/collections.js';
import { VALUES_SHOWN, type AccessChange, type AccessRow } from '../../base/model/access.js';
import { plainText, say, type Phrase } from '../../base/phrase.js';
import { mergedRows, modalOf, sentenceOfRow } from '../../base/rows.js';
import { capitalised, counted, joined } from '../../base/words.js';
import type { Span } from '../../syntax/rego/tree.js';
import { allClauses } from '../decision/access-policy.js';
import { exampleInWords, namesListed, quotedLine } from '../decision/phrases.js';
import { asExample, type Request } from '../decision/request.js';
import { commonNames, rowsOfGrant, type Grant } from '../decision/row-words.js';
import { keepsId, type Edit } from '../workspace/edits.js';
import { headerSpan, isRead, policyOfMember, type Member } from '../workspace/members.js';
import type { Difference } from './differences.js';
import type { FoundRow } from './find-rows.js';
import type { Shift } from './shifts.js';

export interface Effect extends Omit<AccessChange, 'target' | 'policy' | 'message'> {
  /** The policy as it is now, or as it was if it is deleted. */
  member: Member;
  isDeleted: boolean;
  span?: Span;
}

/** How a sentence starts: where the wide version is the new one, and where it is the old one. */
const OPENINGS = {
  Allow: {
    limit: ['No longer only', 'Now only'],
    other: ['Previously only', 'Now only'],
    values: ['Now also', 'No longer'],
  },
  Restrict: {
    limit: ['The ban no longer applies only', 'The ban now applies only'],
    other: ['The ban used to apply only', 'The ban now applies only'],
    values: ['The ban now also applies', 'The ban no longer applies'],
  },
} as const;

const ONCE_DELETED = 'This takes effect once the policy is deleted in PlainID, as an import deletes nothing.';

function effectOn({ before, after }: Edit, rest: Omit<Effect, 'member' | 'isDeleted'>): Effect {
  return { member: (after ?? before) as Member, isDeleted: !after, ...rest };
}

/** @param reason a sentence without its full stop */
export function unknownEffect(edit: Edit, reason: string, span?: Span): Effect {
  return effectOn(edit, { effect: 'unknown', causes: [], doubt: `${reason}.`, rows: [], span });
}

/** One effect for each difference that lets something in, and apart from it one for each doubt. */
export function tell(
  shift: Shift,
  gains: boolean,
  differences: readonly Difference[],
  found: readonly FoundRow[],
): Effect[] {
  const { edit, wide } = shift;
  const isNow = gains !== wide.restricts;
  const alike = groupBy(
    found,
    ({ difference, doubt }) => `${differences.indexOf(difference)} ${doubt ?? ''}`,
  );

  return [...alike.values()].map((rows) => {
    const [{ difference, doubt, request }] = rows;
    const causesOf = ({ grant }: FoundRow): Difference[] => [
      difference,
      ...limitsIn(grant, differences).filter((one) => one !== difference),
    ];
    const causes = [...new Set(rows.flatMap(causesOf))].flatMap((one) => causeInWords(one, shift, isNow));
    if (!isNow && !keepsId(edit) && edit.before?.type === 'policy' && shift.doubt === undefined) {
      causes.push(ONCE_DELETED);
    }
    const effect = doubt === undefined ? 'gains' : 'unknown';
    return effectOn(edit, {
      effect: gains ? effect : 'loses',
      causes,
      isWhole: difference.kind === 'policy',
      doubt: doubt && `${doubt}.`,
      rows: mergedRows(rows.flatMap((row) => rowsInWords(row, causesOf(row), shift, gains))),
      example: request && asExample(request),
      instance: request && instanceOf(request, shift, gains),
      span: spanOf(difference, shift, isNow),
    });
  });
}

/** The limits that the narrow version has on a row's rules, and the wide one lacks. */
function limitsIn({ who, what, conditions }: Grant, differences: readonly Difference[]): Difference[] {
  const rules = new Set([...who.flat(), ...what, ...conditions.flat()].map(({ rule }) => rule));
  return differences.filter(
    ({ kind, rule }) => (kind === 'limit' || kind === 'other') && (!rule || rules.has(rule)),
  );
}

function rowsInWords(
  { grant, difference }: FoundRow,
  causes: readonly Difference[],
  { wide }: Shift,
  gains: boolean,
): AccessRow[] {
  // Only where an Allow policy has become wider is a limit that it lacks one that was lifted.
  const grantsMore = gains && !wide.restricts;
  const marked = grantsMore ? causes : causes.filter(({ kind }) => kind === 'values');
  // Where one limit is all that sets the two versions apart, what meets it is not affected. A lifted one is struck out instead.
  const isExcepted =
    causes.length === 1 && (difference.kind === 'other' || (difference.kind === 'limit' && !grantsMore));
  const rows = rowsOfGrant(grant, {
    added: new Set(marked.flatMap(({ added = [] }) => added)),
    removed: marked.flatMap(({ removed = [] }) => removed),
    hasNewApplications: difference.kind === 'values' && difference.inWide === 'applications',
    isPartial: isExcepted || !gains,
  });
  const exception: Phrase = { style: 'new', text: say`except ${difference.words}` };
  return isExcepted ? rows.map((row) => ({ ...row, when: [...row.when, exception] })) : rows;
}

function causeInWords(
  { kind, words, added = [] }: Difference,
  { edit, wide, doubt }: Shift,
  isNow: boolean,
): Phrase[] {
  const { before, after } = edit;
  if (kind === 'rest' || doubt !== undefined) return [];
  if ((after ?? before)?.type === 'export') {
    const types = commonNames(added);
    if (kind === 'values' && types) {
      return [
        say`It ${isNow ? 'no longer has' : 'now also has'} the asset type ${namesListed(types, 'and')}.`,
      ];
    }
    return [
      isNow
        ? 'Its list of asset types is new or has changed.'
        : 'Its list of asset types is gone or has changed.',
    ];
  }
  if (kind === 'rule') return [isNow ? say`The ${words} is new.` : say`The ${words} is removed.`];
  if (kind !== 'policy') {
    return [say`${OPENINGS[wide.restricts ? 'Restrict' : 'Allow'][kind][isNow ? 0 : 1]} ${words}.`];
  }
  if (before && after) {
    return [
      `It now ${isNow === wide.restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}.`,
    ];
  }
  return [`This ${wide.restricts ? 'Restrict ' : ''}policy is ${isNow ? 'new' : 'deleted'}.`];
}

function instanceOf(request: Request, { wide, narrow }: Shift, gains: boolean): Phrase {
  const lines = [wide, narrow ?? []]
    .flat()
    .flatMap((policy) =>
      [...allClauses(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat(),
    );
  const supposed = [...(request.assumed ?? [])].map(([key, holds]) => {
    const line = lines.find((one) => one.key === key);
    return `${line ? quotedLine(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
  });
  const proviso = supposed.length > 0 ? `, where ${joined([...new Set(supposed)], 'and')}` : '';
  return say`For example, ${exampleInWords(asExample(request), gains ? 'can now' : 'can no longer')}${proviso}.`;
}

/** In the file as it is now. */
function spanOf(
  { kind, inWide, inNarrow }: Difference,
  { edit: { before, after }, wide }: Shift,
  isNow: boolean,
): Span | undefined {
  // An indirect shift is of another file's rules.
  if (wide !== policyOfMember(isNow ? after : before)) return undefined;
  const own = isNow ? inWide : inNarrow;
  const place = kind === 'policy' && before && after ? 'accessType' : own;
  if (typeof place !== 'string') return place;
  return after && isRead(after) ? headerSpan(after, place) : undefined;
}

/** GitHub cuts an annotation at 4,096 characters, and the example has to fit too. */
const MOST_CHARACTERS = 2000;

export function messageOfEffect(
  effect: Omit<Effect, 'member' | 'isDeleted'>,
): Pick<AccessChange, 'message' | 'isCut'> {
  const { causes, doubt, rows, instance } = effect;
  const sentences = causes.map((cause) => plainText(cause, VALUES_SHOWN));
  if (doubt !== undefined) sentences.push(doubt);
  let room = MOST_CHARACTERS - sentences.join(' ').length;
  let told = 0;
  let isCut = false;
  for (const row of rows) {
    const phrase = sentenceOfRow(row, modalOf(effect));
    const sentence = capitalised(plainText(phrase, VALUES_SHOWN));
    if ((room -= sentence.length + 1) < 0) break;
    isCut ||= sentence.length !== plainText(phrase).length;
    sentences.push(sentence);
    told++;
  }
  if (told < rows.length) {
    sentences.push(`The log and the JSON report have ${counted(rows.length - told, 'more row')}.`);
  }
  if (instance) sentences.push(plainText(instance));
  return { message: sentences.join(' '), isCut: isCut || told < rows.length };
}

// The gains and losses of one edit, each with its sentence, its line and its example.
import type { Example, Sentences } from '../base/model.js';
import { joined } from '../base/words.js';
import type { Span } from '../syntax/rego/tree.js';
import { causeOf, clausesHolding, type Cause } from './cause.js';
import type { Edit } from './edits.js';
import type { Request } from './evaluate.js';
import { asExample, exampleOf } from './example.js';
import { all, type Formula } from './facts.js';
import { headerSpan, isRead } from './members.js';
import { allClauses } from './policy.js';
import { Inquiry, type Solver } from './question.js';
import type { Shift } from './shifts.js';
import { exampleInWords, phrasesOf, quotedLine, sentenceOf } from './words.js';

export interface Described {
  /** In the policy as it is now. Absent where it is deleted. */
  span?: Span;
  words: Sentences;
  example: Example;
}

/** Of one policy in one direction. Past this, a reviewer had better read the diff. */
const MOST_CAUSES = 5;

/** How a sentence goes on: after telling of the policy as it is, and after telling of it as it was. */
const ENDINGS = {
  Allow: {
    limit: ['no longer only', 'but now only'],
    other: ['previously only', 'but now only'],
    values: ['now also', 'but no longer'],
  },
  Restrict: {
    limit: ['and that ban no longer applies only', 'but that ban now applies only'],
    other: ['and that ban used to apply only', 'but that ban now applies only'],
    values: ['and that ban now also applies', 'but that ban no longer applies'],
  },
} as const;

/** Adds to `found` as it goes, so that what it has found is kept if the steps run out. */
export function describeShift(
  shift: Shift,
  edit: Edit,
  gains: boolean,
  solver: Solver,
  found: Described[],
): void {
  // A loss is no danger, so its example may rest on a line that is not understood.
  const mayAssume = !gains;
  const others: Formula[] = [];
  const isWorthAsking = (): boolean =>
    !shift.outline ||
    exampleOf(new Inquiry(shift.outline, solver), { also: all(others), mayAssume: true }) !== undefined;
  if (!isWorthAsking()) return;

  for (const question of shift.questions(false)) {
    const inquiry = new Inquiry(question, solver);
    while (others.length < MOST_CAUSES) {
      const also = all(others);
      const request =
        exampleOf(inquiry, { also }) ?? (mayAssume ? exampleOf(inquiry, { also, mayAssume }) : undefined);
      if (!request) break;
      const cause = causeOf(shift.wide, shift.narrow, request, solver.compiler);
      const described = describe(shift, cause, request, edit, gains);
      const isRepeat = found.some(
        ({ words }) => words.lead + words.change === described.words.lead + described.words.change,
      );
      if (!isRepeat) found.push(described);
      others.push(cause.otherwise);
      if (others.length === MOST_CAUSES || !isWorthAsking()) return;
    }
  }
}

function describe(
  { wide, narrow }: Shift,
  cause: Cause,
  request: Request,
  edit: Edit,
  gains: boolean,
): Described {
  const isNow = gains !== wide.restricts;
  const lines = clausesHolding(wide, request, narrow).flatMap((clause) => clause.lines);
  const modal = (isNow ? 'can' : 'could') + (wide.restricts ? (isNow ? 'not' : ' not') : '');
  const example = asExample(request);
  const opaque = [wide, ...(narrow ? [narrow] : [])].flatMap((policy) =>
    [...allClauses(policy).flatMap((clause) => clause.lines), policy.foreign ?? []].flat(),
  );
  const supposed = [...(request.assumed ?? [])].flatMap(([key, holds]) => {
    const line = opaque.find((one) => one.key === key);
    return `${line ? quotedLine(line) : 'a line of another policy'} ${holds ? 'holds' : 'does not hold'}`;
  });
  const proviso = supposed.length > 0 ? `, where ${joined([...new Set(supposed)], 'and')}` : '';

  const place = isNow ? cause.inWide : cause.inNarrow;
  const { after } = edit;
  const flipped = cause.type === 'policy' && edit.before !== undefined && after !== undefined;
  const inHeader = flipped ? 'accessType' : typeof place === 'string' ? place : undefined;
  return {
    span:
      after && isRead(after)
        ? inHeader === undefined
          ? (place as Span)
          : headerSpan(after, inHeader)
        : undefined,
    words: {
      lead: `${sentenceOf(phrasesOf(lines, wide.applications, wide.restricts ? 'or' : 'and'), modal)},`,
      change: changeInWords(cause, isNow, wide.restricts, flipped),
      example: `For example, ${exampleInWords(example, gains ? 'can now' : 'can no longer')}${proviso}.`,
    },
    example,
  };
}

/** @param isNow the sentence before it tells of the policy as it is now, and not as it was */
function changeInWords({ type, words }: Cause, isNow: boolean, restricts: boolean, flipped: boolean): string {
  if (type === 'policy') {
    if (flipped) {
      return `${isNow ? 'as' : 'but'} the policy now ${isNow === restricts ? 'restricts instead of allowing' : 'allows instead of restricting'}`;
    }
    return isNow
      ? `by a new ${restricts ? 'Restrict ' : ''}policy`
      : `but this ${restricts ? 'Restrict ' : ''}policy is deleted`;
  }
  const rule = words === '' ? 'rule' : `rule "${words}"`;
  if (type === 'rule') return isNow ? `by the new ${rule}` : `but the ${rule} is removed`;
  const [now, formerly] = ENDINGS[restricts ? 'Restrict' : 'Allow'][type];
  return `${isNow ? now : formerly} ${words}`;
}

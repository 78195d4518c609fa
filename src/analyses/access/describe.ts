// The gains and losses of one edit, each with its sentence, its line and its example.
import type { Example, Sentences } from '../../base/model.js';
import { joined } from '../../base/words.js';
import { allClauses } from '../../meaning/decision/access-policy.js';
import { clausesHolding } from '../../meaning/decision/evaluate.js';
import { exampleInWords, phrasesOf, quotedLine, sentenceOf } from '../../meaning/decision/phrases.js';
import { asExample, type Request } from '../../meaning/decision/request.js';
import { all, type Formula } from '../../solver/facts.js';
import type { Solver } from '../../solver/solver.js';
import type { Span } from '../../syntax/rego/tree.js';
import { headerSpan, isRead, type ReadMember } from '../../workspace/members.js';
import { causeOfShift, type Cause } from './cause.js';
import type { Edit } from './edits.js';
import type { Shift } from './shifts.js';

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
    !shift.outline || solver.example(shift.outline, true, all(others)).type === 'example';
  if (!isWorthAsking()) return;

  for (const question of shift.questions(false)) {
    while (others.length < MOST_CAUSES) {
      const also = all(others);
      const sure = solver.example(question, false, also);
      const answer = sure.type === 'gave-up' && mayAssume ? solver.example(question, true, also) : sure;
      if (answer.type !== 'example') break;
      const { request } = answer;
      const cause = causeOfShift(shift.wide, shift.narrow, request, solver.shared.compiler);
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
  const [now, formerly] = wide.restricts ? ['cannot', 'could not'] : ['can', 'could'];
  const modal = isNow ? now : formerly;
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
  const spot = flipped ? 'accessType' : place;
  const spanIn = (member: ReadMember): Span => (typeof spot === 'string' ? headerSpan(member, spot) : spot);
  return {
    span: after && isRead(after) ? spanIn(after) : undefined,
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

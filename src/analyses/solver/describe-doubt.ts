// Explains why a proof failed, for example "if PlainID ignores letter case".
import { joinWithConjunction } from '../../base/words.js';
import * as readings from '../decision/readings.js';
import { UNLISTED_TEMPLATE } from './compile.js';
import type { PreparedQuestion } from './prepared-question.js';
import { NO_EXAMPLE_REASON } from './question.js';
import type { State } from './state.js';

type Reading = readings.Reading;

const MAX_QUOTED_LINES = 3;

/** Each assumption as a condition, in the order in which a reason lists them. */
const ASSUMPTION_TEXTS: ReadonlyMap<Reading, string> = new Map([
  [readings.SEVERAL_VALUES, 'an attribute can have several values'],
  [readings.NEGATION_OF_ALL, 'a negation must hold for every value'],
  [readings.MISSING_FAILS, 'a negation fails where its attribute is missing'],
  [readings.MISSING_HOLDS, 'a negation holds where its attribute is missing'],
  [readings.ANY_CASE, 'PlainID ignores letter case'],
  [readings.ALL_CONDITIONS, 'all conditions with different names must hold'],
  [readings.ANY_CONDITION, 'any one condition is enough'],
  [readings.ALL_GROUPS, 'the groups of all identity templates must hold'],
  [readings.NO_GROUP_IS_NOBODY, 'a policy without a group matches nobody'],
  [readings.NO_ACTION_IS_NONE, 'a ruleset without an action matches nothing'],
  [readings.UNKNOWN_RULES_EXTEND, 'a rule that is not understood is an alternative to the others'],
  [
    readings.OTHER_IDENTITY,
    'a rule about another identity template is met by a further identity, such as an agent',
  ],
  [readings.OTHERS_LEFT_OUT, 'a rule about one identity template does not bind an identity of another'],
]);

/**
 * Returns the conditions under which the request that spoiled the proof could exist: assumptions about PlainID, and
 * lines that are not understood.
 * @param foundUnder the reading under which the search found the request
 */
export function describeDoubt(prepared: PreparedQuestion, foundUnder: Reading, foundState: State): string {
  let reading = foundUnder;
  let state = foundState;
  // Drop each assumption without which a request is still found, so that the reason names only what matters.
  for (const bit of [...ASSUMPTION_TEXTS.keys()].reverse().filter((assumption) => assumption & foundUnder)) {
    const without = prepared.search(reading & ~bit, prepared.failing, 'proof').state;
    if (!without) continue;
    reading &= ~bit;
    state = without;
  }

  const multiValuedNames = state.multiValuedFields.map(({ name }) => name);
  const assumptions = [...ASSUMPTION_TEXTS]
    .filter(([bit]) => bit & reading)
    .map(([bit, words]) =>
      bit === readings.SEVERAL_VALUES && multiValuedNames.length > 0
        ? `${joinWithConjunction([...new Set(multiValuedNames)], 'or')} can have several values`
        : words,
    );
  const opaque = [...state.decided.keys()].flatMap((fact) => (fact.type === 'opaque' ? fact.text : []));
  const quoted = [...new Set(opaque)]
    .slice(0, MAX_QUOTED_LINES)
    .map((text) => (text === UNLISTED_TEMPLATE ? text : `“${text}”`));
  const clauses = [
    assumptions.length > 0 && `if ${joinWithConjunction(assumptions, 'and')}`,
    quoted.length > 0 &&
      `depending on ${joinWithConjunction(quoted, 'and')}, which ${quoted.length === 1 ? 'is' : 'are'} not understood`,
  ];
  return clauses.filter(Boolean).join(', and ') || NO_EXAMPLE_REASON;
}

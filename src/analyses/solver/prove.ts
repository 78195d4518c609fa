// Safety is proved: a question has no answer only if it has none under every reading.
import { joined } from '../../base/words.js';
import { compares } from '../../meaning/operators.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';
import { ANY_CASE, readingsOver, SEVERAL_VALUES, SUPPOSITIONS, type Reading } from '../decision/readings.js';
import { UNLISTED_TEMPLATE } from './compile.js';
import type { Inquiry } from './inquiry.js';
import type { GaveUp, Proved } from './solver.js';
import type { State } from './state.js';

export function proofOf(inquiry: Inquiry): Proved | GaveUp {
  // Only the departures that bear on these policies are tried. `needed` grows by each policy that a proof rests on.
  const needed = new Set(inquiry.question.near);
  const proved = new Set<Reading>();
  for (;;) {
    const pending = readingsOver(departuresFor(inquiry, [...inquiry.question.matching, ...needed])).filter(
      (one) => !proved.has(one),
    );
    if (pending.length === 0) return { type: 'proved', by: [...needed] };
    for (const reading of pending) {
      const suffices =
        needed.size > 0 &&
        needed.size < inquiry.failing.length &&
        !inquiry.put(reading, [...needed], 'proof').state;
      const { state, used } = suffices
        ? { state: undefined, used: [] }
        : inquiry.put(reading, [...new Set([...needed, ...inquiry.failing])], 'proof');
      if (state) return { type: 'gave-up', cause: 'doubt', reason: describe(inquiry, reading, state) };
      for (const policy of used) needed.add(policy);
      proved.add(reading);
    }
  }
}

function departuresFor({ question, shared }: Inquiry, involved: readonly AccessPolicy[]): Reading {
  const policies = involved.flatMap((policy) => [policy, ...(policy.alongWith ?? [])]);
  const { given = [] } = question;
  const relations = [
    ...policies.flatMap(comparisonsOf).map(({ operator }) => operator),
    ...given.flatMap(({ tests = [] }) => tests.map(({ relation }) => relation)),
  ];
  const caseMatters =
    relations.some((relation) => compares(relation, 'texts')) ||
    shared.spellings().differInCase(
      policies,
      given.flatMap(({ texts, includes }) => texts ?? includes ?? []),
    );
  const departures = policies.reduce((bits, { sensitivity }) => bits | sensitivity, ANY_CASE);
  return caseMatters ? departures : departures & ~ANY_CASE;
}

/** Names only the departures without which the doubt would go away. */
function describe(inquiry: Inquiry, found: Reading, first: State): string {
  let reading = found;
  let state = first;
  for (const bit of [...SUPPOSITIONS.keys()].reverse().filter((one) => one & found)) {
    const without = inquiry.put(reading & ~bit, inquiry.failing, 'proof').state;
    if (!without) continue;
    reading &= ~bit;
    state = without;
  }

  const several = state.multiValued.map(({ name }) => name);
  const suppositions = [...SUPPOSITIONS]
    .filter(([bit]) => bit & reading)
    .map(([bit, words]) =>
      bit === SEVERAL_VALUES && several.length > 0
        ? `${joined([...new Set(several)], 'or')} can have several values`
        : words,
    );
  const opaque = [...state.decided.keys()].flatMap((fact) => (fact.type === 'opaque' ? fact.text : []));
  const quoted = [...new Set(opaque)]
    .slice(0, 3)
    .map((text) => (text === UNLISTED_TEMPLATE ? text : `“${text}”`));
  const clauses = [
    suppositions.length > 0 && `if ${joined(suppositions, 'and')}`,
    quoted.length > 0 &&
      `depending on ${joined(quoted, 'and')}, which ${quoted.length === 1 ? 'is' : 'are'} not understood`,
  ];
  return clauses.filter(Boolean).join(', and ') || 'although no example could be confirmed';
}

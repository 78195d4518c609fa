// A question asks whether any request matches these policies and not those. This file proves that none does.
//
// A reading is one way that PlainID's unpublished behaviour may be. The proof counts only if the search finds no
// request under any reading.
import { compares } from '../../meaning/operators.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';
import { ANY_CASE, combineAssumptions, type Reading } from '../decision/readings.js';
import { describeDoubt } from './describe-doubt.js';
import type { PreparedQuestion } from './prepared-question.js';
import type { GaveUp, Proved } from './question.js';

export function proveNoRequest(prepared: PreparedQuestion): Proved | GaveUp {
  // Trying every reading would be slow, so only the assumptions that affect the policies in the proof are varied.
  // `needed` collects the `failing` policies that the proof relies on. A policy that joins it may bring new
  // assumptions into play, so the loop runs until no untried reading is left.
  const needed = new Set(prepared.question.near);
  const proved = new Set<Reading>();
  for (;;) {
    const assumptions = relevantAssumptions(prepared, [...prepared.question.matching, ...needed]);
    const pending = combineAssumptions(assumptions).filter((reading) => !proved.has(reading));
    if (pending.length === 0) return { type: 'proved', restsOn: [...needed] };
    for (const reading of pending) {
      // The few policies that were enough so far are usually enough again, which saves a search over all of them.
      const isWorthTrying = needed.size > 0 && needed.size < prepared.failing.length;
      if (isWorthTrying && !prepared.search(reading, [...needed], 'proof').state) {
        proved.add(reading);
        continue;
      }
      const { state, used } = prepared.search(
        reading,
        [...new Set([...needed, ...prepared.failing])],
        'proof',
      );
      if (state) return { type: 'gave-up', cause: 'doubt', reason: describeDoubt(prepared, reading, state) };
      for (const policy of used) needed.add(policy);
      proved.add(reading);
    }
  }
}

/** Returns the assumptions that could change whether one of these policies matches a request. */
function relevantAssumptions(
  { question, context }: PreparedQuestion,
  involved: readonly AccessPolicy[],
): Reading {
  const policies = involved.flatMap((policy) => [policy, ...(policy.alongWith ?? [])]);
  const { given = [] } = question;
  const relations = [
    ...policies.flatMap(comparisonsOf).map(({ operator }) => operator),
    ...given.flatMap(({ tests = [] }) => tests.map(({ relation }) => relation)),
  ];
  const caseMatters =
    relations.some((relation) => compares(relation, 'texts')) ||
    context.spellings().differInCase(
      policies,
      given.flatMap(({ texts, includes }) => texts ?? includes ?? []),
    );
  const assumptions = policies.reduce((bits, { sensitivity }) => bits | sensitivity, ANY_CASE);
  return caseMatters ? assumptions : assumptions & ~ANY_CASE;
}

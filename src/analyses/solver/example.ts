// Finds an example: a request that answers a question under the plain reading. An example is returned only after the
// evaluator, which shares no logic with the search, has confirmed it.
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { formatAddress } from '../../meaning/ranges.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';
import { fitsConstraint } from '../decision/constraints.js';
import { policyMatches, type Absence } from '../decision/evaluate.js';
import { PLAIN } from '../decision/readings.js';
import {
  ACTION,
  APPLICATION,
  SOURCE_IP,
  templateAttribute,
  type Request,
  type Scalar,
} from '../decision/request.js';
import { constrainedFields } from './compile-constraints.js';
import { all, type Field, type FieldValue, type View } from './facts.js';
import type { PreparedQuestion } from './prepared-question.js';
import type { Question } from './question.js';
import { defaultValueFor, type State } from './state.js';

/**
 * The search may give an attribute one value as text and another as a number, but a real request has only one of
 * them. Each of these orders of preference is tried until the evaluator confirms the request.
 */
const VIEW_ORDERS: View[][] = [
  ['text', 'number', 'list'],
  ['number', 'list', 'text'],
  ['list', 'text', 'number'],
];
const MIN_STEPS_PER_POLICY = 8;

/** What evaluating a policy costs. The evaluator may have to try each of its rules. */
const stepsToEvaluate = ({ clauses: { group, ruleset, actions, condition } }: AccessPolicy): number =>
  Math.max(MIN_STEPS_PER_POLICY, group.length + ruleset.length + actions.length + condition.length);

export function findExample(prepared: PreparedQuestion, mayAssume: boolean): Request | undefined {
  const { question, failing, context } = prepared;
  const { compiler } = context;
  const purpose = mayAssume ? 'example' : 'sure-example';
  const firstSolution = prepared.search(PLAIN, failing, purpose).state;
  if (!firstSolution) return undefined;

  // An example "with amount 5001" tells more than an example that works because the amount is missing. So search
  // again, this time requiring a value for every attribute that the most relevant policies compare.
  const relevantPolicies = new Set([...question.matching, ...(question.near ?? [])]);
  const fields = [...relevantPolicies]
    .flatMap(comparisonsOf)
    .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
  const allPresent = all(fields.map((field) => compiler.present(field)));
  const solutionWithValues = prepared.search(PLAIN, failing, purpose, allPresent).state;

  for (const state of solutionWithValues ? [solutionWithValues, firstSolution] : [firstSolution]) {
    // With `open`, a relevant policy cannot be decided by a missing attribute, so trimming keeps the values it needs.
    const absenceIn = (policy: AccessPolicy): Absence =>
      state === solutionWithValues && relevantPolicies.has(policy) ? 'open' : 'missing';
    const isConfirmed = (request: Request, against: readonly AccessPolicy[]): boolean => {
      context.budget.spend(
        against.reduce((steps, policy) => steps + stepsToEvaluate(policy), MIN_STEPS_PER_POLICY),
      );
      return (
        question.matching.every((policy) => policyMatches(policy, request, absenceIn(policy)) === true) &&
        against.every((policy) => policyMatches(policy, request, absenceIn(policy)) === false)
      );
    };
    for (const order of VIEW_ORDERS) {
      const request = buildRequest(state, prepared, order);
      if (!fitsConstraints(question, request) || !isConfirmed(request, question.failing)) continue;
      const trimmed = minimiseRequest(request, prepared, (smaller) => isConfirmed(smaller, failing));
      return isConfirmed(trimmed, question.failing) ? trimmed : request;
    }
  }
  return undefined;
}

const fitsConstraints = ({ given = [] }: Question, request: Request): boolean =>
  given.every((constraint) => fitsConstraint(constraint, request));

/**
 * Turns the search's values into a request. Where an attribute has values in several views, `order` picks the view.
 */
function buildRequest(state: State, prepared: PreparedQuestion, order: readonly View[]): Request {
  const { given = [], anyApplication } = prepared.question;
  const { vocabulary } = prepared.context.compiler;
  const constrained = new Map(
    given.map((constraint) => [keyOfAttribute(constraint), constrainedFields(constraint, vocabulary)]),
  );
  const alwaysPresent = [
    templateAttribute('identity'),
    templateAttribute('asset'),
    ACTION,
    SOURCE_IP,
    APPLICATION,
  ].map((name) => vocabulary.field(name, name === SOURCE_IP ? 'address' : 'text'));
  const domain = prepared.domain(PLAIN, false);
  const fields = new Map<Field, readonly FieldValue[]>([
    ...alwaysPresent.map((field) => [field, [defaultValueFor(field, domain)]] as const),
    ...state.values,
  ]);

  const values: Request['values'] = new Map();
  for (const [field, fieldValues] of [...fields].sort(
    ([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view),
  )) {
    const key = keyOfAttribute(field);
    const scalars = [...new Set(fieldValues)].map((value): Scalar =>
      typeof value === 'bigint' ? formatAddress(value) : value,
    );
    const [first] = scalars;
    if (first === undefined) continue;
    if (prepared.multiValuedKeys.has(key)) {
      values.set(key, [...new Set([values.get(key) ?? [], scalars].flat())]);
    } else if (!values.has(key) && (constrained.get(key)?.includes(field) ?? true)) {
      values.set(key, field.view === 'list' ? scalars : first);
    }
  }
  const assumed = [...state.decided].flatMap(([fact, holds]) =>
    fact.type === 'opaque' ? [[fact.key, holds] as const] : [],
  );
  return { values, assumed: new Map(assumed), anyApplication, multiValuedKeys: prepared.multiValuedKeys };
}

/**
 * Removes every attribute and value that the example does not need, apart from the action and the attributes that the
 * constraints mention.
 */
function minimiseRequest(
  request: Request,
  { constrainedKeys, multiValuedKeys, question }: PreparedQuestion,
  isConfirmed: (request: Request) => boolean,
): Request {
  const kept = new Set([keyOfAttribute(ACTION), ...constrainedKeys]);
  let { values } = request;
  const keepIfEnough = (fewer: Request['values']): void => {
    const smaller = { ...request, values: fewer };
    if (fitsConstraints(question, smaller) && isConfirmed(smaller)) values = fewer;
  };
  for (const key of [...values.keys()].reverse().filter((name) => !kept.has(name))) {
    keepIfEnough(new Map([...values].filter(([other]) => other !== key)));
  }
  for (const key of multiValuedKeys) {
    const remaining = (): Scalar[] => [values.get(key) ?? []].flat();
    for (const value of remaining()) {
      if (remaining().length <= 1) continue;
      const others = remaining().filter((other) => other !== value);
      keepIfEnough(new Map(values).set(key, others));
    }
  }
  return { ...request, values };
}

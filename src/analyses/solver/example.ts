// Danger is shown: an example holds under the plain reading, and the evaluator has confirmed it.
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { formatAddress } from '../../meaning/ranges.js';
import { comparisonsOf, type AccessPolicy } from '../decision/access-policy.js';
import { policyMatches, type Absence } from '../decision/evaluate.js';
import { fitsGiven } from '../decision/given.js';
import { PLAIN } from '../decision/readings.js';
import {
  ACTION,
  APPLICATION,
  SOURCE_IP,
  templateName,
  type Request,
  type Scalar,
} from '../decision/request.js';
import { fieldsOfGiven } from './compile-given.js';
import { all, type Field, type FieldValue, type View } from './facts.js';
import type { Inquiry } from './inquiry.js';
import type { Question } from './solver.js';
import { usualValueOf, type State } from './state.js';

/** Where policies compare one attribute as several types, each is tried in turn. */
const VIEW_ORDERS: View[][] = [
  ['text', 'number', 'list'],
  ['number', 'list', 'text'],
  ['list', 'text', 'number'],
];
const STEPS_A_POLICY = 8;

export function exampleOf(inquiry: Inquiry, mayAssume: boolean): Request | undefined {
  const { question, failing, shared } = inquiry;
  const { compiler } = shared;
  const purpose = mayAssume ? 'example' : 'sure-example';
  const bare = inquiry.put(PLAIN, failing, purpose).state;
  if (!bare) return undefined;

  // "With amount 5001" tells more than a request that has no amount, so the attributes at issue get values if they can.
  const focus = new Set([...question.matching, ...(question.near ?? [])]);
  const fields = [...focus]
    .flatMap(comparisonsOf)
    .flatMap((comparison) => compiler.vocabulary.fieldsOf(comparison));
  const spelledOut = inquiry.put(
    PLAIN,
    failing,
    purpose,
    all(fields.map((field) => compiler.present(field))),
  ).state;

  for (const state of spelledOut ? [spelledOut, bare] : [bare]) {
    const absenceIn = (policy: AccessPolicy): Absence =>
      state === spelledOut && focus.has(policy) ? 'open' : 'missing';
    const replays = (request: Request, against: readonly AccessPolicy[]): boolean => {
      shared.budget.spend(STEPS_A_POLICY * (against.length + 1));
      return (
        question.matching.every((policy) => policyMatches(policy, request, absenceIn(policy)) === true) &&
        against.every((policy) => policyMatches(policy, request, absenceIn(policy)) === false)
      );
    };
    for (const order of VIEW_ORDERS) {
      const request = requestOf(state, inquiry, order);
      if (!fitsAll(question, request) || !replays(request, question.failing)) continue;
      const trimmed = trim(request, inquiry, (smaller) => replays(smaller, failing));
      return replays(trimmed, question.failing) ? trimmed : request;
    }
  }
  return undefined;
}

const fitsAll = ({ given = [] }: Question, request: Request): boolean =>
  given.every((one) => fitsGiven(one, request));

function requestOf(state: State, inquiry: Inquiry, order: readonly View[]): Request {
  const { given = [], anyApplication } = inquiry.question;
  const { vocabulary } = inquiry.shared.compiler;
  const stated = new Map(given.map((one) => [keyOfAttribute(one), fieldsOfGiven(one, vocabulary)]));
  const always = [templateName('identity'), templateName('asset'), ACTION, SOURCE_IP, APPLICATION].map(
    (name) => vocabulary.field(name, name === SOURCE_IP ? 'address' : 'text'),
  );
  const domain = inquiry.domain(PLAIN, false);
  const fields = new Map<Field, readonly FieldValue[]>([
    ...always.map((field) => [field, [usualValueOf(field, domain)]] as const),
    ...state.values,
  ]);

  const values: Request['values'] = new Map();
  for (const [field, own] of [...fields].sort(([a], [b]) => order.indexOf(a.view) - order.indexOf(b.view))) {
    const key = keyOfAttribute(field);
    const scalars = [...new Set(own)].map((value): Scalar =>
      typeof value === 'bigint' ? formatAddress(value) : value,
    );
    const [first] = scalars;
    if (first === undefined) continue;
    if (inquiry.several.has(key)) {
      values.set(key, [...new Set([values.get(key) ?? [], scalars].flat())]);
    } else if (!values.has(key) && (stated.get(key)?.includes(field) ?? true)) {
      values.set(key, field.view === 'list' ? scalars : first);
    }
  }
  const assumed = [...state.decided].flatMap(([fact, holds]) =>
    fact.type === 'opaque' ? [[fact.key, holds] as const] : [],
  );
  return { values, assumed: new Map(assumed), anyApplication, several: inquiry.several };
}

/** Leaves out what makes no difference. */
function trim(
  request: Request,
  { stated, several, question }: Inquiry,
  replays: (request: Request) => boolean,
): Request {
  const kept = new Set([keyOfAttribute(ACTION), ...stated]);
  let { values } = request;
  const keepIfEnough = (fewer: Request['values']): void => {
    const smaller = { ...request, values: fewer };
    if (fitsAll(question, smaller) && replays(smaller)) values = fewer;
  };
  for (const key of [...values.keys()].reverse().filter((one) => !kept.has(one))) {
    keepIfEnough(new Map([...values].filter(([other]) => other !== key)));
  }
  for (const key of several) {
    const own = (): Scalar[] => [values.get(key) ?? []].flat();
    for (const value of own()) {
      if (own().length > 1) {
        keepIfEnough(
          new Map(values).set(
            key,
            own().filter((other) => other !== value),
          ),
        );
      }
    }
  }
  return { ...request, values };
}

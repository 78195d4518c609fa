// Reads the review's rows back from their words, as a reviewer would, to say whether a request fits one.
import { lineHolds, PLAIN } from './naive.js';

const VERBS = {
  'is at most': ['<='],
  'is at least': ['>='],
  'is below': ['<'],
  'is above': ['>'],
  'is not below': ['<', true],
  'is not above': ['>', true],
  'is not': ['in', true],
  is: ['in'],
  'starts with': ['startswith'],
  'ends with': ['endswith'],
  contains: ['contains'],
  'does not start with': ['startswith', true],
  'does not end with': ['endswith', true],
  'does not contain': ['contains', true],
};
const VERB = Object.keys(VERBS).join('|');
const OWNERS = { their: 'identity', "the request's": 'requestParams', "the asset's": 'asset' };

const namesIn = (words) => [...words.matchAll(/`([^`]*)`/g)].map(([, name]) => name);
const has = (request, attribute, names) => names.includes(request[attribute]?.[0]);

/** @param missing whether "is not" is taken to hold where there is no value */
function predicateHolds(left, words, request, missing) {
  const [, verb, operand] = new RegExp(`^(${VERB}) (.*)$`).exec(words);
  const [op, not] = VERBS[verb];
  const other = /^their `(.*)`$/.exec(operand);
  const right = other ? `identity.${other[1]}` : undefined;
  const values = other
    ? undefined
    : JSON.parse(`[${operand.replace(' or ', ', ').replace('one of an empty list', '')}]`);
  const line = { left, op: right && op === 'in' ? '==' : op, right, values, not };
  return lineHolds(line, request, { ...PLAIN, missing: verb === 'is not' ? missing : 'fails' });
}

function qualifierHolds(subject, words, request, missing) {
  if (words.includes("that identity's")) return true;
  const [, name, predicate] = /^whose `([^`]*)` (.*)$/.exec(words);
  return predicateHolds(`${subject}.${name}`, predicate, request, missing);
}

function nounFits(subject, words, request) {
  const [, head, rest] = /^(.*?)(?: (whose .*))?$/.exec(words);
  const isNamed = /^any/.test(head) || has(request, `${subject}.template`, namesIn(head));
  return (
    isNamed && (rest?.split(' and ') ?? []).every((one) => qualifierHolds(subject, one, request, 'holds'))
  );
}

function limitHolds(words, request, missing) {
  const [, outside, range] = /^from (outside )?(.*)$/.exec(words) ?? [];
  if (range) {
    return lineHolds(
      { left: 'env.sourceIp', op: 'within', values: [range.split(' ')[0]], not: Boolean(outside) },
      request,
      PLAIN,
    );
  }
  if (words.startsWith('in the application ')) return has(request, 'application.id', namesIn(words));
  if (words.startsWith('for ')) {
    return ['identity.template', 'asset.template', 'action.id'].some((name) =>
      has(request, name, namesIn(words)),
    );
  }
  const [, owner = "the asset's", name, predicate] = /^where (?:([^`]*) )?`([^`]*)` (.*)$/.exec(words);
  return predicateHolds(`${OWNERS[owner]}.${name}`, predicate, request, missing);
}

function whenHolds(words, request, missing = 'holds') {
  if (words.startsWith('acting with ')) return true;
  if (words.startsWith('except ')) return !whenHolds(words.slice('except '.length), request, 'fails');
  return words
    .split(', or ')
    .some((alternative) => alternative.split(' and ').every((limit) => limitHolds(limit, request, missing)));
}

/** @param row as the JSON report gives it */
export function fitsRow({ who, actions, on, when }, request) {
  return (
    (actions === undefined || has(request, 'action.id', namesIn(actions))) &&
    nounFits('asset', on, request) &&
    who.some((one) => nounFits('identity', one, request)) &&
    when.every((limit) => whenHolds(limit, request))
  );
}

// Parses what an expectation entry says about one attribute, such as `level: { min: 3 }` or `role: [nurse,
// doctor]`.
import { adviseOnUnknownName } from '../../base/typos.js';
import { compares } from '../../meaning/operators.js';
import type { Subject } from '../../meaning/policy.js';
import {
  isNumeral,
  parseRangeOrAddress,
  type RequestConstraint,
  type ConstraintTest,
} from '../decision/constraints.js';
import type { AttributeName } from '../decision/request.js';
import { ExpectationsSyntaxError, type YamlNode } from './yaml.js';

/** A name or value as the user typed it, with its offset in the file. */
export interface Word {
  text: string;
  offset: number;
}

/** One attribute's constraint in an entry, with the positions needed to report on it. */
export interface Statement extends RequestConstraint {
  offset: number;
  words: Word[];
  /** The user wrote `exactly:`, so the words are literal even if they look like a wildcard or a list. */
  isExact?: boolean;
}

type MapNode = Extract<YamlNode, { type: 'map' }>;
type StatementBody = Omit<Statement, 'subject' | 'name' | 'offset'>;

const RELATIONS = {
  min: '>=',
  max: '<=',
  above: '>',
  below: '<',
  startsWith: 'startswith',
  endsWith: 'endswith',
  sameAs: '==',
} as const;
/** A "form" is a key such as `min` or `startsWith`. Only forms in the same row may be used together. */
const COMBINABLE_FORMS = [
  ['min', 'max', 'above', 'below'],
  ['startsWith', 'endsWith'],
  ['sameAs'],
  ['includes'],
  ['absent'],
  ['exactly'],
];
const VALUE_FORMS = COMBINABLE_FORMS.flat();
/**
 * Every request has exactly one name for each template and for its application, so only these forms apply to
 * them.
 */
const NAME_FORMS = ['startsWith', 'endsWith', 'exactly'];

/**
 * Throws unless the node is a mapping and, if `keys` is given, has no other keys. `title` names the node in
 * errors.
 */
export function parseMap(node: YamlNode, title: string, keys?: readonly string[]): MapNode {
  if (node.type !== 'map') {
    throw new ExpectationsSyntaxError(
      `Expected ${title} to be a mapping, such as { ${keys?.[0] ?? 'template'}: … }.`,
      node.offset,
    );
  }
  for (const [key, { offset }] of node.members) {
    if (!keys || keys.includes(key)) continue;
    const advice = /^actions?$/.test(key)
      ? ' List actions under "allow" or "deny".'
      : adviseOnUnknownName(key, keys).advice;
    throw new ExpectationsSyntaxError(`"${key}" is not a key of ${title}.${advice}`, offset);
  }
  return node;
}

/** Parses one value, or a non-empty list of values. */
export function parseWords(node: YamlNode, title: string): Word[] {
  const items = node.type === 'list' ? node.items : [node];
  if (items.length === 0) {
    throw new ExpectationsSyntaxError(
      `The list for "${title}" is empty, so no request fits it. Give a value, or leave it out.`,
      node.offset,
    );
  }
  return items.map((item) => {
    if (item.type !== 'text') {
      throw new ExpectationsSyntaxError(
        `Expected "${title}" to be a value, or a list of values.`,
        item.offset,
      );
    }
    if (item.isEmpty) {
      throw new ExpectationsSyntaxError(
        `"${title}" has no value. Give one, or leave it out. A list of values goes in [ ].`,
        item.offset,
      );
    }
    return { text: item.text, offset: item.offset };
  });
}

export function parseStatement(
  attribute: AttributeName,
  node: YamlNode,
  offset: number,
  title = attribute.name,
): Statement {
  const isName = attribute.subject === 'application' || attribute.name === 'template';
  const formsForAttribute = isName ? NAME_FORMS : VALUE_FORMS;
  const forms = attribute.subject === 'env' ? [] : formsForAttribute;
  const outer = node.type === 'map' ? parseMap(node, `"${title}"`, ['not', ...forms]).members : undefined;
  const negatedNode = outer?.get('not')?.value;
  if (negatedNode && outer?.size !== 1) {
    throw new ExpectationsSyntaxError(
      '"not" stands alone. For the values outside a range, write { not: { min, max } }.',
      node.offset,
    );
  }
  const inner = negatedNode ?? node;
  const body =
    inner.type === 'map' && forms.length > 0
      ? parseForms(parseMap(inner, `"${title}"`, forms), title)
      : anyOf(parseWords(inner, title));
  const invalidAddress =
    attribute.subject === 'env' && body.words.find(({ text }) => !parseRangeOrAddress(text));
  if (invalidAddress) {
    throw new ExpectationsSyntaxError(
      `"${invalidAddress.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`,
      invalidAddress.offset,
    );
  }
  return { ...attribute, ...body, offset, negated: negatedNode !== undefined };
}

const anyOf = (words: Word[]): StatementBody => ({ texts: words.map(({ text }) => text), words });

function parseForms({ members, offset }: MapNode, title: string): StatementBody {
  const [first] = members;
  if (!first) {
    throw new ExpectationsSyntaxError(`"${title}" has no value. Give one, or leave it out.`, offset);
  }
  const [form, { value }] = first;
  const conflictingForm = [...members.keys()].find(
    (key) => !COMBINABLE_FORMS.some((group) => group.includes(form) && group.includes(key)),
  );
  if (conflictingForm !== undefined) {
    throw new ExpectationsSyntaxError(
      `"${form}" and "${conflictingForm}" cannot stand together. Keep one.`,
      offset,
    );
  }

  if (form === 'exactly') return { ...anyOf(parseWords(value, form)), isExact: true };
  if (form === 'includes') {
    const words = parseWords(value, form);
    return { includes: words.map(({ text }) => text), hasSeveral: true, words };
  }
  if (form === 'absent') {
    if (value.type === 'text' && value.text === 'true') return { isAbsent: true, words: [] };
    throw new ExpectationsSyntaxError(
      '"absent" takes only true. For an attribute with any value, write { not: { absent: true } }.',
      value.offset,
    );
  }

  const words: Word[] = [];
  const tests = [...members].map(([key, member]): ConstraintTest => {
    const relation = RELATIONS[key as keyof typeof RELATIONS];
    const [word] = member.value.type === 'text' ? parseWords(member.value, key) : [];
    if (!word) {
      throw new ExpectationsSyntaxError(
        `Expected "${key}" to be one value. For several, write an entry for each.`,
        member.value.offset,
      );
    }
    if (!compares(relation, 'texts')) return { relation, operand: parseOperand(key, word) };
    if (word.text === '') {
      throw new ExpectationsSyntaxError(
        `"${key}" is empty, so every text fits. Give a text, or leave it out.`,
        word.offset,
      );
    }
    words.push(word);
    return { relation, operand: word.text };
  });
  const [min, max] = ['>=', '<='].map(
    (relation) => tests.find((test) => test.relation === relation)?.operand,
  );
  if (typeof min === 'number' && typeof max === 'number' && min > max) {
    throw new ExpectationsSyntaxError('"min" is above "max", so no request fits. Swap them.', offset);
  }
  return { tests, words };
}

/** Parses a reference to an attribute, such as `identity.branch`. Returns undefined for any other text. */
export function parseReference(text: string): AttributeName | undefined {
  const [, subject, name] = /^(identity|asset|requestParams)\.(.+)$/s.exec(text) ?? [];
  return name === undefined ? undefined : { subject: subject as Subject, name };
}

function parseOperand(form: string, { text, offset }: Word): ConstraintTest['operand'] {
  const takesReference = form !== 'min' && form !== 'max';
  const reference = takesReference ? parseReference(text) : undefined;
  if (reference?.name === 'template' && reference.subject !== 'requestParams') {
    throw new ExpectationsSyntaxError(
      `"${text}" is no attribute, so "${form}" cannot take it. Name the template.`,
      offset,
    );
  }
  if (reference) return reference;
  if (form !== 'sameAs' && isNumeral(text)) return Number(text);
  const number = 'a number, with a point for decimals and no other separator';
  const attribute = 'an attribute of identity, asset or requestParams, such as identity.branch';
  const expected = takesReference ? `${number}, or ${attribute}` : number;
  throw new ExpectationsSyntaxError(
    `Expected "${form}" to be ${form === 'sameAs' ? attribute : expected}.`,
    offset,
  );
}

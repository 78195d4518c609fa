// Reads what an entry says of one attribute.
import { adviceOn } from '../../base/typos.js';
import { compares } from '../../meaning/operators.js';
import type { Subject } from '../../meaning/policy.js';
import { isNumeral, rangeOf, type Given, type GivenTest } from '../decision/given.js';
import type { AttributeName } from '../decision/request.js';
import { Refusal, type YamlNode } from './yaml.js';

/** A name or value as it was written, and where. */
export interface Word {
  text: string;
  offset: number;
}

export interface Statement extends Given {
  offset: number;
  words: Word[];
  /** Its words are meant as they stand, whatever else they look like. */
  isExact?: boolean;
}

type MapNode = Extract<YamlNode, { type: 'map' }>;
type Meaning = Omit<Statement, 'subject' | 'name' | 'offset'>;

const RELATIONS = {
  min: '>=',
  max: '<=',
  above: '>',
  below: '<',
  startsWith: 'startswith',
  endsWith: 'endswith',
  sameAs: '==',
} as const;
/** Forms of one group may stand together. */
const GROUPS = [
  ['min', 'max', 'above', 'below'],
  ['startsWith', 'endsWith'],
  ['sameAs'],
  ['includes'],
  ['absent'],
  ['exactly'],
];
const VALUE_FORMS = GROUPS.flat();
/** A template and an application are one name, which every request has. */
const FORMS_OF_NAMES = ['startsWith', 'endsWith', 'exactly'];

export function mapOf(node: YamlNode, title: string, keys?: readonly string[]): MapNode {
  if (node.type !== 'map') {
    throw new Refusal(
      `Expected ${title} to be a mapping, such as { ${keys?.[0] ?? 'template'}: … }.`,
      node.offset,
    );
  }
  for (const [key, { offset }] of node.members) {
    if (!keys || keys.includes(key)) continue;
    const advice = /^actions?$/.test(key)
      ? ' List actions under "allow" or "deny".'
      : adviceOn(key, keys).advice;
    throw new Refusal(`"${key}" is not a key of ${title}.${advice}`, offset);
  }
  return node;
}

export function wordsOf(node: YamlNode, title: string): Word[] {
  const items = node.type === 'list' ? node.items : [node];
  if (items.length === 0) {
    throw new Refusal(
      `The list for "${title}" is empty, so no request fits it. Give a value, or leave it out.`,
      node.offset,
    );
  }
  return items.map((item) => {
    if (item.type !== 'text') {
      throw new Refusal(`Expected "${title}" to be a value, or a list of values.`, item.offset);
    }
    if (item.isEmpty) {
      throw new Refusal(
        `"${title}" has no value. Give one, or leave it out. A list of values goes in [ ].`,
        item.offset,
      );
    }
    return { text: item.text, offset: item.offset };
  });
}

export function statementOf(
  about: AttributeName,
  node: YamlNode,
  offset: number,
  title = about.name,
): Statement {
  const isName = about.subject === 'application' || about.name === 'template';
  const general = isName ? FORMS_OF_NAMES : VALUE_FORMS;
  const forms = about.subject === 'env' ? [] : general;
  const outer = node.type === 'map' ? mapOf(node, `"${title}"`, ['not', ...forms]).members : undefined;
  const denied = outer?.get('not')?.value;
  if (denied && outer?.size !== 1) {
    throw new Refusal(
      '"not" stands alone. For the values outside a range, write { not: { min, max } }.',
      node.offset,
    );
  }
  const inner = denied ?? node;
  const meaning =
    inner.type === 'map' && forms.length > 0
      ? meaningOfForms(mapOf(inner, `"${title}"`, forms), title)
      : anyOf(wordsOf(inner, title));
  const wrong = about.subject === 'env' && meaning.words.find(({ text }) => !rangeOf(text));
  if (wrong) {
    throw new Refusal(
      `"${wrong.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`,
      wrong.offset,
    );
  }
  return { ...about, ...meaning, offset, negated: denied !== undefined };
}

const anyOf = (words: Word[]): Meaning => ({ texts: words.map(({ text }) => text), words });

function meaningOfForms({ members, offset }: MapNode, title: string): Meaning {
  const [first] = members;
  if (!first) throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, offset);
  const [form, { value }] = first;
  const stranger = [...members.keys()].find(
    (key) => !GROUPS.some((group) => group.includes(form) && group.includes(key)),
  );
  if (stranger !== undefined) {
    throw new Refusal(`"${form}" and "${stranger}" cannot stand together. Keep one.`, offset);
  }

  if (form === 'exactly') return { ...anyOf(wordsOf(value, form)), isExact: true };
  if (form === 'includes') {
    const words = wordsOf(value, form);
    return { includes: words.map(({ text }) => text), hasSeveral: true, words };
  }
  if (form === 'absent') {
    if (value.type === 'text' && value.text === 'true') return { isAbsent: true, words: [] };
    throw new Refusal(
      '"absent" takes only true. For an attribute with any value, write { not: { absent: true } }.',
      value.offset,
    );
  }

  const words: Word[] = [];
  const tests = [...members].map(([key, member]): GivenTest => {
    const relation = RELATIONS[key as keyof typeof RELATIONS];
    const [word] = member.value.type === 'text' ? wordsOf(member.value, key) : [];
    if (!word) {
      throw new Refusal(
        `Expected "${key}" to be one value. For several, write an entry for each.`,
        member.value.offset,
      );
    }
    if (!compares(relation, 'texts')) return { relation, operand: operandOf(key, word) };
    if (word.text === '') {
      throw new Refusal(`"${key}" is empty, so every text fits. Give a text, or leave it out.`, word.offset);
    }
    words.push(word);
    return { relation, operand: word.text };
  });
  const [min, max] = ['>=', '<='].map(
    (relation) => tests.find((test) => test.relation === relation)?.operand,
  );
  if (typeof min === 'number' && typeof max === 'number' && min > max) {
    throw new Refusal('"min" is above "max", so no request fits. Swap them.', offset);
  }
  return { tests, words };
}

/** `identity.branch` as an attribute. */
export function referenceIn(text: string): AttributeName | undefined {
  const [, subject, name] = /^(identity|asset|requestParams)\.(.+)$/s.exec(text) ?? [];
  return name === undefined ? undefined : { subject: subject as Subject, name };
}

function operandOf(form: string, { text, offset }: Word): GivenTest['operand'] {
  const takesReference = form !== 'min' && form !== 'max';
  const reference = takesReference ? referenceIn(text) : undefined;
  if (reference?.name === 'template' && reference.subject !== 'requestParams') {
    throw new Refusal(`"${text}" is no attribute, so "${form}" cannot take it. Name the template.`, offset);
  }
  if (reference) return reference;
  if (form !== 'sameAs' && isNumeral(text)) return Number(text);
  const number = 'a number, with a point for decimals and no other separator';
  const attribute = 'an attribute of identity, asset or requestParams, such as identity.branch';
  const either = takesReference ? `${number}, or ${attribute}` : number;
  throw new Refusal(`Expected "${form}" to be ${form === 'sameAs' ? attribute : either}.`, offset);
}

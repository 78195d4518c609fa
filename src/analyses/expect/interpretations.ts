// Lists what else the user may have meant by a word in an expectation entry.
//
// Words are taken literally. So `role: "*"` describes people whose role is an asterisk, and a `deny` about
// them holds almost trivially. The user probably meant "any role". check.ts tries each interpretation from
// this file, and reports the entry as undecided if it would fail under one.
import { cached, groupBy } from '../../base/collections.js';
import type { Relation } from '../../meaning/operators.js';
import { isNumeral, type RequestConstraint, type ConstraintTest } from '../decision/constraints.js';
import { parseReference } from './values.js';

export interface Interpretation {
  /** The constraint that the word would stand for. Absent if the word would mean "any value". */
  meaning?: Omit<RequestConstraint, 'subject' | 'name'>;
  /** A short noun phrase for the interpretation, such as "a range of numbers". */
  description: string;
  /** How to write this meaning in the file. Absent if the user should leave the attribute out. */
  suggestedYaml?: string;
}

const ANYTHING: Interpretation = { description: 'any value' };
const ABSENT: Interpretation = {
  meaning: { isAbsent: true },
  description: 'no value',
  suggestedYaml: '{ absent: true }',
};
const EVERY = /^(all|any|every)( ?(one|body|thing|where|actions?|values?))?$|^\.{3}$|^_$/i;
const BLANK = /^(|~|null)$/i;
const NOTHING = /^(-|nil|none|nothing|empty|missing|absent|undefined|n\/a)$/i;
/**
 * "not-started" and "non-executive" are ordinary values, so "not" counts as a negation only before a space.
 */
const NEGATION =
  /^(?:!=?|<>|≠|~|(?:not|except|(?:all|any\w*|every\w*) (?:but|except)|other than):?\s)\s*(.+)$/is;
const WILDCARD = /\.[*+]|[*?%]|^\^|\$$/;
const BOOLEAN_SPELLINGS = [/^(true|yes|on|y|1)$/i, /^(false|no|off|n|0)$/i];
const BOUNDS: Record<string, [Relation, string]> = {
  '>': ['>', 'above'],
  '>=': ['>=', 'min'],
  '<': ['<', 'below'],
  '<=': ['<=', 'max'],
};

const toYamlScalar = (text: string): string =>
  /^\w([\w ./-]*\w)?$/.test(text) ? text : JSON.stringify(text);
export const toYamlList = (texts: readonly string[]): string =>
  texts.length === 1 ? toYamlScalar(texts[0] ?? '') : `[${texts.map(toYamlScalar).join(', ')}]`;

/** Removes zero-width characters, and any spaces, quotes and brackets around the text. */
const stripDecoration = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[\s"'“”‘’`[(]+|[\s"'“”‘’`\])]+$/g, '');

/**
 * Gives the same result for texts that differ only in letter case, spacing or thousands separators, such as
 * `1,000` and `1000`. `1.10` and `1.1` stay different, as they may be version numbers.
 */
function normalise(text: string): string {
  const plain = stripDecoration(text).replace(/\s+/g, ' ').toLowerCase();
  const digits = plain.replace(/(?<=\d)[,_ '](?=\d{3}(\D|$))/g, '');
  return isNumeral(digits) ? digits : plain;
}

/** @param known the values that the policies and the exports give this attribute */
export function otherInterpretations(word: string, known: ReadonlySet<string>): Interpretation[] {
  const text = stripDecoration(word);
  if (EVERY.test(text)) return [ANYTHING];
  if (BLANK.test(text)) return [ABSENT, ANYTHING];
  if (NOTHING.test(text)) return [ABSENT, ...asOtherSpelling(word, known)];
  return [
    ...asOtherSpelling(word, known),
    ...asList(text, known),
    ...asReference(text),
    ...asBounds(text),
    ...asNegation(text),
    ...asPattern(text),
  ];
}

/** An attribute may have thousands of known values, so each set of them is normalised only once. */
const spellingsByKnown = new WeakMap<ReadonlySet<string>, Map<string, string[]>>();

function asOtherSpelling(word: string, known: ReadonlySet<string>): Interpretation[] {
  const normalised = normalise(word);
  const booleanSpelling = BOOLEAN_SPELLINGS.find((pattern) => pattern.test(normalised));
  const spellings = cached(spellingsByKnown, known, () => groupBy(known, normalise)).get(normalised) ?? [];
  const similar = booleanSpelling
    ? [...known].filter(
        (value) => spellings.includes(value) || (booleanSpelling.test(value) && !isNumeral(value)),
      )
    : spellings;
  const texts = similar.length > 0 ? similar : [isNumeral(normalised) ? normalised : stripDecoration(word)];
  return texts
    .filter((text) => text !== word)
    .map((text) => ({
      meaning: { texts: [text] },
      description: `"${text}"`,
      suggestedYaml: toYamlScalar(text),
    }));
}

function asList(text: string, known: ReadonlySet<string>): Interpretation[] {
  const splitBy = (separator: RegExp): string[] => text.split(separator).map(stripDecoration).filter(Boolean);
  const byPunctuation = splitBy(/[,;|&+\n]|\s(?:or|and)\s/i);
  // Many real values contain a space or a slash. Split on those only if every part is a known value.
  const bySpaceOrSlash = splitBy(/[\s/]/);
  const texts =
    bySpaceOrSlash.length > byPunctuation.length && bySpaceOrSlash.every((part) => known.has(part))
      ? bySpaceOrSlash
      : byPunctuation;
  if (texts.length === 0 || texts[0] === text) return [];
  return [{ meaning: { texts }, description: 'any of these', suggestedYaml: toYamlList(texts) }];
}

function asReference(text: string): Interpretation[] {
  const name = text.replace(/^[${\s]+|[}\s]+$/g, '');
  const operand = parseReference(name);
  return operand
    ? [
        {
          meaning: { tests: [{ relation: '==', operand }] },
          description: 'that attribute',
          suggestedYaml: `{ sameAs: ${name} }`,
        },
      ]
    : [];
}

function asBounds(text: string): Interpretation[] {
  const [, low, high] = /^(\d[\d.]*?)\s*(?:\.\.+|[-–]|to)\s*(\d[\d.]*)$/.exec(text) ?? [];
  const [, sign = '', limit = ''] = /^([<>]=?)\s*(.+)$/.exec(text.replace(/^(\d[\d.]*)\+$/, '>=$1')) ?? [];
  const pairs =
    low !== undefined && high !== undefined
      ? [
          ['>=', low],
          ['<=', high],
        ]
      : [[sign, limit]];
  const bounds = pairs.flatMap(([symbol = '', value = '']) => {
    const operand = isNumeral(value) ? Number(value) : parseReference(value);
    const bound = BOUNDS[symbol];
    return bound && operand !== undefined
      ? { relation: bound[0], operand, form: `${bound[1]}: ${value}` }
      : [];
  });
  if (bounds.length === 0) return [];
  return [
    {
      meaning: { tests: bounds },
      description: 'a range of numbers',
      suggestedYaml: `{ ${bounds.map(({ form }) => form).join(', ')} }`,
    },
  ];
}

function asNegation(text: string): Interpretation[] {
  const rest = NEGATION.exec(text)?.[1];
  if (rest === undefined) return [];
  const texts = rest.split(',').map(stripDecoration);
  return [
    {
      meaning: { texts, negated: true },
      description: 'any other value',
      suggestedYaml: `{ not: ${toYamlList(texts)} }`,
    },
  ];
}

function asPattern(text: string): Interpretation[] {
  if (!WILDCARD.test(text)) return [];
  const pieces = text.replace(/^\^|\$$/g, '').split(/\.[*+]|[*?%]/);
  const [start = ''] = pieces;
  const end = pieces.length > 1 ? (pieces.at(-1) ?? '') : '';
  const forms = [
    start && `startsWith: ${toYamlScalar(start)}`,
    end && `endsWith: ${toYamlScalar(end)}`,
  ].filter(Boolean);
  const tests: ConstraintTest[] = [
    { relation: 'startswith', operand: start },
    { relation: 'endswith', operand: end },
    ...pieces.slice(1, -1).map((operand): ConstraintTest => ({ relation: 'contains', operand })),
  ];
  if (pieces.join('') === '') return [ANYTHING];
  return [
    {
      meaning: { tests: tests.filter(({ operand }) => operand !== '') },
      description: 'a pattern',
      suggestedYaml: forms.length > 0 ? `{ ${forms.join(', ')} }` : 'a list of the values',
    },
  ];
}

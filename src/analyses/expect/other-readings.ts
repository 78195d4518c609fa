// An entry's words are taken as they stand, and a `deny` holds when no request fits it. So a word that was meant as
// a wildcard, a list or the like would read as a proof. This lists what else a word may be meant as.
import type { Relation } from '../../meaning/operators.js';
import { isNumeral, type Given, type GivenTest } from '../decision/given.js';
import { referenceIn } from './values.js';

export interface OtherReading {
  /** What the statement would then say. Nothing where it would fit anything. */
  meaning?: Omit<Given, 'subject' | 'name'>;
  /** It follows "If you mean". */
  intent: string;
  /** How to write that. Nothing where the statement is to be left out. */
  spelling?: string;
}

const ANYTHING: OtherReading = { intent: 'any value' };
const ABSENT: OtherReading = {
  meaning: { isAbsent: true },
  intent: 'no value',
  spelling: '{ absent: true }',
};
const EVERY = /^(all|any|every)( ?(one|body|thing|where|actions?|values?))?$|^\.{3}$|^_$/i;
const BLANK = /^(|~|null)$/i;
const NOTHING = /^(-|nil|none|nothing|empty|missing|absent|undefined|n\/a)$/i;
/** "not-started" and "non-executive" are ordinary values, so a word negates only where a space follows it. */
const NEGATION =
  /^(?:!=?|<>|≠|~|(?:not|except|(?:all|any\w*|every\w*) (?:but|except)|other than):?\s)\s*(.+)$/is;
const WILDCARD = /\.[*+]|[*?%]|^\^|\$$/;
const FLAGS = [/^(true|yes|on|y|1)$/i, /^(false|no|off|n|0)$/i];
const BOUNDS: Record<string, [Relation, string]> = {
  '>': ['>', 'above'],
  '>=': ['>=', 'min'],
  '<': ['<', 'below'],
  '<=': ['<=', 'max'],
};

const written = (text: string): string => (/^\w([\w ./-]*\w)?$/.test(text) ? text : JSON.stringify(text));
const writtenList = (texts: readonly string[]): string =>
  texts.length === 1 ? written(texts[0] ?? '') : `[${texts.map(written).join(', ')}]`;

/** Without what a reader does not see or does not count: spaces, quotes, brackets, and marks without width. */
const bare = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^[\s"'“”‘’`[(]+|[\s"'“”‘’`\])]+$/g, '');

/** Equal for two spellings of one thing. As text, `1.10` and `1.1` are two things, but `1,000` is `1000`. */
function loosely(text: string): string {
  const plain = bare(text).replace(/\s+/g, ' ').toLowerCase();
  const digits = plain.replace(/(?<=\d)[,_ '](?=\d{3}(\D|$))/g, '');
  return isNumeral(digits) ? digits : plain;
}

/** @param known the values that the policies and the exports give this attribute */
export function otherReadingsOf(word: string, known: ReadonlySet<string>): OtherReading[] {
  const text = bare(word);
  if (EVERY.test(text)) return [ANYTHING];
  if (BLANK.test(text)) return [ABSENT, ANYTHING];
  if (NOTHING.test(text)) return [ABSENT, ...asSpelling(word, known)];
  return [
    ...asSpelling(word, known),
    ...asList(text, known),
    ...asReference(text),
    ...asBounds(text),
    ...asNegation(text),
    ...asPattern(text),
  ];
}

function asSpelling(word: string, known: ReadonlySet<string>): OtherReading[] {
  const loose = loosely(word);
  const flag = FLAGS.find((one) => one.test(loose));
  const alike = [...known].filter(
    (value) => loosely(value) === loose || (flag?.test(value) && !isNumeral(value)),
  );
  const texts = alike.length > 0 ? alike : [isNumeral(loose) ? loose : bare(word)];
  return texts
    .filter((text) => text !== word)
    .map((text) => ({ meaning: { texts: [text] }, intent: `"${text}"`, spelling: written(text) }));
}

function asList(text: string, known: ReadonlySet<string>): OtherReading[] {
  const partsBy = (separator: RegExp): string[] => text.split(separator).map(bare).filter(Boolean);
  const marked = partsBy(/[,;|&+\n]|\s(?:or|and)\s/i);
  // Many real values have a space or a slash, so those part only what is known to be several values.
  const spaced = partsBy(/[\s/]/);
  const texts = spaced.length > marked.length && spaced.every((part) => known.has(part)) ? spaced : marked;
  if (texts.length === 0 || texts[0] === text) return [];
  return [{ meaning: { texts }, intent: 'any of these', spelling: writtenList(texts) }];
}

function asReference(text: string): OtherReading[] {
  const name = text.replace(/^[${\s]+|[}\s]+$/g, '');
  const operand = referenceIn(name);
  return operand
    ? [
        {
          meaning: { tests: [{ relation: '==', operand }] },
          intent: 'that attribute',
          spelling: `{ sameAs: ${name} }`,
        },
      ]
    : [];
}

function asBounds(text: string): OtherReading[] {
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
    const operand = isNumeral(value) ? Number(value) : referenceIn(value);
    const bound = BOUNDS[symbol];
    return bound && operand !== undefined
      ? { relation: bound[0], operand, form: `${bound[1]}: ${value}` }
      : [];
  });
  if (bounds.length === 0) return [];
  return [
    {
      meaning: { tests: bounds },
      intent: 'a range of numbers',
      spelling: `{ ${bounds.map(({ form }) => form).join(', ')} }`,
    },
  ];
}

function asNegation(text: string): OtherReading[] {
  const rest = NEGATION.exec(text)?.[1];
  if (rest === undefined) return [];
  const texts = rest.split(',').map(bare);
  return [
    {
      meaning: { texts, negated: true },
      intent: 'any other value',
      spelling: `{ not: ${writtenList(texts)} }`,
    },
  ];
}

function asPattern(text: string): OtherReading[] {
  if (!WILDCARD.test(text)) return [];
  const pieces = text.replace(/^\^|\$$/g, '').split(/\.[*+]|[*?%]/);
  const [start = ''] = pieces;
  const end = pieces.length > 1 ? (pieces.at(-1) ?? '') : '';
  const forms = [start && `startsWith: ${written(start)}`, end && `endsWith: ${written(end)}`].filter(
    Boolean,
  );
  const tests: GivenTest[] = [
    { relation: 'startswith', operand: start },
    { relation: 'endswith', operand: end },
    ...pieces.slice(1, -1).map((operand): GivenTest => ({ relation: 'contains', operand })),
  ];
  if (pieces.join('') === '') return [ANYTHING];
  return [
    {
      meaning: { tests: tests.filter(({ operand }) => operand !== '') },
      intent: 'a pattern',
      spelling: forms.length > 0 ? `{ ${forms.join(', ')} }` : 'a list of the values',
    },
  ];
}

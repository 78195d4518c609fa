// Rules and requests in words, for a reader who knows no Rego. Names and values stay as they are written.
import type { Example } from '../../base/model.js';
import { joined } from '../../base/words.js';
import { OPERATORS } from '../operators.js';
import {
  isAboutAction,
  isTemplate,
  valuesAllowedBy,
  type Attribute,
  type Comparison,
  type Line,
  type Subject,
} from '../policy.js';
import { formatAddress, parseRange } from '../ranges.js';
import { MADE_UP, type Scalar } from './request.js';

const OWNERS: Record<Subject, string> = {
  identity: 'their ',
  asset: "the asset's ",
  requestParams: "the request's ",
  action: 'the action ',
  env: 'the ',
};

/** Not escaped, so that a secret in it is still found and redacted. */
function shown(value: Scalar | Scalar[]): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  return typeof value === 'string' ? `"${value}"` : String(value);
}

export const quotedLine = ({ text }: Pick<Line, 'text'>): string => `“${text.replace(/\s*\n\s*/g, ' ')}”`;

const nameOf = ({ subject, name }: Attribute): string =>
  subject === 'action' ? 'the action' : OWNERS[subject] + name;

/** "is at most their approvalLimit" */
function predicate({ operator, negated, other, values }: Comparison): string {
  const operand = other
    ? nameOf(other)
    : joined(
        values.map(({ value }) => shown(value)),
        'or',
      ) || 'one of an empty list';
  return `${OPERATORS[operator].words[negated ? 1 : 0]} ${operand}`;
}

const isOwn = ({ attribute, operator, negated, other }: Comparison): boolean =>
  attribute.subject === 'asset' &&
  operator === '==' &&
  !negated &&
  other?.subject === 'identity' &&
  other.name === attribute.name;

const namesIn = (line: Line): string[] | undefined =>
  valuesAllowedBy(line)?.map(({ value }) => String(value));

/** With host bits set, what it really covers is what counts. */
function placeOf({ operator, negated, values }: Comparison): string {
  const places = values.map(({ value }) => {
    const range = parseRange(String(value));
    return range?.hasHostBits
      ? `${String(value)} (${formatAddress(range.first)} to ${formatAddress(range.last)})`
      : String(value);
  });
  return `from ${negated === (operator === '!=') ? '' : 'outside '}${joined(places, 'or')}`;
}

/** One line as it follows "only": "where the amount is at most their approvalLimit". */
export function limitOf(line: Line): string {
  if (line.type === 'opaque') return `where ${quotedLine(line)} holds (not understood)`;
  const { attribute } = line;
  const names = namesIn(line);
  if (attribute.subject === 'env') return placeOf(line);
  if (names?.length && (isTemplate(attribute) || attribute.subject === 'action')) {
    return `for ${joined(names, 'and')}`;
  }
  if (isOwn(line)) return `for those of their own ${attribute.name}`;
  return `where ${attribute.subject === 'asset' && !isTemplate(attribute) ? `the ${attribute.name}` : nameOf(attribute)} ${predicate(line)}`;
}

/** The lines about one subject, as a noun with its relative clauses. */
function nounOf(subject: 'identity' | 'asset', lines: readonly Comparison[], isBan: boolean): string {
  const templateLines = lines.filter((line) => isTemplate(line.attribute) && namesIn(line)?.length);
  const templates = commonNames(templateLines);
  const rest = lines.filter((line) => !templates?.length || !templateLines.includes(line));
  const own = rest.filter(isOwn).map(({ attribute }) => attribute.name);
  const clauses = rest
    .filter((line) => !isOwn(line))
    .map((line) => `whose ${line.attribute.name} ${predicate(line)}`);
  const wholeBan = subject === 'asset' ? 'any ' : '';
  const whole = isBan ? wholeBan : 'all ';
  const unnamed = subject === 'identity' ? 'anyone' : 'any asset';
  const noun = templates?.length ? (rest.length > 0 ? '' : whole) + joined(templates, 'and') : unnamed;
  return [noun, own.length > 0 && `of their own ${joined(own, 'and')}`, clauses.join(' and ')]
    .filter(Boolean)
    .join(' ');
}

/** The names that every one of these lines allows. */
function commonNames(lines: readonly Line[]): string[] | undefined {
  const [first, ...others] = lines.map((line) => namesIn(line) ?? []);
  return first && [...new Set(first)].filter((name) => others.every((names) => names.includes(name)));
}

/** Who may do what, to which assets, and when, where all these lines hold. */
export interface Phrases {
  who: string;
  /** With its object: "Approve and View Loans of their own branch". */
  does: string;
  /** Each starts with a comma. Empty where there is none. */
  when: string;
}

/** @param conjunction between actions: one can do this and that, but cannot do this or that */
export function phrasesOf(
  all: readonly Line[],
  applications: readonly string[] | undefined,
  conjunction: 'and' | 'or',
): Phrases {
  const lines = [...new Map(all.map((line) => [line.key, line])).values()];
  const about = (subject: Subject): Comparison[] =>
    lines.filter(
      (line): line is Comparison => line.type === 'comparison' && line.attribute.subject === subject,
    );
  const identity = about('identity');
  const asset = about('asset');
  const listing = lines.filter((line) => isAboutAction(line) && namesIn(line));
  const actions = commonNames(listing)?.sort();
  const said = new Set([...identity, ...asset, ...(actions?.length ? listing : [])]);
  const rest = lines.filter((line) => !said.has(line)).map(limitOf);
  if (applications) rest.push(`in the application ${joined(applications, 'or')}`);
  return {
    who: nounOf('identity', identity, conjunction === 'or'),
    does: `${actions?.length ? joined(actions, conjunction) : 'do anything to'} ${nounOf('asset', asset, conjunction === 'or')}`,
    when: rest.map((limit) => `, ${limit}`).join(''),
  };
}

/** Only our own words are capitalised: a template's name keeps its spelling. */
export function sentenceOf({ who, does, when }: Phrases, modal: string): string {
  return `${who.replace(/^a(?=ll |nyone\b)/, 'A')} ${modal} ${does}${when}`;
}

/** "an employee with title "teller" can now View a loan with amount 5001, from 192.0.2.1" */
export function exampleInWords(
  { identity, asset, action, application, sourceIp, requestParams = {} }: Example,
  modal: string,
): string {
  const withValues = (values: Example['identity']): string => {
    const pairs = Object.entries(values).map(([name, value]) => `${name} ${shown(value)}`);
    return pairs.length === 0 ? '' : ` with ${joined(pairs, 'and')}`;
  };
  const one = ({ template, ...values }: Example['identity'], noun: string): string =>
    oneOf(template, noun) + withValues(values);
  const doing = action === undefined || action === MADE_UP ? 'take another action on' : action;
  const circumstances = [
    sourceIp && `from ${sourceIp}`,
    application && `in the application ${application}`,
    Object.keys(requestParams).length > 0 && `in a request${withValues(requestParams)}`,
  ];
  return [
    `${one(identity, 'identity')} ${modal} ${doing} ${one(asset, 'asset')}`,
    ...circumstances.filter(Boolean),
  ].join(', ');
}

/** "a loan" for Loans. A name that is not a plain English plural is left as it is. */
function oneOf(template: Scalar | Scalar[] | undefined, noun: string): string {
  if (template === undefined) return noun === 'identity' ? 'someone' : 'an asset';
  if (template === MADE_UP) return `an ${noun} of another template`;
  const name = String(template);
  if (!/^[A-Z][a-z]+([^aeiosuwx]|[^hisxz]e|[^e]ie)s$/.test(name)) return `an ${noun} of ${name}`;
  const singular = name.toLowerCase().replace(/ies$/, 'y').replace(/s$/, '');
  return `${/^([aeio]|u(?![sn]i|se))/.test(singular) ? 'an' : 'a'} ${singular}`;
}

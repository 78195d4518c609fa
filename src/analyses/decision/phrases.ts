// Lines and requests in words, for a reader who knows no Rego. Names and values stay as they are written.
import type { Example } from '../../base/model/access.js';
import { listOf, named, say, type Phrase } from '../../base/phrase.js';
import { OPERATORS } from '../../meaning/operators.js';
import {
  isTemplate,
  valuesAllowedBy,
  type Attribute,
  type Comparison,
  type Line,
  type Subject,
} from '../../meaning/policy.js';
import { formatAddress, parseRange } from '../../meaning/ranges.js';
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

export const namesListed = (names: readonly string[], conjunction: 'and' | 'or'): Phrase =>
  listOf(names.map(named), conjunction);

export const inApplications = (ids: readonly string[]): Phrase =>
  say`in the application ${namesListed(ids, 'or')}`;

/** @param their what to call the identity's attributes */
function attributeInWords({ subject, name }: Attribute, their: string): Phrase {
  if (subject === 'action') return 'the action';
  return [subject === 'identity' ? their : OWNERS[subject], named(name)];
}

/** "is at most their `approvalLimit`" */
function predicate({ operator, negated, other, values }: Comparison, their: string): Phrase {
  const constants =
    values.length > 0
      ? listOf(
          values.map(({ value }) => shown(value)),
          'or',
        )
      : 'one of an empty list';
  return say`${OPERATORS[operator].words[negated ? 1 : 0]} ${other ? attributeInWords(other, their) : constants}`;
}

export const namesAllowedBy = (line: Line): string[] | undefined =>
  valuesAllowedBy(line)?.map(({ value }) => String(value));

/** The identity or the asset that a line describes, if it reads well after "whose". */
export function ownerOf(line: Line): Subject | undefined {
  if (line.type === 'opaque') return undefined;
  return line.operator === 'has' && line.other?.subject === 'asset' ? 'asset' : line.attribute.subject;
}

function isOwn({ attribute, operator, negated, other }: Comparison): boolean {
  return (
    attribute.subject === 'asset' &&
    other?.subject === 'identity' &&
    other.name === attribute.name &&
    operator === '==' &&
    !negated
  );
}

/** One line as it follows its owner: "whose `amount` is at most their `approvalLimit`". */
export function qualifierOf(line: Comparison, their = OWNERS.identity): Phrase {
  const { attribute, operator, negated, other } = line;
  if (operator === 'has' && other?.subject === 'asset') {
    return say`whose ${named(other.name)} is ${negated ? 'not ' : ''}among ${attributeInWords(attribute, their)}`;
  }
  if (isOwn(line)) return say`of ${their}own ${named(attribute.name)}`;
  return say`whose ${named(attribute.name)} ${predicate(line, their)}`;
}

/** With host bits set, what it really covers is what counts. */
function addressesOf({ operator, negated, values }: Comparison): Phrase {
  const places = values.map(({ value }) => {
    const range = parseRange(String(value));
    return range?.hasHostBits
      ? `${String(value)} (${formatAddress(range.first)} to ${formatAddress(range.last)})`
      : String(value);
  });
  return say`from ${negated === (operator === '!=') ? '' : 'outside '}${places.length > 0 ? listOf(places, 'or') : 'nowhere'}`;
}

/** One line as it follows "only": "where `amount` is at most their `approvalLimit`". */
export function limitOf(line: Line, their = OWNERS.identity): Phrase {
  if (line.type === 'opaque') return `where ${quotedLine(line)} holds (not understood)`;
  const { attribute } = line;
  if (attribute.subject === 'env') return addressesOf(line);
  const names = isTemplate(attribute) || attribute.subject === 'action' ? namesAllowedBy(line) : undefined;
  if (names?.length) return say`for ${namesListed(names, 'or')}`;
  if (isOwn(line)) return say`for those ${qualifierOf(line, their)}`;
  const isPlain = attribute.subject === 'asset' && !isTemplate(attribute);
  return say`where ${isPlain ? named(attribute.name) : attributeInWords(attribute, their)} ${predicate(line, their)}`;
}

/** "one of `Employees` with `title` "teller" can now `View` one of `Loans` with `amount` 5001, from 192.0.2.1" */
export function exampleInWords(
  { identity, asset, action, application, sourceIp, requestParams = {} }: Example,
  modal: string,
): Phrase {
  const withValues = (values: Example['identity']): Phrase => {
    const pairs = Object.entries(values).map(([name, value]) => say`${named(name)} ${shown(value)}`);
    return pairs.length === 0 ? '' : say` with ${listOf(pairs, 'and')}`;
  };
  const one = ({ template, ...values }: Example['identity'], unnamed: string): Phrase => {
    if (template === undefined) return [unnamed, withValues(values)];
    const noun =
      template === MADE_UP
        ? `${unnamed} of a template that no rule names`
        : say`one of ${named(String(template))}`;
    return [noun, withValues(values)];
  };
  const doing =
    action === undefined || action === MADE_UP ? 'take an action that no rule names on' : named(action);
  const circumstances = [
    sourceIp ? `, from ${sourceIp}` : '',
    application === MADE_UP ? ', in an application that no policy names' : '',
    application && application !== MADE_UP ? say`, ${inApplications([application])}` : '',
    Object.keys(requestParams).length > 0 ? say`, in a request${withValues(requestParams)}` : '',
  ];
  return say`${one(identity, 'someone')} ${modal} ${doing} ${one(asset, 'an asset')}${circumstances}`;
}

// Describes policy lines and example requests in English, for a reader who knows no Rego. Names and values keep their
// original spelling.
import type { ExampleRequest } from '../../base/model/access.js';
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
import { PLACEHOLDER_VALUE, type Scalar } from './request.js';

const POSSESSIVES: Record<Subject, string> = {
  identity: 'their ',
  asset: "the asset's ",
  requestParams: "the request's ",
  action: 'the action ',
  env: 'the ',
};

/** The value is deliberately not escaped, so that redaction still recognises a secret inside it. */
function formatValue(value: Scalar | Scalar[]): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  return typeof value === 'string' ? `"${value}"` : String(value);
}

export const quoteLine = ({ text }: Pick<Line, 'text'>): string => `“${text.replace(/\s*\n\s*/g, ' ')}”`;

export const listNames = (names: readonly string[], conjunction: 'and' | 'or'): Phrase =>
  listOf(names.map(named), conjunction);

export const inApplications = (ids: readonly string[]): Phrase =>
  say`in the application ${listNames(ids, 'or')}`;

/** @param their the possessive to put before an attribute of the identity, such as "their " or "that identity's " */
function describeAttribute({ subject, name }: Attribute, their: string): Phrase {
  if (subject === 'action') return 'the action';
  return [subject === 'identity' ? their : POSSESSIVES[subject], named(name)];
}

/** Describes the operator and the right side of a comparison, for example "is at most their `approvalLimit`". */
function describePredicate({ operator, negated, other, values }: Comparison, their: string): Phrase {
  const constants =
    values.length > 0
      ? listOf(
          values.map(({ value }) => formatValue(value)),
          'or',
        )
      : 'one of an empty list';
  return say`${OPERATORS[operator].words[negated ? 1 : 0]} ${other ? describeAttribute(other, their) : constants}`;
}

export const namesAllowedBy = (line: Line): string[] | undefined =>
  valuesAllowedBy(line)?.map(({ value }) => String(value));

/**
 * Returns the part of the request that a description of the line is attached to. That is the subject of the line's
 * attribute, except that `asset.branch in identity.branches` describes the asset.
 */
export function describedSubject(line: Line): Subject | undefined {
  if (line.type === 'opaque') return undefined;
  return line.operator === 'has' && line.other?.subject === 'asset' ? 'asset' : line.attribute.subject;
}

/** Whether the line equates the same attribute of the asset and the identity: `asset.branch == identity.branch`. */
function comparesSameAttribute({ attribute, operator, negated, other }: Comparison): boolean {
  return (
    attribute.subject === 'asset' &&
    other?.subject === 'identity' &&
    other.name === attribute.name &&
    operator === '==' &&
    !negated
  );
}

/** Describes a line as a qualifier of a noun, for example "whose `amount` is at most their `approvalLimit`". */
export function describeAsQualifier(line: Comparison, their = POSSESSIVES.identity): Phrase {
  const { attribute, operator, negated, other } = line;
  if (operator === 'has' && other?.subject === 'asset') {
    return say`whose ${named(other.name)} is ${negated ? 'not ' : ''}among ${describeAttribute(attribute, their)}`;
  }
  if (comparesSameAttribute(line)) return say`of ${their}own ${named(attribute.name)}`;
  return say`whose ${named(attribute.name)} ${describePredicate(line, their)}`;
}

/**
 * Describes a line about the source address. A range with host bits set, such as 10.0.0.1/19, is misleading, so the
 * addresses that it really covers are shown too.
 */
function describeAddresses({ operator, negated, values }: Comparison): Phrase {
  const places = values.map(({ value }) => {
    const range = parseRange(String(value));
    return range?.hasHostBits
      ? `${String(value)} (${formatAddress(range.first)} to ${formatAddress(range.last)})`
      : String(value);
  });
  return say`from ${negated === (operator === '!=') ? '' : 'outside '}${places.length > 0 ? listOf(places, 'or') : 'nowhere'}`;
}

/** Describes a line as a limit on access, for example "where `amount` is at most their `approvalLimit`". */
export function describeAsLimit(line: Line, their = POSSESSIVES.identity): Phrase {
  if (line.type === 'opaque') return `where ${quoteLine(line)} holds (not understood)`;
  const { attribute } = line;
  if (attribute.subject === 'env') return describeAddresses(line);
  const names = isTemplate(attribute) || attribute.subject === 'action' ? namesAllowedBy(line) : undefined;
  if (names?.length) return say`for ${listNames(names, 'or')}`;
  if (comparesSameAttribute(line)) return say`for those ${describeAsQualifier(line, their)}`;
  const isPlain = attribute.subject === 'asset' && !isTemplate(attribute);
  return say`where ${isPlain ? named(attribute.name) : describeAttribute(attribute, their)} ${describePredicate(line, their)}`;
}

/**
 * Describes an example request: "one of `Employees` with `title` "teller" can now `View` one of `Loans` with `amount`
 * 5001, from 192.0.2.1".
 * @param modal the words before the action, such as "can now"
 */
export function exampleInWords(
  { identity, asset, action, application, sourceIp, requestParams = {} }: ExampleRequest,
  modal: string,
): Phrase {
  const withValues = (values: ExampleRequest['identity']): Phrase => {
    const pairs = Object.entries(values).map(([name, value]) => say`${named(name)} ${formatValue(value)}`);
    return pairs.length === 0 ? '' : say` with ${listOf(pairs, 'and')}`;
  };
  const describeParty = ({ template, ...values }: ExampleRequest['identity'], unnamed: string): Phrase => {
    if (template === undefined) return [unnamed, withValues(values)];
    const noun =
      template === PLACEHOLDER_VALUE
        ? `${unnamed} of a template that no rule names`
        : say`one of ${named(String(template))}`;
    return [noun, withValues(values)];
  };
  const verb =
    action === undefined || action === PLACEHOLDER_VALUE
      ? 'take an action that no rule names on'
      : named(action);
  const circumstances = [
    sourceIp ? `, from ${sourceIp}` : '',
    application === PLACEHOLDER_VALUE ? ', in an application that no policy names' : '',
    application && application !== PLACEHOLDER_VALUE ? say`, ${inApplications([application])}` : '',
    Object.keys(requestParams).length > 0 ? say`, in a request${withValues(requestParams)}` : '',
  ];
  return say`${describeParty(identity, 'someone')} ${modal} ${verb} ${describeParty(asset, 'an asset')}${circumstances}`;
}

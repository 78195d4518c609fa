import type { Problem } from '../base/model.js';
import type { Span } from '../syntax/rego/tree.js';
import { member, type Value } from '../syntax/value.js';
import { problemAt, unknownName } from './problems.js';

export interface Field {
  /** `scalar` is YAML's text, which needs no quotes even if it looks like a number. */
  type: 'string' | 'scalar' | 'array' | 'object' | 'any';
  /** Every known policy has it. PlainID publishes no required fields, so its absence is a warning. */
  usual?: boolean;
  values?: readonly string[];
  /** The fields of an object, or of each object in an array. */
  of?: Shape;
}

export type Shape = Readonly<Record<string, Field>>;

const TYPE_WORDS = {
  string: 'text',
  scalar: 'text',
  array: 'a list',
  object: 'an object of named fields',
  any: '',
};

/** @param title what to call the object @param at where to report what it lacks */
export function checkFields(object: Value, shape: Shape, title: string, at: Span): Problem[] {
  if (object.type === 'alias') return [];
  if (object.type !== 'object') {
    return [problemAt('field-type', `Expected ${title} to be ${TYPE_WORDS.object}.`, at)];
  }

  const seen = new Set<string>();
  const problems = object.members.flatMap(({ key, keySpan, value }): Problem[] => {
    const repeated = seen.has(key);
    seen.add(key);
    if (repeated) {
      return [problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan)];
    }
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (field) return checkField(key, value, field);
    return [
      unknownName(
        'unknown-field',
        `"${key}" is not a known field of ${title}.`,
        key,
        keySpan,
        Object.keys(shape),
      ),
    ];
  });

  for (const [key, field] of Object.entries(shape)) {
    if (field.usual && isBlank(member(object, key))) {
      problems.push(
        problemAt(
          'missing-field',
          `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`,
          at,
        ),
      );
    }
  }
  return problems;
}

function isBlank(value: Value | undefined): boolean {
  return (
    value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === '')
  );
}

function checkField(key: string, value: Value, { type, values, of }: Field): Problem[] {
  if (value.type === 'null' || value.type === 'alias') return [];
  const fits =
    type === 'any' ||
    (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
  if (!fits) return [problemAt('field-type', `Expected "${key}" to be ${TYPE_WORDS[type]}.`, value.span)];

  if (values && !isBlank(value) && !values.includes(value.text)) {
    return [
      unknownName('unknown-value', `"${value.text}" is not a known ${key}.`, value.text, value.span, values),
    ];
  }
  if (!of) return [];
  if (type === 'object') return checkFields(value, of, `"${key}"`, value.span);
  return value.items.flatMap((item) => checkFields(item, of, `an entry of "${key}"`, item.span));
}

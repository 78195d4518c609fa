import type { Span } from '../../syntax/rego/tree.js';
import { member, type Value } from '../../syntax/value.js';
import { problemAt, unknownName, type OfflineProblem } from './problems.js';

export interface FieldRule {
  /** `scalar` is YAML's text, which needs no quotes even if it looks like a number. */
  type: 'string' | 'scalar' | 'array' | 'object' | 'any';
  /** Every known policy has it. PlainID publishes no required fields, so its absence is a warning. */
  usual?: boolean;
  values?: readonly string[];
  /** PlainID has values beyond the known ones, and this says which to take without a word. */
  accepts?: (value: string) => boolean;
  /** In characters, where PlainID publishes a limit. */
  longest?: number;
  /** The fields of an object, or of each object in an array. */
  of?: FieldRules;
}

export type FieldRules = Readonly<Record<string, FieldRule>>;

const TYPE_WORDS = {
  string: 'text',
  scalar: 'text',
  array: 'a list',
  object: 'an object of named fields',
  any: '',
};

/** @param title what to call the object @param at where to report what it lacks */
export function* checkFields(
  object: Value,
  shape: FieldRules,
  title: string,
  at: Span,
): Generator<OfflineProblem> {
  if (object.type === 'alias') return;
  if (object.type !== 'object') {
    yield problemAt('field-type', `Expected ${title} to be ${TYPE_WORDS.object}.`, at);
    return;
  }

  const seen = new Set<string>();
  for (const { key, keySpan, value } of object.members) {
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (seen.has(key)) {
      yield problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan);
    } else if (field) {
      yield* checkField(key, value, field);
    } else {
      const statement = `"${key}" is not a known field of ${title}.`;
      yield { code: 'unknown-field', ...unknownName(statement, key, keySpan, Object.keys(shape)) };
    }
    seen.add(key);
  }
  for (const key in shape) {
    if (shape[key]?.usual && isBlank(member(object, key))) {
      yield problemAt(
        'missing-field',
        `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`,
        at,
      );
    }
  }
}

function isBlank(value: Value | undefined): boolean {
  return (
    value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === '')
  );
}

function* checkField(
  key: string,
  value: Value,
  { type, values, accepts, longest, of }: FieldRule,
): Generator<OfflineProblem> {
  const { text, span } = value;
  if (value.type === 'null' || value.type === 'alias') return;
  const fits =
    type === 'any' ||
    (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
  if (!fits) {
    yield problemAt('field-type', `Expected "${key}" to be ${TYPE_WORDS[type]}.`, span);
  } else if (values && !isBlank(value) && !values.includes(text) && !accepts?.(text)) {
    yield { code: 'unknown-value', ...unknownName(`"${text}" is not a known ${key}.`, text, span, values) };
  } else if (longest !== undefined && text.length > longest && [...text].length > longest) {
    yield problemAt(
      'size-limit',
      `This ${key} has ${[...text].length} characters, and PlainID's published limit is ${longest}. Shorten it.`,
      span,
    );
  } else if (of && type === 'object') {
    yield* checkFields(value, of, `"${key}"`, span);
  } else if (of) {
    for (const item of value.items) yield* checkFields(item, of, `an entry of "${key}"`, item.span);
  }
}

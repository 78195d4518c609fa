// Checks an object from YAML or JSON against a schema. The schemas are in schemas.ts.
import type { Span } from '../../syntax/rego/tree.js';
import { memberValue, type Value } from '../../syntax/value.js';
import { problemAt, unknownNameProblem, type OfflineProblem } from './problems.js';

export interface FieldSchema {
  /** `scalar` is text in YAML, where an unquoted value such as 123 counts as text too. */
  type: 'string' | 'scalar' | 'array' | 'object' | 'any';
  /**
   * Every known policy has this field. PlainID does not publish which are required, so a missing one is a
   * warning.
   */
  expected?: boolean;
  values?: readonly string[];
  /** For a field where PlainID has more values than `values` lists: whether to accept this unlisted value. */
  acceptsUnlisted?: (value: string) => boolean;
  /** PlainID's published limit, in characters. */
  maxLength?: number;
  /** The fields of an object, or of each object in an array. */
  fields?: ObjectSchema;
}

export type ObjectSchema = Readonly<Record<string, FieldSchema>>;

const TYPE_DESCRIPTIONS = {
  string: 'text',
  scalar: 'text',
  array: 'a list',
  object: 'an object of named fields',
  any: '',
};

/**
 * @param title what messages call the object, such as "the policy header"
 * @param objectSpan where to report a missing field, or that the value is not an object
 */
export function* checkFields(
  object: Value,
  schema: ObjectSchema,
  title: string,
  objectSpan: Span,
): Generator<OfflineProblem> {
  if (object.type === 'alias') return;
  if (object.type !== 'object') {
    yield problemAt('field-type', `Expected ${title} to be ${TYPE_DESCRIPTIONS.object}.`, objectSpan);
    return;
  }

  const seen = new Set<string>();
  for (const { key, keySpan, value } of object.members) {
    const field = Object.hasOwn(schema, key) ? schema[key] : undefined;
    if (seen.has(key)) {
      yield problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan);
    } else if (field) {
      yield* checkField(key, value, field);
    } else {
      const statement = `"${key}" is not a known field of ${title}.`;
      yield { code: 'unknown-field', ...unknownNameProblem(statement, key, keySpan, Object.keys(schema)) };
    }
    seen.add(key);
  }
  for (const key of Object.keys(schema)) {
    if (schema[key]?.expected && isBlank(memberValue(object, key))) {
      yield problemAt(
        'missing-field',
        `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`,
        objectSpan,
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
  { type, values, acceptsUnlisted, maxLength, fields }: FieldSchema,
): Generator<OfflineProblem> {
  const { text, span } = value;
  if (value.type === 'null' || value.type === 'alias') return;
  const fits =
    type === 'any' ||
    (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
  if (!fits) {
    yield problemAt('field-type', `Expected "${key}" to be ${TYPE_DESCRIPTIONS[type]}.`, span);
  } else if (values && !isBlank(value) && !values.includes(text) && !acceptsUnlisted?.(text)) {
    yield {
      code: 'unknown-value',
      ...unknownNameProblem(`"${text}" is not a known ${key}.`, text, span, values),
    };
  } else if (maxLength !== undefined && text.length > maxLength && [...text].length > maxLength) {
    yield problemAt(
      'size-limit',
      `This ${key} has ${[...text].length} characters, and PlainID's published limit is ${maxLength}. Shorten it.`,
      span,
    );
  } else if (fields && type === 'object') {
    yield* checkFields(value, fields, `"${key}"`, span);
  } else if (fields) {
    for (const item of value.items) yield* checkFields(item, fields, `an entry of "${key}"`, item.span);
  }
}

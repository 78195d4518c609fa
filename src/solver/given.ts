// What a question states of a request, as an expectation does.
import { keyOfAttribute } from '../meaning/comparisons.js';
import type { Reading } from '../meaning/decision/readings.js';
import type { AttributeName, Scalar } from '../meaning/decision/request.js';
import { parseRange } from '../meaning/ranges.js';
import type { Compiler } from './compile.js';
import { all, any, not, type Field, type Formula, type View } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

export interface Given extends AttributeName {
  /** Alternatives, each as it was written: the policies decide whether it is text, a number or a flag. */
  texts?: readonly string[];
  min?: number;
  max?: number;
  negated?: boolean;
}

export const isNumeral = (text: string): boolean =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));

export const rangeOf = (text: string): ReturnType<typeof parseRange> =>
  parseRange(text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`);

/** The fields that a statement settles: one for each way in which the policies look at its attribute. */
export function fieldsOfGiven(given: Given, vocabulary: Vocabulary): Field[] {
  const { subject, texts, negated } = given;
  if (subject === 'env') return [vocabulary.field(given, 'address')];
  if (!texts) return [vocabulary.field(given, 'number')];
  const canBe = (view: View): boolean => view !== 'number' || negated === true || texts.every(isNumeral);
  const views = [...(vocabulary.viewsOf(given) ?? [])].filter(canBe);
  const isPlainNumber =
    !vocabulary.field(given, 'text').always &&
    texts.every((text) => String(Number(text)) === text && isNumeral(text));
  return (views.length > 0 ? views : ([isPlainNumber ? 'number' : 'text'] as const)).map((view) =>
    vocabulary.field(given, view),
  );
}

export function formulaOfGiven(given: Given, compiler: Compiler, reading: Reading): Formula {
  const { texts, min, max, negated = false } = given;
  const { vocabulary } = compiler;
  const ofField = (field: Field): Formula => {
    if (field.view === 'address') {
      return compiler.some(
        field,
        { type: 'within', ranges: (texts ?? []).flatMap((text) => rangeOf(text) ?? []) },
        !negated,
      );
    }
    if (texts) {
      const values =
        field.view === 'number'
          ? texts.filter(isNumeral).map(Number)
          : texts.map((text) => asCompared(text, given, vocabulary));
      return compiler.some(field, compiler.oneOf(values, reading), !negated);
    }
    const bounds = [
      min === undefined || compiler.some(field, { type: 'against', relation: '>=', operand: min }),
      max === undefined || compiler.some(field, { type: 'against', relation: '<=', operand: max }),
    ];
    return negated ? all([compiler.present(field), any(bounds.map(not))]) : all(bounds);
  };
  return all(fieldsOfGiven(given, vocabulary).map(ofField));
}

/** "true" is a flag where a policy compares the attribute with one, and "5" a number where a list holds numbers. */
function asCompared(text: string, name: AttributeName, { comparisons }: Vocabulary): Scalar {
  const isFlag = text === 'true' || text === 'false';
  const type = isFlag ? 'boolean' : 'number';
  const isComparedSo =
    (isFlag || isNumeral(text)) &&
    comparisons.some(
      ({ attribute, operator, values }) =>
        typeof values[0]?.value === type &&
        (type === 'boolean' || operator === 'has') &&
        keyOfAttribute(attribute) === keyOfAttribute(name),
    );
  if (!isComparedSo) return text;
  return isFlag ? text === 'true' : Number(text);
}

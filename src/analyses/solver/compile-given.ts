// Lowers what a question states to formulas. A statement settles each way in which the policies look at its attribute.
import { compares, type Relation } from '../../meaning/operators.js';
import { isNumeral, rangeOf, referencesIn, type Given, type GivenTest } from '../decision/given.js';
import type { Reading } from '../decision/readings.js';
import type { AttributeName } from '../decision/request.js';
import type { Compiler } from './compile.js';
import { all, any, not, type Field, type Formula, type Test, type View } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

export function fieldsOfGiven(given: Given, vocabulary: Vocabulary): Field[] {
  return viewsOfGiven(given, vocabulary).map((view) => vocabulary.field(given, view));
}

function viewsOfGiven(given: Given, vocabulary: Vocabulary): View[] {
  const { subject, tests, negated } = given;
  if (subject === 'env') return ['address'];
  if (tests?.some(({ relation }) => compares(relation, 'numbers'))) return ['number'];
  const used = [given, ...referencesIn(given)].flatMap((name) => [...(vocabulary.viewsOf(name) ?? [])]);
  const texts = given.texts ?? given.includes;
  const canBeNumber = texts
    ? negated === true || texts.every(isNumeral)
    : !tests || referencesIn(given).length > 0;
  const views = [...new Set(used)].filter((view) => view !== 'number' || canBeNumber);
  if (views.length > 0) return views;
  const isPlainNumber =
    !vocabulary.field(given, 'text').always &&
    texts?.every((text) => String(Number(text)) === text && isNumeral(text));
  return [isPlainNumber ? 'number' : 'text'];
}

export function formulaOfGiven(given: Given, compiler: Compiler, reading: Reading): Formula {
  const { vocabulary } = compiler;
  const fields = fieldsOfGiven(given, vocabulary);
  // A value that is text has no number. So where policies take it for both, only the text is sure to be there.
  const certain = fields.length > 1 && !given.texts ? fields.filter(({ view }) => view !== 'number') : fields;
  const isPresent = (name: AttributeName): Formula =>
    all(certain.map(({ view }) => compiler.present(vocabulary.field(name, view))));
  const everyView = [...(vocabulary.viewsOf(given) ?? [])].map((view) => vocabulary.field(given, view));
  const isAbsent = all([...fields, ...everyView].map((field) => not(compiler.present(field))));
  if (given.isAbsent) return given.negated ? isPresent(given) : isAbsent;

  const ofField = (field: Field): Formula => {
    const stated = statedOf(given, field, compiler, reading);
    return certain.includes(field) ? stated : any([stated, not(compiler.present(field))]);
  };
  const hasValue = all([isPresent(given), ...fields.map(ofField)]);
  return all([...referencesIn(given).map(isPresent), given.orAbsent ? any([hasValue, isAbsent]) : hasValue]);
}

function statedOf(given: Given, field: Field, compiler: Compiler, reading: Reading): Formula {
  const { texts, includes, tests = [], hasSeveral, negated = false } = given;
  const { vocabulary } = compiler;
  const among = (alternatives: readonly string[]): Test => {
    if (field.view === 'address') {
      return { type: 'within', ranges: alternatives.flatMap((text) => rangeOf(text) ?? []) };
    }
    const values =
      field.view === 'number'
        ? alternatives.filter(isNumeral).map(Number)
        : alternatives.flatMap((text) => vocabulary.meaningsOf(text, given));
    return compiler.oneOf(values, reading);
  };
  // Of one value, "not north" says that it is another. Of a list, it says that north is not among them.
  if (texts && !hasSeveral) return compiler.some(field, among(texts), !negated);

  const passing = ({ relation, operand }: GivenTest): Formula => {
    if (typeof operand === 'object') return comparedWith(field, relation, operand, compiler, negated);
    return compiler.some(field, compiler.against(relation, operand, reading));
  };
  const lists = texts ? [texts] : (includes ?? []).map((text) => [text]);
  const holds = all([...lists.map((list) => compiler.some(field, among(list))), ...tests.map(passing)]);
  return negated ? not(holds) : holds;
}

/** A policy compares a list with the other attribute's text, so that is the pair that a statement has to settle. */
function comparedWith(
  field: Field,
  relation: Relation,
  name: AttributeName,
  compiler: Compiler,
  negated: boolean,
): Formula {
  const { vocabulary } = compiler;
  if (field.view !== 'list') return compiler.pair(field, relation, vocabulary.field(name, field.view));
  const pairs = [
    compiler.pair(field, relation, vocabulary.field(name, 'text')),
    compiler.pair(vocabulary.field(name, 'list'), relation, vocabulary.field(field, 'text')),
  ];
  return negated ? any(pairs) : all(pairs);
}

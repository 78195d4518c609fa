// Compiles a question's constraints to formulas.
//
// The search treats an attribute as text, as a number and as a list independently (see `View`). A constraint must
// therefore be applied to every view in which the policies use its attribute.
import { compares, type Relation } from '../../meaning/operators.js';
import {
  isNumeral,
  parseRangeOrAddress,
  referencedAttributes,
  type RequestConstraint,
  type ConstraintTest,
} from '../decision/constraints.js';
import type { Reading } from '../decision/readings.js';
import type { AttributeName } from '../decision/request.js';
import type { Compiler } from './compile.js';
import { all, any, not, type Field, type Formula, type Test, type View } from './facts.js';
import type { Vocabulary } from './vocabulary.js';

export function constrainedFields(constraint: RequestConstraint, vocabulary: Vocabulary): Field[] {
  return constrainedViews(constraint, vocabulary).map((view) => vocabulary.field(constraint, view));
}

/** Returns the views that the constraint applies to. If no policy uses the attribute, the values decide the view. */
function constrainedViews(constraint: RequestConstraint, vocabulary: Vocabulary): View[] {
  const { subject, tests, negated } = constraint;
  if (subject === 'env') return ['address'];
  if (tests?.some(({ relation }) => compares(relation, 'numbers'))) return ['number'];
  const used = [constraint, ...referencedAttributes(constraint)].flatMap((name) => [
    ...(vocabulary.viewsOf(name) ?? []),
  ]);
  const texts = constraint.texts ?? constraint.includes;
  const canBeNumber = texts
    ? negated === true || texts.every(isNumeral)
    : !tests || referencedAttributes(constraint).length > 0;
  const views = [...new Set(used)].filter((view) => view !== 'number' || canBeNumber);
  if (views.length > 0) return views;
  const isPlainNumber =
    !vocabulary.field(constraint, 'text').isAlwaysPresent &&
    texts?.every((text) => String(Number(text)) === text && isNumeral(text));
  return [isPlainNumber ? 'number' : 'text'];
}

export function compileConstraint(
  constraint: RequestConstraint,
  compiler: Compiler,
  reading: Reading,
): Formula {
  const { vocabulary } = compiler;
  const fields = constrainedFields(constraint, vocabulary);
  // A text such as "abc" has no value as a number. So if policies use the attribute in several views, the number view
  // may be absent, unless the constraint lists the values.
  const requiredFields =
    fields.length > 1 && !constraint.texts ? fields.filter(({ view }) => view !== 'number') : fields;
  const isPresent = (name: AttributeName): Formula =>
    all(requiredFields.map(({ view }) => compiler.present(vocabulary.field(name, view))));
  const everyView = [...(vocabulary.viewsOf(constraint) ?? [])].map((view) =>
    vocabulary.field(constraint, view),
  );
  const isAbsent = all([...fields, ...everyView].map((field) => not(compiler.present(field))));
  if (constraint.isAbsent) return constraint.negated ? isPresent(constraint) : isAbsent;

  const formulaFor = (field: Field): Formula => {
    const formula = compileForField(constraint, field, compiler, reading);
    return requiredFields.includes(field) ? formula : any([formula, not(compiler.present(field))]);
  };
  const hasValue = all([isPresent(constraint), ...fields.map(formulaFor)]);
  return all([
    ...referencedAttributes(constraint).map(isPresent),
    constraint.orAbsent ? any([hasValue, isAbsent]) : hasValue,
  ]);
}

/** Returns the formula that the constraint imposes on one view of its attribute. */
function compileForField(
  constraint: RequestConstraint,
  field: Field,
  compiler: Compiler,
  reading: Reading,
): Formula {
  const { texts, includes, tests = [], hasSeveral, negated = false } = constraint;
  const { vocabulary } = compiler;
  const among = (alternatives: readonly string[]): Test => {
    if (field.view === 'address') {
      return { type: 'within', ranges: alternatives.flatMap((text) => parseRangeOrAddress(text) ?? []) };
    }
    const values =
      field.view === 'number'
        ? alternatives.filter(isNumeral).map(Number)
        : alternatives.flatMap((text) => vocabulary.possibleValues(text, constraint));
    return compiler.oneOfTest(values, reading);
  };
  // For a single-valued attribute, "not north" means that the attribute has a value other than north. For an
  // attribute with several values, handled below, it means that none of the values is north.
  if (texts && !hasSeveral) return compiler.hasValue(field, among(texts), !negated);

  const passing = ({ relation, operand }: ConstraintTest): Formula => {
    if (typeof operand === 'object') {
      return compileAttributeComparison(field, relation, operand, compiler, negated);
    }
    return compiler.hasValue(field, compiler.relationTest(relation, operand, reading));
  };
  const lists = texts ? [texts] : (includes ?? []).map((text) => [text]);
  const holds = all([...lists.map((list) => compiler.hasValue(field, among(list))), ...tests.map(passing)]);
  return negated ? not(holds) : holds;
}

/**
 * Returns the formula for a constraint that compares two attributes.
 *
 * A policy line such as `asset.branch in identity.branches` pairs the text view of one attribute with the list view
 * of the other. For a list, the constraint must therefore cover that pairing in both directions.
 */
function compileAttributeComparison(
  field: Field,
  relation: Relation,
  name: AttributeName,
  compiler: Compiler,
  negated: boolean,
): Formula {
  const { vocabulary } = compiler;
  if (field.view !== 'list') return compiler.hasPair(field, relation, vocabulary.field(name, field.view));
  const pairs = [
    compiler.hasPair(field, relation, vocabulary.field(name, 'text')),
    compiler.hasPair(vocabulary.field(name, 'list'), relation, vocabulary.field(field, 'text')),
  ];
  return negated ? any(pairs) : all(pairs);
}

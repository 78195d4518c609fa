import { cached, keyFrom } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import { attributesOf, type Attribute, type Comparison } from '../../meaning/policy.js';
import type { Templates } from '../../meaning/templates.js';
import { comparisonsOf, isInEveryRequest, type AccessPolicy } from '../decision/access-policy.js';
import { isNumeral } from '../decision/constraints.js';
import type { AttributeName, Scalar } from '../decision/request.js';
import type { Field, View } from './facts.js';

const BOOLEAN_TEXT = /^(true|false)$/i;

/** Infers the types of attributes from the way the policies compare them, and creates the fields of the search. */
export class Vocabulary {
  /**
   * For each attribute, the constants it is compared with that show whether "true" or "5" is meant as text, or as a
   * boolean or a number.
   */
  private readonly typeHints = new Map<string, Set<Scalar>>();
  private readonly numeric = new Set<string>();
  private readonly views = new Map<string, Set<View>>();
  private readonly fields = new Map<string, Field>();

  /** @param numeric attributes that are known to be numbers, however the policies compare them */
  constructor(
    policies: Iterable<AccessPolicy>,
    templates: Templates | undefined,
    numeric: readonly AttributeName[] = [],
  ) {
    const distinct = new Map<string, Comparison>();
    for (const policy of policies) {
      for (const comparison of comparisonsOf(policy)) distinct.set(comparison.key, comparison);
    }
    const comparisons = [...distinct.values()];

    const isNumeric = ({ subject, name }: Attribute): boolean =>
      (subject === 'identity' || subject === 'asset') &&
      templates?.lookUp(subject, [])?.attributes.get(name)?.isNumeric === true;
    for (const name of numeric) this.numeric.add(keyOfAttribute(name));
    const equalities: string[][] = [];
    for (const comparison of comparisons) {
      const { operator, other, values } = comparison;
      const sides = attributesOf(comparison);
      if (operator === 'has' || compares(operator, 'texts') || sides.some(isInEveryRequest)) continue;
      if (
        compares(operator, 'numbers') ||
        typeof values[0]?.value === 'number' ||
        (other && sides.some(isNumeric))
      ) {
        for (const side of sides) this.numeric.add(keyOfAttribute(side));
      } else if (other) {
        equalities.push(sides.map(keyOfAttribute));
      }
    }
    // An attribute that is compared for equality with a numeric attribute is numeric too. Repeat until none is added.
    for (let size = 0; size < this.numeric.size;) {
      size = this.numeric.size;
      for (const sides of equalities) {
        if (sides.some((key) => this.numeric.has(key))) sides.forEach((key) => this.numeric.add(key));
      }
    }
    for (const comparison of comparisons) {
      const { attribute, operator, values } = comparison;
      for (const { value } of values) {
        const revealsType =
          typeof value === 'number'
            ? operator === 'has'
            : typeof value === 'boolean' ||
              BOOLEAN_TEXT.test(value) ||
              (operator === 'has' && isNumeral(value));
        if (revealsType) cached(this.typeHints, keyOfAttribute(attribute), () => new Set()).add(value);
      }
      for (const field of this.fieldsOf(comparison)) {
        cached(this.views, keyOfAttribute(field), () => new Set()).add(field.view);
      }
    }
  }

  /**
   * Returns the values that a text in a constraint may stand for. "true" stands for the boolean if a policy compares
   * the attribute with a boolean, and "5" stands for the number if a policy looks for a number in the attribute's
   * list. If other policies use the text form, both values are returned.
   */
  possibleValues(text: string, name: AttributeName): Scalar[] {
    const isBoolean = text === 'true' || text === 'false';
    if (!isBoolean && !isNumeral(text)) return [text];
    const typed = isBoolean ? text === 'true' : Number(text);
    const types = new Set([...(this.typeHints.get(keyOfAttribute(name)) ?? [])].map((value) => typeof value));
    if (!types.has(typeof typed)) return [text];
    return types.has('string') ? [typed, text] : [typed];
  }

  viewsOf(name: AttributeName): ReadonlySet<View> | undefined {
    return this.views.get(keyOfAttribute(name));
  }

  /**
   * Returns the field for each attribute in a comparison.
   * @param companion the template of a companion identity, if the comparison is about that identity
   */
  fieldsOf(comparison: Comparison, companion?: string): [Field] | [Field, Field] {
    const { attribute, operator, other, values } = comparison;
    const isNumber = other
      ? operator !== 'has' &&
        !compares(operator, 'texts') &&
        [attribute, other].every((side) => this.numeric.has(keyOfAttribute(side)))
      : typeof values[0]?.value === 'number' && !isInEveryRequest(attribute);
    const scalar = isNumber ? 'number' : 'text';
    const view = attribute.subject === 'env' ? 'address' : scalar;
    const left = this.field(attribute, operator === 'has' ? 'list' : view, companion);
    return other ? [left, this.field(other, view, companion)] : [left];
  }

  /** Returns the same object for the same arguments, so that fields can be used as map keys. */
  field({ subject, name }: AttributeName, view: View, companion?: string): Field {
    const isCompanion = companion !== undefined && subject === 'identity';
    const key = keyFrom([view, subject, name, ...(isCompanion ? [companion] : [])]);
    return cached(this.fields, key, () => {
      const isAlwaysPresent = subject === 'application' || isInEveryRequest({ subject, name });
      return { subject, name, view, isAlwaysPresent, isCompanion, key };
    });
  }
}

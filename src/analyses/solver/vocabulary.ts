import { cached, keyFrom } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import { attributesOf, type Attribute, type Comparison } from '../../meaning/policy.js';
import type { Templates } from '../../meaning/templates.js';
import { comparisonsOf, isAlwaysThere, type AccessPolicy } from '../decision/access-policy.js';
import { isNumeral } from '../decision/given.js';
import type { AttributeName, Scalar } from '../decision/request.js';
import type { Field, View } from './facts.js';

const FLAG = /^(true|false)$/i;

/** The attributes that some policies compare, and as what. */
export class Vocabulary {
  /** For each attribute, those of its constants that show whether "true" or "5" is meant as text. */
  private readonly constants = new Map<string, Set<Scalar>>();
  private readonly numeric = new Set<string>();
  private readonly views = new Map<string, Set<View>>();
  private readonly fields = new Map<string, Field>();

  /** @param numeric attributes that are known to be numbers, whatever the policies do */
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
      templates?.named(subject, [])?.attributes.get(name)?.isNumeric === true;
    for (const name of numeric) this.numeric.add(keyOfAttribute(name));
    const equalities: string[][] = [];
    for (const comparison of comparisons) {
      const { operator, other, values } = comparison;
      const sides = attributesOf(comparison);
      if (operator === 'has' || compares(operator, 'texts') || sides.some(isAlwaysThere)) continue;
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
    // What equals a number is a number.
    for (let size = 0; size < this.numeric.size;) {
      size = this.numeric.size;
      for (const sides of equalities) {
        if (sides.some((key) => this.numeric.has(key))) sides.forEach((key) => this.numeric.add(key));
      }
    }
    for (const comparison of comparisons) {
      const { attribute, operator, values } = comparison;
      for (const { value } of values) {
        const isTelling =
          typeof value === 'number'
            ? operator === 'has'
            : typeof value === 'boolean' || FLAG.test(value) || (operator === 'has' && isNumeral(value));
        if (isTelling) cached(this.constants, keyOfAttribute(attribute), () => new Set()).add(value);
      }
      for (const field of this.fieldsOf(comparison)) {
        cached(this.views, keyOfAttribute(field), () => new Set()).add(field.view);
      }
    }
  }

  /** "true" is a flag where a policy compares the attribute with one, and "5" a number where a list holds numbers. Where policies differ, it is both. */
  meaningsOf(text: string, name: AttributeName): Scalar[] {
    const isFlag = text === 'true' || text === 'false';
    if (!isFlag && !isNumeral(text)) return [text];
    const typed = isFlag ? text === 'true' : Number(text);
    const types = new Set([...(this.constants.get(keyOfAttribute(name)) ?? [])].map((value) => typeof value));
    if (!types.has(typeof typed)) return [text];
    return types.has('string') ? [typed, text] : [typed];
  }

  viewsOf(name: AttributeName): ReadonlySet<View> | undefined {
    return this.views.get(keyOfAttribute(name));
  }

  /** The field of each side of a comparison. @param companion names a further identity, by its template */
  fieldsOf(comparison: Comparison, companion?: string): [Field] | [Field, Field] {
    const { attribute, operator, other, values } = comparison;
    const isNumber = other
      ? operator !== 'has' &&
        !compares(operator, 'texts') &&
        [attribute, other].every((side) => this.numeric.has(keyOfAttribute(side)))
      : typeof values[0]?.value === 'number' && !isAlwaysThere(attribute);
    const scalar = isNumber ? 'number' : 'text';
    const view = attribute.subject === 'env' ? 'address' : scalar;
    const own = this.field(attribute, operator === 'has' ? 'list' : view, companion);
    return other ? [own, this.field(other, view, companion)] : [own];
  }

  field({ subject, name }: AttributeName, view: View, companion?: string): Field {
    const isCompanion = companion !== undefined && subject === 'identity';
    const key = keyFrom([view, subject, name, ...(isCompanion ? [companion] : [])]);
    return cached(this.fields, key, () => {
      const always = subject === 'application' || isAlwaysThere({ subject, name });
      return { subject, name, view, always, isCompanion, key };
    });
  }
}

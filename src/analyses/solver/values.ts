// Finds attribute values under which a list of literals all hold.
//
// A fact says "the field has some value that passes this test". If the fact must hold, the field needs such a value,
// which is called a witness. If the fact must not hold, every witness of the field has to fail the test. A
// single-valued field has only one witness, which must then meet all requirements at once.
import { cached, groupBy } from '../../base/collections.js';
import { compares, relationHolds, type Relation } from '../../meaning/operators.js';
import type { Scalar } from '../decision/request.js';
import type { Budget } from './budget.js';
import { candidatesFor, type ValueRequirement } from './candidates.js';
import { passesTest, type Field, type FieldValue, type Literal } from './facts.js';

export type FieldValues = Map<Field, FieldValue[]>;

/** The rules for choosing values in one search. */
export interface Domain {
  budget: Budget;
  /** Whether the field can have at most one value. */
  isSingleValued(field: Field): boolean;
  /** Real names to try before invented ones, so that an example reads naturally. */
  hintsFor(field: Field): readonly Scalar[];
  /**
   * A proof ignores text relations between two attributes, such as `startswith(asset.path, identity.home)`, because
   * it cannot try all pairs of texts. Ignoring them only admits more requests, so the proof stays sound.
   */
  isProof: boolean;
}

/** One value of a field, and the tests that the value must pass or fail. */
interface Witness {
  field: Field;
  requirements: ValueRequirement[];
  /**
   * Set when this witness must equal another. The other witness then holds the requirements and the value of both.
   */
  sameAs?: Witness;
  value?: FieldValue;
}

/** A relation that must hold between two witnesses, or must not hold if `wanted` is false. */
interface Link {
  left: Witness;
  right: Witness;
  relation: Relation;
  wanted: boolean;
}

/** The steps charged for setting up a witness or a link, which takes far longer than testing a value. */
const SETUP_STEPS = 25;

/** Returns `undefined` if no values satisfy all of the literals. */
export function findValues(literals: readonly Literal[], domain: Domain): FieldValues | undefined {
  const { witnesses, links: allLinks } = createWitnesses(literals, domain);
  const links = mergeEqualWitnesses(
    allLinks.filter(({ relation }) => !domain.isProof || !compares(relation, 'texts')),
  );
  const representatives = [...witnesses.values()].flat().filter(({ sameAs }) => !sameAs);
  domain.budget.spend(SETUP_STEPS * (literals.length + allLinks.length));

  // The identity's values are chosen first, because an example names the identity first and the asset after it.
  const order = (witness: Witness): number => Number(witness.field.subject !== 'identity');
  representatives.sort((a, b) => order(a) - order(b));
  for (const group of linkedGroups(representatives, links)) {
    if (!assignValues(group, 0, links, domain)) return undefined;
  }
  return new Map(
    [...witnesses].map(([field, fieldWitnesses]) => [
      field,
      fieldWitnesses.flatMap((witness) => representativeOf(witness).value ?? []),
    ]),
  );
}

function createWitnesses(
  literals: readonly Literal[],
  domain: Domain,
): { witnesses: Map<Field, Witness[]>; links: Link[] } {
  const witnesses = new Map<Field, Witness[]>();
  const links: Link[] = [];
  const witnessOf = (field: Field): Witness => {
    const fieldWitnesses = cached(witnesses, field, () => []);
    if (fieldWitnesses.length === 0 || !domain.isSingleValued(field)) {
      fieldWitnesses.push({ field, requirements: [] });
    }
    return fieldWitnesses.at(-1) as Witness;
  };
  const existing = (field: Field): Witness[] =>
    field.isAlwaysPresent ? [witnessOf(field)] : (witnesses.get(field) ?? []);

  // Facts that must hold create the witnesses.
  for (const { fact, holds } of literals) {
    if (holds && fact.type === 'value') witnessOf(fact.field).requirements.push([fact.test, fact.passes]);
    if (holds && fact.type === 'pair') {
      links.push({
        left: witnessOf(fact.field),
        right: witnessOf(fact.other),
        relation: fact.relation,
        wanted: fact.passes,
      });
    }
  }
  // Facts that must not hold then constrain every witness of their fields.
  for (const { fact, holds } of literals) {
    if (holds || fact.type === 'opaque') continue;
    for (const left of existing(fact.field)) {
      domain.budget.spend(1);
      if (fact.type === 'value') {
        left.requirements.push([fact.test, !fact.passes]);
      } else {
        for (const right of existing(fact.other)) {
          links.push({ left, right, relation: fact.relation, wanted: !fact.passes });
        }
      }
    }
  }
  return { witnesses, links };
}

/** Of a set of witnesses that must be equal, returns the one that holds their requirements and their value. */
function representativeOf(witness: Witness): Witness {
  let representative = witness;
  while (representative.sameAs) representative = representative.sameAs;
  return representative;
}

/** Merges the witnesses that must be equal. Returns the remaining links, redirected to the merged witnesses. */
function mergeEqualWitnesses(links: readonly Link[]): Link[] {
  const isEqual = ({ relation, wanted }: Link): boolean => relation === '==' && wanted;
  for (const link of links.filter(isEqual)) {
    const left = representativeOf(link.left);
    const right = representativeOf(link.right);
    if (left === right) continue;
    left.sameAs = right;
    right.requirements = right.requirements.concat(left.requirements);
  }
  return links
    .filter((link) => !isEqual(link))
    .map((link) => ({ ...link, left: representativeOf(link.left), right: representativeOf(link.right) }));
}

/** Splits the witnesses into groups that no link connects, so that each group can be solved on its own. */
function linkedGroups(witnesses: readonly Witness[], links: readonly Link[]): Iterable<Witness[]> {
  const groupOf = new Map(witnesses.map((witness, index) => [witness, index]));
  for (const { left, right } of links) {
    const kept = groupOf.get(left) ?? 0;
    const merged = groupOf.get(right);
    if (kept !== merged) {
      for (const [witness, group] of groupOf) if (group === merged) groupOf.set(witness, kept);
    }
  }
  return groupBy(witnesses, (witness) => groupOf.get(witness)).values();
}

/** Assigns values to the witnesses from `index` on, with backtracking. Returns whether that succeeded. */
function assignValues(
  group: readonly Witness[],
  index: number,
  links: readonly Link[],
  domain: Domain,
): boolean {
  const witness = group[index];
  if (!witness) return true;
  const { field, requirements } = witness;
  const linked = group.flatMap((other) => (other === witness ? [] : other.requirements));
  const chosen = group.slice(0, index).flatMap(({ value }) => value ?? []);
  const ownLinks = links.filter(({ left, right }) => left === witness || right === witness);
  domain.budget.spend(SETUP_STEPS * (1 + linked.length + requirements.length) + links.length);

  for (const value of candidatesFor(field.view, requirements, {
    linked,
    chosen,
    hints: domain.hintsFor(field),
    budget: domain.budget,
  })) {
    domain.budget.spend(1 + requirements.length + ownLinks.length);
    if (!requirements.every(([test, wanted]) => passesTest(value, test) === wanted)) continue;
    witness.value = value;
    const fits = ownLinks.every(
      ({ left, right, relation, wanted }) =>
        left.value === undefined ||
        right.value === undefined ||
        relationHolds(left.value, relation, right.value) === wanted,
    );
    if (fits && assignValues(group, index + 1, links, domain)) return true;
  }
  witness.value = undefined;
  return false;
}

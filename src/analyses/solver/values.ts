// Finds values under which some literals all hold. A fact that holds needs one value as its witness, and a fact
// that does not is a demand on every witness of its field.
import { cached, groupBy } from '../../base/collections.js';
import { compares, relates, type Relation } from '../../meaning/operators.js';
import type { Scalar } from '../decision/request.js';
import type { Budget } from './budget.js';
import { candidatesFor, type Demand } from './candidates.js';
import { passes, type Field, type FieldValue, type Literal } from './facts.js';

export type Values = Map<Field, FieldValue[]>;

export interface Domain {
  budget: Budget;
  isSingle(field: Field): boolean;
  hintsFor(field: Field): readonly Scalar[];
  /** A proof drops text tests between two attributes, as it cannot try all such pairs. That only admits more requests. */
  isProof: boolean;
}

interface Witness {
  field: Field;
  demands: Demand[];
  /** The witness that it must equal, which then speaks for both. */
  sameAs?: Witness;
  value?: FieldValue;
}

interface Link {
  left: Witness;
  right: Witness;
  relation: Relation;
  wanted: boolean;
}

/** Steps for setting up a witness or a link, which takes far longer than a test. */
const SETUP = 25;

export function valuesFor(literals: readonly Literal[], domain: Domain): Values | undefined {
  const { witnesses, links: all } = witnessesOf(literals, domain);
  const links = mergeEqual(all.filter(({ relation }) => !domain.isProof || !compares(relation, 'texts')));
  const leaders = [...witnesses.values()].flat().filter(({ sameAs }) => !sameAs);
  domain.budget.spend(SETUP * (literals.length + all.length));

  // The identity's values come first, as an example reads from who to what.
  const order = (witness: Witness): number => Number(witness.field.subject !== 'identity');
  for (const group of linkedGroups(
    leaders.sort((a, b) => order(a) - order(b)),
    links,
  )) {
    if (!choose(group, 0, links, domain)) return undefined;
  }
  return new Map(
    [...witnesses].map(([field, own]) => [field, own.flatMap((witness) => leaderOf(witness).value ?? [])]),
  );
}

function witnessesOf(
  literals: readonly Literal[],
  domain: Domain,
): { witnesses: Map<Field, Witness[]>; links: Link[] } {
  const witnesses = new Map<Field, Witness[]>();
  const links: Link[] = [];
  const witnessOf = (field: Field): Witness => {
    const own = cached(witnesses, field, () => []);
    if (own.length === 0 || !domain.isSingle(field)) own.push({ field, demands: [] });
    return own.at(-1) as Witness;
  };
  const existing = (field: Field): Witness[] =>
    field.always ? [witnessOf(field)] : (witnesses.get(field) ?? []);

  for (const { fact, holds } of literals) {
    if (holds && fact.type === 'value') witnessOf(fact.field).demands.push([fact.test, fact.passes]);
    if (holds && fact.type === 'pair') {
      links.push({
        left: witnessOf(fact.field),
        right: witnessOf(fact.other),
        relation: fact.relation,
        wanted: fact.passes,
      });
    }
  }
  for (const { fact, holds } of literals) {
    if (holds || fact.type === 'opaque') continue;
    for (const left of existing(fact.field)) {
      domain.budget.spend(1);
      if (fact.type === 'value') {
        left.demands.push([fact.test, !fact.passes]);
      } else {
        for (const right of existing(fact.other)) {
          links.push({ left, right, relation: fact.relation, wanted: !fact.passes });
        }
      }
    }
  }
  return { witnesses, links };
}

function leaderOf(witness: Witness): Witness {
  let leader = witness;
  while (leader.sameAs) leader = leader.sameAs;
  return leader;
}

/** @returns the other links, between the witnesses that are left */
function mergeEqual(links: readonly Link[]): Link[] {
  const isEqual = ({ relation, wanted }: Link): boolean => relation === '==' && wanted;
  for (const link of links.filter(isEqual)) {
    const left = leaderOf(link.left);
    const right = leaderOf(link.right);
    if (left === right) continue;
    left.sameAs = right;
    right.demands = right.demands.concat(left.demands);
  }
  return links
    .filter((link) => !isEqual(link))
    .map((link) => ({ ...link, left: leaderOf(link.left), right: leaderOf(link.right) }));
}

function linkedGroups(witnesses: readonly Witness[], links: readonly Link[]): Iterable<Witness[]> {
  const groupOf = new Map(witnesses.map((witness, index) => [witness, index]));
  for (const { left, right } of links) {
    const kept = groupOf.get(left) ?? 0;
    const gone = groupOf.get(right);
    if (kept !== gone) for (const [witness, group] of groupOf) if (group === gone) groupOf.set(witness, kept);
  }
  return groupBy(witnesses, (witness) => groupOf.get(witness)).values();
}

function choose(group: readonly Witness[], index: number, links: readonly Link[], domain: Domain): boolean {
  const witness = group[index];
  if (!witness) return true;
  const { field, demands } = witness;
  const linked = group.flatMap((other) => (other === witness ? [] : other.demands));
  const chosen = group.slice(0, index).flatMap(({ value }) => value ?? []);
  const own = links.filter(({ left, right }) => left === witness || right === witness);
  domain.budget.spend(SETUP * (1 + linked.length + demands.length) + links.length);

  for (const value of candidatesFor(field.view, demands, { linked, chosen, hints: domain.hintsFor(field) })) {
    domain.budget.spend(1 + demands.length + own.length);
    if (!demands.every(([test, wanted]) => passes(value, test) === wanted)) continue;
    witness.value = value;
    const fits = own.every(
      ({ left, right, relation, wanted }) =>
        left.value === undefined ||
        right.value === undefined ||
        relates(left.value, relation, right.value) === wanted,
    );
    if (fits && choose(group, index + 1, links, domain)) return true;
  }
  witness.value = undefined;
  return false;
}

// Under `evaluate-by-name`, importing a block may change every policy that has a block of that name.
import { cached, groupBy, keyFromSet, type NonEmpty } from '../../base/collections.js';
import { nameOf } from '../../base/model/places.js';
import { isAboutAction, keyOfLines, withoutActionLines } from '../../meaning/policy.js';
import {
  allClauses,
  blockNameOf,
  clauseOf,
  keyOfClauses,
  unknownPolicy,
  withClauses,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import { isRead, titleOfMember, type Member } from './members.js';
import type { Slot, Version } from './slots.js';

/** Past this many ways to mix its blocks, a policy counts as one that may match anything. */
const MOST_MIXES = 64;

interface Definition {
  member: Member;
  clauses: NonEmpty<Clause>;
  isNew: boolean;
}

function blocksOf(member: Member): Map<string, NonEmpty<Clause>> {
  if (member.type !== 'policy' && member.type !== 'blocks') return new Map();
  const clauses = allClauses(isRead(member) ? member.policy : member.blocks);
  return groupBy(
    clauses.filter(({ rule }) => rule.name !== undefined),
    blockNameOf,
  );
}

function definitionsIn(members: readonly Member[]): Map<string, Map<string, Definition>> {
  const definitions = new Map<string, Map<string, Definition>>();
  for (const member of members) {
    for (const [name, clauses] of blocksOf(member)) {
      const known = cached(definitions, name, () => new Map<string, Definition>());
      cached(known, keyOfClauses(clauses), () => ({ member, clauses, isNew: false }));
    }
  }
  return definitions;
}

const keyWithoutActions = (clauses: readonly Clause[]): string =>
  keyFromSet(clauses.map(withoutActionLines).map(keyOfLines));

/**
 * Gives each policy a version for each way in which other files define its blocks.
 * @param earlier the members before the change, if this is the state after one
 */
export function allowForSharedBlocks(
  slots: Map<string, Slot>,
  members: readonly Member[],
  earlier = members,
): void {
  const definitions = definitionsIn(members);
  const had = earlier === members ? definitions : definitionsIn(earlier);
  for (const [name, known] of definitions) {
    for (const [key, definition] of known) definition.isNew = !had.get(name)?.has(key);
  }
  for (const [id, slot] of slots) {
    const mixed = slot.versions.flatMap((version) => mixesOf(version, definitions));
    if (mixed.length > 0) {
      slots.set(id, {
        ...slot,
        versions: [...slot.versions, ...mixed],
        doubt: slot.doubt ?? mixed[0]?.doubt,
      });
    }
  }
}

function mixesOf(own: Version, definitions: ReadonlyMap<string, ReadonlyMap<string, Definition>>): Version[] {
  const { member, policy } = own;
  const mixes = new Map([[policy.key, own]]);
  for (const [name, clauses] of blocksOf(member)) {
    const earlier = [...mixes.values()];
    for (const [key, rival] of definitions.get(name) ?? []) {
      if (key === keyOfClauses(clauses)) continue;
      // Exported policies share a ruleset and list their own actions in it, so that alone is no conflict.
      if (!rival.isNew && keyWithoutActions(rival.clauses) === keyWithoutActions(clauses)) continue;
      const doubt = `Under evaluate-by-name the block "${clauses[0].rule.name ?? ''}" may also change in "${titleOfMember(member)}", as ${nameOf(rival.member.address)} gives it other rules. Rename one, or make them alike`;
      const version = { member, doubt, cause: rival.member };
      // Whether a ruleset's actions belong to the block or to each policy is not published either.
      for (const mix of earlier.flatMap((one) =>
        [false, true].map((keeps) => withBlock(one.policy, rival.clauses, keeps)),
      )) {
        cached(mixes, mix.key, () => ({ ...version, policy: mix }));
      }
      if (mixes.size > MOST_MIXES) {
        return [
          {
            ...version,
            policy: unknownPolicy(nameOf(member.address), policy.restricts, policy.applications),
          },
        ];
      }
    }
  }
  return [...mixes.values()].slice(1);
}

function withBlock(policy: AccessPolicy, block: NonEmpty<Clause>, keepsActions: boolean): AccessPolicy {
  const withActionsOf = ({ lines }: Clause, next: Clause): Clause =>
    clauseOf(next, [...withoutActionLines(next), ...lines.filter(isAboutAction)]);
  const { role } = block[0];
  const replaced = policy.clauses[role].flatMap((clause) => {
    if (blockNameOf(clause) !== blockNameOf(block[0])) return clause;
    return keepsActions ? block.map((next) => withActionsOf(clause, next)) : block;
  });
  return withClauses(policy, { [role]: replaced });
}

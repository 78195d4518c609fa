// Under `evaluate-by-name`, importing a block may change every policy that has a block of that name.
import { cached, groupBy, keyFromSet, type NonEmpty } from '../../base/collections.js';
import { locationLabel } from '../../base/model/places.js';
import { isAboutAction, keyOfLines, withoutActionLines } from '../../meaning/policy.js';
import {
  allClauses,
  buildingBlockKey,
  buildClause,
  keyOfClauses,
  unknownPolicy,
  withClauses,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import { isPolicyMember, titleOfMember, type Member } from './members.js';
import type { VersionSet, Version } from './versions.js';

/** If a policy's blocks can be combined in more ways than this, the policy is treated as if it may match anything. */
const MAX_COMBINATIONS = 64;

/** One file's rules for a named block. */
interface Definition {
  member: Member;
  clauses: NonEmpty<Clause>;
  isNew: boolean;
}

function blocksOf(member: Member): Map<string, NonEmpty<Clause>> {
  if (member.type !== 'policy' && member.type !== 'blocks') return new Map();
  const clauses = allClauses(isPolicyMember(member) ? member.policy : member.blocks);
  return groupBy(
    clauses.filter(({ rule }) => rule.name !== undefined),
    buildingBlockKey,
  );
}

/** For each block name, returns its distinct definitions by the key of their rules. */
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
 * Gives each policy one more possible version for each way in which other files define its blocks.
 * @param earlier the members before the change, if this is the state after a change
 */
export function addSharedBlockVersions(
  versionSets: Map<string, VersionSet>,
  members: readonly Member[],
  earlier = members,
): void {
  const definitions = definitionsIn(members);
  const definitionsBefore = earlier === members ? definitions : definitionsIn(earlier);
  for (const [name, known] of definitions) {
    for (const [key, definition] of known) definition.isNew = !definitionsBefore.get(name)?.has(key);
  }
  for (const [id, versionSet] of versionSets) {
    const combined = versionSet.versions.flatMap((version) =>
      combineWithOtherDefinitions(version, definitions),
    );
    if (combined.length > 0) {
      versionSets.set(id, {
        ...versionSet,
        versions: [...versionSet.versions, ...combined],
        doubt: versionSet.doubt ?? combined[0]?.doubt,
      });
    }
  }
}

function combineWithOtherDefinitions(
  written: Version,
  definitions: ReadonlyMap<string, ReadonlyMap<string, Definition>>,
): Version[] {
  const { member, policy } = written;
  const combinations = new Map([[policy.key, written]]);
  for (const [name, clauses] of blocksOf(member)) {
    const earlier = [...combinations.values()];
    for (const [key, other] of definitions.get(name) ?? []) {
      if (key === keyOfClauses(clauses)) continue;
      // Exported policies share a ruleset and each list their own actions in it, so different actions alone
      // are no conflict.
      if (!other.isNew && keyWithoutActions(other.clauses) === keyWithoutActions(clauses)) continue;
      const doubt = `Under evaluate-by-name the block "${clauses[0].rule.name ?? ''}" may also change in "${titleOfMember(member)}", as ${locationLabel(other.member.address)} gives it other rules. Rename one, or make them alike`;
      const version = { member, doubt, cause: other.member };
      // PlainID does not say whether a ruleset's actions belong to the block or to the policy, so both are tried.
      for (const combination of earlier.flatMap((combined) =>
        [false, true].map((keepsActions) => withBlock(combined.policy, other.clauses, keepsActions)),
      )) {
        cached(combinations, combination.key, () => ({ ...version, policy: combination }));
      }
      if (combinations.size > MAX_COMBINATIONS) {
        return [
          {
            ...version,
            policy: unknownPolicy(locationLabel(member.address), policy.restricts, policy.applications),
          },
        ];
      }
    }
  }
  return [...combinations.values()].slice(1);
}

function withBlock(policy: AccessPolicy, block: NonEmpty<Clause>, keepsActions: boolean): AccessPolicy {
  const withActionsOf = ({ lines }: Clause, next: Clause): Clause =>
    buildClause(next, [...withoutActionLines(next), ...lines.filter(isAboutAction)]);
  const { role } = block[0];
  const replaced = policy.clauses[role].flatMap((clause) => {
    if (buildingBlockKey(clause) !== buildingBlockKey(block[0])) return clause;
    return keepsActions ? block.map((next) => withActionsOf(clause, next)) : block;
  });
  return withClauses(policy, { [role]: replaced });
}

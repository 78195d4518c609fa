// Under `evaluate-by-name`, a changed block may change every policy that has a block of that name.
import { groupBy } from '../base/collections.js';
import { isAboutAction } from '../meaning/policy.js';
import type { Edit } from './edits.js';
import { isRead, titleOf, type Member } from './members.js';
import {
  accessPolicyOf,
  allClauses,
  blockNameOf,
  clauseOf,
  ROLES,
  type AccessPolicy,
  type Clause,
} from './policy.js';
import type { Solver } from './question.js';
import { doubtAboutShift, PolicySet, shiftsOf } from './shifts.js';

type Blocks = Map<string, [Clause, ...Clause[]]>;

function blocksOf(member: Member | undefined): Blocks {
  const clauses =
    member?.type === 'policy'
      ? allClauses(member.policy)
      : member?.type === 'blocks'
        ? allClauses(member.blocks)
        : [];
  return groupBy(
    clauses.filter(({ rule }) => rule.name !== undefined),
    blockNameOf,
  );
}

const versionOf = (clauses: readonly Clause[] = []): string =>
  clauses
    .map(({ key }) => key)
    .sort()
    .join('\n|');

export function changedBlocks({ before, after }: Edit): Blocks {
  const earlier = blocksOf(before);
  return new Map(
    [...blocksOf(after)].filter(([name, clauses]) => versionOf(clauses) !== versionOf(earlier.get(name))),
  );
}

/**
 * @param own the blocks that one edit changed, @param every those of all edits
 * @returns the block through which another policy may let somebody in, and the reason
 */
export function doubtThroughBlocks(
  own: Blocks,
  every: Blocks,
  before: PolicySet,
  after: PolicySet,
  solver: Solver,
): { clause: Clause; reason: string } | undefined {
  const blocks = new Map([...every, ...own]);
  const members = after.members.filter(isRead);
  // Whether a ruleset's actions belong to the block or to each policy is not published either.
  for (const keepsActions of [false, true]) {
    solver.budget.spend(50 * members.length);
    const updated = members.map((member) => ({
      member,
      policy: withBlocks(member.policy, blocks, keepsActions),
    }));
    const imported = new PolicySet(
      updated.map(({ policy }) => policy),
      after.members,
    );
    for (const { member, policy } of updated.filter((one) => one.policy.key !== one.member.policy.key)) {
      const [clause] = [...blocksOf(member).keys()].flatMap((name) => own.get(name) ?? []);
      const earlier = before.members
        .filter(isRead)
        .find(({ source }) => source?.policyId === member.source?.policyId)?.policy;
      for (const shift of clause
        ? shiftsOf(before.find(member.policy) ?? earlier, policy, before, imported, solver)
        : []) {
        if (!clause || doubtAboutShift(shift, solver) === undefined) continue;
        const reason = `Under evaluate-by-name the block "${clause.rule.name ?? ''}" may also change in "${titleOf(member)}", and someone may gain access there`;
        return { clause, reason };
      }
    }
  }
  return undefined;
}

function withBlocks(policy: AccessPolicy, blocks: Blocks, keepsActions: boolean): AccessPolicy {
  if (!allClauses(policy).some((clause) => blocks.has(blockNameOf(clause)))) return policy;
  const replace = (clause: Clause): Clause[] =>
    blocks
      .get(blockNameOf(clause))
      ?.map((next) =>
        keepsActions
          ? clauseOf(next, [
              ...next.lines.filter((line) => !isAboutAction(line)),
              ...clause.lines.filter(isAboutAction),
            ])
          : next,
      ) ?? [clause];
  const clauses = { ...policy.clauses };
  for (const role of ROLES) clauses[role] = clauses[role].flatMap(replace);
  return accessPolicyOf({ clauses, foreign: policy.foreign }, policy.restricts, policy.applications);
}

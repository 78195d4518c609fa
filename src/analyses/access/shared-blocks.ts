// Under `evaluate-by-name`, a changed block may change every policy that has a block of that name.
import { groupBy } from '../../base/collections.js';
import {
  accessPolicyOf,
  allClauses,
  blockNameOf,
  clauseOf,
  keyOfClauses,
  ROLES,
  type AccessPolicy,
  type Clause,
} from '../../meaning/decision/access-policy.js';
import { isAboutAction } from '../../meaning/policy.js';
import type { Solver } from '../../solver/solver.js';
import { isRead, titleOfMember, type Member } from '../../workspace/members.js';
import type { Edit } from './edits.js';
import { doubtAboutShift, PolicySet, shiftsOf } from './shifts.js';

type Blocks = Map<string, [Clause, ...Clause[]]>;

function blocksOf(member: Member | undefined): Blocks {
  if (!member || member.type === 'unread') return new Map();
  const clauses = allClauses(isRead(member) ? member.policy : member.blocks);
  return groupBy(
    clauses.filter(({ rule }) => rule.name !== undefined),
    blockNameOf,
  );
}

export function changedBlocks({ before, after }: Edit): Blocks {
  const earlier = blocksOf(before);
  return new Map(
    [...blocksOf(after)].filter(
      ([name, clauses]) => keyOfClauses(clauses) !== keyOfClauses(earlier.get(name) ?? []),
    ),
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
        const doubt = doubtAboutShift(shift, solver);
        if (!clause || !doubt) continue;
        if (doubt.cause === 'steps') {
          return { clause, reason: 'These policies are too intricate to compare within the limit on steps' };
        }
        const reason = `Under evaluate-by-name the block "${clause.rule.name ?? ''}" may also change in "${titleOfMember(member)}", and someone may gain access there`;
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

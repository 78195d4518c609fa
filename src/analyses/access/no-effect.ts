// Explains why nobody gains or loses access through an edited policy, such as "already granted by another
// policy".
import { listOf, named, say, joinPhrases, type Phrase } from '../../base/phrase.js';
import { distinctPhrases } from '../../base/rows.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import type { Solver } from '../solver/solver.js';
import { keepsId, meansTheSame, type Edit } from '../workspace/edits.js';
import { policyOfMember, titleWithPlace } from '../workspace/members.js';
import type { Direction, Widening } from './widenings.js';

/**
 * Naming one policy reads better than naming several, so this many are tried to see if one is enough for the
 * proof.
 */
const MAX_TRIED_ALONE = 5;

export function explainNoEffect(edit: Edit, directions: readonly Direction[], solver: Solver): Phrase {
  if (meansTheSame(edit)) return 'Its rules are the same as before.';
  const reasons = directions.flatMap((direction) =>
    direction
      .wideningsFrom(edit)
      .flatMap((widening) =>
        isCoveredByNarrowVersion(widening, direction, solver)
          ? []
          : [explainWidening(widening, direction, solver)],
      ),
  );
  if (reasons.length > 0) return joinPhrases(distinctPhrases(reasons), ' ');
  if (!edit.before || !edit.after) return 'Another policy has the same rules.';
  return keepsId(edit)
    ? 'Its rules match the same requests as before.'
    : 'It has a new policyId. The policy with the old one stays until it is deleted in PlainID.';
}

/**
 * Whether the narrow version matches every request that the wide version does. This is the cheapest proof
 * that a widening allows nothing new, because it involves no other policy.
 */
export function isCoveredByNarrowVersion(
  { wide, narrow }: Widening,
  direction: Direction,
  solver: Solver,
): boolean {
  if (!narrow || !direction.canRelyOn(wide, narrow)) return false;
  return solver.prove({ matching: [wide], failing: [narrow], near: [narrow] }).type === 'proved';
}

function explainWidening({ wide, narrow }: Widening, direction: Direction, solver: Solver): Phrase {
  const { from, to, gains } = direction;
  const narrowVersion = narrow ? [narrow] : [];
  const subject = gains === wide.restricts ? 'What it no longer matches' : 'What it newly matches';
  const proof = solver.prove({
    matching: [wide],
    failing: [...narrowVersion, ...direction.obstaclesTo(wide).written],
    near: narrowVersion,
  });
  if (proof.type !== 'proved') {
    return wide.restricts
      ? `${subject} is not granted by any policy.`
      : 'No request was found that it decides differently.';
  }
  const otherPolicies = proof.restsOn.filter(({ key }) => key !== narrow?.key);
  const provesItAlone = (policy: AccessPolicy): boolean =>
    solver.prove({ matching: [wide], failing: [...narrowVersion, policy] }).type === 'proved';
  const sufficientPolicy = otherPolicies.slice(0, MAX_TRIED_ALONE).find(provesItAlone);
  const members = (sufficientPolicy ? [sufficientPolicy] : otherPolicies).map((policy) =>
    (policy.restricts ? to : from).memberOf(policy),
  );
  if (members.length === 0) {
    return narrow ? 'Its rules match the same requests as before.' : 'It can never match.';
  }

  const explanations = members.map((member): Phrase => {
    if (member.type === 'export') {
      return say`in the application ${named(member.exported.id)}, which lacks this asset type`;
    }
    const verb = policyOfMember(member)?.restricts ? 'restricted' : `${gains ? 'already' : 'still'} granted`;
    return `${verb} by ${titleWithPlace(member)}`;
  });
  return say`${subject} is ${listOf(explanations, 'or')}.`;
}

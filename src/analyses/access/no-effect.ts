// Why nobody gains or loses through a policy that has changed.
import { listOf, named, say, separated, type Phrase } from '../../base/phrase.js';
import { distinctPhrases } from '../../base/rows.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import type { Solver } from '../solver/solver.js';
import { keepsId, meansTheSame, type Edit } from '../workspace/edits.js';
import { policyOfMember, titleWithPlace } from '../workspace/members.js';
import type { Direction, Shift } from './shifts.js';

const MOST_TRIED = 5;

export function whyNoEffect(edit: Edit, directions: readonly Direction[], solver: Solver): Phrase {
  if (meansTheSame(edit)) return 'Its rules are the same as before.';
  const reasons = directions.flatMap((direction) =>
    direction
      .shiftsOf(edit)
      .flatMap((shift) =>
        isWithinItsOtherVersion(shift, direction, solver) ? [] : [reasonFor(shift, direction, solver)],
      ),
  );
  if (reasons.length > 0) return separated(distinctPhrases(reasons), ' ');
  if (!edit.before || !edit.after) return 'Another policy has the same rules.';
  return keepsId(edit)
    ? 'Its rules match the same requests as before.'
    : 'It has a new policyId. The policy with the old one stays until it is deleted in PlainID.';
}

/** The quickest proof that a shift lets nothing in. It needs no other policy. */
export function isWithinItsOtherVersion(
  { wide, narrow }: Shift,
  direction: Direction,
  solver: Solver,
): boolean {
  if (!narrow || !direction.isMatchedBy(wide, narrow)) return false;
  return solver.prove({ matching: [wide], failing: [narrow], near: [narrow] }).type === 'proved';
}

function reasonFor({ wide, narrow }: Shift, direction: Direction, solver: Solver): Phrase {
  const { from, to, gains } = direction;
  const own = narrow ? [narrow] : [];
  const what = gains === wide.restricts ? 'What it no longer matches' : 'What it newly matches';
  const proof = solver.prove({
    matching: [wide],
    failing: [...own, ...direction.obstaclesTo(wide).written],
    near: own,
  });
  if (proof.type !== 'proved') {
    return wide.restricts
      ? `${what} is not granted by any policy.`
      : 'No request was found that it decides differently.';
  }
  const others = proof.by.filter(({ key }) => key !== narrow?.key);
  const suffices = (policy: AccessPolicy): boolean =>
    solver.prove({ matching: [wide], failing: [...own, policy] }).type === 'proved';
  const sole = others.slice(0, MOST_TRIED).find(suffices);
  const members = (sole ? [sole] : others).map((policy) => (policy.restricts ? to : from).memberOf(policy));
  if (members.length === 0) {
    return narrow ? 'Its rules match the same requests as before.' : 'It can never match.';
  }

  const clauses = members.map((member): Phrase => {
    if (member.type === 'export') {
      return say`in the application ${named(member.exported.id)}, which lacks this asset type`;
    }
    const verb = policyOfMember(member)?.restricts ? 'restricted' : `${gains ? 'already' : 'still'} granted`;
    return `${verb} by ${titleWithPlace(member)}`;
  });
  return say`${what} is ${listOf(clauses, 'or')}.`;
}

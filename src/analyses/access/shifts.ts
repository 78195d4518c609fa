// A request that one state refuses and another allows gets in by one of two ways: an Allow policy matches more, or
// a Restrict policy matches less. Each such way is a shift. With the states swapped, the same finds the losses.
import { cached, groupBy, keyFromSet } from '../../base/collections.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { meansTheSame, type Edit } from '../workspace/edits.js';
import { mayConcern, type InForce } from '../workspace/in-force.js';
import { idOfMember, policyOfMember, type Member } from '../workspace/members.js';
import type { Slot, Version } from '../workspace/slots.js';
import type { WorkspaceChange } from '../workspace/workspace.js';

export interface Shift {
  /** What it is told as an effect of. */
  edit: Edit;
  /** The version that matches the requests: the Allow policy as it becomes, or the Restrict policy as it was. */
  wide: AccessPolicy;
  /** Its other version, which does not. */
  narrow?: AccessPolicy;
  /** Why no example may be given for it. */
  doubt?: string;
}

/** The policies that must all fail to match a request, for it to get in by a shift. */
export interface Obstacles {
  /** For an example. */
  written: readonly AccessPolicy[];
  /** For a proof. */
  sure: readonly AccessPolicy[];
}

const NO_LIST = 'Someone may gain access, if a policy without a list of applications applies to none';

/** From a state that refuses a request to one that allows it. */
export class Direction {
  private readonly obstacles = new Map<string, Obstacles>();

  /** @param gains it goes from before the change to after it */
  constructor(
    readonly from: InForce,
    readonly to: InForce,
    readonly gains: boolean,
  ) {}

  shiftsOf(edit: Edit): Shift[] {
    const start = policyOfMember(this.gains ? edit.before : edit.after);
    const end = policyOfMember(this.gains ? edit.after : edit.before);
    const shifts: Shift[] = [];
    if (end && !end.restricts) shifts.push({ edit, wide: end, narrow: start?.restricts ? undefined : start });
    if (start?.restricts) {
      // An export that goes says nothing of what the application has in PlainID.
      const doubt =
        this.gains && !edit.after && edit.before?.type === 'export' ? this.to.doubtAbout(start) : undefined;
      shifts.push({ edit, wide: start, narrow: end?.restricts ? end : undefined, doubt });
    }
    return shifts.filter(({ wide }) => !this.isMatchedBy(wide, wide));
  }

  /** Whether the state that should stop a shift's requests is certain to have this policy. */
  isMatchedBy(wide: AccessPolicy, other: AccessPolicy): boolean {
    const state = wide.restricts ? this.to : this.from;
    if (!this.gains) return state.written.find(other) !== undefined;
    return state.sure.find(other) !== undefined && !(wide.applications && this.isUnlistedOnOneSide(other));
  }

  obstaclesTo({ restricts, applications }: AccessPolicy): Obstacles {
    return cached(this.obstacles, `${restricts} ${applications !== undefined}`, () => {
      const among = (which: keyof Obstacles): AccessPolicy[] => [
        ...(restricts ? [] : this.from[which].allows),
        ...this.to[which].restricts,
      ];
      return {
        written: among('written'),
        sure: among('sure').filter((policy) => !(applications && this.isUnlistedOnOneSide(policy))),
      };
    });
  }

  /** The Allow policies through which a request may get in once this Restrict policy no longer matches it. */
  grantorsFor({ applications = [] }: AccessPolicy): Version[] {
    const versions = this.to.possible.filter(
      (version) =>
        !version.policy.restricts &&
        (this.gains ? mayConcern(version, applications) : version.doubt === undefined),
    );
    // Of equal versions, one that an example may rest on is kept.
    const alike = groupBy(versions, ({ policy }) => policy.key);
    return [...alike.values()].map((same) => same.find(({ doubt }) => doubt === undefined) ?? same[0]);
  }

  /** Why a proof may not rest on this policy, as it is written. */
  doubtAbout(policy: AccessPolicy): string | undefined {
    const state = policy.restricts ? this.to : this.from;
    return (
      state.doubtAbout(policy) ??
      (state.has(policy) && this.isUnlistedOnOneSide(policy) ? NO_LIST : undefined)
    );
  }

  /** Whether a policy without applications applies to all or to none is not published. That matters where it comes or goes. */
  private isUnlistedOnOneSide(policy: AccessPolicy): boolean {
    return !policy.applications && !(this.from.sure.find(policy) && this.to.sure.find(policy));
  }
}

/** The shifts of versions that no edit has written, but that an import may bring about or take away. */
export function indirectShifts(
  { before, after, edits }: WorkspaceChange,
  direction: Direction,
  direct: readonly Shift[],
): Shift[] {
  const editOf = new Map<Member | string | undefined, Edit>();
  for (const edit of edits.filter((one) => !meansTheSame(one))) {
    for (const member of [edit.before ?? [], edit.after ?? []].flat()) {
      editOf.set(member, edit).set(idOfMember(member), edit);
    }
  }
  const keyOfSlot = (slot: Slot | undefined): string =>
    keyFromSet(slot?.versions.map(({ policy }) => policy.key) ?? []);
  const told = new Set(direct.map(({ wide }) => wide.key));
  const shifts: Shift[] = [];

  for (const [id, slot] of after.slots) {
    const earlier = before.slots.get(id);
    const doubt = slot.doubt ?? earlier?.doubt;
    if (doubt === undefined || (!editOf.has(id) && keyOfSlot(earlier) === keyOfSlot(slot))) continue;
    const cause = [...slot.versions, ...(earlier?.versions ?? [])]
      .map((version) => editOf.get(version.cause))
      .find(Boolean);
    const arriving = slot.versions.filter(({ policy, isLeftOver }) => !policy.restricts && !isLeftOver);
    const leaving = earlier?.versions.filter(({ policy }) => policy.restricts) ?? [];
    for (const version of [...arriving, ...leaving]) {
      const { member, policy } = version;
      if (member.type === 'unread' || told.has(policy.key) || direction.isMatchedBy(policy, policy)) continue;
      told.add(policy.key);
      shifts.push({
        edit: editOf.get(id) ?? cause ?? { after: member },
        wide: policy,
        doubt: version.doubt ?? doubt,
      });
    }
  }
  return shifts;
}

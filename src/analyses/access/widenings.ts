// Finds the ways in which a change could let in a request that was denied before. There are only two: an
// Allow policy matches more requests, or a Restrict policy matches fewer. Each such case is a "widening". A
// widening is only a candidate: find-rows.ts checks whether any request really gets in through it.
//
// The code compares a `from` state with a `to` state. To find gains, `from` is the workspace before the change and
// `to` is the workspace after it. Lost access is found by the same code, with the two swapped.
import { cached, groupBy } from '../../base/collections.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { meansTheSame, type Edit } from '../workspace/edits.js';
import { mayConcern, type InForce } from '../workspace/in-force.js';
import { idOfMember, policyOfMember, type Member } from '../workspace/members.js';
import { keyOfVersions, type Version } from '../workspace/versions.js';
import type { WorkspaceChange } from '../workspace/workspace.js';

/** Two versions of a policy. A request that matches `wide` but not `narrow` may be newly allowed. */
export interface Widening {
  /** The edit that this widening is reported under. */
  edit: Edit;
  /**
   * The version that matches the requests in question: an Allow policy in the `to` state, or a Restrict
   * policy in the `from` state.
   */
  wide: AccessPolicy;
  /**
   * The same policy in the opposite state. Absent if the policy was added or deleted, or switched between
   * Allow and Restrict.
   */
  narrow?: AccessPolicy;
  /**
   * Why it is uncertain that this widening happens. If set, a gain is reported as unknown, without an
   * example.
   */
  doubt?: string;
}

/**
 * A request is newly allowed only if it matches none of these policies: the Restrict policies of the `to`
 * state and, when an Allow policy widens, the Allow policies of the `from` state.
 */
export interface Obstacles {
  /** The policies as their files state them. An example request is checked against these. */
  written: readonly AccessPolicy[];
  /** Only the policies that are certainly in force. A proof that nobody gains may rely on these alone. */
  sure: readonly AccessPolicy[];
}

const NO_APPLICATIONS_DOUBT =
  'Someone may gain access, if a policy without a list of applications applies to none';

/** A comparison that looks for requests which the `from` state denies and the `to` state allows. */
export class Direction {
  private readonly obstacles = new Map<string, Obstacles>();

  /**
   * @param gains true if `from` is before the change and `to` is after it, false if they are swapped to find
   * losses
   */
  constructor(
    readonly from: InForce,
    readonly to: InForce,
    readonly gains: boolean,
  ) {}

  wideningsFrom(edit: Edit): Widening[] {
    const fromPolicy = policyOfMember(this.gains ? edit.before : edit.after);
    const toPolicy = policyOfMember(this.gains ? edit.after : edit.before);
    const widenings: Widening[] = [];
    if (toPolicy && !toPolicy.restricts) {
      widenings.push({ edit, wide: toPolicy, narrow: fromPolicy?.restricts ? undefined : fromPolicy });
    }
    if (fromPolicy?.restricts) {
      // An application's export acts as a Restrict policy on the asset types that the application lacks.
      // Deleting the export file does not change the application in PlainID, so the gain is uncertain.
      const doubt =
        this.gains && !edit.after && edit.before?.type === 'export'
          ? this.to.doubtAbout(fromPolicy)
          : undefined;
      widenings.push({ edit, wide: fromPolicy, narrow: toPolicy?.restricts ? toPolicy : undefined, doubt });
    }
    return widenings.filter(({ wide }) => !this.hasIdenticalOpposite(wide));
  }

  /** Whether the opposite state has an identical policy, perhaps in another file. If so, nothing widens. */
  hasIdenticalOpposite(wide: AccessPolicy): boolean {
    return this.canRelyOn(wide, wide);
  }

  /**
   * Whether the review may assume that `policy` is in force in the state opposite to `wide`: the `from` state
   * if `wide` is an Allow policy, and the `to` state if it is a Restrict policy. To rule out a gain, the
   * policy must certainly be in force. To rule out a loss, it is enough that a file holds the policy.
   */
  canRelyOn(wide: AccessPolicy, policy: AccessPolicy): boolean {
    const state = wide.restricts ? this.to : this.from;
    if (!this.gains) return state.written.find(policy) !== undefined;
    return (
      state.sure.find(policy) !== undefined &&
      !(wide.applications && this.isAddedOrRemovedWithoutApplications(policy))
    );
  }

  obstaclesTo({ restricts, applications }: AccessPolicy): Obstacles {
    return cached(this.obstacles, `${restricts} ${applications !== undefined}`, () => {
      const obstaclesAmong = (certainty: keyof Obstacles): AccessPolicy[] => [
        ...(restricts ? [] : this.from[certainty].allows),
        ...this.to[certainty].restricts,
      ];
      return {
        written: obstaclesAmong('written'),
        sure: obstaclesAmong('sure').filter(
          (policy) => !(applications && this.isAddedOrRemovedWithoutApplications(policy)),
        ),
      };
    });
  }

  /**
   * Lifting a restriction grants nothing by itself. Returns the Allow policies that could grant a request
   * once the given Restrict policy no longer matches that request.
   */
  allowsUncoveredBy({ applications = [] }: AccessPolicy): Version[] {
    const versions = this.to.possible.filter(
      (version) =>
        !version.policy.restricts &&
        (this.gains ? mayConcern(version, applications) : version.doubt === undefined),
    );
    // Among identical versions, prefer one without a doubt, because only such a version can give an example.
    const versionsByKey = groupBy(versions, ({ policy }) => policy.key);
    return [...versionsByKey.values()].map(
      (equalVersions) => equalVersions.find(({ doubt }) => doubt === undefined) ?? equalVersions[0],
    );
  }

  /** Returns why a proof about `wide` cannot rely on this policy as its file states it, or undefined if a proof can. */
  doubtAbout(policy: AccessPolicy, wide: AccessPolicy): string | undefined {
    const state = policy.restricts ? this.to : this.from;
    return (
      state.doubtAbout(policy) ??
      (wide.applications && state.has(policy) && this.isAddedOrRemovedWithoutApplications(policy)
        ? NO_APPLICATIONS_DOUBT
        : undefined)
    );
  }

  /**
   * PlainID does not publish whether a policy that lists no applications applies to all of them or to none.
   * So if such a policy is in only one of the two states, a proof about a listed application cannot rely on
   * it.
   */
  private isAddedOrRemovedWithoutApplications(policy: AccessPolicy): boolean {
    return !policy.applications && !(this.from.sure.find(policy) && this.to.sure.find(policy));
  }
}

/**
 * Finds widenings in policies whose own files may not have been edited. For example, under
 * `evaluate-by-name`, editing a building block in one file may change every policy that has a block of the
 * same name. Likewise, when two files share a policy ID, deleting one may put the other in force. Every such
 * widening has a `doubt`.
 *
 * @param direct the widenings already found from the edits, which are not repeated
 */
export function findIndirectWidenings(
  { before, after, edits }: WorkspaceChange,
  direction: Direction,
  direct: readonly Widening[],
): Widening[] {
  const editByMemberOrId = new Map<Member | string | undefined, Edit>();
  for (const edit of edits.filter((candidate) => !meansTheSame(candidate))) {
    for (const member of [edit.before ?? [], edit.after ?? []].flat()) {
      editByMemberOrId.set(member, edit).set(idOfMember(member), edit);
    }
  }
  const reportedKeys = new Set(direct.map(({ wide }) => wide.key));
  const widenings: Widening[] = [];

  for (const [id, versionSet] of after.versionSets) {
    const earlier = before.versionSets.get(id);
    const doubt = versionSet.doubt ?? earlier?.doubt;
    if (
      doubt === undefined ||
      (!editByMemberOrId.has(id) && keyOfVersions(earlier) === keyOfVersions(versionSet))
    ) {
      continue;
    }
    const cause = [...versionSet.versions, ...(earlier?.versions ?? [])]
      .map((version) => editByMemberOrId.get(version.cause))
      .find(Boolean);
    const arrivingAllows = versionSet.versions.filter(
      ({ policy, isLeftOver }) => !policy.restricts && !isLeftOver,
    );
    const leavingRestricts = earlier?.versions.filter(({ policy }) => policy.restricts) ?? [];
    for (const version of [...arrivingAllows, ...leavingRestricts]) {
      const { member, policy } = version;
      if (
        member.type === 'unread' ||
        reportedKeys.has(policy.key) ||
        direction.hasIdenticalOpposite(policy)
      ) {
        continue;
      }
      reportedKeys.add(policy.key);
      widenings.push({
        edit: editByMemberOrId.get(id) ?? cause ?? { after: member },
        wide: policy,
        doubt: version.doubt ?? doubt,
      });
    }
  }
  return widenings;
}

// The questions whose answers are the requests that one set of policies allows and another does not.
import type { AccessPolicy } from '../../meaning/decision/access-policy.js';
import type { GaveUp, Question, Solver } from '../../solver/solver.js';
import { isRead, standInsAmong, type Member } from '../../workspace/members.js';

export class PolicySet {
  readonly allows: AccessPolicy[];
  readonly restricts: AccessPolicy[];
  private readonly byKey: Map<string, AccessPolicy>;

  constructor(
    policies: readonly AccessPolicy[],
    readonly members: readonly Member[],
  ) {
    this.byKey = new Map(policies.map((policy) => [policy.key, policy]));
    this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
    this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
  }

  static of(members: readonly Member[]): PolicySet {
    return new PolicySet(
      members.filter(isRead).map(({ policy }) => policy),
      members,
    );
  }

  /** The set's own copy of a policy. */
  find(policy: AccessPolicy | undefined): AccessPolicy | undefined {
    return policy && this.byKey.get(policy.key);
  }
}

/** One way in which an edit can let requests in. `wide` matches them, and `narrow`, its other version, does not. */
export interface Shift {
  wide: AccessPolicy;
  narrow?: AccessPolicy;
  questions(withUnread: boolean): Iterable<Question>;
  /** Where this has no answer, none of the questions has. */
  outline?: Question;
}

/** How requests that `from` refuses can be allowed by `to`, through one policy. Swap the sides for losses. */
export function shiftsOf(
  old: AccessPolicy | undefined,
  current: AccessPolicy | undefined,
  from: PolicySet,
  to: PolicySet,
  solver: Solver,
): Shift[] {
  const shifts: Shift[] = [];
  if (current && !current.restricts && !from.find(current)) {
    const narrow = old?.restricts ? undefined : from.find(old);
    const question = {
      matching: [current],
      failing: [...from.allows, ...to.restricts],
      near: narrow ? [narrow] : [],
    };
    shifts.push({ wide: current, narrow, questions: () => [question] });
  }
  if (old?.restricts && !to.find(old)) {
    const narrow = current?.restricts ? to.find(current) : undefined;
    const outline = { matching: [old], failing: to.restricts, near: narrow ? [narrow] : [] };
    const questions = (withUnread: boolean): Question[] => {
      const unread = withUnread
        ? standInsAmong(to.members, old.applications ?? []).map(({ policy }) => policy)
        : [];
      const allows = [...to.allows, ...unread.filter(({ restricts }) => !restricts)];
      return solver
        .narrowDown(outline, allows, (policy) => policy)
        .map((allow) => ({
          ...outline,
          matching: [old, allow],
        }));
    };
    shifts.push({ wide: old, narrow, questions, outline });
  }
  return shifts;
}

/** Nothing if it is proved that nobody gets in this way. */
export function doubtAboutShift(shift: Shift, solver: Solver): GaveUp | undefined {
  if (shift.outline && solver.prove(shift.outline).type === 'proved') return undefined;
  for (const question of shift.questions(true)) {
    const answer = solver.prove(question);
    if (answer.type === 'gave-up') return answer;
  }
  return undefined;
}

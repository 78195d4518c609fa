// Compares two sets of policies, and says who gains or loses access.
import { groupBy } from '../../base/collections.js';
import { nameOf, type AccessChange, type Example, type Problem, type Sentences } from '../../base/model.js';
import { accessPolicyOf, allClauses, type AccessPolicy } from '../../meaning/decision/access-policy.js';
import type { Templates } from '../../meaning/templates.js';
import { Solver } from '../../solver/solver.js';
import type { Span } from '../../syntax/rego/tree.js';
import { headerSpan, isRead, unreadMember, type Member } from '../../workspace/members.js';
import type { Change, Workspace } from '../../workspace/workspace.js';
import { describeShift, type Described } from './describe.js';
import { editsBetween, type Edit } from './edits.js';
import { noticesOn } from './notices.js';
import { changedBlocks, doubtThroughBlocks } from './shared-blocks.js';
import { doubtAboutShift, PolicySet, shiftsOf } from './shifts.js';

export interface Effect {
  effect: AccessChange['effect'];
  /** The policy as it is now, or as it was if it is deleted. */
  member: Member;
  isDeleted: boolean;
  span?: Span;
  words: Sentences;
  example?: Example;
}

export interface Review {
  effects: Effect[];
  notices: { member: Member; problem: Problem }[];
}

const OUT_OF_STEPS = 'These policies are too intricate to compare within the limit on steps';

const policyIn = (member: Member | undefined): AccessPolicy | undefined =>
  member && isRead(member) ? member.policy : undefined;

export function reviewAccess({ before, after }: Change<Workspace>, byName: boolean): Review {
  const gaps = new Set([...before.gaps, ...after.gaps].map(({ address }) => address));
  const isFile = ({ address }: Member): boolean => !gaps.has(address);
  const edits = editsBetween(before.members.filter(isFile), after.members.filter(isFile));
  const { effects, notices } =
    edits.length === 0
      ? { effects: [], notices: [] }
      : new Reviewer(before.members, after.members, after.templates).review(edits, byName);
  const unread = after.gaps
    .filter(({ mayHaveChanged }) => mayHaveChanged)
    .map(({ address, reason }) => unknown({ after: unreadMember(address, reason) }, reason));
  return { effects: [...effects, ...unread], notices };
}

class Reviewer {
  private readonly before: PolicySet;
  private readonly after: PolicySet;
  private readonly solver: Solver;
  private readonly byId: Map<string | undefined, Member[]>;

  constructor(before: readonly Member[], after: readonly Member[], templates: Templates | undefined) {
    this.before = PolicySet.of(before);
    this.after = PolicySet.of(after);
    const policies = [...new Set([...before, ...after])].flatMap((one) => {
      if (one.type === 'blocks') return accessPolicyOf(one.blocks, false, undefined);
      return policyIn(one) ?? [];
    });
    this.solver = new Solver(policies, templates);
    this.byId = groupBy(after, ({ source }) => source?.policyId);
  }

  /** Gains come first, also in their claim on the steps. */
  review(edits: readonly Edit[], byName: boolean): Review {
    const blocks = new Map(
      edits.map((edit) => [edit, byName ? changedBlocks(edit) : new Map<string, never>()]),
    );
    const everyBlock = new Map([...blocks.values()].flatMap((own) => [...own]));
    const dangers = edits.flatMap((edit) => {
      const found = this.dangersOf(edit);
      const own = blocks.get(edit);
      if (found.length > 0 || !own?.size) return found;
      const doubt = doubtThroughBlocks(own, everyBlock, this.before, this.after, this.solver);
      return doubt ? unknown(edit, doubt.reason, doubt.clause.rule.head) : [];
    });
    const losses = edits.filter(isComparable).flatMap((edit) => this.examplesOf(edit, false));
    const notices = edits.flatMap(({ after: member }) =>
      member && isRead(member)
        ? noticesOn(member.policy, this.solver).map((problem) => ({ member, problem }))
        : [],
    );
    const of = (effect: Effect['effect']): Effect[] => dangers.filter((one) => one.effect === effect);
    return { effects: [...of('gains'), ...of('unknown'), ...losses], notices };
  }

  private dangersOf(edit: Edit): Effect[] {
    const { before, after } = edit;
    if (after?.type === 'unread') {
      return [unknown(edit, `${after.reason}, so what its change does is not known`)];
    }
    if (before?.type === 'unread') {
      return [
        unknown(
          edit,
          `${after ? 'Its earlier version cannot be compared' : 'What its deletion does is not known'}. ${before.reason}`,
        ),
      ];
    }
    const effects = this.examplesOf(edit, true);
    if (effects.length > 0) return effects;

    const shifts = shiftsOf(policyIn(before), policyIn(after), this.before, this.after, this.solver);
    const doubt = shifts.map((shift) => doubtAboutShift(shift, this.solver)).find(Boolean);
    if (!doubt) return this.doubtsInHeader(edit);
    if (doubt.cause === 'steps') return [unknown(edit, OUT_OF_STEPS)];
    return [unknown(edit, `Someone may gain access, ${doubt.reason}`, firstNewLine(edit))];
  }

  private doubtsInHeader(edit: Edit): Effect[] {
    const { before, after } = edit;
    if (!after || !isRead(after)) return [];
    const { policyId } = after.source ?? {};
    const rival =
      policyId === undefined ? undefined : this.byId.get(policyId)?.find(({ key }) => key !== after.key);
    if (rival) {
      const reason = `${nameOf(rival.address)} has the same policyId and other rules, so which of them is deployed is not known`;
      return [unknown(edit, reason, headerSpan(after, 'policyId'))];
    }
    if (!before || !isRead(before)) return [];
    if (!before.policy.applications && after.policy.applications) {
      const reason =
        'The policy gets its first list of applications. If it applied to none without one, someone may gain access';
      return [unknown(edit, reason, headerSpan(after, 'applications'))];
    }
    return before.extras === after.extras
      ? []
      : [
          unknown(
            edit,
            "A field of the header, or a rule's name or arguments, has changed in a way that is not understood",
          ),
        ];
  }

  private examplesOf(edit: Edit, gains: boolean): Effect[] {
    const old = policyIn(edit.before);
    const current = policyIn(edit.after);
    const { before, after, solver } = this;
    const shifts = gains
      ? shiftsOf(old, current, before, after, solver)
      : shiftsOf(current, old, after, before, solver);
    const found: Described[] = [];
    // A policy that changed its accessType has two, and one account of that is enough.
    for (const shift of shifts) if (found.length === 0) describeShift(shift, edit, gains, solver, found);
    found.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
    return found.map((one) => ({ effect: gains ? 'gains' : 'loses', ...subjectOf(edit), ...one }));
  }
}

const isComparable = ({ before, after }: Edit): boolean =>
  before?.type !== 'unread' && after?.type !== 'unread';

function subjectOf({ before, after }: Edit): Pick<Effect, 'member' | 'isDeleted'> {
  return { member: (after ?? before) as Member, isDeleted: !after };
}

function unknown(edit: Edit, reason: string, span?: Span): Effect {
  return { effect: 'unknown', ...subjectOf(edit), span, words: { lead: `${reason}.` } };
}

function firstNewLine({ before, after }: Edit): Span | undefined {
  const [old, current] = [policyIn(before), policyIn(after)].map((policy) =>
    policy ? allClauses(policy) : [],
  );
  const lines = new Set(old?.flatMap((clause) => clause.lines.map(({ key }) => key)));
  const clauses = new Set(old?.map(({ key }) => key));
  const changed = current?.find(({ key }) => !clauses.has(key));
  return changed && (changed.lines.find(({ key }) => !lines.has(key))?.span ?? changed.rule.head);
}

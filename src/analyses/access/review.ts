// Compares a workspace before and after a change, and reports who gains or loses access. A gain that can be
// neither shown by an example nor ruled out by a proof is reported as unknown.
import { cached } from '../../base/collections.js';
import type { Problem } from '../../base/model/findings.js';
import type { Phrase } from '../../base/phrase.js';
import { Templates } from '../../meaning/templates.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { Solver } from '../solver/solver.js';
import { meansTheSame, type Edit } from '../workspace/edits.js';
import { Environments } from '../workspace/environments.js';
import type { InForce } from '../workspace/in-force.js';
import { InForceViews } from '../workspace/in-force-views.js';
import { idOfMember, isPolicyMember, unreadableMember, type Member } from '../workspace/members.js';
import { exportsAmong, type WorkspaceChange } from '../workspace/workspace.js';
import { describeWidening, unknownEffect, type Effect } from './effects.js';
import { reviewExportChanges } from './export-changes.js';
import { RowFinder } from './find-rows.js';
import { findLostMasking } from './masking.js';
import { isCoveredByNarrowVersion, explainNoEffect } from './no-effect.js';
import { findNotices } from './notices.js';
import { Direction, findIndirectWidenings, type Widening } from './widenings.js';

export interface Review {
  effects: Effect[];
  /** The edited policies through which nobody gains or loses access. */
  unaffected: { member: Member; reason: Phrase }[];
  notices: { member: Member; problem: Problem }[];
}

/**
 * Only the search for gains matters for safety. The phases after it (first the losses, then the notices and
 * explanations) each get this many solver steps, which take well under a second.
 */
const MAX_STEPS_PER_OPTIONAL_PHASE = 5_000_000;

export function reviewAccess(change: WorkspaceChange): Review {
  const { after, edits } = change;
  const environments = new Environments(change.before.members, after.members);
  const isChanged = (edit: Edit): boolean => !meansTheSame(edit) || environments.isMoveBetween(edit);
  const changed = edits.filter(isChanged);
  const unknowns = [
    ...changed.flatMap(reviewUnreadableEdit),
    ...reviewExportChanges(change),
    ...after.unreadPaths
      .filter(({ mayHaveChanged }) => mayHaveChanged)
      .map(({ address, reason }) => unknownEffect({ after: unreadableMember(address, reason) }, reason)),
  ];
  // These files changed in their text only, such as a comment. They are listed as having no effect.
  const reworded = edits.filter(
    (edit) =>
      !isChanged(edit) &&
      edit.before?.source?.text !== edit.after?.source?.text &&
      !edit.after?.address.inList,
  );
  const comparable = changed.filter(
    (edit) => edit.before?.type !== 'unread' && edit.after?.type !== 'unread',
  );

  const views = [
    new InForceViews(change.before, environments),
    new InForceViews(after, environments),
  ] as const;
  const states = [views[0].whole, views[1].whole] as const;
  const gaining = new Direction(...states, true);
  const losing = new Direction(states[1], states[0], false);
  const gainingFor = directionsBySubject(views);
  const templates = templatesForComparison(change);
  const solver = new Solver(
    states.flatMap(({ possible }) => possible.map(({ policy }) => policy)),
    templates,
  );
  const effectsOf = (widening: Widening, direction: Direction): Effect[] => {
    if (isCoveredByNarrowVersion(widening, direction, solver)) return [];
    const finder = new RowFinder(widening, direction, solver);
    return describeWidening(widening, direction.gains, finder.differences, finder.rows()).sort(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  };

  const direct = comparable.flatMap((edit) =>
    [false, true].flatMap((restricts) =>
      gainingFor(subjectOf(edit, restricts))
        .wideningsFrom(edit)
        .filter(({ wide }) => wide.restricts === restricts),
    ),
  );
  const possibleGains = [...direct, ...findIndirectWidenings(change, gaining, direct)].flatMap((widening) =>
    effectsOf(widening, gainingFor(subjectOf(widening.edit, widening.wide.restricts), widening.wide)),
  );
  const lostMasking = findLostMasking({ ...change, edits: changed }, views, solver, templates);
  solver.limitSteps(MAX_STEPS_PER_OPTIONAL_PHASE);
  const losses = comparable
    .flatMap((edit) => losing.wideningsFrom(edit))
    .flatMap((widening) => effectsOf(widening, losing));
  const effects = [...possibleGains, ...lostMasking, ...unknowns, ...losses];

  solver.limitSteps(MAX_STEPS_PER_OPTIONAL_PHASE);
  const notices = changed.flatMap(({ after: member }) =>
    member && isPolicyMember(member)
      ? findNotices(member.policy, solver, templates).map((problem) => ({ member, problem }))
      : [],
  );
  const affected = new Set(effects.map(({ member }) => member));
  const unaffected = [...comparable, ...reworded].flatMap((edit) => {
    const member = edit.after ?? edit.before;
    if (!member || !isPolicyMember(member) || affected.has(member)) return [];
    return { member, reason: explainNoEffect(edit, [gaining, losing], solver) };
  });
  return { effects, unaffected, notices };
}

/**
 * Returns a function that gives the search for gains through one file, the subject. That search relies only
 * on policies that are certainly in force in the subject's environment. See in-force-views.ts.
 */
function directionsBySubject([before, after]: readonly [InForceViews, InForceViews]): (
  subject: Member,
  wide?: AccessPolicy,
) => Direction {
  const directions = new Map<InForce, Map<InForce, Direction>>();
  const allAllows = after.whole.possible.map(({ policy }) => policy).filter(({ restricts }) => !restricts);
  return (subject, wide) => {
    // Lifting a Restrict policy can uncover the grant of any Allow policy. If the subject is an application's
    // export, its list of asset types is what is being reviewed, so that list is taken as written.
    let allows: AccessPolicy[] = [];
    if (wide && subject.type !== 'export') allows = wide.restricts ? allAllows : [wide];
    const from = before.viewFor(subject, []);
    const to = after.viewFor(subject, allows);
    return cached(
      cached(directions, from, () => new Map<InForce, Direction>()),
      to,
      () => new Direction(from, to, true),
    );
  };
}

/**
 * Templates tell the solver which requests can exist. The old and the new version of a template are both
 * included, so that a request is excluded only if both exclude it. A deleted template excludes nothing.
 */
function templatesForComparison({ before, after }: WorkspaceChange): Templates {
  const remainingIds = new Set(after.members.filter(({ type }) => type === 'export').map(idOfMember));
  const earlier = before.members.filter(
    (member) => member.type === 'export' && remainingIds.has(idOfMember(member)),
  );
  return new Templates(exportsAmong([...earlier, ...after.members]));
}

/**
 * Returns an unknown effect if either version cannot be read, or if a part that the review does not model has
 * changed.
 */
function reviewUnreadableEdit(edit: Edit): Effect[] {
  const { before, after } = edit;
  if (after?.type === 'unread') {
    return [unknownEffect(edit, `${after.reason}, so what its change does is not known`)];
  }
  if (before?.type === 'unread') {
    const consequence = after
      ? 'Its earlier version cannot be compared'
      : 'What its deletion does is not known';
    return [unknownEffect(edit, `${consequence}. ${before.reason}`)];
  }
  if (
    !before ||
    !after ||
    !isPolicyMember(before) ||
    !isPolicyMember(after) ||
    before.unknownPartsKey === after.unknownPartsKey
  ) {
    return [];
  }
  return [
    unknownEffect(
      edit,
      "A field of the header, or a rule's name or arguments, has changed in a way that is not understood",
    ),
  ];
}

/**
 * Returns the version of an edited file whose path decides the environment to examine. For an Allow policy
 * that is the new path, where someone may gain. For a Restrict policy it is the old path, where protection
 * may be lost.
 */
function subjectOf({ before, after }: Edit, restricts: boolean): Member {
  const hadFile = before !== undefined && !before.address.hasNoFile;
  return (restricts && hadFile ? before : (after ?? before)) as Member;
}

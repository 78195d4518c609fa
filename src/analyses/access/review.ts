// Compares two workspaces, and says who gains or loses access.
import type { Problem } from '../../base/model/findings.js';
import type { Phrase } from '../../base/phrase.js';
import { Templates } from '../../meaning/templates.js';
import { Solver } from '../solver/solver.js';
import { meansTheSame, type Edit } from '../workspace/edits.js';
import { InForce } from '../workspace/in-force.js';
import { idOfMember, isRead, unreadMember, type Member } from '../workspace/members.js';
import { exportsAmong, type WorkspaceChange } from '../workspace/workspace.js';
import { changedExports } from './export-changes.js';
import { RowFinder } from './find-rows.js';
import { isWithinItsOtherVersion, whyNoEffect } from './no-effect.js';
import { noticesOn } from './notices.js';
import { Direction, indirectShifts, type Shift } from './shifts.js';
import { tell, unknownEffect, type Effect } from './tell.js';

export interface Review {
  effects: Effect[];
  unaffected: { member: Member; reason: Phrase }[];
  notices: { member: Member; problem: Problem }[];
}

/** Nothing that follows the gains bears on safety, so each of those steps gets well under a second. */
const STEPS_FOR_EXTRAS = 5_000_000;

export function reviewAccess(change: WorkspaceChange): Review {
  const { after, edits } = change;
  const changed = edits.filter((edit) => !meansTheSame(edit));
  const unread = [
    ...changed.flatMap(doubtsAboutFile),
    ...changedExports(change),
    ...after.gaps
      .filter(({ mayHaveChanged }) => mayHaveChanged)
      .map(({ address, reason }) => unknownEffect({ after: unreadMember(address, reason) }, reason)),
  ];
  const reworded = edits.filter(
    (edit) =>
      meansTheSame(edit) &&
      edit.before?.source?.text !== edit.after?.source?.text &&
      !edit.after?.address.inList,
  );
  const comparable = changed.filter(
    (edit) => edit.before?.type !== 'unread' && edit.after?.type !== 'unread',
  );

  const states = [new InForce(change.before), new InForce(after)] as const;
  const gaining = new Direction(...states, true);
  const losing = new Direction(states[1], states[0], false);
  const templates = templatesOfBoth(change);
  const solver = new Solver(
    states.flatMap(({ possible }) => possible.map(({ policy }) => policy)),
    templates,
  );
  const effectsOf = (shift: Shift, direction: Direction): Effect[] => {
    if (isWithinItsOtherVersion(shift, direction, solver)) return [];
    const finder = new RowFinder(shift, direction, solver);
    return tell(shift, direction.gains, finder.differences, finder.rows()).sort(
      (a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0),
    );
  };

  const direct = comparable.flatMap((edit) => gaining.shiftsOf(edit));
  const dangers = [...direct, ...indirectShifts(change, gaining, direct)].flatMap((shift) =>
    effectsOf(shift, gaining),
  );
  solver.limitSteps(STEPS_FOR_EXTRAS);
  const losses = comparable
    .flatMap((edit) => losing.shiftsOf(edit))
    .flatMap((shift) => effectsOf(shift, losing));
  const effects = [...dangers, ...unread, ...losses];

  solver.limitSteps(STEPS_FOR_EXTRAS);
  const notices = changed.flatMap(({ after: member }) =>
    member && isRead(member)
      ? noticesOn(member.policy, solver, templates).map((problem) => ({ member, problem }))
      : [],
  );
  const affected = new Set(effects.map(({ member }) => member));
  const unaffected = [...comparable, ...reworded].flatMap((edit) => {
    const member = edit.after ?? edit.before;
    if (!member || !isRead(member) || affected.has(member)) return [];
    return { member, reason: whyNoEffect(edit, [gaining, losing], solver) };
  });
  return { effects, unaffected, notices };
}

/** A template limits the requests that are tried only as far as both sides agree, and not at all once it is gone. */
function templatesOfBoth({ before, after }: WorkspaceChange): Templates {
  const remaining = new Set(after.members.filter(({ type }) => type === 'export').map(idOfMember));
  const earlier = before.members.filter((one) => one.type === 'export' && remaining.has(idOfMember(one)));
  return new Templates(exportsAmong([...earlier, ...after.members]));
}

function doubtsAboutFile(edit: Edit): Effect[] {
  const { before, after } = edit;
  if (after?.type === 'unread') {
    return [unknownEffect(edit, `${after.reason}, so what its change does is not known`)];
  }
  if (before?.type === 'unread') {
    const lead = after ? 'Its earlier version cannot be compared' : 'What its deletion does is not known';
    return [unknownEffect(edit, `${lead}. ${before.reason}`)];
  }
  if (!before || !after || !isRead(before) || !isRead(after) || before.extras === after.extras) return [];
  return [
    unknownEffect(
      edit,
      "A field of the header, or a rule's name or arguments, has changed in a way that is not understood",
    ),
  ];
}

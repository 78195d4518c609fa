import { unreadMember } from '../access/members.js';
import { reviewAccess, type Effect } from '../access/review.js';
import { messageOf } from '../base/errors.js';
import {
  messageOfSentences,
  type Access,
  type AccessChange,
  type Note,
  type ReviewFinding,
} from '../base/model.js';
import { NoBase } from '../git/commit.js';
import type { Settings } from '../settings/types.js';
import type { BaseSet } from './base-set.js';
import type { Checkers } from './checkers.js';
import { TooManyReads } from './committed.js';
import type { Inventory } from './inventory.js';
import { absentMembers, findingOn, membersOf, placeOf } from './members.js';
import type { TargetRun } from './target.js';

export interface AccessOutcome {
  access: Access;
  findings: ReviewFinding[];
  notes: Note[];
}

const EFFECT_ORDER: AccessChange['effect'][] = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' } as const;

/** Reviews each target against the base. Under `report`, whatever goes wrong here leaves the verdict alone. */
export async function reviewTargets(
  bases: ReadonlyMap<TargetRun, Promise<BaseSet>>,
  inventory: Inventory,
  checkers: Checkers,
  settings: Settings,
): Promise<AccessOutcome> {
  const blocks = settings.access === 'block';
  const changes: AccessChange[] = [];
  const findings: ReviewFinding[] = [];
  const notes = new Map<string, Note>();
  const note = (level: Note['level'], message: string): void => void notes.set(message, { level, message });

  async function review(run: TargetRun, { entries, absent, doubts }: BaseSet): Promise<void> {
    const { target } = run;
    const reader = await checkers.reader();
    const templates = await checkers.templatesOf(target).catch((error: unknown) => {
      note('warning', `The access review went without templates. ${messageOf(error)}`);
      return undefined;
    });
    const unseen = absentMembers([...run.absent.submodules, ...absent], inventory);
    // These differ from the base and are not on the disk. Their earlier versions would pass for deleted.
    const unchanged = new Set(absent);
    for (const file of run.absent.files.filter((one) => !unchanged.has(one))) {
      doubts.set(file, 'This file has changed, and is not checked out');
    }

    const offDisk = new Set(run.absent.files);
    const before = (await membersOf(entries, reader)).filter(({ address }) => !offDisk.has(address.absolute));
    const { effects, notices } = reviewAccess(
      [...before, ...unseen],
      [...(await membersOf(run.entries, reader)), ...unseen],
      templates,
      settings.evaluateByName,
    );
    for (const [file, reason] of doubts) {
      effects.push({
        effect: 'unknown',
        member: unreadMember(inventory.addressOf(file), reason),
        isDeleted: false,
        words: { lead: `${reason}.` },
      });
    }
    for (const effect of effects) add(effect, target.name);
    for (const { member, problem } of notices) {
      // The offline check has warned of it already.
      if (problem.code === 'cidr-host-bits' && target.mode === 'offline') continue;
      findings.push({
        place: placeOf(member, target.name),
        finding: findingOn(member, { ...problem, severity: 'notice' }),
      });
    }
  }

  function add({ effect, member, isDeleted, span, words, example }: Effect, target: string): void {
    const code = effect === 'gains' ? 'access-widened' : 'access-unknown';
    const problem = {
      code,
      severity: blocks ? 'error' : 'notice',
      message: messageOfSentences(words),
      span,
    } as const;
    const [place, finding] = [placeOf(member, target), findingOn(member, problem, !isDeleted)];
    changes.push({ effect, target, policy: { ...place, line: finding.line, isDeleted }, words, example });
    if (effect !== 'loses') findings.push({ place, finding });
  }

  for (const [run, base] of bases) {
    await base
      .then((set) => review(run, set))
      .catch((error: unknown) => {
        const lead = `Access could not be reviewed, because ${messageOf(error)}`;
        const [first] = run.entries;
        if (error instanceof TooManyReads && first) {
          const member = unreadMember(first.address, lead);
          return add(
            { effect: 'unknown', member, isDeleted: false, words: { lead: `${lead} Split the change.` } },
            run.target.name,
          );
        }
        changes.push({ effect: 'unknown', target: run.target.name, words: { lead } });
        return note(blocks ? 'error' : error instanceof NoBase ? 'notice' : 'warning', lead);
      });
  }
  changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
  return {
    access: { result: changes[0] ? RESULTS[changes[0].effect] : 'same', changes },
    findings,
    notes: [...notes.values()],
  };
}

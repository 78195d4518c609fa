import { groupBy } from '../base/collections.js';
import { wentUnanswered, type Note, type PolicyResult } from '../base/model.js';
import { counted, listed, withRequestId } from '../base/words.js';
import type { Settings, Target } from '../settings/types.js';

const MOST_TARGETS_NAMED = 10;

function namesOf(targets: readonly Target[]): string {
  const names = targets.map((target) => target.name);
  return listed(names, MOST_TARGETS_NAMED);
}

/** "Could not check" blames no policy, so it is said once for each cause and not on a file. */
export function notesOnUnverified(results: PolicyResult[], stopped: string | undefined): Note[] {
  const unverified = results.filter(wentUnanswered);
  if (unverified.length === 0) return [];
  if (stopped !== undefined) {
    return [
      { level: 'error', message: `${counted(unverified.length, 'policy')} could not be checked. ${stopped}` },
    ];
  }
  return [...groupBy(unverified, (result) => result.reason ?? '')].map(([reason, group]) => ({
    level: 'error',
    message: `Could not check ${listed(group.map((result) => result.path))}. ${withRequestId(reason, group[0].requestId)}`,
  }));
}

/** Notes name their targets where there are several, and are said once where targets agree. */
export function targetNotes(outcomes: readonly { target: Target; notes: Note[] }[]): Note[] {
  const all = outcomes.flatMap(({ target, notes }) => notes.map((note) => ({ note, target })));
  return [...groupBy(all, ({ note }) => note.message)].map(([message, group]) => {
    const names = namesOf(group.map(({ target }) => target));
    return { level: group[0].note.level, message: outcomes.length > 1 ? `[${names}] ${message}` : message };
  });
}

export function offlineNotice({ targets, offlineOnly }: Settings): Note[] {
  const offline = targets.filter((target) => target.mode === 'offline');
  if (offline.length === 0) return [];
  const where = offline.length < targets.length ? ` for ${namesOf(offline)}` : '';
  const why = offlineOnly ? 'Checked offline' : `No credentials were given${where}, so the check ran offline`;
  const unchecked = offline.every((target) => target.templates.length > 0)
    ? ''
    : ' Without templates, names of templates, attributes and actions are not checked.';
  const message = `${why}: PlainID was not asked, and may still reject a policy that passes here.${unchecked}`;
  return [{ level: 'notice', message }];
}

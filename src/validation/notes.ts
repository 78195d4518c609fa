import { groupBy } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import { locationLabel } from '../base/model/places.js';
import { gotNoVerdict, type PolicyResult } from '../base/model/results.js';
import { countWithNoun, abbreviatedList, withRequestId } from '../base/words.js';
import type { FileEntry } from '../files/inventory.js';
import type { Settings, Target } from '../settings/types.js';
import { includesTemplates } from './exports-beside.js';
import type { TargetFiles } from './target.js';

const MAX_NAMED = 10;

function listTargetNames(targets: readonly Target[]): string {
  const names = targets.map((target) => target.name);
  return abbreviatedList(names, MAX_NAMED);
}

/** A failure to check is not the fault of any policy, so it is reported once for each cause, and not on a file. */
export function notesOnUnverified(results: PolicyResult[], stopped: string | undefined): Note[] {
  const unverified = results.filter(gotNoVerdict);
  if (unverified.length === 0) return [];
  if (stopped !== undefined) {
    return [
      {
        level: 'error',
        message: `${countWithNoun(unverified.length, 'policy')} could not be checked. ${stopped}`,
      },
    ];
  }
  return [...groupBy(unverified, (result) => result.reason ?? '')].map(([reason, group]) => ({
    level: 'error',
    message: `Could not check ${abbreviatedList(group.map((result) => locationLabel(result.address)))}. ${withRequestId(reason, group[0].requestId)}`,
  }));
}

export function notesOnOmitted(results: readonly PolicyResult[]): Note[] {
  return results.flatMap(({ address, omitted = [] }) =>
    omitted.map(({ code, count }): Note => ({
      level: 'notice',
      message: `${locationLabel(address)} has ${countWithNoun(count, `more ${code} finding`)}, which the counts include but no list does.`,
    })),
  );
}

/** Warns of files that were skipped but may hide a policy. More than ten files with the same warning share one note. */
export function notesOnSuspectFiles(entries: readonly FileEntry[]): Note[] {
  const suspects = entries.flatMap(({ address, content }) =>
    content.type === 'other' && content.warning !== undefined
      ? { path: address.path, warning: content.warning }
      : [],
  );
  return [...groupBy(suspects, ({ warning }) => warning)].flatMap(([warning, files]) => {
    const paths = files.map(({ path }) => path);
    const subjects = paths.length > MAX_NAMED ? [`Each of ${abbreviatedList(paths, MAX_NAMED)}`] : paths;
    return subjects.map((subject): Note => ({ level: 'warning', message: `${subject} ${warning}` }));
  });
}

/** Merges equal notes of different targets. If the run has several targets, each note starts with their names. */
export function mergeTargetNotes(runs: readonly { target: Target; notes: readonly Note[] }[]): Note[] {
  const all = runs.flatMap(({ target, notes }) => notes.map((note) => ({ note, target })));
  return [...groupBy(all, ({ note }) => note.message)].map(([message, group]) => {
    const names = listTargetNames(group.map(({ target }) => target));
    return { level: group[0].note.level, message: runs.length > 1 ? `[${names}] ${message}` : message };
  });
}

export function offlineNotice(targets: readonly TargetFiles[], { mode }: Settings): Note[] {
  const offline = targets.filter(({ target }) => target.mode === 'offline');
  if (offline.length === 0) return [];
  /** Names some targets, unless they are all of `whole`. */
  const forTargets = (some: readonly TargetFiles[], whole: readonly TargetFiles[]): string =>
    some.length < whole.length ? ` for ${listTargetNames(some.map(({ target }) => target))}` : '';

  const why =
    mode === 'offline'
      ? 'Checked offline'
      : `No credentials were given${forTargets(offline, targets)}, so the check ran offline`;
  const withoutSetting = offline.filter(({ target }) => target.templates.length === 0);
  const checkedBeside = withoutSetting.filter(({ files }) => includesTemplates(files.entries));
  const unchecked = withoutSetting.filter((targetFiles) => !checkedBeside.includes(targetFiles));
  const sentences = [
    `${why}: PlainID was not asked, and may still reject a policy that passes here.`,
    checkedBeside.length > 0 &&
      `Names were checked${forTargets(checkedBeside, offline)} against the templates beside the policies. Some templates may be missing, so a wrong name is at most a warning. Set templates to make it an error.`,
    unchecked.length > 0 &&
      `Without templates, names of templates, attributes and actions are not checked${forTargets(unchecked, offline)}.`,
  ];
  return [{ level: 'notice', message: sentences.filter(Boolean).join(' ') }];
}

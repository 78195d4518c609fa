import type { Note } from '../base/model/findings.js';
import { rejectEmptyWorkspace } from '../files/absent.js';
import type { History } from '../files/history/history.js';
import type { Settings } from '../settings/types.js';
import { findTargetFiles, type TargetFiles } from '../validation/target.js';
import type { Services } from './services.js';

export interface RunFiles {
  targets: readonly TargetFiles[];
  /** Present if some step compares the files with a commit. */
  history?: History;
  notes: readonly Note[];
}

/** Finds and reads each target's files, and works out which of them are to be validated. */
export async function findRunFiles({ settings, host, inventory }: Services): Promise<RunFiles> {
  rejectEmptyWorkspace(settings);
  const onDisk: TargetFiles[] = [];
  for (const target of settings.targets) onDisk.push(await findTargetFiles(target, inventory, settings));
  const matches = onDisk.flatMap(({ files }) => files.found ?? []);

  const fetchedTree = await host.requireRightCheckout?.(matches);
  const history = needsHistory(settings) ? await host.history(matches) : undefined;
  const listTree = fetchedTree
    ? () => Promise.resolve(fetchedTree)
    : history && (() => history.trackedFiles());
  if (!listTree) return { targets: onDisk, notes: [] };

  const { rejectMissingCheckout, withFilesMissingFromDisk } = await import('./missing-files.js');
  await rejectMissingCheckout(onDisk, listTree);
  const targets = await withFilesMissingFromDisk(onDisk, listTree);
  if (!history || !settings.changedOnly) return { targets, history, notes: [] };

  const { narrowToChange } = await import('../validation/changed-only.js');
  return { ...(await narrowToChange(targets, history, inventory)), history };
}

function needsHistory(settings: Settings): boolean {
  const { changedOnly, access, against, targets } = settings;
  const comparesOnlyWithPlainId = against === 'deployed' && targets.every(({ connection }) => connection);
  return changedOnly || looksForDrift(settings) || (access !== 'off' && !comparesOnlyWithPlainId);
}

/**
 * Whether a run against what is deployed also reads the base. The action gets the base from its event. On the
 * command line `--base` must be given, because with the default, HEAD, a branch's own commits would look like
 * drift.
 */
export function looksForDrift({ against, access, ignoreDrift, base, boundary }: Settings): boolean {
  const isAction = boundary !== undefined;
  return against === 'deployed' && (access !== 'off' || ignoreDrift) && (isAction || base !== '');
}

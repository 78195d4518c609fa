import { GateError } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Skipped } from '../base/model/results.js';
import { isPolicy, type Entry } from '../files/inventory.js';
import { select, type Selected } from '../files/select.js';
import type { Services } from '../gate/services.js';
import type { Target } from '../settings/types.js';
import { notesOnPatterns } from './pattern-notes.js';

/** A target with its files. No step changes it: `changed-only` makes a narrower one. */
export interface OpenTarget {
  readonly target: Target;
  readonly files: Selected;
  /** The entries that this run checks: all, unless `changed-only` proves some unchanged. */
  readonly chosen: readonly Entry[];
  readonly notes: readonly Note[];
}

export async function openTarget(target: Target, { inventory, settings }: Services): Promise<OpenTarget> {
  try {
    const files = await select(target.policies, inventory, settings);
    const notes = await notesOnPatterns(target.policies, files.found, files.entries, settings);
    return { target, files, chosen: files.entries, notes };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    const files = { entries: [], absent: { submodules: [], files: [] } };
    return { target, files, chosen: [], notes: [{ level: 'error', message: error.message }] };
  }
}

export function skippedIn({ chosen }: OpenTarget): Skipped[] {
  const withPolicy = new Set(chosen.filter(isPolicy).map(({ file }) => file));
  return chosen.flatMap(({ file, address, content }) =>
    content.type === 'other' && !withPolicy.has(file) ? { path: address.path, reason: content.reason } : [],
  );
}

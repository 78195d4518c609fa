import { groupBy } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import { keyOf, type Note, type Skipped } from '../base/model.js';
import type { Found } from '../policies/find.js';
import type { Checker } from '../policies/policy.js';
import type { Settings, Target } from '../settings/types.js';
import { absentFrom, type Absent } from './absent.js';
import type { Checkers } from './checkers.js';
import { duplicateIdFindings } from './duplicates.js';
import { offerExclusion } from './foreign-rego.js';
import { isPolicy, type Entry, type Inventory } from './inventory.js';
import { judge, type CheckedPolicy } from './judge.js';
import { notesOnOmitted, notesOnOthers, notesOnUnverified } from './notes.js';
import { notesOnPatterns } from './pattern-notes.js';

/** One target's way through the gate. Each step fills in more of it. */
export interface TargetRun {
  target: Target;
  /** Absent if the patterns were refused. */
  found?: Found;
  entries: Entry[];
  /** Those of `entries` that this run checks: all, unless `changed-only` proves some unchanged. */
  chosen: Entry[];
  absent: Absent;
  checked: CheckedPolicy[];
  /** PlainID refused the settings, or was out of reach. */
  stopped?: boolean;
  notes: Note[];
}

export async function openTarget(
  target: Target,
  inventory: Inventory,
  settings: Settings,
): Promise<TargetRun> {
  const run: TargetRun = {
    target,
    entries: [],
    chosen: [],
    absent: { submodules: [], files: [] },
    checked: [],
    notes: [],
  };
  const { streamed, patterns } = await inventory.readStreams(target.policies);
  try {
    run.found = await inventory.find(patterns);
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    return { ...run, notes: [{ level: 'error', message: error.message }] };
  }
  run.entries = run.chosen = [...streamed, ...(await inventory.load(run.found.files))];
  run.absent = await absentFrom(run.found, settings);
  run.notes = await notesOnPatterns(target.policies, run.found, run.entries, settings);
  return run;
}

export async function checkTarget(
  run: TargetRun,
  checker: Checker,
  checkers: Checkers,
  settings: Settings,
  onChecked: (policies: number) => void,
): Promise<void> {
  const { target, entries, chosen } = run;
  run.checked = await judge(chosen, target, checker, settings.concurrency, onChecked);
  const results = run.checked.map(({ result }) => result);

  for (const checked of run.checked) offerExclusion(checked, settings.workingDirectory);
  const isChosen = new Set(chosen);
  const acrossFiles = [...duplicateIdFindings(entries, isChosen)];
  if (settings.evaluateByName) {
    const { blockConflicts } = await import('./block-conflicts.js');
    for (const conflict of blockConflicts(entries, isChosen, await checkers.reader())) {
      acrossFiles.push(conflict);
    }
  }
  const byPolicy = groupBy(acrossFiles, ([key]) => key);
  for (const { address, findings } of results) {
    for (const [, finding] of byPolicy.get(keyOf(address)) ?? []) findings.push(finding);
    findings.sort((a, b) => a.line - b.line);
  }
  run.stopped = checker.stopped !== undefined;
  run.notes.push(
    ...notesOnUnverified(results, checker.stopped),
    ...notesOnOthers(chosen),
    ...notesOnOmitted(results),
  );
}

export function skippedIn({ chosen }: TargetRun): Skipped[] {
  const withPolicy = new Set(chosen.filter(isPolicy).map(({ file }) => file));
  return chosen.flatMap(({ file, address, content }) =>
    content.type === 'other' && !withPolicy.has(file) ? { path: address.path, reason: content.reason } : [],
  );
}

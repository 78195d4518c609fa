import { groupBy } from '../base/collections.js';
import type { Finding } from '../base/model/findings.js';
import { locationKey } from '../base/model/places.js';
import { notesOnAbsent } from '../files/absent.js';
import { countPolicies, type FileHost } from '../files/inventory.js';
import type { CheckedPolicy, Checker } from '../files/policy.js';
import type { PolicyReader } from '../meaning/read.js';
import type { Settings, Target } from '../settings/types.js';
import { findDuplicateIds } from './duplicates.js';
import { withExclusionHint } from './foreign-rego.js';
import { judge } from './judge.js';
import { notesOnOmitted, notesOnSuspectFiles, notesOnUnverified } from './notes.js';
import type { TargetFiles } from './target.js';

export interface Validators {
  /** For each target, PlainID or the offline checks. */
  checkers: ReadonlyMap<Target, Checker>;
  /** Given under `evaluate-by-name`, where building blocks are compared across files. */
  blockReader?: PolicyReader;
}

export interface ValidatedTarget extends TargetFiles {
  readonly checked: readonly CheckedPolicy[];
  /** PlainID refused the settings, or could not be reached. */
  readonly isStopped: boolean;
}

/** Gives a result to each chosen policy of each target. The targets are validated side by side. */
export function validateTargets(
  targets: readonly TargetFiles[],
  { checkers, blockReader }: Validators,
  settings: Settings,
  host: FileHost & { onProgress(done: number, total: number): void },
): Promise<ValidatedTarget[]> {
  const total = countPolicies(targets.flatMap(({ chosen }) => chosen));
  let done = 0;
  const onChecked = (policyCount: number): void => host.onProgress((done += policyCount), total);

  async function validate(targetFiles: TargetFiles): Promise<ValidatedTarget> {
    const { target, files, chosen } = targetFiles;
    const checker = checkers.get(target);
    if (!checker) throw new Error('a target has no checker');

    const judged = await judge(chosen, target, checker, settings.concurrency, onChecked);
    const acrossFiles = groupBy(await findAcrossFiles(targetFiles, targets, blockReader), ([key]) => key);
    const checked = judged.map((policy) => {
      const added = (acrossFiles.get(locationKey(policy.result.address)) ?? []).map(([, finding]) => finding);
      return withFindings(withExclusionHint(policy, settings.workingDirectory), added);
    });

    const results = checked.map(({ result }) => result);
    const notes = [
      ...targetFiles.notes,
      ...notesOnAbsent(files.absent, host, settings),
      ...notesOnUnverified(results, checker.stopped),
      ...notesOnSuspectFiles(chosen),
      ...notesOnOmitted(results),
    ];
    return { ...targetFiles, checked, isStopped: checker.stopped !== undefined, notes };
  }
  return Promise.all(targets.map(validate));
}

/** Adds findings to a policy's result, and sorts all of them by line. */
function withFindings({ policy, result }: CheckedPolicy, added: readonly Finding[]): CheckedPolicy {
  const findings = [...result.findings, ...added].sort((a, b) => a.line - b.line);
  return { policy, result: { ...result, findings } };
}

/**
 * Runs the checks that PlainID cannot make, because it sees one file at a time.
 * Each finding comes with the key of its policy's address.
 */
async function findAcrossFiles(
  { target, files, chosen }: TargetFiles,
  allTargets: readonly TargetFiles[],
  blockReader: PolicyReader | undefined,
): Promise<[string, Finding][]> {
  const chosenEntries = new Set(chosen);
  // A policy ID must be unique in its environment, and other targets may be workspaces of the same environment.
  const sameEnvironment = allTargets.filter(
    (other) =>
      other.target !== target &&
      target.environmentId !== undefined &&
      other.target.environmentId === target.environmentId,
  );
  const entries = [files, ...sameEnvironment.map((other) => other.files)].flatMap(({ entries }) => entries);
  const duplicates = [...findDuplicateIds(entries, chosenEntries)];
  if (!blockReader) return duplicates;
  const { findBlockConflicts } = await import('./block-conflicts.js');
  return [...duplicates, ...(await findBlockConflicts(files.entries, chosenEntries, blockReader))];
}

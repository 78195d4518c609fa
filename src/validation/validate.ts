import { groupBy } from '../base/collections.js';
import type { Finding } from '../base/model/findings.js';
import { keyOf } from '../base/model/places.js';
import { notesOnAbsent } from '../files/absent.js';
import { countPolicies } from '../files/inventory.js';
import type { CheckedPolicy } from '../files/policy.js';
import type { Services } from '../gate/services.js';
import { duplicateIdFindings } from './duplicates.js';
import { offerExclusion } from './foreign-rego.js';
import { judge } from './judge.js';
import { notesOnOmitted, notesOnOthers, notesOnUnverified } from './notes.js';
import type { OpenTarget } from './target.js';

export interface ValidatedTarget extends OpenTarget {
  readonly checked: readonly CheckedPolicy[];
  /** PlainID refused the settings, or was out of reach. */
  readonly isStopped: boolean;
}

/** Gives each chosen policy of each target its result. */
export function validateTargets(
  targets: readonly OpenTarget[],
  services: Services,
): Promise<ValidatedTarget[]> {
  const total = countPolicies(targets.flatMap(({ chosen }) => chosen));
  let done = 0;
  const onChecked = (policies: number): void => services.host.onProgress((done += policies), total);
  return Promise.all(targets.map((open) => validate(open, targets, services, onChecked)));
}

async function validate(
  open: OpenTarget,
  all: readonly OpenTarget[],
  services: Services,
  onChecked: (policies: number) => void,
): Promise<ValidatedTarget> {
  const { target, files, chosen } = open;
  const { settings, host } = services;
  const checker = await services.checkerFor(target);
  const checked = await judge(chosen, target, checker, settings.concurrency, onChecked);
  for (const one of checked) offerExclusion(one, settings.workingDirectory);

  const results = checked.map(({ result }) => result);
  const acrossFiles = groupBy(await findingsAcrossFiles(open, all, services), ([key]) => key);
  for (const { address, findings } of results) {
    for (const [, finding] of acrossFiles.get(keyOf(address)) ?? []) findings.push(finding);
    findings.sort((a, b) => a.line - b.line);
  }
  const notes = [
    ...open.notes,
    ...notesOnAbsent(files.absent, host, settings),
    ...notesOnUnverified(results, checker.stopped),
    ...notesOnOthers(chosen),
    ...notesOnOmitted(results),
  ];
  return { ...open, checked, isStopped: checker.stopped !== undefined, notes };
}

/** Each with the key of its policy's address. */
async function findingsAcrossFiles(
  { target, files, chosen }: OpenTarget,
  all: readonly OpenTarget[],
  services: Services,
): Promise<[string, Finding][]> {
  const isChosen = new Set(chosen);
  // An ID is unique in an environment, whose workspaces may be targets of their own.
  const neighbours = all.filter(
    (other) =>
      other.target !== target &&
      target.environmentId !== undefined &&
      other.target.environmentId === target.environmentId,
  );
  const duplicates = [
    ...duplicateIdFindings(
      [files, ...neighbours.map((other) => other.files)].flatMap(({ entries }) => entries),
      isChosen,
    ),
  ];
  if (!services.settings.evaluateByName) return duplicates;
  const { blockConflicts } = await import('./block-conflicts.js');
  return [...duplicates, ...blockConflicts(files.entries, isChosen, await services.reader())];
}

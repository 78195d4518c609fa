import { explain } from '../base/errors.js';
import { hasError, type Note, type Report } from '../base/model.js';
import type { Checker } from '../policies/policy.js';
import type { ReadSettings } from '../settings/read.js';
import type { Settings } from '../settings/types.js';
import { notesOnAbsent } from './absent.js';
import { buildReport, type ReportContent } from './build-report.js';
import { Checkers } from './checkers.js';
import type { Host } from './host.js';
import { Ignoring } from './ignore.js';
import { countPolicies, Inventory } from './inventory.js';
import { offlineNotice, targetNotes } from './notes.js';
import { checkTarget, openTarget, skippedIn, type TargetRun } from './target.js';

/** From settings to a report. It never throws: whatever goes wrong becomes an `error` report. */
export async function runGate({ settings, notes: onSettings }: ReadSettings, host: Host): Promise<Report> {
  const notes = [...onSettings];
  let content: ReportContent = { notes };
  try {
    if (!hasError(notes)) content = await check(settings, host, notes);
  } catch (error) {
    notes.push({ level: 'error', message: explain(error) });
  }
  return buildReport(content, settings, host.secrets);
}

async function check(settings: Settings, host: Host, notes: Note[]): Promise<ReportContent> {
  const inventory = new Inventory(settings, host);
  const checkers = new Checkers(settings, host, inventory);

  const ignoring = await Ignoring.from(settings);

  // Templates are settings, so all of them are loaded before any request.
  const checkerOf = new Map<TargetRun, Checker>();
  const problems = new Set<string>();
  for (const target of settings.targets) {
    const checker = await checkers.checkerFor(target).catch(explain);
    if (typeof checker === 'string') problems.add(checker);
    else checkerOf.set(await openTarget(target, inventory, settings), checker);
  }
  for (const message of problems) notes.push({ level: 'error', message });
  if (problems.size > 0) return { notes };

  const runs = [...checkerOf.keys()];
  const found = runs.flatMap((run) => run.found ?? []);
  await host.requireRightCheckout?.(found);
  const history = settings.changedOnly || settings.access !== 'off' ? await host.history(found) : undefined;
  if (history && settings.changedOnly) {
    notes.push(...(await (await import('./changed-only.js')).narrowToChange(runs, history, inventory)));
  }
  for (const run of runs) run.notes.push(...notesOnAbsent(run.absent, host, settings));
  const bases =
    history && settings.access !== 'off'
      ? (await import('./base-set.js')).startReadingBases(runs, history, inventory)
      : undefined;

  const total = countPolicies(runs.flatMap(({ chosen }) => chosen));
  let done = 0;
  const onChecked = (policies: number): void => host.onProgress((done += policies), total);
  await Promise.all(
    [...checkerOf].map(([run, checker]) => checkTarget(run, checker, checkers, settings, onChecked)),
  );

  const plan = settings.plan
    ? await (await import('./plan.js')).addPlans(runs, checkers, settings)
    : undefined;
  const review =
    bases && (await (await import('./access.js')).reviewTargets(bases, inventory, checkers, settings));
  const expected = settings.targets.some(({ expect }) => expect.length > 0)
    ? await (await import('./expectations.js')).checkExpectations(runs, inventory, checkers, settings)
    : undefined;
  const reviewFindings = [...(review?.findings ?? []), ...(expected?.findings ?? [])];
  for (const { finding, place } of reviewFindings) ignoring.mark([finding], place.address.absolute);

  const policies = runs.flatMap(({ checked }) => checked.map(({ result }) => result));
  const verified = policies.filter(({ status }) => status !== 'unverified');
  for (const { findings, omitted = [], address } of verified) {
    ignoring.mark([...findings, ...omitted], address.absolute);
  }
  const isFull = verified.length === countPolicies(runs.flatMap(({ entries }) => entries));
  return {
    policies,
    access: review?.access,
    expectations: expected?.expectations,
    coverage: expected?.coverage,
    reviewFindings,
    unmanaged: plan?.unmanaged,
    skipped: runs.flatMap(skippedIn),
    notes: [
      ...notes,
      ...offlineNotice(settings),
      ...targetNotes(runs),
      ...(plan?.notes ?? []),
      ...(review?.notes ?? []),
      ...(expected?.notes ?? []),
      ...(isFull ? ignoring.notesOnUnused() : []),
    ],
  };
}

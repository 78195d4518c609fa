import { explain } from '../base/errors.js';
import { hasError, type Note, type Report } from '../base/model.js';
import type { Checker } from '../policies/policy.js';
import type { ReadSettings } from '../settings/read.js';
import type { Settings, Target } from '../settings/types.js';
import { buildReport, type ReportContent } from './build-report.js';
import type { Host } from './host.js';
import { Inventory, isPolicy, type Stock } from './inventory.js';
import { offlineNotice, targetNotes } from './notes.js';
import { Checkers } from './checkers.js';
import { chooseWork, countPolicies, runTarget } from './target.js';

/** From settings to a report. It never throws: whatever goes wrong becomes an `error` report. */
export async function runGate({ settings, notes: onSettings }: ReadSettings, host: Host): Promise<Report> {
  const notes = [...onSettings];
  let parts: ReportContent = { notes };
  try {
    if (!hasError(notes)) parts = await check(settings, host, notes);
  } catch (error) {
    notes.push({ level: 'error', message: explain(error) });
  }
  return buildReport(parts, settings, host.secrets);
}

async function check(settings: Settings, host: Host, notes: Note[]): Promise<ReportContent> {
  const inventory = new Inventory(settings, host);
  const checkers = new Checkers(settings, host, inventory);

  // Templates are settings, so all of them are loaded before any request.
  const runs: { target: Target; stock: Stock; checker: Checker }[] = [];
  const problems = new Set<string>();
  for (const target of settings.targets) {
    const checker = await checkers.checkerFor(target).catch(explain);
    if (typeof checker === 'string') problems.add(checker);
    else runs.push({ target, checker, stock: await inventory.stock(target.policies) });
  }
  for (const message of problems) notes.push({ level: 'error', message });
  if (problems.size > 0) return { notes };

  const policyFiles = runs.flatMap(({ stock }) => stock.entries.filter(isPolicy));
  const change = await host.review?.(
    policyFiles.map((entry) => entry.file),
    notes,
  );

  let total = 0;
  let done = 0;
  const onJudged = (files: number): void => host.onProgress((done += files), total);
  const outcomes = await Promise.all(
    runs.map(async ({ target, stock, checker }) => {
      const work = await chooseWork(target, stock, change, inventory);
      total += countPolicies(work.chosen);
      return runTarget(work, checker, settings, onJudged);
    }),
  );

  const onPlan = settings.plan
    ? await (await import('./plan.js')).addPlans(outcomes, checkers, settings)
    : [];
  return {
    policies: outcomes.flatMap(({ judged }) => judged.map(({ result }) => result)),
    skipped: outcomes.flatMap(({ skipped }) => skipped),
    notes: [...notes, ...offlineNotice(settings), ...targetNotes(outcomes), ...onPlan],
  };
}

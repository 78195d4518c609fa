import { failureInWords } from '../base/errors.js';
import { hasError, type Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { countPolicies } from '../files/inventory.js';
import type { ReadSettings } from '../settings/read.js';
import { offlineNotice, targetNotes } from '../validation/notes.js';
import { openTarget, skippedIn, type OpenTarget } from '../validation/target.js';
import { validateTargets } from '../validation/validate.js';
import { readAhead, runAnalyses, sourcesFor } from './analyse.js';
import { buildReport, type ReportContent } from './build-report.js';
import type { Host } from './host.js';
import { Ignoring } from './ignore.js';
import { Services } from './services.js';

/** From settings to a report. It never throws: whatever goes wrong becomes an `error` report. */
export async function runGate({ settings, notes: onSettings }: ReadSettings, host: Host): Promise<Report> {
  const notes = [...onSettings];
  let content: ReportContent = { notes };
  try {
    if (!hasError(notes)) content = await check(new Services(settings, host), notes);
  } catch (error) {
    notes.push({ level: 'error', message: failureInWords(error) });
  }
  return buildReport(content, settings, host.secrets);
}

async function check(services: Services, notes: Note[]): Promise<ReportContent> {
  const { settings, host } = services;
  const ignoring = await Ignoring.from(settings);
  notes.push(...(await notesOnCheckers(services)));
  if (hasError(notes)) return { notes };

  const opened: OpenTarget[] = [];
  for (const target of settings.targets) opened.push(await openTarget(target, services));
  const found = opened.flatMap(({ files }) => files.found ?? []);
  const recognised = await host.requireRightCheckout?.(found);
  const isDeployed = settings.against === 'deployed';
  const reviewsBase =
    settings.access !== 'off' && !(isDeployed && settings.targets.every(({ connection }) => connection));
  const history = settings.changedOnly || reviewsBase ? await host.history(found) : undefined;
  const listing = recognised ? () => Promise.resolve(recognised) : history && (() => history.tracking());
  const whole = listing ? await (await import('./listed.js')).withAbsentOf(opened, listing) : opened;
  const narrowed =
    history && settings.changedOnly
      ? await (
          await import('../validation/changed-only.js')
        ).narrowToChange(whole, history, services.inventory)
      : { targets: whole, notes: [] };
  notes.push(...narrowed.notes);

  const validating = validateTargets(narrowed.targets, services);
  const sources = sourcesFor(narrowed.targets, validating, history, services);
  if (isDeployed) readAhead(narrowed.targets, sources, settings);
  const targets = await validating;
  const policies = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
  const verified = policies.filter(({ status }) => status !== 'unverified');
  for (const result of verified) ignoring.mark(result);
  const outcomes = await runAnalyses(targets, sources, ignoring, services);

  const isFull = verified.length === countPolicies(targets.flatMap(({ files }) => files.entries));
  return {
    policies,
    ...outcomes.reduce((sections, { section }) => ({ ...sections, ...section }), {}),
    analysisFindings: outcomes.flatMap(({ findings }) => findings),
    skipped: targets.flatMap(skippedIn),
    notes: [
      ...notes,
      ...offlineNotice(settings),
      ...targetNotes(targets),
      ...outcomes.flatMap((outcome) => outcome.notes),
      ...(isFull ? ignoring.notesOnUnused() : []),
    ],
  };
}

/** An offline checker needs its templates. They are settings, so all are loaded before any request. */
async function notesOnCheckers(services: Services): Promise<Note[]> {
  const messages = new Set<string>();
  for (const target of services.settings.targets) {
    await services.checkerFor(target).catch((error: unknown) => messages.add(failureInWords(error)));
  }
  return [...messages].map((message) => ({ level: 'error', message }));
}

import { groupBy } from '../base/collections.js';
import { explain } from '../base/errors.js';
import type { Note, Report } from '../base/model.js';
import { listed } from '../base/words.js';
import type { Checker } from '../policies/policy.js';
import type { ReadSettings } from '../settings/read.js';
import type { Settings, Target } from '../settings/types.js';
import { buildReport, type Parts } from './build-report.js';
import type { Host } from './host.js';
import { Inventory, type Stock } from './inventory.js';
import { Services } from './services.js';
import { chooseWork, countPolicies, runTarget, type TargetOutcome } from './target.js';

/** From settings to a report. It never throws: whatever goes wrong becomes an `error` report. */
export async function runGate({ settings, notes: onSettings }: ReadSettings, host: Host): Promise<Report> {
  const notes = [...onSettings];
  let parts: Parts = { notes };
  try {
    if (!notes.some((note) => note.level === 'error')) parts = await check(settings, host, notes);
  } catch (error) {
    notes.push({ level: 'error', message: explain(error) });
  }
  return buildReport(parts, settings, host.secrets);
}

async function check(settings: Settings, host: Host, notes: Note[]): Promise<Parts> {
  const inventory = new Inventory(settings, host);
  const services = new Services(settings, host, inventory);

  // Templates are settings, so all of them are loaded before any request.
  const setUps = await Promise.allSettled(settings.targets.map((target) => services.checkerFor(target)));
  const problems = new Set(
    setUps.flatMap((setUp) => (setUp.status === 'rejected' ? explain(setUp.reason) : [])),
  );
  if (problems.size > 0)
    return { notes: [...notes, ...[...problems].map((message): Note => ({ level: 'error', message }))] };

  const runs: { target: Target; stock: Stock; checker: Checker }[] = [];
  for (const [index, target] of settings.targets.entries()) {
    const setUp = setUps[index];
    if (setUp?.status === 'fulfilled')
      runs.push({ target, checker: setUp.value, stock: await inventory.stock(target.policies) });
  }
  const policyFiles = runs.flatMap(({ stock }) => stock.items.filter((item) => item.loaded.type !== 'other'));
  const change = await host.review?.(
    policyFiles.map((item) => item.file),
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
    ? await (await import('./plan.js')).addPlans(outcomes, services, settings)
    : [];
  return {
    policies: outcomes.flatMap(({ judged }) => judged.map(({ result }) => result)),
    skipped: outcomes.flatMap(({ skipped }) => skipped),
    notes: [...notes, ...offlineNotice(settings), ...targetNotes(outcomes), ...onPlan],
  };
}

/** Notes name their targets where there are several, and are said once where targets agree. */
function targetNotes(outcomes: TargetOutcome[]): Note[] {
  const all = outcomes.flatMap(({ target, notes }) => notes.map((note) => ({ note, name: target.name })));
  return [...groupBy(all, ({ note }) => note.message)].map(([message, group]) => {
    const names = listed(
      group.map(({ name }) => name),
      10,
    );
    return { level: group[0].note.level, message: outcomes.length > 1 ? `[${names}] ${message}` : message };
  });
}

function offlineNotice({ targets, offlineOnly }: Settings): Note[] {
  const offline = targets.filter((target) => target.mode === 'offline');
  if (offline.length === 0) return [];
  const where =
    offline.length < targets.length
      ? ` for ${listed(
          offline.map((target) => target.name),
          10,
        )}`
      : '';
  const why = offlineOnly ? 'Checked offline' : `No credentials were given${where}, so the check ran offline`;
  const unchecked = offline.every((target) => target.templates.length > 0)
    ? ''
    : ' Without templates, names of templates, attributes and actions are not checked.';
  return [
    {
      level: 'notice',
      message: `${why}: PlainID was not asked, and may still reject a policy that passes here.${unchecked}`,
    },
  ];
}

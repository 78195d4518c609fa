// A run is a list of steps. Each step returns a new value, and none changes what an earlier step returned.
import { describeThrown } from '../base/errors.js';
import { hasError, type Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import type { ReadSettings } from '../settings/read.js';
import { validateTargets } from '../validation/validate.js';
import { analysesFor } from './analyses-for.js';
import { buildReport, type ReportContent } from './build-report.js';
import { combineResults } from './combine-results.js';
import { withGitignoreHint } from './gitignore-hint.js';
import type { Host } from './host.js';
import { IgnoreRules } from './ignore.js';
import { findRunFiles } from './run-files.js';
import { Services } from './services.js';

/** Turns settings into a report. It never throws: any failure becomes a report whose result is `error`. */
export async function runGate({ settings, notes }: ReadSettings, host: Host): Promise<Report> {
  const content: ReportContent = hasError(notes)
    ? { notes: [] }
    : await runSteps(new Services(settings, host)).catch((error: unknown) => ({ notes: errorNotes(error) }));
  return buildReport({ ...content, notes: [...notes, ...content.notes] }, settings, host.secrets);
}

async function runSteps(services: Services): Promise<ReportContent> {
  const { settings, host } = services;

  const ignoreRules = await IgnoreRules.from(settings);
  const files = await findRunFiles(services);
  const validators = await services.createValidators(files.targets);
  const analyses = await analysesFor(files, services);

  const validated = await validateTargets(files.targets, validators, settings, host);
  const states = await analyses.load(validated);
  const outcomes = await analyses.compute(states, ignoreRules);
  const content = combineResults({ files, validated, outcomes }, ignoreRules, settings);
  return withGitignoreHint(content, files, settings);
}

/** Gives one note for each distinct failure, as several targets may fail for the same reason. */
function errorNotes(error: unknown): Note[] {
  const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
  return [...new Set(errors.map(describeThrown))].map((message) => ({ level: 'error', message }));
}

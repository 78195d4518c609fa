// Hands each analysis the states that it needs and its own options. No analysis sees another's setting.
import { reviewTargets } from '../analyses/access/analysis.js';
import type { AnalysisOutcome, IsIgnored } from '../analyses/analysis.js';
import { valueIfLoaded } from '../analyses/load/loaded.js';
import { StateLoader } from '../analyses/load/loader.js';
import type { TargetStates } from '../analyses/load/states.js';
import { distinctBy } from '../base/collections.js';
import { runBlocking } from '../base/interruption.js';
import type { Note } from '../base/model/findings.js';
import type { Settings } from '../settings/types.js';
import type { IgnoreRules } from './ignore.js';
import { looksForDrift, type RunFiles } from './run-files.js';
import type { Services } from './services.js';

export async function createLoader({ targets, history }: RunFiles, services: Services): Promise<StateLoader> {
  const loader = new StateLoader(targets, services.settings, {
    inventory: services.inventory,
    reader: await services.reader(),
    history,
    looksForDrift: looksForDrift(services.settings),
    loadTemplates: (target) => services.loadTemplates(target),
    openWorkspace: async (connection) => (await services.plainId()).deployed(connection),
  });
  loader.startEarly();
  return loader;
}

/** Returns the outcomes in the order in which their notes are shown. */
export async function runAnalyses(
  states: readonly TargetStates[],
  ignoreRules: IgnoreRules,
  settings: Settings,
): Promise<AnalysisOutcome[]> {
  const isIgnored: IsIgnored = (code, ...files) => ignoreRules.covers(code, files);
  const hasExpectations = states.some(({ expectations }) => expectations);
  const outcomes: AnalysisOutcome[] = [];

  if (settings.plan) {
    const { planImport } = await import('../analyses/plan/analysis.js');
    const plan = await runBlocking(() => planImport(states, settings.evaluateByName));
    outcomes.push(plan);
    if (hasExpectations && settings.against === 'base') {
      outcomes.push({ notes: notesOnTenantUnlikeFiles(plan) });
    }
  }
  if (settings.against === 'deployed') outcomes.push({ notes: notesOnDeployed(states) });
  if (settings.access !== 'off') {
    const options = {
      isBlocking: settings.access === 'block',
      errorsFailRun: settings.failOn !== 'never',
      isIgnored,
    };
    outcomes.push(await runBlocking(() => reviewTargets(states, options)));
  }
  if (hasExpectations) {
    const { checkExpectations } = await import('../analyses/expect/analysis.js');
    outcomes.push(await runBlocking(() => checkExpectations(states, isIgnored)));
  }
  if (states.some(({ baseExpectations }) => baseExpectations)) {
    const { findWeakenedExpectations } = await import('../analyses/expect/weakening.js');
    outcomes.push(await runBlocking(() => findWeakenedExpectations(states, isIgnored)));
  }
  return outcomes;
}

/**
 * The expectations are checked against the files only. If the plan shows that PlainID differs, the user
 * should know.
 */
function notesOnTenantUnlikeFiles({ plans, unmanaged = [] }: AnalysisOutcome): Note[] {
  const hasInactiveFile = [...(plans?.values() ?? [])].some(({ inactive }) => inactive);
  if (!hasInactiveFile && unmanaged.every(({ inactive }) => inactive)) return [];
  const message =
    'The expectations are proved of the files, but PlainID has other policies, or has some of these switched off. To prove them of what would be in force, set against to deployed.';
  return [{ level: 'notice', message }];
}

/** Says what could not be read from PlainID. These notes concern the review and the expectations alike. */
function notesOnDeployed(states: readonly TargetStates[]): Note[] {
  const notes = states.flatMap(({ target, comparison }): readonly Note[] => {
    if (target.connection) return valueIfLoaded(comparison)?.notes ?? [];
    const message = `No credentials were given${states.length > 1 ? ` for ${target.name}` : ''}, so what is deployed was not read. Any review is against the base, and any expectations are proved of the files alone.`;
    return [{ level: 'notice', message }];
  });
  return distinctBy(notes, ({ message }) => message);
}

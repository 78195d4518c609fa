import { ANALYSES, type AnalysisContext, type AnalysisOutcome } from '../analyses/analysis.js';
import { once } from '../base/collections.js';
import type { History } from '../workspace/sources/history.js';
import type { Sources } from '../workspace/sources/sources.js';
import type { Ignoring } from './ignore.js';
import type { Services } from './services.js';
import type { ValidatedTarget } from './validation/validate.js';

/** Runs the analyses that the settings turn on, one after the other. */
export async function runAnalyses(
  validated: readonly ValidatedTarget[],
  history: History | undefined,
  ignoring: Ignoring,
  services: Services,
): Promise<AnalysisOutcome[]> {
  const { settings, inventory } = services;
  const sources = once(async (): Promise<Sources> => {
    const { Sources } = await import('../workspace/sources/sources.js');
    return new Sources(inventory, settings, history, await services.reader());
  });
  const context: AnalysisContext = {
    settings,
    targets: validated.map(({ target, files, checked, isStopped }) => ({
      target,
      files,
      checked,
      isStopped,
      templates: () => services.templatesOf(target),
      workspace: async () => (await sources()).workspace(target, files),
      change: async () => (await sources()).change(target, files),
      deployed: once(async () => target.connection && (await services.plainId()).deployed(target.connection)),
    })),
    addressOf: (file) => inventory.addressOf(file),
    ignores: (code, ...files) => ignoring.covers(code, files),
  };

  const outcomes: AnalysisOutcome[] = [];
  for (const analysis of ANALYSES.filter((one) => one.isOn(settings))) {
    outcomes.push(await analysis.run(context));
  }
  return outcomes;
}

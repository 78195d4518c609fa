import { ANALYSES, type AnalysisContext, type AnalysisOutcome } from '../analyses/analysis.js';
import type { Sources, Tenants } from '../analyses/load/sources.js';
import { once } from '../base/collections.js';
import { collectGarbageSooner } from '../base/tune-v8.js';
import type { History } from '../files/history/history.js';
import type { Settings } from '../settings/types.js';
import type { OpenTarget } from '../validation/target.js';
import type { ValidatedTarget } from '../validation/validate.js';
import type { Ignoring } from './ignore.js';
import type { Services } from './services.js';

const MANY_FILES = 2000;

/** Loaded by the first analysis that asks for a workspace. */
export function sourcesFor(
  targets: readonly OpenTarget[],
  validated: Tenants['validated'],
  history: History | undefined,
  services: Services,
): () => Promise<Sources> {
  const { settings, inventory } = services;
  const deployed: Tenants['deployed'] = async (connection) => (await services.plainId()).deployed(connection);
  const tenants = settings.against === 'deployed' ? { targets, deployed, validated } : undefined;
  return once(async () => {
    const { Sources } = await import('../analyses/load/sources.js');
    return new Sources(inventory, settings, history, await services.reader(), tenants);
  });
}

/** Reads what is deployed while the run waits for its verdicts. The analyses tell of any failure. */
export function readAhead(
  targets: readonly OpenTarget[],
  sources: () => Promise<Sources>,
  { access }: Settings,
): void {
  if (targets.some(({ files }) => files.entries.length > MANY_FILES)) collectGarbageSooner();
  for (const { target, files } of targets) {
    if (!target.connection || (access === 'off' && target.expect.length === 0)) continue;
    sources()
      .then((loaded) => loaded.change(target, files))
      .catch(() => undefined);
  }
}

/** Runs the analyses that the settings turn on, one after the other. */
export async function runAnalyses(
  validated: readonly ValidatedTarget[],
  sources: () => Promise<Sources>,
  ignoring: Ignoring,
  services: Services,
): Promise<AnalysisOutcome[]> {
  const { settings, inventory } = services;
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
      deployed: async () => target.connection && (await services.plainId()).deployed(target.connection),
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

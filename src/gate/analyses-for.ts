import type { AnalysisOutcome } from '../analyses/analysis.js';
import type { TargetStates } from '../analyses/load/states.js';
import type { ValidatedTarget } from '../validation/validate.js';
import type { IgnoreRules } from './ignore.js';
import type { RunFiles } from './run-files.js';
import type { Services } from './services.js';

/** The two steps of a run that serve the optional analyses. */
export interface AnalysisSteps {
  /** Does all the reading: from the disk, git, GitHub and PlainID. */
  load(validated: readonly ValidatedTarget[]): Promise<TargetStates[]>;
  /** Works out the answers from what was loaded, and reads nothing more. */
  compute(states: readonly TargetStates[], ignoreRules: IgnoreRules): Promise<AnalysisOutcome[]>;
}

const NO_ANALYSES: AnalysisSteps = { load: () => Promise.resolve([]), compute: () => Promise.resolve([]) };

/** A run that only validates never loads the code of the analyses. */
export async function analysesFor(files: RunFiles, services: Services): Promise<AnalysisSteps> {
  if (!services.hasAnalyses) return NO_ANALYSES;
  const { createLoader, runAnalyses } = await import('./analyse.js');
  const loader = await createLoader(files, services);
  return {
    load: (validated) => loader.load(validated),
    compute: (states, ignoreRules) => runAnalyses(states, ignoreRules, services.settings),
  };
}

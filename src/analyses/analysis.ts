import type { Note } from '../base/model/findings.js';
import type { Address } from '../base/model/places.js';
import type { AnalysisFinding, Report } from '../base/model/report.js';
import type { CheckedPolicy } from '../files/policy.js';
import type { Selected } from '../files/select.js';
import type { Templates } from '../meaning/templates.js';
import type { Deployed } from '../plainid/deployed.js';
import type { Settings, Target } from '../settings/types.js';
import type { Workspace, WorkspaceChange } from './workspace/workspace.js';

/** A question about the policies beyond "is each valid?". */
export interface Analysis {
  isOn(settings: Settings): boolean;
  /** It loads its code here, so a run that has it off pays nothing. */
  run(context: AnalysisContext): Promise<AnalysisOutcome>;
}

/** In the order in which they run, and in which their notes are shown. */
export const ANALYSES: readonly Analysis[] = [
  {
    isOn: ({ plan }) => plan,
    run: async (context) => (await import('./plan/analysis.js')).planImport(context),
  },
  {
    isOn: ({ against }) => against === 'deployed',
    run: async (context) => (await import('./against.js')).notesOnDeployed(context),
  },
  {
    isOn: ({ access }) => access !== 'off',
    run: async (context) => (await import('./access/analysis.js')).reviewTargets(context),
  },
  {
    isOn: ({ targets }) => targets.some(({ expect }) => expect.length > 0),
    run: async (context) => (await import('./expect/analysis.js')).checkExpectations(context),
  },
];

export interface AnalysisContext {
  settings: Settings;
  targets: readonly AnalysedTarget[];
  addressOf(file: string): Address;
  /** Whether the user's `ignore` covers this code in any of these files. */
  ignores(code: string, ...files: Address[]): boolean;
}

/** A target whose policies have been validated. Each method throws a GateError that says why it has no answer. */
export interface AnalysedTarget {
  target: Target;
  files: Selected;
  checked: readonly CheckedPolicy[];
  /** PlainID refused the settings, or was out of reach. */
  isStopped: boolean;
  /** Those that `templates` selects. */
  templates(): Promise<Templates | undefined>;
  workspace(): Promise<Workspace>;
  change(): Promise<WorkspaceChange>;
  /** Nothing for a target that is checked offline. */
  deployed(): Promise<Deployed | undefined>;
}

export interface AnalysisOutcome {
  /** Its fields of the report. */
  section: Partial<Pick<Report, 'policies' | 'unmanaged' | 'access' | 'expectations' | 'coverage'>>;
  findings: AnalysisFinding[];
  /** A failure of the whole analysis is a note, as no file is to blame for it. */
  notes: Note[];
}

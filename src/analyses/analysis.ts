// What all analyses have in common. An analysis is a function of the states in load/states.ts and of its own options.
import type { Note } from '../base/model/findings.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { AnalysisFinding, Report } from '../base/model/report.js';
import type { PolicyResult } from '../base/model/results.js';

/** Whether the user's `ignore` covers this code in any of these files. */
export type IsIgnored = (code: string, ...files: PolicyLocation[]) => boolean;

/** What the plan adds to a policy's result. */
export type PlanFields = Pick<PolicyResult, 'plan' | 'inactive'>;

/** Each analysis fills its own fields of the report. */
export interface AnalysisOutcome extends Pick<Report, 'unmanaged' | 'access' | 'expectations' | 'coverage'> {
  plans?: ReadonlyMap<PolicyResult, PlanFields>;
  findings?: AnalysisFinding[];
  /** A failure of the whole analysis is a note, as no file is to blame for it. */
  notes: Note[];
}

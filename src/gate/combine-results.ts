import type { AnalysisOutcome } from '../analyses/analysis.js';
import { countPolicies } from '../files/inventory.js';
import type { Settings } from '../settings/types.js';
import { offlineNotice, mergeTargetNotes } from '../validation/notes.js';
import { listSkippedFiles } from '../validation/target.js';
import type { ValidatedTarget } from '../validation/validate.js';
import type { ReportContent } from './build-report.js';
import type { IgnoreRules } from './ignore.js';
import type { RunFiles } from './run-files.js';

interface StepResults {
  files: RunFiles;
  validated: readonly ValidatedTarget[];
  outcomes: readonly AnalysisOutcome[];
}

/** Puts together what the steps returned. Each policy gets its plan, and its findings are marked where ignored. */
export function combineResults(
  { files, validated, outcomes }: StepResults,
  ignoreRules: IgnoreRules,
  settings: Settings,
): ReportContent {
  /** No two analyses fill the same field. */
  const sectionOf = <Field extends keyof AnalysisOutcome>(field: Field): AnalysisOutcome[Field] | undefined =>
    outcomes.find((outcome) => outcome[field] !== undefined)?.[field];

  const plans = sectionOf('plans');
  const policies = validated
    .flatMap(({ checked }) => checked)
    .map(({ result }) => ({ ...ignoreRules.applyTo(result), ...plans?.get(result) }));

  // An ignore line that matched nothing may be meant for a policy that this run did not check.
  const verifiedCount = policies.filter(({ status }) => status !== 'unverified').length;
  const hasCheckedAll = verifiedCount === countPolicies(validated.flatMap(({ files }) => files.entries));

  return {
    policies,
    skipped: validated.flatMap(listSkippedFiles),
    unmanaged: sectionOf('unmanaged'),
    access: sectionOf('access'),
    expectations: sectionOf('expectations'),
    coverage: sectionOf('coverage'),
    analysisFindings: outcomes.flatMap(({ findings = [] }) => findings),
    notes: [
      ...files.notes,
      ...offlineNotice(validated, settings),
      ...mergeTargetNotes(validated),
      ...outcomes.flatMap(({ notes }) => notes),
      ...(hasCheckedAll ? ignoreRules.notesOnUnusedRules() : []),
    ],
  };
}

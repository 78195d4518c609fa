import type { Note } from '../base/model/findings.js';
import type { PolicyLocation } from '../base/model/places.js';
import type { FailOn } from '../base/model/report.js';
import { firstFailingFinding } from '../base/model/verdict.js';
import { abbreviatedList } from '../base/words.js';
import { listGitIgnored } from '../files/patterns/find.js';
import type { Settings } from '../settings/types.js';
import type { ReportContent } from './build-report.js';
import type { RunFiles } from './run-files.js';

/**
 * Names `respect-gitignore` if it would leave out a file that fails this run, such as Rego under `.terraform/`.
 * Git is started only if some file fails the run.
 */
export async function withGitignoreHint(
  content: ReportContent,
  { targets }: RunFiles,
  { respectGitignore, trackedOnly, failOn, boundary }: Settings,
): Promise<ReportContent> {
  const failing = listFailingFiles(content, failOn);
  if (failing.length === 0 || respectGitignore || trackedOnly) return content;

  const matches = new Set(targets.flatMap(({ files }) => files.found ?? []));
  const ignored = new Set((await Promise.all([...matches].map(listGitIgnored))).flat());
  const names = [...new Set(failing.filter(({ absolute }) => ignored.has(absolute)).map(({ path }) => path))];
  if (names.length === 0) return content;

  const remedy = boundary === undefined ? 'add --respect-gitignore' : 'set "respect-gitignore: true"';
  const hint: Note = {
    level: 'notice',
    message: `Git ignores ${abbreviatedList(names)}, which ${names.length === 1 ? 'fails' : 'fail'} this run. To leave out the files that git ignores, ${remedy}.`,
  };
  return { ...content, notes: [...content.notes, hint] };
}

function listFailingFiles(
  { policies = [], analysisFindings = [] }: ReportContent,
  failOn: FailOn,
): PolicyLocation[] {
  const failingPolicies = policies.filter(({ findings, omitted = [] }) =>
    firstFailingFinding([...findings, ...omitted], failOn),
  );
  const failingPlaces = analysisFindings
    .filter(({ finding }) => firstFailingFinding([finding], failOn))
    .map(({ place }) => place);
  return [...failingPolicies, ...failingPlaces].map(({ address }) => address);
}

import { GateError, messageOf } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT } from '../base/product.js';
import { countWithNoun } from '../base/words.js';
import { headline } from '../report/verdict.js';
import type { Annotation } from './annotations.js';
import { textAtPath } from './context.js';
import type { Job } from './job.js';

const ANNOTATIONS_PER_REQUEST = 50;
/** This many take 40 requests. All workflows of a repository share a limit of 1,000 requests an hour. */
const MAX_ANNOTATIONS = 2000;
const PERMISSION = 'checks: write';

/**
 * Publishes the annotations that exceed the runner's limit in a separate check run. That check run never
 * fails: only the job's exit code blocks a merge. Returns a warning if some annotations could not be shown.
 * @param relatedNotices these only repeat findings, so they come last and are not counted
 */
export async function publishOverflow(
  overflow: readonly Annotation[],
  relatedNotices: readonly Annotation[],
  report: Report,
  job: Job,
): Promise<Note[]> {
  const annotations = [...overflow, ...relatedNotices];
  let shown = 0;
  try {
    if (job.apiUnavailableReason !== undefined) {
      throw new GateError(
        `A check run would show them, with the permission "${PERMISSION}". ${job.apiUnavailableReason}`,
      );
    }
    const api = await job.api();
    const { pullRequest, payload, sha, job: jobName } = job.context;
    const fileInThisRepository = overflow
      .map(({ merged }) => merged.policy.address.absolute)
      .find((file) => !job.checkout.isForeign(file));
    const checkedOutSha =
      fileInThisRepository === undefined ? sha : job.checkout.commitFor(fileInThisRepository);
    let id: number | undefined;

    while (shown < annotations.length) {
      if (shown >= MAX_ANNOTATIONS) {
        throw new GateError(`The check run holds the first ${MAX_ANNOTATIONS}.`);
      }
      const batch = annotations.slice(shown, shown + ANNOTATIONS_PER_REQUEST);
      const output = {
        title: countWithNoun(overflow.length, 'more finding'),
        summary: `${headline(report)}. A step can annotate ten findings of a level; these are the rest. The job's summary has them all.`,
        annotations: batch.map(({ path, line, columns, level, title, message }) => ({
          path,
          start_line: line,
          end_line: line,
          start_column: columns?.start,
          end_column: columns?.end,
          annotation_level: level === 'error' ? ('failure' as const) : level,
          title,
          message,
        })),
      };
      const existingId = id;
      const run = await api.call(PERMISSION, ({ rest }) =>
        existingId === undefined
          ? rest.checks.create({
              ...api.repo,
              // GitHub shows only the newest check run with a given name, so each matrix job needs its own
              // name.
              name: `${PRODUCT}: more findings (${jobName} ${job.identity.slice(0, 6)})`,
              head_sha:
                pullRequest?.headSha ?? textAtPath(payload, 'merge_group', 'head_sha') ?? checkedOutSha,
              status: 'completed',
              // A failed check run would stay red after a successful re-run, which creates no new check run.
              conclusion: 'neutral',
              output,
            })
          : rest.checks.update({ ...api.repo, check_run_id: existingId, output }),
      );
      id ??= Number(textAtPath(run, 'id'));
      if (Number.isNaN(id)) {
        throw new GateError("GitHub's reply names no check run. Check any proxy on the way.");
      }
      shown += batch.length;
    }
    return [];
  } catch (error) {
    const hidden = overflow.length - shown;
    if (hidden <= 0) return [];
    const message = `${countWithNoun(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} not shown inline; the log and the summary have them all. ${messageOf(error)}`;
    return [{ level: 'warning', message }];
  }
}

import { GateError, messageOf } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT } from '../base/product.js';
import { counted } from '../base/words.js';
import { headline } from '../report/verdict.js';
import type { Annotation } from './annotations.js';
import { field } from './context.js';
import type { Job } from './job.js';

const BATCH = 50;
/** 40 requests, of the 1,000 an hour that the repository's workflows share. */
const MOST_ANNOTATIONS = 2000;
const PERMISSION = 'checks: write';

/** Shows the findings that got no slot from the runner. The job's exit code stays the gate. */
export async function publishOverflow(
  overflow: readonly Annotation[],
  report: Report,
  job: Job,
): Promise<Note[]> {
  let shown = 0;
  try {
    if (job.unavailable !== undefined) {
      throw new GateError(
        `A check run would show them, with the permission "${PERMISSION}". ${job.unavailable}`,
      );
    }
    const api = await job.api();
    const { pullRequest, payload, sha, job: jobName } = job.context;
    const own = overflow
      .map(({ merged }) => merged.policy.address.absolute)
      .find((file) => !job.checkout.isForeign(file));
    const checkedOut = own === undefined ? sha : job.checkout.commitFor(own);
    let id: number | undefined;

    while (shown < overflow.length) {
      if (shown >= MOST_ANNOTATIONS) {
        throw new GateError(`The check run holds the first ${MOST_ANNOTATIONS}.`);
      }
      const batch = overflow.slice(shown, shown + BATCH);
      const output = {
        title: counted(overflow.length, 'more finding'),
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
      const existing = id;
      const run = await api.call(PERMISSION, ({ rest }) =>
        existing === undefined
          ? rest.checks.create({
              ...api.repo,
              // GitHub shows only the newest run of a name, so each leg of a matrix needs its own.
              name: `${PRODUCT}: more findings (${jobName} ${job.identity.slice(0, 6)})`,
              head_sha: pullRequest?.headSha ?? field(payload, 'merge_group', 'head_sha') ?? checkedOut,
              status: 'completed',
              // A red one would outlive a green re-run, which has no reason to make one.
              conclusion: 'neutral',
              output,
            })
          : rest.checks.update({ ...api.repo, check_run_id: existing, output }),
      );
      id ??= Number(field(run, 'id'));
      if (Number.isNaN(id)) {
        throw new GateError("GitHub's reply names no check run. Check any proxy on the way.");
      }
      shown += batch.length;
    }
    return [];
  } catch (error) {
    const hidden = overflow.length - shown;
    const message = `${counted(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} not shown inline; the log and the summary have them all. ${messageOf(error)}`;
    return [{ level: 'warning', message }];
  }
}

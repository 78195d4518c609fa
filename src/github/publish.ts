import * as core from '@actions/core';
import { messageOf } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import type { Secrets } from '../base/secrets.js';
import { withNotes } from '../gate/build-report.js';
import { writeReportFiles } from '../gate/report-files.js';
import { urlPath } from '../report/escape.js';
import { notesForFindingsWithoutFile } from '../report/findings.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { splitByRunnerLimit, buildAnnotations } from './annotations.js';
import type { Job } from './job.js';
import { logFindings, logNotes, logVerdict } from './log.js';

/**
 * Publishes a report to the step's outputs, report files, annotations, the pull request, the job summary and
 * the log. If one of these fails, the failure becomes a warning: the others still happen, and the verdict
 * stays the same.
 * @param job undefined if the settings could not be read
 * @param mayCallApi false after invalid settings, a cancellation or an unexpected error
 */
export async function publish(
  report: Report,
  job: Job | undefined,
  mayCallApi: boolean,
  secrets: Secrets,
): Promise<void> {
  const notes: Note[] = [];
  const attempt = async (failure: string, work: () => Promise<Note[] | void> | void): Promise<void> => {
    try {
      notes.push(...((await work()) ?? []));
    } catch (error) {
      notes.push({ level: 'warning', message: `${failure} ${messageOf(error)}` });
    }
  };
  const reportWithNotes = (): Report => withNotes(report, notes, secrets);

  await attempt('The outputs could not be set.', () => setOutputs(report));
  if (job) {
    await attempt('The report files could not be written.', () => writeReportFiles(report, job.settings));
  }

  const annotations = buildAnnotations(report);
  const linkTo = job && createLinker(job);
  const onlineJob = mayCallApi ? job : undefined;
  const pullRequest = onlineJob?.context.pullRequest;
  if (
    pullRequest &&
    annotations.length > 0 &&
    (onlineJob.apiUnavailableReason === undefined || onlineJob.settings.suggest)
  ) {
    await attempt('Lines could not be matched to the diff.', async () =>
      (await import('./head-lines.js')).alignWithDiff(annotations, onlineJob, pullRequest),
    );
  }

  const { inline, overflow, overflowNotices } = splitByRunnerLimit(annotations);
  logFindings(report, inline);
  if (onlineJob && overflow.length > 0) {
    await attempt('The check run could not be made.', async () =>
      (await import('./check-run.js')).publishOverflow(overflow, overflowNotices, report, onlineJob),
    );
  }
  if (pullRequest && onlineJob.settings.suggest) {
    await attempt('The suggestions could not be posted.', async () =>
      (await import('./suggestions.js')).publishSuggestions(annotations, onlineJob, pullRequest),
    );
  }
  if (pullRequest && onlineJob.settings.comment !== 'never') {
    await attempt('The comment could not be posted.', async () =>
      (await import('./comment.js')).publishComment(reportWithNotes(), onlineJob, pullRequest, linkTo),
    );
  }
  if (onlineJob) notes.push(...notesOnUnsupportedEvent(onlineJob));

  await attempt('The job summary could not be written.', async () => {
    await core.summary.addRaw(renderMarkdown(reportWithNotes(), { linkTo })).write();
  });
  logNotes([...reportWithNotes().notes, ...notesForFindingsWithoutFile(report)]);
  logVerdict(report);
}

/**
 * Explains why nothing was posted on `issue_comment` and `workflow_run`. These events often concern a pull
 * request, but do not say which of its commits is checked out.
 */
function notesOnUnsupportedEvent({ context: { event }, settings }: Job): Note[] {
  const wantsPosting = settings.comment !== 'never' || settings.suggest;
  if (!wantsPosting || !['issue_comment', 'workflow_run'].includes(event)) return [];
  const message = `Nothing was posted, as comment and suggest do not work on the ${event} event. Use pull_request, or read the job's summary.`;
  return [{ level: 'notice', message }];
}

function setOutputs({ result, mode, counts, access }: Report): void {
  core.setOutput('result', result);
  core.setOutput('mode', mode);
  core.setOutput('access', access?.result ?? '');
  for (const [name, count] of Object.entries(counts)) core.setOutput(`${name}-count`, count);
}

/** Links point to the checked-out commit, because the findings' line numbers refer to that commit. */
function createLinker({ context, checkout }: Job): MarkdownOptions['linkTo'] {
  return ({ absolute, path: inRepository, hasNoFile }, line) => {
    if (hasNoFile || !context.repositoryUrl || !context.sha || checkout.isForeign(absolute)) return undefined;
    const commit = checkout.commitFor(absolute);
    return `${context.repositoryUrl}/blob/${commit}/${urlPath(inRepository)}#L${line}`;
  };
}

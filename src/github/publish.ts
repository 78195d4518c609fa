import * as core from '@actions/core';
import { messageOf } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import type { Secrets } from '../base/secrets.js';
import { withNotes } from '../gate/build-report.js';
import { writeReportFiles } from '../gate/report-files.js';
import { urlPath } from '../report/escape.js';
import { notesOnFileless } from '../report/findings.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import { allotSlots, annotationsOf } from './annotations.js';
import type { Job } from './job.js';
import { logFindings, logNotes, logVerdict } from './log.js';

/**
 * Shows a report everywhere it belongs. No part can change the verdict or keep another from happening.
 * @param mayCall whether GitHub's API may be used: not after bad settings or a cancellation
 */
export async function publish(
  report: Report,
  job: Job | undefined,
  mayCall: boolean,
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
  const current = (): Report => withNotes(report, notes, secrets);

  await attempt('The outputs could not be set.', () => setOutputs(report));
  if (job) {
    await attempt('The report files could not be written.', () => writeReportFiles(report, job.settings));
  }

  const annotations = annotationsOf(report);
  const linkTo = job && linker(job);
  const online = mayCall ? job : undefined;
  const pullRequest = online?.context.pullRequest;
  if (
    pullRequest &&
    annotations.length > 0 &&
    (online.unavailable === undefined || online.settings.suggest)
  ) {
    await attempt('Lines could not be matched to the diff.', async () =>
      (await import('./head-lines.js')).alignWithDiff(annotations, online, pullRequest),
    );
  }

  const { inline, overflow } = allotSlots(annotations);
  logFindings(report, inline);
  if (online && overflow.length > 0) {
    await attempt('The check run could not be made.', async () =>
      (await import('./check-run.js')).publishOverflow(overflow, report, online),
    );
  }
  if (pullRequest && online.settings.suggest) {
    await attempt('The suggestions could not be posted.', async () =>
      (await import('./suggestions.js')).publishSuggestions(annotations, online, pullRequest),
    );
  }
  if (pullRequest && online.settings.comment !== 'never') {
    await attempt('The comment could not be posted.', async () =>
      (await import('./comment.js')).publishComment(current(), online, pullRequest, linkTo),
    );
  }
  if (online) notes.push(...notesOnUnposted(online));

  await attempt('The job summary could not be written.', async () => {
    await core.summary.addRaw(renderMarkdown(current(), { linkTo })).write();
  });
  logNotes([...current().notes, ...notesOnFileless(report)]);
  logVerdict(report);
}

/** These events are often about a pull request, but do not say which of its commits is checked out. */
function notesOnUnposted({ context: { event }, settings }: Job): Note[] {
  const isAsked = settings.comment !== 'never' || settings.suggest;
  if (!isAsked || !['issue_comment', 'workflow_run'].includes(event)) return [];
  const message = `Nothing was posted, as comment and suggest do not work on the ${event} event. Use pull_request, or read the job's summary.`;
  return [{ level: 'notice', message }];
}

function setOutputs({ result, mode, counts, access }: Report): void {
  core.setOutput('result', result);
  core.setOutput('mode', mode);
  core.setOutput('access', access?.result ?? '');
  for (const [name, count] of Object.entries(counts)) core.setOutput(`${name}-count`, count);
}

/** Links go to the commit that was checked out, in which the findings' lines are right as they are. */
function linker({ context, checkout }: Job): MarkdownOptions['linkTo'] {
  return ({ absolute, path: inRepository, hasNoFile }, line) => {
    if (hasNoFile || !context.repositoryUrl || !context.sha || checkout.isForeign(absolute)) return undefined;
    const commit = checkout.commitFor(absolute);
    return `${context.repositoryUrl}/blob/${commit}/${urlPath(inRepository)}#L${line}`;
  };
}

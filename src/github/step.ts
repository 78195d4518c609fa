import * as core from '@actions/core';
import { describeThrown } from '../base/errors.js';
import { hasError } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { Secrets } from '../base/secrets.js';
import { failsRun, buildReport } from '../gate/build-report.js';
import type { Host } from '../gate/host.js';
import { runGateUntilInterrupted } from '../gate/interruptible-run.js';
import { withSafeReportPaths } from '../gate/report-paths.js';
import { OPTIONS, type Option } from '../settings/options.js';
import { readSettings } from '../settings/read.js';
import type { SettingsSource } from '../settings/types.js';
import { Job } from './job.js';
import { flushLog, progressLogger } from './log.js';
import { publish } from './publish.js';

const CANCELLED = 'The job was cancelled before every policy was checked. Run it again.';

/**
 * Runs the action, from reading its inputs to publishing the report, and returns the exit code. It avoids
 * `core.setFailed`, which would use up one of the ten error annotations that the runner shows.
 */
export async function runStep(): Promise<number> {
  const secrets = new Secrets(core.setSecret);
  let job: Job | undefined;
  let mayCallApi = false;
  let report: Report;
  try {
    const read = await withSafeReportPaths(await readSettings(actionInputs(), secrets));
    job = new Job(read.settings, secrets);
    report = await runGateUntilInterrupted(read, createGitHubHost(job, secrets), CANCELLED);
    mayCallApi = !hasError(read.notes);
  } catch (error) {
    report = buildReport(
      { notes: [{ level: 'error', message: describeThrown(error) }] },
      job?.settings,
      secrets,
    );
  }
  await publish(report, job, mayCallApi, secrets);
  await flushLog();
  return failsRun(report) ? 1 : 0;
}

function actionInputs(): SettingsSource {
  return {
    value: (name) =>
      (OPTIONS[name] as Option).commandOnly ? '' : core.getInput(name, { trimWhitespace: false }),
    label: (name) => name,
    credentialsHelp:
      'Set client-id and client-secret, or token, from secrets. A secret that does not exist arrives empty, ' +
      'and pull requests from forks and from Dependabot get no secrets: "mode: auto" checks those offline.',
    environment: process.env,
    root: process.env.GITHUB_WORKSPACE || process.cwd(),
    confined: true,
  };
}

function createGitHubHost(job: Job, secrets: Secrets): Host {
  return {
    secrets,
    nameOf: (absolute) => job.checkout.pathOf(absolute),
    onProgress: progressLogger(),
    onWait: core.info,
    async requireRightCheckout(found) {
      if (job.context.event !== 'pull_request_target') return undefined;
      return (await import('./pull-request-target.js')).requirePullRequestCheckout(job, found);
    },
    history: async (found) => (await import('./history.js')).eventHistory(job, found),
  };
}

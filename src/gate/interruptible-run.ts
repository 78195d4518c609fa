import path from 'node:path';
import { once } from '../base/collections.js';
import { untilInterrupted } from '../base/interruption.js';
import type { Report } from '../base/model/report.js';
import { tryStat } from '../base/paths.js';
import type { ReadSettings } from '../settings/read.js';
import { buildReport } from './build-report.js';
import type { Host } from './host.js';
import { writeReportFiles } from './report-files.js';
import { runGate } from './run.js';

/**
 * Like `runGate`, but rejects with `message` when the process gets a signal to stop.
 *
 * During a long computation SIGTERM kills the process. So the report files are first written as if the run
 * had been interrupted, or else an earlier run's "passed" could be left in them.
 */
export function runGateUntilInterrupted(read: ReadSettings, host: Host, message: string): Promise<Report> {
  const { settings } = read;
  const writeInterruptedReport = once(() => {
    const report = buildReport({ notes: [{ level: 'error', message }] }, settings, host.secrets);
    // What is written to a pipe or a terminal cannot be replaced by the real report.
    const reportFiles = settings.reportFiles.filter(
      (file) => tryStat(path.resolve(settings.workingDirectory, file.path))?.isFile() ?? true,
    );
    return writeReportFiles(report, { ...settings, reportFiles });
  });
  return untilInterrupted(runGate(read, host), message, writeInterruptedReport);
}

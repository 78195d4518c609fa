import * as core from '@actions/core';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT } from '../base/product.js';
import { accessLines } from '../report/access/text.js';
import { mergeFindings } from '../report/findings.js';
import { findingLine } from '../report/findings/text.js';
import { unverifiedLines, verdictLines } from '../report/text.js';
import { annotationText, type Annotation } from './annotations.js';

const PROGRESS_INTERVAL_MS = 5000;

export function progressLogger(): (done: number, total: number) => void {
  let lastLoggedAt = Date.now();
  return (done, total) => {
    if (done === total || Date.now() - lastLoggedAt < PROGRESS_INTERVAL_MS) return;
    lastLoggedAt = Date.now();
    core.info(`Checked ${done} of ${total} policies.`);
  };
}

/**
 * Logs every finding with its file and line, and then emits the annotations. The plain lines are needed
 * because the log shows an annotation without its location.
 */
export function logFindings(report: Report, inline: readonly Annotation[]): void {
  const lines = [
    ...mergeFindings(report).map((merged) => findingLine(merged)),
    ...accessLines(report),
    ...unverifiedLines(report),
  ];
  if (lines.length > 0) core.info(lines.join('\n'));
  if (inline.length === 0) return;

  core.startGroup('Annotations');
  for (const { level, message, title, path, line, columns } of inline) {
    core[level](message, {
      title,
      file: path,
      startLine: line,
      endLine: line,
      startColumn: columns?.start,
      endColumn: columns?.end,
    });
  }
  core.endGroup();
}

/**
 * Call this after `logFindings`. Notes count towards the runner's annotation limit, and findings matter more.
 */
export function logNotes(notes: readonly Note[]): void {
  for (const { level, message } of notes) core[level](annotationText(message), { title: PRODUCT });
}

export function logVerdict(report: Report): void {
  core.info(verdictLines(report).join('\n'));
}

/** Resolves once everything logged so far has been written, so that `process.exit` cannot cut it off. */
export function flushLog(): Promise<unknown> {
  return Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
}

import { groupBy } from '../base/collections.js';
import type { LineRange, Severity } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { truncate } from '../base/words.js';
import { printable, escapeUnprintable } from '../report/escape.js';
import { findingsOnFiles, standaloneMessage, findingTitle, type MergedFinding } from '../report/findings.js';

/** The runner shows only this many annotations of each level (error, warning, notice) from one step. */
const MAX_ANNOTATIONS_PER_LEVEL = 10;

/** A finding in the form that GitHub shows next to a line. Its texts are already escaped and truncated. */
export interface Annotation {
  merged: MergedFinding;
  level: Severity;
  path: string;
  line: number;
  columns?: { start: number; end: number };
  title: string;
  message: string;
  /** The value that the finding names, if it is on another line. It gets a notice of its own. */
  related?: LineRange;
  /** Whether the pull request changed this file. Set by `alignWithDiff`. */
  inChangedFile?: boolean;
  /** The line of the head commit on which the finding's fix can be suggested. Set by `alignWithDiff`. */
  fixLine?: number;
}

/**
 * Escapes control characters, and truncates the text to below the runner's limit of 4,096 characters. Line
 * breaks are kept, because both @actions/core and the REST API transmit them safely.
 */
export function annotationText(text: string): string {
  return truncate(
    text
      .split(/\r\n|[\r\n]/)
      .map(printable)
      .join('\n'),
    4000,
  );
}

export function buildAnnotations(report: Report): Annotation[] {
  return (
    findingsOnFiles(report)
      // expectation-one-value is about an expectation that holds, and would be repeated on every pull
      // request.
      .filter(({ finding }) => !finding.ignored && finding.code !== 'expectation-one-value')
      .map((merged) => {
        const { severity, line, column, endColumn, related } = merged.finding;
        return {
          merged,
          level: severity,
          path: escapeUnprintable(merged.policy.address.path, '\t\r\n'),
          line,
          columns: column === undefined ? undefined : { start: column, end: endColumn ?? column },
          related,
          title: truncate(printable(findingTitle(merged.finding)), 250),
          message: annotationText(standaloneMessage(merged)),
        };
      })
  );
}

/**
 * Splits annotations into those that the runner can show (`inline`) and the rest (`overflow`). Changed files
 * go first. Among changed files, and among the others, each file gets one annotation before any gets a
 * second.
 *
 * A notice on a related value only repeats a finding, so it gets a place only if no finding needs that place. The
 * notices that do not fit are in `overflowNotices`.
 */
export function splitByRunnerLimit(annotations: readonly Annotation[]): {
  inline: Annotation[];
  overflow: Annotation[];
  overflowNotices: Annotation[];
} {
  const ranked = [...groupBy(annotations, ({ level, path }) => `${level} ${path}`).values()]
    .flatMap((fileAnnotations) =>
      fileAnnotations.map((annotation, indexInFile) => ({ annotation, indexInFile })),
    )
    .sort(
      (a, b) =>
        Number(b.annotation.inChangedFile ?? false) - Number(a.annotation.inChangedFile ?? false) ||
        a.indexInFile - b.indexInFile,
    )
    .map(({ annotation }) => annotation);

  const chosen = new Set(
    [...groupBy(ranked, ({ level }) => level).values()].flatMap((levelAnnotations) =>
      levelAnnotations.slice(0, MAX_ANNOTATIONS_PER_LEVEL),
    ),
  );
  const inline = annotations.filter((annotation) => chosen.has(annotation));
  const overflow = ranked.filter((annotation) => !chosen.has(annotation));

  const relatedNotices = [...chosen, ...overflow].flatMap((annotation) => noticeOnRelated(annotation) ?? []);
  const freePlaces = MAX_ANNOTATIONS_PER_LEVEL - inline.filter(({ level }) => level === 'notice').length;
  return {
    inline: [...inline, ...relatedNotices.slice(0, freePlaces)],
    overflow,
    overflowNotices: relatedNotices.slice(freePlaces),
  };
}

function noticeOnRelated({ merged, path, title, message, related }: Annotation): Annotation | undefined {
  if (!related) return undefined;
  const columns = { start: related.column, end: related.endColumn };
  return { merged, level: 'notice', path, line: related.line, columns, title, message };
}

import { groupBy } from '../base/collections.js';
import type { Severity } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { clip } from '../base/words.js';
import { printable, visible } from '../report/escape.js';
import {
  findingsOnFiles,
  standaloneMessage,
  titleOfFinding,
  type MergedFinding,
} from '../report/findings.js';

/** The runner keeps this many annotations of each level from one step. */
const SLOTS = 10;

/** A finding as GitHub is told of it. */
export interface Annotation {
  merged: MergedFinding;
  level: Severity;
  path: string;
  line: number;
  columns?: { start: number; end: number };
  title: string;
  message: string;
  /** The pull request changed this file. */
  changed?: boolean;
  /** The line of the diff on which the finding's fix can be suggested. */
  fixLine?: number;
}

/** Keeps line breaks, which both the toolkit and the API carry safely. The runner cuts at 4,096. */
export function annotationText(text: string): string {
  return clip(
    text
      .split(/\r\n|[\r\n]/)
      .map(printable)
      .join('\n'),
    4000,
  );
}

export function annotationsOf(report: Report): Annotation[] {
  return (
    findingsOnFiles(report)
      // An entry that holds is no news on every pull request.
      .filter(({ finding }) => !finding.ignored && finding.code !== 'expectation-one-value')
      .map((merged) => {
        const { severity, line, column, endColumn } = merged.finding;
        return {
          merged,
          level: severity,
          path: visible(merged.policy.address.path, '\t\r\n'),
          line,
          columns: column === undefined ? undefined : { start: column, end: endColumn ?? column },
          title: clip(printable(titleOfFinding(merged.finding)), 250),
          message: annotationText(standaloneMessage(merged)),
        };
      })
  );
}

/** Gives the runner's slots to changed files first, and to each file once before any gets a second. */
export function allotSlots(annotations: readonly Annotation[]): {
  inline: Annotation[];
  overflow: Annotation[];
} {
  const ranked = [...groupBy(annotations, ({ level, path }) => `${level} ${path}`).values()]
    .flatMap((ofFile) => ofFile.map((annotation, turn) => ({ annotation, turn })))
    .sort(
      (a, b) =>
        Number(b.annotation.changed ?? false) - Number(a.annotation.changed ?? false) || a.turn - b.turn,
    )
    .map(({ annotation }) => annotation);

  const chosen = new Set(
    [...groupBy(ranked, ({ level }) => level).values()].flatMap((ofLevel) => ofLevel.slice(0, SLOTS)),
  );
  return {
    inline: annotations.filter((annotation) => chosen.has(annotation)),
    overflow: ranked.filter((annotation) => !chosen.has(annotation)),
  };
}

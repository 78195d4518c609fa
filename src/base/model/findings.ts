// What is wrong with a policy, or with a run.

export type Severity = 'error' | 'warning' | 'notice';

/**
 * What a parser or a checker says is wrong with a policy. It becomes a `Finding` once placed on a line of the
 * file.
 */
export interface Problem<Code extends string = string> {
  /** The default is `error`. */
  severity?: Severity;
  code: Code;
  message: string;
  /** PlainID's name for the code, such as TemplateNotFound. */
  name?: string;
  /** PlainID's ID for this occurrence of the error. */
  id?: string;
  requestId?: string;
  /** A line of the text that was checked. A line from PlainID may be imprecise or out of range. */
  line?: number;
  column?: number;
  /** The exact offsets in the text that was checked. Only offline checks give them. */
  span?: { start: number; end: number };
  /** `value` is the wrong name, and `intended` is the name that was probably meant. */
  value?: string;
  intended?: string;
}

/**
 * The lines around a finding. For Rego inside a JSON string, the lines and their numbers are the Rego's own.
 */
export interface Excerpt {
  firstLine: number;
  lines: string[];
  /** The line to point at. `columns` is the part of that line to underline. */
  line: number;
  columns?: Columns;
}

export interface Columns {
  column: number;
  length: number;
}

/** A suggested correction: one line of the file, before and after a wrong name is replaced. */
export interface Fix extends Columns {
  line: number;
  before: string;
  after: string;
}

/** A part of one line of the user's file. The columns are counted as in a `Finding`. */
export interface LineRange {
  line: number;
  column: number;
  endColumn: number;
}

/** A problem that has been placed on a line of the user's file. */
export interface Finding extends Omit<Problem, 'span' | 'value' | 'intended'> {
  severity: Severity;
  line: number;
  /** Counted from 1 in UTF-16 units; `endColumn` is inclusive. */
  column?: number;
  endColumn?: number;
  /** Where the value that the finding names is, if that is on another line of the file than `line`. */
  related?: LineRange;
  /** Shows the line of the value that the finding names. If that value was not found, it shows `line`. */
  excerpt?: Excerpt;
  fix?: Fix;
  /** The user's `ignore` setting or a waiver covers this finding, so it cannot fail the run. */
  ignored?: boolean;
}

/**
 * The number of findings of one code and severity that are not listed, because a policy has too many of them.
 */
export interface OmittedFindings extends Pick<Finding, 'code' | 'severity' | 'ignored'> {
  count: number;
}

/** A message about the run and not about a policy. A note of level `error` makes the run end in `error`. */
export interface Note {
  level: Severity;
  message: string;
}

export function hasError(notes: readonly Note[]): boolean {
  return notes.some((note) => note.level === 'error');
}

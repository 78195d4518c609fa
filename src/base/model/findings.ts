// What is wrong with a policy, or with a run.

export type Severity = 'error' | 'warning' | 'notice';

/** What a reader or a checker says is wrong with a policy. Placed on the user's file, it is a `Finding`. */
export interface Problem<Code extends string = string> {
  /** An error, unless stated. */
  severity?: Severity;
  code: Code;
  message: string;
  /** PlainID's name for the code, such as TemplateNotFound. */
  name?: string;
  /** PlainID's id for this one occurrence. */
  id?: string;
  requestId?: string;
  /** In the text that was read. PlainID's may be coarse or out of range. */
  line?: number;
  column?: number;
  /** An exact place, from an offline check. */
  span?: { start: number; end: number };
  /** The offending name, and the one that was probably meant. */
  value?: string;
  intended?: string;
}

/** The lines around a finding. For Rego inside a JSON string they are the Rego's, with its numbers. */
export interface Excerpt {
  firstLine: number;
  lines: string[];
  /** The line and the stretch of it to point at. */
  line: number;
  columns?: Columns;
}

export interface Columns {
  column: number;
  length: number;
}

/** One line of the file, as it is and with a wrong name replaced. */
export interface Fix extends Columns {
  line: number;
  before: string;
  after: string;
}

export interface Finding extends Omit<Problem, 'span' | 'value' | 'intended'> {
  severity: Severity;
  line: number;
  /** Counted from 1 in UTF-16 units; `endColumn` is inclusive. */
  column?: number;
  endColumn?: number;
  excerpt?: Excerpt;
  fix?: Fix;
  /** The user's `ignore` covers it. */
  ignored?: boolean;
}

export interface Omitted extends Pick<Finding, 'code' | 'severity' | 'ignored'> {
  count: number;
}

/** Something to say about the run that blames no policy. An error fails the run. */
export interface Note {
  level: Severity;
  message: string;
}

export function hasError(notes: readonly Note[]): boolean {
  return notes.some((note) => note.level === 'error');
}

// Places a checker's problems on the user's file. A checker sees only the "source": the Rego, or the JSON of
// one policy. That may be just a part of the file, or escaped inside a JSON string. PlainID's line numbers
// may also be missing or imprecise, so the offending value is searched for in the source.
import { cached } from '../base/collections.js';
import { escapeForStringLiteral } from '../base/json.js';
import { Lines } from '../base/lines.js';
import type { Columns, Excerpt, Finding, Fix, LineRange, Problem } from '../base/model/findings.js';
import { findOccurrences, offsetsInString, type Occurrence } from './occurrences.js';
import type { Policy } from './policy.js';

type TextRange = Omit<Occurrence, 'literal'>;

/** Where a problem is in the source. */
interface SourcePlace {
  /** Absent if the problem has no usable line, and its value was not found. */
  line?: number;
  columns?: Columns;
  /** The offending value, if it is not on `line`. */
  valueElsewhere?: Occurrence;
  /** The text that a fix would replace. Absent if it is not certain which occurrence is meant. */
  fixTarget?: Occurrence;
}

/** A suggested fix repeats the whole line, and must fit in a pull request comment. */
const MAX_FIXABLE_LINE_LENGTH = 20_000;

export function buildExcerpt(text: Lines, line: number, columns?: Columns): Excerpt {
  const firstLine = Math.max(1, line - 1);
  return { firstLine, lines: text.all.slice(firstLine - 1, line + 1), line, columns };
}

function columnFields({ column, length }: Columns): Omit<LineRange, 'line'> {
  return { column, endColumn: column + length - 1 };
}

/** Turns the problems of one policy into findings, each with its position, excerpt and any fix. */
export class Locator {
  private readonly file: Lines;
  private readonly source: Lines;
  private readonly occurrences = new Map<string, Occurrence[]>();
  private readonly reportCounts = new Map<string, number>();
  private rawOffsets: number[] | undefined;

  constructor(private readonly policy: Policy) {
    this.file = policy.json?.lines ?? new Lines(policy.text);
    this.source = policy.json ? new Lines(policy.rego ?? policy.json.text) : this.file;
  }

  place(problem: Problem): Finding {
    const { severity = 'error', code, name, id, requestId } = problem;
    const place = this.findInSource(problem);
    const { json, rego } = this.policy;
    const where =
      json && rego !== undefined
        ? this.placeInJsonString(problem, place, json.policyStart)
        : this.placeInFile(problem, place);
    return { severity, code, name, id, requestId, ...where };
  }

  /** Places a problem about the whole policy: on the line with `policyId`, or else on the first line. */
  placeOnId(problem: Problem): Finding {
    const index = this.source.all.findIndex((text) => text.includes('policyId'));
    return this.place({ ...problem, line: Math.max(index, 0) + 1 });
  }

  private findInSource(problem: Problem): SourcePlace {
    const { span, line, value, intended } = problem;
    if (span) return this.placeOfSpan(span);
    const reportedLine = line !== undefined && this.source.at(line) !== undefined ? line : undefined;
    // Usually the value is a string literal on the reported line, which saves searching the whole source.
    const onReportedLine =
      value !== undefined && reportedLine !== undefined
        ? findOccurrences(value, this.source, reportedLine)
        : [];
    const all =
      value === undefined || onReportedLine.some(({ literal }) => literal)
        ? onReportedLine
        : cached(this.occurrences, value, () => findOccurrences(value, this.source));
    const literals = all.filter((occurrence) => occurrence.literal);
    const best = literals[0] ?? all[0];
    const chosenLine = reportedLine ?? best?.line;
    const literalsOnChosenLine = literals.filter((occurrence) => occurrence.line === chosenLine);
    const onChosenLine = literalsOnChosenLine[0] ?? all.find((occurrence) => occurrence.line === chosenLine);
    const fixTarget = this.chooseFixTarget(
      reportedLine !== undefined && literalsOnChosenLine.length > 0 ? literalsOnChosenLine : literals,
    );
    // PlainID suggests a name only for a template, which is a literal. The same word in a comment on the
    // reported line is then a coincidence.
    const isCoincidence = intended !== undefined && literals.length > 0 && !onChosenLine?.literal;
    if (onChosenLine && !isCoincidence) return { line: chosenLine, columns: onChosenLine, fixTarget };
    const candidates = literals.length > 0 ? this.preferTemplateNames(literals) : all;
    return { line: chosenLine, valueElsewhere: this.nextOccurrence(problem, candidates), fixTarget };
  }

  /**
   * If a wrong name is used in two rules, PlainID may report it twice with the same line. The first report then
   * gets the first occurrence, and the second report gets the second.
   */
  private nextOccurrence({ code, value }: Problem, candidates: Occurrence[]): Occurrence | undefined {
    const key = JSON.stringify([code, value]);
    const earlierReports = this.reportCounts.get(key) ?? 0;
    this.reportCounts.set(key, earlierReports + 1);
    return candidates[earlierReports] ?? candidates.at(-1);
  }

  private placeOfSpan({ start, end }: NonNullable<Problem['span']>): SourcePlace {
    const { line, column } = this.source.positionOf(start);
    const text = this.source.at(line) ?? '';
    const length = Math.max(1, Math.min(end - start, text.length - column + 1));
    const literal = /["`]/.test(text.charAt(column - 2));
    const fixTarget = length === end - start ? { line, column, length, literal } : undefined;
    return { line, columns: { column, length }, fixTarget };
  }

  /**
   * Chooses the literal that a fix may replace. PlainID's suggestions are template names, so among several
   * equal literals a fix is safe only if exactly one is compared with `template`.
   */
  private chooseFixTarget(literals: Occurrence[]): Occurrence | undefined {
    const candidates = this.preferTemplateNames(literals);
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** The literals that are compared with `template`, or all of the literals if none is. */
  private preferTemplateNames(literals: Occurrence[]): Occurrence[] {
    const templateNames = literals.filter(({ line, column }) =>
      /template("\])?\s*==?\s*["`]$/.test(
        (this.source.at(line) ?? '').slice(Math.max(0, column - 40), column - 1),
      ),
    );
    return templateNames.length > 0 ? templateNames : literals;
  }

  /** For a source that appears in the file unchanged: a Rego file, or a native policy. */
  private placeInFile(
    problem: Problem,
    { line, columns, valueElsewhere, fixTarget }: SourcePlace,
  ): Omit<Finding, 'severity' | 'code'> {
    const origin = this.file.positionOf(this.policy.json?.offset ?? 0);
    const toFileLine = (sourceLine: number): number => sourceLine + origin.line - 1;
    const toFileRange = (inSource: TextRange): TextRange => ({
      line: toFileLine(inSource.line),
      column: inSource.column + (inSource.line === 1 ? origin.column - 1 : 0),
      length: inSource.length,
    });

    const fileLine = toFileLine(line ?? 1);
    const range = line !== undefined && columns ? toFileRange({ ...columns, line }) : undefined;
    const related = valueElsewhere && toFileRange(valueElsewhere);
    const elsewhere = related ? ` ("${problem.value ?? ''}" is on line ${related.line}.)` : '';
    const replacement = fixTarget && this.replacementFor(fixTarget, problem.intended);
    return {
      message: problem.message + elsewhere,
      line: fileLine,
      ...(range && columnFields(range)),
      related: related && { line: related.line, ...columnFields(related) },
      excerpt:
        line === undefined ? undefined : buildExcerpt(this.file, related?.line ?? fileLine, related ?? range),
      fix: fixTarget && this.buildFix(toFileRange(fixTarget), replacement),
    };
  }

  /**
   * For Rego inside a JSON string. That string is one line of the file, so the message names the Rego's own
   * line. The finding needs no `related`, as its own columns can point at the value.
   */
  private placeInJsonString(
    problem: Problem,
    place: SourcePlace,
    stringStart: number,
  ): Omit<Finding, 'severity' | 'code'> {
    const start = this.file.positionOf(stringStart);
    const { valueElsewhere } = place;
    const target =
      place.fixTarget ??
      valueElsewhere ??
      (place.line !== undefined && place.columns ? { ...place.columns, line: place.line } : undefined);
    const range = target && this.rangeInString(target, start.column);
    const replacement = place.fixTarget && this.replacementFor(place.fixTarget, problem.intended);
    const elsewhere = valueElsewhere
      ? `; "${problem.value ?? ''}" is on Rego line ${valueElsewhere.line}`
      : '';
    const shownLine = valueElsewhere?.line ?? place.line;
    return {
      message:
        place.line === undefined
          ? problem.message
          : `${problem.message} (Rego line ${place.line}${elsewhere}.)`,
      line: start.line,
      ...(range && columnFields(range)),
      excerpt:
        shownLine === undefined
          ? undefined
          : buildExcerpt(this.source, shownLine, valueElsewhere ?? place.columns),
      fix:
        range &&
        this.buildFix({ ...range, line: start.line }, replacement && escapeForStringLiteral(replacement)),
    };
  }

  /** Maps a range of the decoded Rego to columns in the file, where escapes make the JSON string longer. */
  private rangeInString(target: TextRange, quoteColumn: number): Columns {
    const { text, json, rego = '' } = this.policy;
    const rawOffsets = (this.rawOffsets ??= offsetsInString(
      text.slice(json?.policyStart, json?.policyEnd),
      rego,
    ));
    const offset = this.source.offsetOf(target);
    const start = rawOffsets[offset] ?? 1;
    const end = rawOffsets[offset + target.length] ?? start + 1;
    return { column: quoteColumn + start, length: end - start };
  }

  /**
   * The intended name as it must be written at this occurrence, or undefined if it cannot be written there.
   */
  private replacementFor(
    { line, column, literal }: Occurrence,
    intended: string | undefined,
  ): string | undefined {
    if (intended === undefined) return undefined;
    if (literal && this.source.at(line)?.[column - 2] === '"') return escapeForStringLiteral(intended);
    // Nothing can be escaped in a raw string or in a name after a dot, so the new name must fit as it is.
    return (literal ? /^[^`\n]+$/ : /^[A-Za-z_]\w*$/).test(intended) ? intended : undefined;
  }

  private buildFix({ line, column, length }: TextRange, replacement: string | undefined): Fix | undefined {
    const before = this.file.at(line);
    if (before === undefined || replacement === undefined || before.length > MAX_FIXABLE_LINE_LENGTH) {
      return undefined;
    }
    const after = before.slice(0, column - 1) + replacement + before.slice(column - 1 + length);
    return after === before ? undefined : { line, column, length, before, after };
  }
}

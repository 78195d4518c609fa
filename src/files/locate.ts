import { cached } from '../base/collections.js';
import { insideQuotes } from '../base/json.js';
import { Lines } from '../base/lines.js';
import type { Columns, Excerpt, Finding, Fix, Problem } from '../base/model/findings.js';
import { occurrencesOf, offsetsInString, type Occurrence } from './occurrences.js';
import type { Policy } from './policy.js';

/** A place in the text that a checker saw. */
interface Spot {
  /** Absent when nothing tells where. */
  line?: number;
  columns?: Columns;
  /** The line that holds the offending value, when it is another. */
  valueLine?: number;
  /** The one literal that a fix would replace. */
  pinned?: Occurrence;
}

/** A suggestion repeats its whole line, and must fit in a comment. */
const LONGEST_FIXED_LINE = 20_000;

export function excerptOf(text: Lines, line: number, columns?: Columns): Excerpt {
  const firstLine = Math.max(1, line - 1);
  return { firstLine, lines: text.all.slice(firstLine - 1, line + 1), line, columns };
}

function endsOf(range: Columns | undefined): Pick<Finding, 'column' | 'endColumn'> {
  return { column: range?.column, endColumn: range && range.column + range.length - 1 };
}

/** Turns a checker's problems, which count in the text it saw, into findings on the user's file. */
export class Locator {
  private readonly file: Lines;
  private readonly source: Lines;
  private readonly occurrences = new Map<string, Occurrence[]>();
  private rawOffsets: number[] | undefined;

  constructor(private readonly policy: Policy) {
    this.file = policy.json?.lines ?? new Lines(policy.text);
    this.source = policy.json ? new Lines(policy.rego ?? policy.json.text) : this.file;
  }

  place(problem: Problem): Finding {
    const { severity = 'error', code, name, id, requestId } = problem;
    const spot = this.spotOf(problem);
    const { json, rego } = this.policy;
    const where =
      json && rego !== undefined
        ? this.inJsonString(problem, spot, json.policyStart)
        : this.inFile(problem, spot);
    return { severity, code, name, id, requestId, ...where };
  }

  /** Line 1, or the line that states the policy's ID: the place for a finding about the whole policy. */
  placeOnId(problem: Problem): Finding {
    const index = this.source.all.findIndex((text) => text.includes('policyId'));
    return this.place({ ...problem, line: Math.max(index, 0) + 1 });
  }

  private spotOf({ span, line, value }: Problem): Spot {
    if (span) return this.exactSpot(span);
    const given = line !== undefined && this.source.at(line) !== undefined ? line : undefined;
    // Most often the value is a literal on the given line, and then the rest of the text need not be searched.
    const onLine = value !== undefined && given !== undefined ? occurrencesOf(value, this.source, given) : [];
    const all =
      value === undefined || onLine.some(({ literal }) => literal)
        ? onLine
        : cached(this.occurrences, value, () => occurrencesOf(value, this.source));
    const literals = all.filter((occurrence) => occurrence.literal);
    const best = literals[0] ?? all[0];
    const chosen = given ?? best?.line;
    const literalsHere = literals.filter((occurrence) => occurrence.line === chosen);
    const here = literalsHere[0] ?? all.find((occurrence) => occurrence.line === chosen);
    const pinned = this.pin(given !== undefined && literalsHere.length > 0 ? literalsHere : literals);
    return here
      ? { line: chosen, columns: here, pinned }
      : { line: chosen, valueLine: (pinned ?? best)?.line, pinned };
  }

  private exactSpot({ start, end }: NonNullable<Problem['span']>): Spot {
    const { line, column } = this.source.positionOf(start);
    const text = this.source.at(line) ?? '';
    const length = Math.max(1, Math.min(end - start, text.length - column + 1));
    const literal = /["`]/.test(text.charAt(column - 2));
    const pinned = length === end - start ? { line, column, length, literal } : undefined;
    return { line, columns: { column, length }, pinned };
  }

  /** PlainID's hints name templates, so of several equal literals only a sole template comparison is safe. */
  private pin(literals: Occurrence[]): Occurrence | undefined {
    const namesTemplate = ({ line, column }: Occurrence): boolean =>
      /template("\])?\s*==?\s*["`]$/.test(
        (this.source.at(line) ?? '').slice(Math.max(0, column - 40), column - 1),
      );
    const candidates = literals.length > 1 ? literals.filter(namesTemplate) : literals;
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  private inFile(
    problem: Problem,
    { line, columns, valueLine, pinned }: Spot,
  ): Omit<Finding, 'severity' | 'code'> {
    const origin = this.file.positionOf(this.policy.json?.offset ?? 0);
    const lineOf = (sourceLine: number): number => sourceLine + origin.line - 1;
    const columnOf = (sourceLine: number, column: number): number =>
      column + (sourceLine === 1 ? origin.column - 1 : 0);

    const fileLine = lineOf(line ?? 1);
    const range =
      line !== undefined && columns ? { ...columns, column: columnOf(line, columns.column) } : undefined;
    const elsewhere =
      valueLine === undefined ? '' : ` ("${problem.value ?? ''}" is on line ${lineOf(valueLine)}.)`;
    const replacement = pinned && this.replacementFor(pinned, problem.intended);
    return {
      message: problem.message + elsewhere,
      line: fileLine,
      ...endsOf(range),
      excerpt: line === undefined ? undefined : excerptOf(this.file, fileLine, range),
      fix:
        pinned &&
        this.fix(lineOf(pinned.line), columnOf(pinned.line, pinned.column), pinned.length, replacement),
    };
  }

  private inJsonString(
    problem: Problem,
    spot: Spot,
    stringStart: number,
  ): Omit<Finding, 'severity' | 'code'> {
    const start = this.file.positionOf(stringStart);
    const target =
      spot.pinned ??
      (spot.line !== undefined && spot.columns ? { ...spot.columns, line: spot.line } : undefined);
    const range = target && this.rangeInString(target, start.column);
    const replacement = spot.pinned && this.replacementFor(spot.pinned, problem.intended);
    const elsewhere =
      spot.valueLine === undefined ? '' : `; "${problem.value ?? ''}" is on Rego line ${spot.valueLine}`;
    return {
      message:
        spot.line === undefined
          ? problem.message
          : `${problem.message} (Rego line ${spot.line}${elsewhere}.)`,
      line: start.line,
      ...endsOf(range),
      excerpt: spot.line === undefined ? undefined : excerptOf(this.source, spot.line, spot.columns),
      fix:
        range && this.fix(start.line, range.column, range.length, replacement && insideQuotes(replacement)),
    };
  }

  /** Maps a stretch of the decoded Rego to columns of the JSON string, whose escapes are longer. */
  private rangeInString(target: Omit<Occurrence, 'literal'>, quoteColumn: number): Columns {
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

  private replacementFor(
    { line, column, literal }: Occurrence,
    intended: string | undefined,
  ): string | undefined {
    if (intended === undefined) return undefined;
    if (literal && this.source.at(line)?.[column - 2] === '"') return insideQuotes(intended);
    // In a raw string or after a dot nothing can be escaped.
    return (literal ? /^[^`\n]+$/ : /^[A-Za-z_]\w*$/).test(intended) ? intended : undefined;
  }

  private fix(
    line: number,
    column: number,
    length: number,
    replacement: string | undefined,
  ): Fix | undefined {
    const before = this.file.at(line);
    if (before === undefined || replacement === undefined || before.length > LONGEST_FIXED_LINE) {
      return undefined;
    }
    const after = before.slice(0, column - 1) + replacement + before.slice(column - 1 + length);
    return after === before ? undefined : { line, column, length, before, after };
  }
}

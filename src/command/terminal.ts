import type { Report } from '../base/model/report.js';
import { renderDocument, type DocumentOptions } from '../report/formats.js';
import { withColour, withoutColour, type Paint } from '../report/paint.js';
import { detailLines, noteLines, verdictLines } from '../report/text.js';
import { wrapLine } from '../report/wrap.js';
import type { Arguments } from './arguments.js';
import { Output } from './output.js';

const REDRAW_INTERVAL_MS = 100;

export const paintFor = (output: Output): Paint =>
  output.isTerminal && !process.env.NO_COLOR ? withColour : withoutColour;

/** stdout gets the report and nothing else. Progress and problems with the run go to stderr. */
export class Terminal {
  readonly stdout = new Output(process.stdout);
  readonly stderr = new Output(process.stderr);
  private progressDrawnAt = Date.now();
  private progressWidth = 0;

  /** Redraws one line of progress, which the next `say` erases. Shows nothing unless stderr is a terminal. */
  showProgress(done: number, total: number, verb = 'Checked'): void {
    if (!this.stderr.isTerminal || Date.now() - this.progressDrawnAt < REDRAW_INTERVAL_MS) return;
    this.progressDrawnAt = Date.now();
    const text = `${verb} ${done} of ${total}…`;
    this.progressWidth = text.length;
    this.stderr.write(`\r${text}`);
  }

  /** Erases the progress line, and writes the notes to stderr. */
  say(...notes: Report['notes']): void {
    if (this.progressWidth > 0) this.stderr.write(`\r${' '.repeat(this.progressWidth)}\r`);
    this.progressWidth = 0;
    this.stderr.lines(notes.flatMap((note) => noteLines(note, paintFor(this.stderr), this.stderr.width)));
  }

  async print(report: Report, format: Arguments['format'], options?: DocumentOptions): Promise<void> {
    const { stdout } = this;
    const { width } = stdout;
    const paint = paintFor(stdout);
    const problems = report.notes.filter((note) => note.level !== 'notice');
    this.say();
    if (format !== 'text') {
      stdout.write(await renderDocument(format, report, options));
      this.say(...problems);
      return;
    }
    stdout.lines(detailLines(report, paint, width));
    this.say(...problems);
    const notices = report.notes
      .filter((note) => note.level === 'notice')
      .flatMap((note) => noteLines(note, paint, width));
    stdout.lines([...notices, ...verdictLines(report, paint).flatMap((line) => wrapLine(line, width))]);
  }

  /** Waits for all output. @returns whether all of it was written */
  async close(): Promise<boolean> {
    const writeFailure = await this.stdout.drained();
    if (writeFailure !== undefined) {
      this.say({
        level: 'error',
        message: `The output could not be written (${writeFailure}). Free some space, or send it elsewhere.`,
      });
    }
    return (await this.stderr.drained()) === undefined && writeFailure === undefined;
  }
}

import type { Report } from '../base/model.js';
import { DOCUMENT_FORMATS } from '../report/formats.js';
import { coloured, detailLines, noteLine, plain, verdictLines, type Paint } from '../report/text.js';
import type { Arguments } from './arguments.js';

const REDRAW_MS = 100;

const isTerminal = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== 'dumb';
const paintFor = (stream: NodeJS.WriteStream): Paint =>
  isTerminal(stream) && !process.env.NO_COLOR ? coloured : plain;

function write(stream: NodeJS.WriteStream, lines: string[]): void {
  if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
}

/** A line that counts up on a terminal and is gone afterwards. Elsewhere it shows nothing. */
export class ProgressLine {
  private drawnAt = Date.now();
  private width = 0;

  readonly update = (done: number, total: number): void => {
    if (!isTerminal(process.stderr) || Date.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = Date.now();
    const text = `Checked ${done} of ${total}…`;
    this.width = text.length;
    process.stderr.write(`\r${text}`);
  };

  clear(): void {
    if (this.width > 0) process.stderr.write(`\r${' '.repeat(this.width)}\r`);
  }
}

/** stdout gets the report and nothing else. Problems with the run go to stderr. */
export async function print(report: Report, format: Arguments['format']): Promise<void> {
  const { stdout, stderr } = process;
  const paint = paintFor(stdout);
  const problems = report.notes
    .filter((note) => note.level !== 'notice')
    .map((note) => noteLine(note, paintFor(stderr)));
  if (format !== 'text') {
    stdout.write((await DOCUMENT_FORMATS[format]())(report));
    write(stderr, problems);
    return;
  }
  write(stdout, detailLines(report, paint));
  write(stderr, problems);
  const notices = report.notes.filter((note) => note.level === 'notice').map((note) => noteLine(note, paint));
  write(stdout, [...notices, ...verdictLines(report, paint)]);
}

import { fstatSync, writeFileSync } from 'node:fs';
import { errorCodeOrMessage, codeOf } from '../base/errors.js';

/** These errors mean that the reader closed the stream early, as `head` does. That is not a failure. */
const READER_CLOSED_CODES = ['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_DESTROYED'];

/**
 * Standard output or standard error. It records a failed write, because a run whose report was lost must not
 * pass.
 */
export class Output {
  private failure: string | undefined;
  private lastWrite: Promise<void> = Promise.resolve();

  constructor(private readonly stream: typeof process.stdout | typeof process.stderr) {
    stream.on('error', (error) => this.recordFailure(error));
  }

  get isTerminal(): boolean {
    return this.stream.isTTY && process.env.TERM !== 'dumb';
  }

  /** The number of columns to wrap lines at. Undefined for a pipe, a file, or a terminal of unknown size. */
  get width(): number | undefined {
    return this.isTerminal && this.stream.columns > 0 ? this.stream.columns : undefined;
  }

  write(text: string): void {
    try {
      // Node's own stream does not notice that a full disk took only part of a write.
      if (isFile(this.stream.fd)) return writeFileSync(this.stream.fd, text);
      this.lastWrite = new Promise((resolve) =>
        this.stream.write(text, (error) => resolve(this.recordFailure(error))),
      );
    } catch (error) {
      this.recordFailure(error);
    }
  }

  lines(lines: readonly string[]): void {
    if (lines.length > 0) this.write(`${lines.join('\n')}\n`);
  }

  /** Waits until every write has finished. @returns the cause of the first write that failed, if any */
  async drained(): Promise<string | undefined> {
    await this.lastWrite;
    return this.failure;
  }

  private recordFailure(error: unknown): void {
    if (error && !READER_CLOSED_CODES.includes(codeOf(error) ?? '')) {
      this.failure ??= errorCodeOrMessage(error);
    }
  }
}

/** On Windows, fstat may fail for a console or a pipe that can still be written to. */
function isFile(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isFile();
  } catch {
    return false;
  }
}

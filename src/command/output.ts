import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf, codeOf } from '../base/errors.js';

/** A reader that leaves early, as `head` does, has lost nothing that it wanted. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_DESTROYED'];

/** One of the two standard streams. It remembers a write that failed, as a lost report must not pass. */
export class Output {
  private failure: string | undefined;
  private written: Promise<void> = Promise.resolve();

  constructor(private readonly stream: typeof process.stdout | typeof process.stderr) {
    stream.on('error', (error) => this.note(error));
  }

  get isTerminal(): boolean {
    return this.stream.isTTY && process.env.TERM !== 'dumb';
  }

  write(text: string): void {
    try {
      // Node's own stream does not notice that a full disk took only part of a write.
      if (isFile(this.stream.fd)) return writeFileSync(this.stream.fd, text);
      this.written = new Promise((resolve) => this.stream.write(text, (error) => resolve(this.note(error))));
    } catch (error) {
      this.note(error);
    }
  }

  lines(lines: readonly string[]): void {
    if (lines.length > 0) this.write(`${lines.join('\n')}\n`);
  }

  /** Waits for all that was written. @returns why some of it was lost, if any was */
  async drained(): Promise<string | undefined> {
    await this.written;
    return this.failure;
  }

  private note(error: unknown): void {
    if (error && !READER_LEFT.includes(codeOf(error) ?? '')) this.failure ??= causeOf(error);
  }
}

/** A console or a pipe on Windows may refuse the question, and still takes writes. */
function isFile(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isFile();
  } catch {
    return false;
  }
}

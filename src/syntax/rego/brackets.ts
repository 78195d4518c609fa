import { RegoError } from './tree.js';

export const MAX_NESTING = 100;

const CLOSER_OF: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

interface Opening {
  char: string;
  offset: number;
  indent: number;
}

/** Pairs brackets, so that an unclosed one is reported where it opens and not where parsing gives up. */
export class Brackets {
  private readonly open: Opening[] = [];
  /**
   * Opening brackets whose closing bracket is indented less than their own line. That closing bracket was
   * probably meant for an outer one, so these are the likeliest to be unclosed.
   */
  private readonly probablyUnclosed: Opening[] = [];

  get depth(): number {
    return this.open.length;
  }

  /** @param indent the indentation of the bracket's line */
  opened(char: string, offset: number, indent: number): void {
    if (this.open.push({ char, offset, indent }) > MAX_NESTING) {
      const message = `This is nested past the limit of ${MAX_NESTING} levels. Move inner parts into rules of their own.`;
      throw new RegoError(message, { start: offset, end: offset + 1 }, 'too-deep');
    }
  }

  /**
   * @param indent the indentation of the bracket's line, or undefined if the bracket does not start its line
   */
  closed(char: string, offset: number, indent: number | undefined): void {
    const last = this.open.at(-1);
    if (last && CLOSER_OF[last.char] === char) {
      this.open.pop();
      if (indent !== undefined && indent < last.indent) this.probablyUnclosed.push(last);
    } else if (last && this.open.some((opening) => CLOSER_OF[opening.char] === char)) {
      throw unclosed(last);
    } else {
      const remedy =
        last && last.char !== '{'
          ? `Close the open "${last.char}" with "${CLOSER_OF[last.char] ?? ''}"`
          : 'Remove it, or add its opening';
      throw new RegoError(`This "${char}" closes nothing. ${remedy}.`, { start: offset, end: offset + 1 });
    }
  }

  /** An error for each bracket that is still open at the end of the file, in the order of the text. */
  unclosedErrors(): RegoError[] {
    const last = this.open.at(-1);
    const inner = last && this.probablyUnclosed.find((opening) => opening.offset > last.offset);
    return [...this.open, ...(inner ? [inner] : [])].map(unclosed);
  }
}

function unclosed({ char, offset }: Opening): RegoError {
  return new RegoError(`This "${char}" is never closed. Add its "${CLOSER_OF[char] ?? ''}".`, {
    start: offset,
    end: offset + 1,
  });
}

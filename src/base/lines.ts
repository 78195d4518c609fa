/** Both numbers count from 1. */
export interface Position {
  line: number;
  column: number;
}

/**
 * Splits a text into lines, and converts between offsets and positions. Lines count from 1. A newline at the
 * very end does not start another line.
 */
export class Lines {
  readonly all: readonly string[];
  private readonly lineOffsets: number[] = [];

  constructor(readonly text: string) {
    const lines = text.split('\n');
    if (lines.length > 1 && lines.at(-1) === '') lines.pop();
    this.all = lines;
    let start = 0;
    for (const line of lines) {
      this.lineOffsets.push(start);
      start += line.length + 1;
    }
  }

  at(line: number): string | undefined {
    return this.all[line - 1];
  }

  offsetOf({ line, column }: Position): number {
    return (this.lineOffsets[line - 1] ?? 0) + column - 1;
  }

  positionOf(offset: number): Position {
    let low = 0;
    let high = this.lineOffsets.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.lineOffsets[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.lineOffsets[low] ?? 0) + 1 };
  }
}

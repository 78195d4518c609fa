export interface Position {
  line: number;
  column: number;
}

/** A text by lines, counted from 1. A final newline starts no further line. */
export class Lines {
  readonly all: readonly string[];
  private readonly starts: number[] = [];

  constructor(readonly text: string) {
    const lines = text.split('\n');
    if (lines.length > 1 && lines.at(-1) === '') lines.pop();
    this.all = lines;
    let start = 0;
    for (const line of lines) {
      this.starts.push(start);
      start += line.length + 1;
    }
  }

  at(line: number): string | undefined {
    return this.all[line - 1];
  }

  offsetOf({ line, column }: Position): number {
    return (this.starts[line - 1] ?? 0) + column - 1;
  }

  positionOf(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }
}

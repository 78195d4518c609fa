import { countWithNoun } from '../../base/words.js';

/** Room kept for the closing line that says what was left out. */
const CLOSING_LINE_BYTES = 600;

interface Section<Item> {
  /** What the closing line calls an item that did not fit, such as "finding". */
  noun: string;
  items: readonly Item[];
  render(item: Item): string;
  /** Written before the items, and `close` after them. Both are left out if no item is shown. */
  open?: string;
  close?: string;
  /** The fraction of the remaining room that this section may take, from 0 to 1. */
  share?: number;
}

/**
 * A Markdown document with a size limit in bytes. Content that is added first gets room first. An item is
 * shown whole or not at all, so the markup stays intact, and a closing line counts the items that were left
 * out.
 */
export class Page {
  private readonly pieces: string[] = [];
  private readonly omittedByNoun = new Map<string, number>();
  private room: number;

  constructor(maxBytes: number) {
    this.room = maxBytes - CLOSING_LINE_BYTES;
  }

  get bytes(): number {
    return this.pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
  }

  /**
   * Appends another page without a size check. The caller has already taken its bytes off this page's limit.
   */
  append({ pieces, omittedByNoun }: Page): void {
    for (const piece of pieces) this.pieces.push(piece);
    for (const [noun, count] of omittedByNoun) this.countOmitted(noun, count);
  }

  /**
   * Adds a piece without a size check. Use it only for the few short pieces that must appear, such as
   * headings.
   */
  add(piece: string): void {
    this.pieces.push(piece);
    this.room -= Buffer.byteLength(piece);
  }

  /** @returns whether the piece fitted */
  addIfItFits(noun: string, piece: string): boolean {
    return this.addSection({ noun, items: [piece], render: String });
  }

  /** Adds the items in order, up to the first that does not fit. @returns whether every item fitted */
  addSection<Item>(section: Section<Item>): boolean {
    const { noun, items, open = '', close = '', share = 1 } = section;
    let room = this.room * share - Buffer.byteLength(open + close);
    const kept: string[] = [];
    for (const item of items) {
      const piece = section.render(item);
      room -= Buffer.byteLength(piece);
      if (room < 0) break;
      kept.push(piece);
    }
    if (kept.length > 0) this.add(open + kept.join('') + close);
    this.countOmitted(noun, items.length - kept.length);
    return kept.length === items.length;
  }

  countOmitted(noun: string, count: number): void {
    if (count > 0) this.omittedByNoun.set(noun, (this.omittedByNoun.get(noun) ?? 0) + count);
  }

  toString(): string {
    const list = [...this.omittedByNoun].map(([noun, count]) => countWithNoun(count, noun)).join(', ');
    const closing =
      list &&
      `**Left out to fit the size limit:** ${list}. The counts are exact. The log and the JSON report have the rest.\n`;
    return this.pieces.join('') + closing;
  }
}

import { counted } from '../../base/words.js';

/** Room kept for the closing line that says what was left out. */
const RESERVE = 600;

export interface Section<Item> {
  /** What to call an item that is left out. */
  noun: string;
  items: readonly Item[];
  render(item: Item): string;
  open?: string;
  close?: string;
  /** The most of the remaining room that this section may take, from 0 to 1. */
  share?: number;
}

/** Markdown within a size in bytes. What is added first is kept first, and no piece is ever cut. */
export class Page {
  private readonly pieces: string[] = [];
  private readonly leftOut = new Map<string, number>();
  private room: number;

  constructor(mostBytes: number) {
    this.room = mostBytes - RESERVE;
  }

  get bytes(): number {
    return this.pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
  }

  /** Takes over another page, for whose bytes room was set aside. */
  append({ pieces, leftOut }: Page): void {
    for (const piece of pieces) this.pieces.push(piece);
    for (const [noun, count] of leftOut) this.omit(noun, count);
  }

  /** For the few short pieces that every page has. */
  add(piece: string): void {
    this.pieces.push(piece);
    this.room -= Buffer.byteLength(piece);
  }

  /** @returns whether every item fitted */
  section<Item>(section: Section<Item>): boolean {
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
    this.omit(noun, items.length - kept.length);
    return kept.length === items.length;
  }

  omit(noun: string, count: number): void {
    if (count > 0) this.leftOut.set(noun, (this.leftOut.get(noun) ?? 0) + count);
  }

  toString(): string {
    const list = [...this.leftOut].map(([noun, count]) => counted(count, noun)).join(', ');
    const closing =
      list &&
      `**Left out to fit the size limit:** ${list}. The counts are exact. The log and the JSON report have the rest.\n`;
    return this.pieces.join('') + closing;
  }
}

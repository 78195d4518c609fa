import type { Lexer, Token } from './lexer.js';
import { RegoError, type Node, type NodeType } from './tree.js';

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
export const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];

const NO_CHILDREN: readonly Node[] = [];

/** A position in the tokens, with the means to try one reading and fall back on another. */
export class Cursor {
  readonly keywords: Set<string>;
  /** The imports allow `and`, `or` and bodies as their operands. */
  logicalOperators = false;
  token: Token;
  private position = 0;
  private readonly remembered = new Map<string, { outcome: Node | RegoError; next: number }>();

  constructor(
    private readonly lexer: Lexer,
    keywords: readonly string[],
  ) {
    this.keywords = new Set([...ALWAYS_RESERVED, ...keywords]);
    this.token = lexer.tokenAt(0);
  }

  get index(): number {
    return this.position;
  }

  set index(position: number) {
    this.position = position;
    this.token = this.lexer.tokenAt(position);
  }

  /** Whether the current token touches the one before it. */
  get adjacent(): boolean {
    return this.token.start === this.peek(-1).end;
  }

  peek(distance: number): Token {
    return this.lexer.tokenAt(this.index + distance);
  }

  /** Between statements no reading goes back, so what lies behind can go. */
  forget(): void {
    if (this.remembered.size > 0) this.remembered.clear();
    this.lexer.forgetBefore(this.index - 1);
  }

  advance(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  /** Whether the current token is this symbol or keyword. */
  at(text: string): boolean {
    const { token } = this;
    return token.text === text && (token.type === 'symbol' || this.atKeyword());
  }

  /** A keyword may start a dotted name, as in `default.x`, and is then a name. */
  atKeyword(): boolean {
    const { token } = this;
    if (token.type !== 'word' || !this.keywords.has(token.text)) return false;
    const next = this.peek(1);
    return !(next.type === 'symbol' && next.text === '.' && next.start === token.end);
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string, expected = `"${text}"`): void {
    if (!this.accept(text)) throw this.unexpected(expected);
  }

  /** A node from `start` to the last token read. */
  node(type: NodeType, start: number, children: readonly Node[] = NO_CHILDREN, text = ''): Node {
    return { type, text, children, start, end: this.peek(-1).end };
  }

  unexpected(expected: string): RegoError {
    const { token } = this;
    return new RegoError(`Expected ${expected}, but found ${describe(token)}.${this.advice()}`, token);
  }

  /** The first reading that works. If neither does, the error of the one that got further. */
  either(first: () => Node, second: () => Node): Node {
    const start = this.index;
    const one = this.attempt(first);
    if (!(one instanceof RegoError)) return one;
    this.index = start;
    const other = this.attempt(second);
    if (!(other instanceof RegoError)) return other;
    throw other.span.start > one.span.start ? other : one;
  }

  /** Reads a bracketed stretch once, however often `either` returns to it. This keeps parsing linear. */
  once(reading: string, read: () => Node): Node {
    const key = `${reading}${this.index}`;
    const known = this.remembered.get(key) ?? { outcome: this.attempt(read), next: this.index };
    this.remembered.set(key, known);
    this.index = known.next;
    if (known.outcome instanceof RegoError) throw known.outcome;
    return known.outcome;
  }

  private attempt(read: () => Node): Node | RegoError {
    try {
      return read();
    } catch (error) {
      if (error instanceof RegoError) return error;
      throw error;
    }
  }

  /** For habits from other languages. */
  private advice(): string {
    const { token } = this;
    if (token.type === 'string') return '';
    const pair = this.adjacent ? this.peek(-1).text + token.text : '';
    if (pair === '&&' || token.text === 'and') return ' For "and", put each condition on its own line.';
    if (pair === '||' || token.text === 'or') return ' For "or", write a second rule with the same name.';
    if (pair === '===' || pair === '!==') return ' Compare with == or !=.';
    const comment = [pair, token.text + this.peek(1).text].some((text) => text === '//' || text === '/*');
    return comment ? ' Comments start with #.' : '';
  }
}

function describe({ type, text }: Token): string {
  if (type === 'end') return 'the end of the file';
  return type === 'word' || type === 'number' || type === 'symbol' ? `"${text}"` : 'a string';
}

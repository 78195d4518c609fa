import type { Lexer, Token } from './lexer.js';
import { RegoError, type Node, type NodeType } from './tree.js';

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
export const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];

const NO_CHILDREN: readonly Node[] = [];

/** The parser's position in the tokens. It can backtrack, to try a second way of parsing the same tokens. */
export class Cursor {
  readonly keywords: Set<string>;
  /** Whether the file's imports enable the operators `and` and `or`, whose operands may be bodies. */
  logicalOperators = false;
  token: Token;
  private position = 0;
  private readonly memo = new Map<string, { outcome: Node | RegoError; next: number }>();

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

  /**
   * Call this between statements. The parser never backtracks past here, so earlier tokens and results are
   * freed.
   */
  startStatement(): void {
    if (this.memo.size > 0) this.memo.clear();
    this.lexer.startStatement(this.index);
    this.lexer.discardBefore(this.index - 1);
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

  /** Whether the current token is a keyword. A word that starts a dotted name, as in `default.x`, is not. */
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

  /**
   * Tries `first`, and backtracks to `second` if that fails. If both fail, throws the error that is further
   * into the text.
   */
  either(first: () => Node, second: () => Node): Node {
    const start = this.index;
    const firstOutcome = this.attempt(first);
    if (!(firstOutcome instanceof RegoError)) return firstOutcome;
    this.index = start;
    const secondOutcome = this.attempt(second);
    if (!(secondOutcome instanceof RegoError)) return secondOutcome;
    throw secondOutcome.span.start > firstOutcome.span.start ? secondOutcome : firstOutcome;
  }

  /**
   * Caches the result of `read` at this position, so that backtracking does not parse the same brackets
   * again. This keeps parsing linear.
   */
  memoized(production: string, read: () => Node): Node {
    const key = `${production}${this.index}`;
    const known = this.memo.get(key) ?? { outcome: this.attempt(read), next: this.index };
    this.memo.set(key, known);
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

  /** Advice on syntax from other languages, such as `&&`. It is empty, or starts with a space. */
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

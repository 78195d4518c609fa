import { describeLimit, MAX_NAMES_PER_RULE, MAX_TOKENS, TooLargeError } from '../limits.js';
import { Brackets } from './brackets.js';
import { RegoError, type Span } from './tree.js';

export interface Token extends Span {
  /** A template string is `template-start`, then `string`s and `{ … }` groups, then `template-end`. */
  type: 'word' | 'number' | 'string' | 'symbol' | 'template-start' | 'template-end' | 'end';
  /** For a string, its decoded value. */
  text: string;
  afterNewline: boolean;
}

const DISCARD_BATCH_SIZE = 1000;
const CONSTANTS = ['true', 'false', 'null'];
const METADATA = /#[ \t]*METADATA/y;
const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[:=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y;
const CONFLICT_MARKER = /<{7}|={7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CURLY_QUOTE = /[‘’‚“”„]/;
const CURLY_ADVICE = 'Rego needs straight double quotes ("); a word processor or chat probably changed them.';

/**
 * Reads tokens on demand and discards old ones, so that the tokens of a large file are never all in memory.
 */
export class Lexer {
  /**
   * The lexical error, or else the unclosed brackets in the order of the text. Complete only after `finish`.
   */
  errors: RegoError[] = [];
  /** The offset of each comment that OPA would treat as the start of a METADATA block. */
  readonly metadataStarts: number[] = [];
  /** Where the most recently read token ends. */
  lastEnd = 0;
  tokenCount = 0;
  /** The size of the statement that is being parsed. Absent after `finish`, which keeps no tokens. */
  private statement: { start: number; firstToken: number; names: number } | undefined = {
    start: 0,
    firstToken: 0,
    names: 0,
  };
  private tokens: Token[] = [];
  /** How many tokens have been discarded from the front of `tokens`. */
  private discardedCount = 0;
  private ended = false;
  private readonly brackets = new Brackets();
  /** Template strings that are waiting for the `}` of an expression. */
  private readonly templates: { quote: string; start: number; depth: number }[] = [];
  private offset = 0;
  private lineStart = 0;
  private indent = 0;
  private afterNewline = true;

  constructor(private readonly source: string) {}

  /**
   * Any index past the last token gives an `end` token. After a lexical error, the tokens end at that error.
   */
  tokenAt(index: number): Token {
    const wanted = Math.max(0, index - this.discardedCount);
    while (wanted >= this.tokens.length && !this.ended) this.readMore();
    return this.tokens[Math.min(wanted, this.tokens.length - 1)] as Token;
  }

  /** Says that the token at this index starts a statement, from which the size limits count anew. */
  startStatement(index: number): void {
    this.statement = { start: this.tokenAt(index).start, firstToken: index, names: 0 };
  }

  discardBefore(index: number): void {
    if (index - this.discardedCount < DISCARD_BATCH_SIZE) return;
    this.tokens = this.tokens.slice(index - this.discardedCount);
    this.discardedCount = index;
  }

  /** Reads the rest of the source, only to complete `errors`. */
  finish(): void {
    this.statement = undefined;
    while (!this.ended) {
      this.tokens = [];
      this.readMore();
    }
  }

  private readMore(): void {
    try {
      this.checkStatementSize();
      if (this.offset < this.source.length) return this.next();
      this.errors = this.brackets.unclosedErrors();
    } catch (error) {
      if (!(error instanceof RegoError)) throw error;
      this.errors = [error];
    }
    this.ended = true;
    this.push('end', '', this.offset);
  }

  private checkStatementSize(): void {
    if (!this.statement) return;
    const { start, firstToken, names } = this.statement;
    if (this.tokenCount - firstToken > MAX_TOKENS) {
      throw new TooLargeError(describeLimit('A rule', MAX_TOKENS, 'tokens'), { start, end: start + 1 });
    }
    if (names > MAX_NAMES_PER_RULE) {
      throw new TooLargeError(describeLimit('A rule', MAX_NAMES_PER_RULE, 'names'), {
        start,
        end: start + 1,
      });
    }
  }

  private next(): void {
    const { source, offset: start } = this;
    const char = source.charAt(start);
    if (char === '\n') {
      this.afterNewline = true;
      this.lineStart = ++this.offset;
      return;
    }
    if (char === ' ' || char === '\t' || char === '\r') {
      this.offset++;
      return;
    }
    if (this.afterNewline) this.indent = start - this.lineStart;

    if (char === '#') {
      const lineEnd = source.indexOf('\n', start);
      this.offset = lineEnd === -1 ? source.length : lineEnd;
      METADATA.lastIndex = start;
      if (METADATA.test(source)) this.metadataStarts.push(start);
    } else if (start === this.lineStart && source.startsWith('```', start)) {
      throw this.error('This is a Markdown code fence. Remove the line.', start);
    } else if (char === '"' || char === '`') {
      this.offset++;
      const value = this.stringContent(char, start, false);
      this.offset++;
      this.push('string', value, start);
    } else if (char === '$' && /["`]/.test(source.charAt(start + 1))) {
      this.offset += 2;
      this.push('template-start', '', start);
      this.continueTemplate(source.charAt(start + 1), start);
    } else if (start === this.lineStart && this.take(CONFLICT_MARKER)) {
      throw this.error('This is a merge conflict marker. Resolve the conflict.', start);
    } else if (this.take(WORD)) {
      this.push('word', source.slice(start, this.offset), start);
    } else if (this.take(NUMBER)) {
      if (/[\w.]/.test(source.charAt(this.offset))) {
        throw this.error('This is not a number. If it is text, put it in double quotes.', start);
      }
      this.push('number', source.slice(start, this.offset), start);
    } else if (this.take(SYMBOL)) {
      this.symbol(source.slice(start, this.offset), start);
    } else {
      throw this.error(explainStrayCharacter(String.fromCodePoint(source.codePointAt(start) ?? 0)), start);
    }
  }

  private symbol(text: string, start: number): void {
    if ('([{'.includes(text)) {
      this.brackets.opened(text, start, this.indent);
    } else if (')]}'.includes(text)) {
      this.brackets.closed(text, start, this.afterNewline ? this.indent : undefined);
    }
    this.push('symbol', text, start);

    const template = this.templates.at(-1);
    if (template?.depth === this.brackets.depth) {
      this.templates.pop();
      this.continueTemplate(template.quote, template.start);
    }
  }

  private continueTemplate(quote: string, opening: number): void {
    const textStart = this.offset;
    this.push('string', this.stringContent(quote, opening, true), textStart);
    const start = this.offset++;
    if (this.source[start] === quote) {
      this.push('template-end', '', start);
    } else {
      this.templates.push({ quote, start: opening, depth: this.brackets.depth });
      this.symbol('{', start);
    }
  }

  /**
   * Reads and decodes a string up to its closing quote or, in a template string, up to the next expression.
   */
  private stringContent(quote: string, opening: number, template: boolean): string {
    const { source } = this;
    let value = '';
    let plainFrom = this.offset;
    for (;;) {
      const start = this.offset;
      const char = source.charAt(start);
      if (char === quote || (template && char === '{')) return value + source.slice(plainFrom, start);
      if (char === '' || (char === '\n' && quote === '"')) throw this.unclosedString(quote, opening);

      if (char < ' ' && quote === '"' && !template) {
        throw this.error('This string holds a raw tab or control character. Write a tab as \\t.', start);
      }
      const literalBrace = template && source.startsWith('\\{', start);
      if (literalBrace || (char === '\\' && quote === '"')) {
        if (literalBrace) {
          this.offset += 2;
        } else if (!this.take(ESCAPE)) {
          throw this.error(
            'This backslash starts no escape. Write it as \\\\, or use a raw string in backticks.',
            start,
          );
        }
        value +=
          source.slice(plainFrom, start) +
          (literalBrace ? '{' : String(JSON.parse(`"${source.slice(start, this.offset)}"`)));
        plainFrom = this.offset;
      } else {
        this.offset++;
      }
    }
  }

  private unclosedString(quote: string, opening: number): RegoError {
    // Inside an open template expression, this quote was meant to end the template.
    const template = this.templates.at(-1);
    if (template?.quote === quote) {
      return this.error(
        'This template string has a "{" that is never closed. Add its "}", or write \\{.',
        template.start,
      );
    }
    const curly = CURLY_QUOTE.test(this.source.slice(opening, this.offset));
    return this.error(
      `This string is never closed. ${curly && quote === '"' ? `It has a curly quote. ${CURLY_ADVICE}` : `Add its closing ${quote}.`}`,
      opening,
    );
  }

  /** Moves past the pattern if it matches at the current offset. */
  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.source)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private push(type: Token['type'], text: string, start: number): void {
    this.tokens.push({ type, text, start, end: this.offset, afterNewline: this.afterNewline });
    this.afterNewline = false;
    if (type === 'end') return;
    this.lastEnd = this.offset;
    this.tokenCount++;
    if (this.statement && type === 'word' && !CONSTANTS.includes(text)) this.statement.names++;
  }

  private error(message: string, start: number): RegoError {
    return new RegoError(message, { start, end: start + 1 });
  }
}

function explainStrayCharacter(char: string): string {
  if (CURLY_QUOTE.test(char)) return `This is a curly quote. ${CURLY_ADVICE}`;
  if (char === "'") return 'Rego has no single-quoted strings. Use double quotes.';
  if (char === '!') return 'Rego has no "!". Write "not" before the expression, or use "!=".';
  const code = `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (char === '\u00a0') {
    return `This is a non-breaking space (${code}), often from a web page. Replace it with a plain space.`;
  }
  if (/[\p{Z}\p{C}]/u.test(char)) return `This is an invisible character (${code}). Delete it.`;
  return `The character "${char}" (${code}) can only stand in a string or a comment.`;
}

import { Brackets } from './brackets.js';
import { RegoError, type Span } from './tree.js';

export interface Token extends Span {
  /** A template string is `template-start`, then `string`s and `{ … }` groups, then `template-end`. */
  type: 'word' | 'number' | 'string' | 'symbol' | 'template-start' | 'template-end' | 'end';
  /** For a string, its decoded value. */
  text: string;
  afterNewline: boolean;
}

export interface Lexed {
  /** Ends with an `end` token, which comes early if there is an error. */
  tokens: Token[];
  comments: Span[];
  /** Possible causes, in the order of the text. */
  errors: RegoError[];
}

const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[:=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y;
const CONFLICT_MARKER = /<{7}|={7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CURLY_QUOTE = /[‘’‚“”„]/;
const CURLY_ADVICE = 'Rego needs straight double quotes ("); a word processor or chat probably changed them.';

export function lex(source: string): Lexed {
  return new Lexer(source).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: Span[] = [];
  private readonly brackets = new Brackets();
  /** Template strings that are waiting for the `}` of an expression. */
  private readonly templates: { quote: string; start: number; depth: number }[] = [];
  private offset = 0;
  private lineStart = 0;
  private indent = 0;
  private afterNewline = true;

  constructor(private readonly source: string) {}

  run(): Lexed {
    let errors: RegoError[];
    try {
      while (this.offset < this.source.length) this.next();
      errors = this.brackets.leftOpen();
    } catch (error) {
      if (!(error instanceof RegoError)) throw error;
      errors = [error];
    }
    this.push('end', '', this.offset);
    return { tokens: this.tokens, comments: this.comments, errors };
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
      this.comments.push({ start, end: this.offset });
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
      throw this.error(strayCharacter(String.fromCodePoint(source.codePointAt(start) ?? 0)), start);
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

  /** Reads up to the closing quote or, in a template, up to an expression. */
  private stringContent(quote: string, opening: number, template: boolean): string {
    const { source } = this;
    let value = '';
    let plainFrom = this.offset;
    for (;;) {
      const start = this.offset;
      const char = source.charAt(start);
      if (char === quote || (template && char === '{')) return value + source.slice(plainFrom, start);
      if (char === '' || (char === '\n' && quote === '"')) throw this.unclosedString(quote, opening);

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

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.source)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private push(type: Token['type'], text: string, start: number): void {
    this.tokens.push({ type, text, start, end: this.offset, afterNewline: this.afterNewline });
    this.afterNewline = false;
  }

  private error(message: string, start: number): RegoError {
    return new RegoError(message, { start, end: start + 1 });
  }
}

function strayCharacter(char: string): string {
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

import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';
import { NATIVE_KEYS, REGO_KEYS } from './json-shapes.js';

const POLICY_KEYS = new Set([...NATIVE_KEYS, ...REGO_KEYS, 'data', 'format', 'policy', 'nativeCode']);
/** The depth of the deepest key that matters: data → [ ] → policy → applications → [ ] → nativeCode. */
const MAX_KEY_DEPTH = 6;
/** Only this much of a key or a string is kept. */
const MAX_WORD_LENGTH = 200;
const LOOKS_LIKE_REGO = /(^|\\[nr])(\s|\\t)*(# ?METADATA|package \w)/;
const CLOSING_QUOTE = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”'],
]);

/**
 * Recognises a policy by the keys near the top of a JSON text. Unlike a parser, it takes the text in chunks,
 * uses constant memory and accepts any syntax. So it can classify files that are huge, deeply nested or
 * broken.
 */
export class JsonOutline {
  /** The line on which nesting first passes the limit. */
  tooDeepAt: number | undefined;

  /**
   * Maps the path of each policy key that was seen, such as "data.[].format", to the start of its string
   * value, or to "" if it has none. The made-up key "<rego>" marks an object in which some value looks like
   * Rego.
   */
  private readonly seen = new Map<string, string>();
  /** The path to the current position. "[]" stands for a list, and "?" for a key that does not matter. */
  private readonly keys: string[] = [];
  private depth = 0;
  private line = 1;
  private word = '';
  private previousChar = '';
  /** The quote that will end the current string. Empty outside a string. */
  private closingQuote = '';
  private escaped = false;
  private inValue = false;
  private comment: '' | 'line' | 'block' = '';

  feed(text: string): this {
    for (let index = 0; index < text.length; index++) {
      const char = text.charAt(index);
      if (char === '\n') this.line++;
      if (this.closingQuote) this.inString(char);
      else if (this.comment) this.inComment(char);
      else this.betweenStrings(char);
      this.previousChar = char;
    }
    return this;
  }

  /**
   * With `isBroken`, the file is known not to parse. A policy may then have lost some keys, so fewer are
   * required.
   */
  holdsPolicy({ isBroken }: { isBroken: boolean }): boolean {
    return ['', 'data.', '[].', 'data.[].', '[].data.'].some((prefix) => {
      const has = (key: string): boolean => this.seen.has(prefix + key);
      const isRego = (key: string): boolean => LOOKS_LIKE_REGO.test(this.seen.get(prefix + key) ?? '');
      const format = this.seen.get(`${prefix}format`)?.toLowerCase();
      const inList = prefix.includes('[]');
      return (
        (format === 'rego' && (isBroken || has('policy') || has('<rego>'))) ||
        (format === 'json' && this.seen.get(`${prefix}policy`) === '') ||
        REGO_KEYS.some((key) => (key === 'policyCode' ? isRego(key) : has(key))) ||
        isRego('policy') ||
        this.isNative(`${prefix}policy.`, 2) ||
        this.isNative(prefix, inList ? 3 : 2) ||
        (isBroken && !inList && has('policyId'))
      );
    });
  }

  private isNative(prefix: string, keysNeeded: number): boolean {
    const keys = NATIVE_KEYS.filter((key) => this.seen.has(prefix + key));
    return keys.length >= keysNeeded || this.seen.has(`${prefix}applications.[].nativeCode`);
  }

  private inString(char: string): void {
    // A line break ends a string too, so that one lost quote does not swallow the file.
    if ((char === this.closingQuote && !this.escaped) || char === '\n') {
      this.closingQuote = '';
      if (this.inValue && this.depth <= 3) this.recordValue();
    } else if (this.word.length < MAX_WORD_LENGTH) {
      this.word += char;
    }
    this.escaped = char === '\\' && !this.escaped;
  }

  private inComment(char: string): void {
    if (this.comment === 'line' ? char === '\n' : char === '/' && this.previousChar === '*') {
      this.comment = '';
    }
  }

  private betweenStrings(char: string): void {
    if (char <= ' ') return;
    const closingQuote = CLOSING_QUOTE.get(char);
    if (closingQuote) {
      this.closingQuote = closingQuote;
      this.word = '';
    } else if (char === ':') {
      this.recordKey();
    } else if ('{[]},'.includes(char)) {
      this.punctuation(char);
    } else if (this.previousChar === '/' && (char === '/' || char === '*')) {
      this.comment = char === '/' ? 'line' : 'block';
    } else if (this.word.length < MAX_WORD_LENGTH && char !== '/') {
      this.word += char;
    }
  }

  private punctuation(char: string): void {
    this.word = '';
    this.inValue = false;
    if (char === '{' || char === '[') {
      if (this.depth < MAX_KEY_DEPTH) this.keys[this.depth] = char === '[' ? '[]' : '?';
      if (++this.depth > MAX_JSON_DEPTH) this.tooDeepAt ??= this.line;
    } else if (char !== ',' && this.depth > 0) {
      this.depth--;
    }
  }

  private recordKey(): void {
    // Keys outside any brace belong to an object whose opening brace was lost.
    this.depth ||= 1;
    if (this.depth <= MAX_KEY_DEPTH) {
      const key = this.word.includes('\\') ? String(parseJson(`"${this.word}"`)) : this.word;
      const isPolicyKey = POLICY_KEYS.has(key);
      this.keys[this.depth - 1] = isPolicyKey ? key : '?';
      if (isPolicyKey) this.seen.set(this.keys.slice(0, this.depth).join('.'), '');
    }
    this.word = '';
    this.inValue = true;
  }

  private recordValue(): void {
    const path = this.keys.slice(0, this.depth);
    this.seen.set(path.join('.'), this.word);
    if (LOOKS_LIKE_REGO.test(this.word)) this.seen.set([...path.slice(0, -1), '<rego>'].join('.'), '');
    this.inValue = false;
  }
}

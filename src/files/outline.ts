import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';
import { NATIVE_KEYS, REGO_KEYS } from './json-shapes.js';

const TELLING_KEYS = new Set([...NATIVE_KEYS, ...REGO_KEYS, 'data', 'format', 'policy', 'nativeCode']);
/** data → [ ] → policy → applications → [ ] → nativeCode */
const TELLING_DEPTH = 6;
const KEPT_LENGTH = 200;
const LOOKS_LIKE_REGO = /(^|\\[nr])(\s|\\t)*(# ?METADATA|package \w)/;
const CLOSING_QUOTE = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”'],
]);

/**
 * Tells a policy from other JSON by the keys near the top. Unlike a parser it takes text in pieces,
 * in constant memory, and forgives any syntax, so it judges the files that are huge, deep or broken.
 */
export class JsonOutline {
  /** The line on which nesting first passes the limit. */
  tooDeepAt: number | undefined;

  /** Dotted paths of telling keys, with the start of their string values. */
  private readonly seen = new Map<string, string>();
  private readonly keys: string[] = [];
  private depth = 0;
  private line = 1;
  private word = '';
  private previous = '';
  private closer = '';
  private escaped = false;
  private inValue = false;
  private comment: '' | 'line' | 'block' = '';

  feed(text: string): this {
    for (let index = 0; index < text.length; index++) {
      const char = text.charAt(index);
      if (char === '\n') this.line++;
      if (this.closer) this.inString(char);
      else if (this.comment) this.inComment(char);
      else this.betweenStrings(char);
      this.previous = char;
    }
    return this;
  }

  /** @param broken the file does not parse, so a policy may have lost part of its keys */
  holdsPolicy(broken: boolean): boolean {
    return ['', 'data.', '[].', 'data.[].', '[].data.'].some((prefix) => {
      const has = (key: string): boolean => this.seen.has(prefix + key);
      const isRego = (key: string): boolean => LOOKS_LIKE_REGO.test(this.seen.get(prefix + key) ?? '');
      const format = this.seen.get(`${prefix}format`)?.toLowerCase();
      const inList = prefix.includes('[]');
      return (
        (format === 'rego' && (broken || has('policy') || has('<rego>'))) ||
        (format === 'json' && this.seen.get(`${prefix}policy`) === '') ||
        REGO_KEYS.some((key) => (key === 'policyCode' ? isRego(key) : has(key))) ||
        isRego('policy') ||
        this.isNative(`${prefix}policy.`, 2) ||
        this.isNative(prefix, inList ? 3 : 2) ||
        (broken && !inList && has('policyId'))
      );
    });
  }

  private isNative(prefix: string, keysNeeded: number): boolean {
    const keys = NATIVE_KEYS.filter((key) => this.seen.has(prefix + key));
    return keys.length >= keysNeeded || this.seen.has(`${prefix}applications.[].nativeCode`);
  }

  private inString(char: string): void {
    // A line break ends a string too, so that one lost quote does not swallow the file.
    if ((char === this.closer && !this.escaped) || char === '\n') {
      this.closer = '';
      if (this.inValue && this.depth <= 3) this.recordValue();
    } else if (this.word.length < KEPT_LENGTH) {
      this.word += char;
    }
    this.escaped = char === '\\' && !this.escaped;
  }

  private inComment(char: string): void {
    if (this.comment === 'line' ? char === '\n' : char === '/' && this.previous === '*') this.comment = '';
  }

  private betweenStrings(char: string): void {
    if (char <= ' ') return;
    const closer = CLOSING_QUOTE.get(char);
    if (closer) {
      this.closer = closer;
      this.word = '';
    } else if (char === ':') {
      this.recordKey();
    } else if ('{[]},'.includes(char)) {
      this.punctuation(char);
    } else if (this.previous === '/' && (char === '/' || char === '*')) {
      this.comment = char === '/' ? 'line' : 'block';
    } else if (this.word.length < KEPT_LENGTH && char !== '/') {
      this.word += char;
    }
  }

  private punctuation(char: string): void {
    this.word = '';
    this.inValue = false;
    if (char === '{' || char === '[') {
      if (this.depth < TELLING_DEPTH) this.keys[this.depth] = char === '[' ? '[]' : '?';
      if (++this.depth > MAX_JSON_DEPTH) this.tooDeepAt ??= this.line;
    } else if (char !== ',' && this.depth > 0) {
      this.depth--;
    }
  }

  private recordKey(): void {
    // Keys outside any brace belong to an object whose opening brace was lost.
    this.depth ||= 1;
    if (this.depth <= TELLING_DEPTH) {
      const key = this.word.includes('\\') ? String(parseJson(`"${this.word}"`)) : this.word;
      const telling = TELLING_KEYS.has(key);
      this.keys[this.depth - 1] = telling ? key : '?';
      if (telling) this.seen.set(this.keys.slice(0, this.depth).join('.'), '');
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

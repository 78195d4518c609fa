import { MAX_JSON_DEPTH, parseJson } from '../base/json.js';

const NATIVE_KEYS = ['policyId', 'accessType', 'policyUse', 'applications'];
const TELLING_KEYS = new Set([...NATIVE_KEYS, 'data', 'format', 'policy', 'nativeCode']);
/** data → policy → applications → [ ] → nativeCode */
const TELLING_DEPTH = 5;
const KEPT_LENGTH = 200;
const LOOKS_LIKE_REGO = /^(\s|\\[nrt])*(# ?METADATA|package \w)/;
const CLOSING_QUOTE = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”'],
]);

/** Which shape of policy a JSON file holds, and whether that stands under `data`. */
export interface Shape {
  envelope: boolean;
  underData: boolean;
}

/**
 * Tells a policy from other JSON by the keys near the top. Unlike a parser it takes text in pieces,
 * in constant memory, and forgives any syntax, so it also judges files that are huge, deep or broken.
 */
export class JsonOutline {
  /** The line on which nesting first passes the limit. */
  tooDeepAt: number | undefined;
  /** The top level is an array, which is never a policy. */
  isList = false;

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
    for (let index = 0; index < text.length && !this.isList; index++) {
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
  shape(broken: boolean): Shape | undefined {
    for (const prefix of ['', 'data.']) {
      const underData = prefix !== '';
      const format = this.seen.get(`${prefix}format`)?.toLowerCase();
      const policy = this.seen.get(`${prefix}policy`);
      const holdsPolicy = LOOKS_LIKE_REGO.test(policy ?? '') || this.isNative(`${prefix}policy.`);
      const declared = policy !== undefined && (format === 'rego' || format === 'json');
      const damaged = format === 'rego' && (broken || this.seen.has(`${prefix}<rego>`));
      if (declared || holdsPolicy || damaged) return { envelope: true, underData };
      if (this.isNative(prefix) || (broken && this.seen.has(`${prefix}policyId`))) {
        return { envelope: false, underData };
      }
    }
    return undefined;
  }

  private isNative(prefix: string): boolean {
    const keys = NATIVE_KEYS.filter((key) => this.seen.has(prefix + key));
    return keys.length >= 2 || this.seen.has(`${prefix}applications.[].nativeCode`);
  }

  private inString(char: string): void {
    // A line break ends a string too, so that one lost quote does not swallow the file.
    if ((char === this.closer && !this.escaped) || char === '\n') {
      this.closer = '';
      if (this.inValue && this.depth <= 2) this.recordValue();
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
      if (char === '[' && this.depth === 0 && this.keys.length === 0) this.isList = true;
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

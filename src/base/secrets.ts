import { cached } from './collections.js';
import { insideQuotes } from './json.js';
import { escapeRegExp } from './words.js';

/** Below this length a value could be part of an ordinary word, so only whole words are replaced. */
const SHORT_VALUE = 8;

/** Below this length a value may be a placeholder such as "test", which a path holds by chance. */
const REAL_VALUE = 16;

/** Whether a token can stand in an Authorization header: visible ASCII, without spaces. */
export function isUsableToken(token: string): boolean {
  return /^[\x21-\x7e]+$/.test(token);
}

/** `text`: every value. `shown-path`: those too long to be there by chance. `path`: of those, the credentials. */
type Reach = 'text' | 'shown-path' | 'path';

/** Every value that must not be shown, and what to show in its place. */
export class Secrets {
  private readonly placeholders = new Map<string, string>();
  private readonly masked = new Set<string>();
  private readonly matchers = new Map<Reach, RegExp | undefined>();

  /** @param mask tells the host (the runner) to hide a value in its own log */
  constructor(private readonly mask?: (value: string) => void) {}

  /** A value that grants access: masked at once, and redacted from reports. */
  addCredential(value: string, label: string): void {
    for (const line of value.split(/[\r\n]+/).map((part) => part.trim())) {
      if (line === '' || this.masked.has(line)) continue;
      this.masked.add(line);
      this.mask?.(line);
      this.addIdentifier(line, label);
    }
  }

  /** A value that is redacted from reports, also in the encodings in which a server may echo it. */
  addIdentifier(value: string, label: string): void {
    if (value === '') return;
    const formEncoded = new URLSearchParams({ '': value }).toString().slice(1);
    const wellFormed = Buffer.from(value).toString();
    for (const form of [value, formEncoded, encodeURIComponent(wellFormed), insideQuotes(value)]) {
      if (!this.placeholders.has(form.toLowerCase())) this.placeholders.set(form.toLowerCase(), `<${label}>`);
    }
    this.matchers.clear();
  }

  redact(text: string, reach: Reach = 'text'): string {
    const matcher = cached(this.matchers, reach, () => this.buildMatcher(reach));
    return matcher
      ? text.replace(matcher, (found) => this.placeholders.get(found.toLowerCase()) ?? '<secret>')
      : text;
  }

  private buildMatcher(reach: Reach): RegExp | undefined {
    const longestFirst = [...(reach === 'path' ? this.masked : this.placeholders.keys())]
      .filter((value) => reach === 'text' || value.length >= REAL_VALUE)
      .sort((a, b) => b.length - a.length);
    if (longestFirst.length === 0) return undefined;
    const alternatives = longestFirst.map((value) =>
      value.length < SHORT_VALUE ? `(?<![\\w-])${escapeRegExp(value)}(?![\\w-])` : escapeRegExp(value),
    );
    return new RegExp(alternatives.join('|'), 'gi');
  }
}

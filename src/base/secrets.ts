import { cached } from './collections.js';
import { escapeForStringLiteral } from './json.js';
import { escapeRegExp } from './words.js';

/** A shorter value could be part of an ordinary word, so it is redacted only where it is a whole word. */
const MIN_SUBSTRING_LENGTH = 8;

/** A shorter value may be a dummy such as "test", which a path can contain by chance. Paths keep it. */
const MIN_LENGTH_IN_PATHS = 16;

/** Whether a token can be sent in an Authorization header, which takes visible ASCII without spaces. */
export function isUsableToken(token: string): boolean {
  return /^[\x21-\x7e]+$/.test(token);
}

/**
 * Which values to redact:
 * - `text`: all credentials and identifiers.
 * - `shown-path`, for a path that people read: only values that are too long to be there by chance.
 * - `path`, for a path that tools must be able to open: only such long values that are credentials.
 */
type RedactionScope = 'text' | 'shown-path' | 'path';

/**
 * Collects the values that must not appear in any output, and replaces them with placeholders such as
 * `<token>`.
 */
export class Secrets {
  /** Maps each encoding of each value, in lower case, to its placeholder. */
  private readonly placeholders = new Map<string, string>();
  private readonly credentials = new Set<string>();
  private readonly matchers = new Map<RedactionScope, RegExp | undefined>();

  /** @param mask asks the GitHub runner to hide a value in the job's log */
  constructor(private readonly mask?: (value: string) => void) {}

  /**
   * Registers a value that grants access. It is masked in the runner's log at once, and redacted from
   * reports. Each line of a multi-line value is registered separately.
   */
  addCredential(value: string, label: string): void {
    for (const line of value.split(/[\r\n]+/).map((part) => part.trim())) {
      if (line === '' || this.credentials.has(line)) continue;
      this.credentials.add(line);
      this.mask?.(line);
      this.addIdentifier(line, label);
    }
  }

  /**
   * Registers a value to redact from reports, both as it is and URL- or JSON-encoded, as a server may echo
   * it.
   */
  addIdentifier(value: string, label: string): void {
    if (value === '') return;
    const formEncoded = new URLSearchParams({ '': value }).toString().slice(1);
    // The round trip replaces lone surrogates, on which encodeURIComponent would throw.
    const wellFormed = Buffer.from(value).toString();
    for (const encoding of [
      value,
      formEncoded,
      encodeURIComponent(wellFormed),
      escapeForStringLiteral(value),
    ]) {
      if (!this.placeholders.has(encoding.toLowerCase())) {
        this.placeholders.set(encoding.toLowerCase(), `<${label}>`);
      }
    }
    this.matchers.clear();
  }

  redact(text: string, scope: RedactionScope = 'text'): string {
    const matcher = cached(this.matchers, scope, () => this.buildMatcher(scope));
    return matcher
      ? text.replace(matcher, (found) => this.placeholders.get(found.toLowerCase()) ?? '<secret>')
      : text;
  }

  private buildMatcher(scope: RedactionScope): RegExp | undefined {
    // Longer values come first, so that a secret that starts with another secret is replaced whole.
    const longestFirst = [...(scope === 'path' ? this.credentials : this.placeholders.keys())]
      .filter((value) => scope === 'text' || value.length >= MIN_LENGTH_IN_PATHS)
      .sort((a, b) => b.length - a.length);
    if (longestFirst.length === 0) return undefined;
    const alternatives = longestFirst.map((value) =>
      value.length < MIN_SUBSTRING_LENGTH
        ? `(?<![\\w-])${escapeRegExp(value)}(?![\\w-])`
        : escapeRegExp(value),
    );
    return new RegExp(alternatives.join('|'), 'gi');
  }
}

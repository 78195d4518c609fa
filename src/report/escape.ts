// Text from users and servers must never become markup, a terminal sequence or a workflow command. Every
// renderer passes such text through one of these functions.

/**
 * Control characters, lone surrogates, line separators, non-characters, and marks that change the text
 * direction.
 */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const ZERO_WIDTH_SPACE = '\u200b';

const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const entity = (char: string): string =>
  ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[char] ?? `&#${char.charCodeAt(0)};`;

/** Replaces unprintable characters by escapes such as \u001b, except for the characters in `kept`. */
export function escapeUnprintable(text: string, kept: string): string {
  return text.replace(UNPRINTABLE, (char) => (kept.includes(char) ? char : unicodeEscape(char)));
}

/**
 * Makes one line that cannot control a terminal, and that GitHub's runner cannot read as a workflow command.
 */
export function printable(text: string): string {
  return escapeUnprintable(text.replace(/\r\n|[\r\n]/g, ' '), '\t')
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*:):/, '$1\\:');
}

/**
 * Characters that are markup anywhere, those that start a block (such as "-" or "1."), and a final "!" or
 * "#", which could combine with the Markdown that a renderer puts after the text.
 */
const MARKUP = /[<>&\\`*~|$]|^[-+=#]|(?<=^\d{1,9})[.)]|[!#]$/g;
/**
 * Neither snake_case nor a plain [word] is markup. They are not escaped, which keeps the raw Markdown
 * readable.
 */
const UNDERSCORE = /(?<![a-z\d])_|_(?![a-z\d])/gi;
const BRACKETS = /(?<!^)\[[\w .-]*\](?![([:]|$)|[[\]]/g;
/**
 * GitHub links @mentions, #issues and URLs after decoding entities. Only a zero-width space prevents the
 * link.
 */
const AUTOLINK = /@|#(?=\d)|:(?=\/\/)|www(?=\.)|GH-(?=\d)/gi;

/** Inline Markdown that renders as the text itself, in a paragraph, table cell, link or HTML element. */
export function markdownText(text: string): string {
  return printable(text)
    .trim()
    .replace(AUTOLINK, `$&${ZERO_WIDTH_SPACE}`)
    .replace(MARKUP, entity)
    .replace(BRACKETS, (found) => (found.length === 1 ? entity(found) : found))
    .replace(UNDERSCORE, entity);
}

/**
 * A code block whose fence is longer than any run of backticks in the content, so the content cannot close
 * it.
 */
export function fenced(content: string, language: string): string {
  const longest = (content.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${content}\n${fence}`;
}

/** For XML 1.0 content and attribute values. */
export function xmlText(text: string): string {
  return printable(text).replace(/[<>&"'\t]/g, entity);
}

/** JSON that decodes to the same value, and is safe on a terminal and in a runner's log. */
export function jsonText(value: unknown): string {
  return `${escapeUnprintable(JSON.stringify(value, null, 2), '\n').replaceAll('##[', '##\\u005b')}\n`;
}

/** Encodes a path for a URL. Parentheses are encoded too, so that the URL is safe in a Markdown link. */
export function urlPath(path: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(
      /[!'()*]/g,
      (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return path.split('/').map(encode).join('/');
}

// Users' and servers' text stays text. Everything that is rendered passes through one of these.

/** Controls, lone surrogates, separators, non-characters, and the marks that reorder a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const ZERO_WIDTH_SPACE = '\u200b';

const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const entity = (char: string): string =>
  ({ '<': '&lt;', '>': '&gt;', '&': '&amp;' })[char] ?? `&#${char.charCodeAt(0)};`;

/** Shows control characters as escapes, apart from those in `kept`. */
export function visible(text: string, kept: string): string {
  return text.replace(UNPRINTABLE, (char) => (kept.includes(char) ? char : unicodeEscape(char)));
}

/** One line that can neither move a terminal nor be read by the runner as a workflow command. */
export function printable(text: string): string {
  return visible(text.replace(/\r\n|[\r\n]/g, ' '), '\t')
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*:):/, '$1\\:');
}

/** Markup anywhere, at the start of a block, or at the end of the text, where ours follows. */
const MARKUP = /[<>&\\`*~|$]|^[-+=#]|(?<=^\d{1,9})[.)]|[!#]$/g;
/** Neither snake_case nor a plain [word] is markup, and leaving them keeps the source readable. */
const UNDERSCORE = /(?<![a-z\d])_|_(?![a-z\d])/gi;
const BRACKETS = /(?<!^)\[[\w .-]*\](?![([:]|$)|[[\]]/g;
/** GitHub links mentions, issues and addresses after it has decoded entities, so these must be split. */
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

/** A fence that its content cannot close. */
export function fenced(content: string, language: string): string {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${content}\n${fence}`;
}

/** For XML 1.0 content and attribute values. */
export function xmlText(text: string): string {
  return printable(text).replace(/[<>&"'\t]/g, entity);
}

/** JSON that decodes to the same value, and is safe on a terminal and in a runner's log. */
export function jsonText(value: unknown): string {
  return `${visible(JSON.stringify(value, null, 2), '\n').replaceAll('##[', '##\\u005b')}\n`;
}

/** A path as part of a URL, which can also stand in a Markdown link. */
export function urlPath(path: string): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(
      /[!'()*]/g,
      (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return path.split('/').map(encode).join('/');
}

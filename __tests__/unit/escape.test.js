import fc from 'fast-check';
import { Secrets } from '../../src/base/secrets.js';
import { fenced, jsonText, markdownText, printable, urlPath, xmlText } from '../../src/report/escape.js';
import { parseCommand } from '../../stand-ins/runner.js';
import { elementsOf, markdown } from '../support/markup.js';
import { sweepSize } from '../support/thorough.js';

const PIECES = [
  ...'\n\r\t\x1b\x00\x9b\u2028\u202e\ud800 \\`*_~|<>&[]()!#-+=.:$"\'1a'.split(''),
  '::',
  '::error::',
  '##[',
  '##[error]',
  '```',
  '<img src=x>',
  '<!--',
  '&lt;',
  '[a](b)',
  '![a](b)',
  '[a]',
  '[a]: b',
  '@someone',
  'https://a.invalid',
  'www.a.invalid',
  '1.',
  '    ',
  ']]>',
];
const hostile = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary' }),
);
const forAll = (check) =>
  fc.assert(fc.property(hostile, check), { seed: 3, numRuns: sweepSize({ quick: 500, full: 1500 }) });
const asHtml = (text) => markdown.utils.escapeHtml(printable(text).trim());
const shown = (source) => markdown.render(source).replaceAll('\u200b', '');

test('printable text is one line, no command, and moves no terminal', () =>
  forAll((text) => {
    expect(printable(text).replaceAll('\t', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    expect(parseCommand(printable(text))).toBeUndefined();
  }));

test('Markdown text renders as itself in a paragraph, a heading and a table cell', () =>
  forAll((text) => {
    fc.pre(asHtml(text) !== '' && !text.includes('\u200b'));
    const escaped = markdownText(text);
    expect(shown(escaped)).toBe(`<p>${asHtml(text)}</p>\n`);
    expect(shown(`#### ${escaped}`)).toBe(`<h4>${asHtml(text)}</h4>\n`);
    expect(shown(`| a | b |\n| - | - |\n| ${escaped} | end |`)).toContain(
      `<td>${asHtml(text)}</td>\n<td>end</td>`,
    );
    expect(markdown.render(escaped)).not.toMatch(/@\w|:\/\/|www\./);
  }));

test('nothing closes a fence early', () =>
  forAll((text) => {
    expect(markdown.parse(`${fenced(text, 'text')}\n\nafter`, {}).map(({ type }) => type)).toEqual([
      'fence',
      'paragraph_open',
      'inline',
      'paragraph_close',
    ]);
  }));

test('XML text reads back, as an attribute and as content', () =>
  forAll((text) => {
    expect(elementsOf(`<a b="${xmlText(text)}">${xmlText(text)}</a>`)).toEqual([
      { tag: 'a', b: printable(text) },
    ]);
  }));

test('JSON text reads back exactly, and holds no command', () =>
  forAll((text) => {
    expect(JSON.parse(jsonText({ text }))).toEqual({ text });
    expect(
      jsonText({ text })
        .split(/[\r\n]/)
        .filter(parseCommand),
    ).toEqual([]);
  }));

test('a URL path reads back, and cannot end a Markdown link', () =>
  forAll((text) => {
    fc.pre(text.isWellFormed());
    expect(decodeURIComponent(urlPath(text))).toBe(text);
    expect(urlPath(text)).toMatch(/^[\w%/.~-]*$/);
  }));

test('ordinary text is left readable', () => {
  const message = 'Template: [at1] not found in my_policies/a-b.rego (line 3).';
  expect({ printable: printable(message), markdown: markdownText(message) }).toEqual({
    printable: message,
    markdown: message,
  });
});

test('a secret is redacted whatever it holds and wherever it stands', () =>
  forAll((text) => {
    const secret = `s3cret-${text.replace(/[\r\n]/g, '')}-end`;
    const secrets = new Secrets();
    secrets.addCredential(secret, 'token');
    expect(secrets.redact(`a${secret}b ${JSON.stringify(secret)}`)).toBe('a<token>b "<token>"');
  }));

import { codeFrame } from '../../src/report/findings/frame.js';
import { withColour } from '../../src/report/paint.js';
import { splitOffRemedy } from '../../src/report/remedy.js';
import { wrapLine } from '../../src/report/wrap.js';

test.each([
  ['breaks between words, and indents', 'one two three four', ['one two', '  three', '  four']],
  ['fills a line exactly', 'one two 34 5', ['one two 34', '  5']],
  ['adds to the indent of the first line', '  - one two', ['  - one', '    two']],
  ['keeps a long word whole', 'see a/very/long/path now', ['see', '  a/very/long/path', '  now']],
  ['counts wide characters twice', '語語語 語語', ['語語語', '  語語']],
  ['does not count colour', `${withColour('error', 'error')} four`, [`${withColour('error', 'error')} four`]],
  ['starts no line with a workflow command', 'one two 34 ::error::x', ['one two', '  34 ::error::x']],
  ['starts no line with one after a tab', 'one two 34 \t ::error::x', ['one two', '  34 \t ::error::x']],
])('wrapping %s', (_, text, lines) => {
  expect(wrapLine(text, 10)).toEqual(lines);
});

test('a prefix with spaces is not broken', () => {
  expect(wrapLine(' one', 10, 'my own/a b.rego:1:')).toEqual(['my own/a b.rego:1:', '  one']);
});

test.each([
  ['It is empty. Write it, or delete it.', 'It is empty.', 'Write it, or delete it.'],
  ['It is bad. OPA stops. Fix it. Then run.', 'It is bad. OPA stops.', 'Fix it. Then run.'],
  ['No "a". Known: b, c.', 'No "a".', 'Known: b, c.'],
  ['No [a], Hint: did you mean [b]? ("a" is on line 9.)', 'No [a] ("a" is on line 9.)', 'Did you mean [b]?'],
  ['No "a". Did you mean "b"? (Rego line 9.)', 'No "a". (Rego line 9.)', 'Did you mean "b"?'],
  ['The rule "One. Check two" is bad.', 'The rule "One. Check two" is bad.', undefined],
  ['It is bad. For example, this.', 'It is bad. For example, this.', undefined],
  ['It is bad. Settings differ.', 'It is bad. Settings differ.', undefined],
])('the remedy of %j is split off', (message, problem, remedy) => {
  expect(splitOffRemedy(message)).toEqual({ problem, remedy });
});

test.each([30, 40, 61, 80, 200])('a code frame fits %d columns, with its underline on the value', (width) => {
  for (let padding = 0; padding < 160; padding++) {
    const text = `\t\t${'x'.repeat(padding)} "Loan" ${'y'.repeat(padding % 30)}`;
    const columns = { column: text.indexOf('Loan') + 1, length: 4 };
    const [row, underline] = codeFrame({ excerpt: { firstLine: 9, line: 9, lines: [text], columns } }, width);
    expect(row.length).toBeLessThanOrEqual(width);
    expect(row.slice(underline.indexOf('^'), underline.length)).toBe('Loan');
  }
});

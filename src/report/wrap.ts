// Breaks lines between words, so that a terminal does not break them in the middle of a word.

// eslint-disable-next-line no-control-regex -- These are the colour codes that paint.ts writes.
const COLOUR_CODES = /\x1b\[\d+m/g;
const COMBINING_MARKS = /\p{M}/gu;
/** The common characters that a terminal draws two columns wide. */
const WIDE_CHARACTERS = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;

/**
 * A word, with the spaces before it. A word that starts with "::" is kept with the word before it, because
 * GitHub's runner would read it as a workflow command at the start of a line.
 */
const WORD = / *[^ ]+(?: +(?=\s*::)[^ ]+)*/g;

function displayWidth(text: string): number {
  return [...text.replace(COLOUR_CODES, '').replace(COMBINING_MARKS, '').replace(WIDE_CHARACTERS, '  ')]
    .length;
}

/**
 * Breaks a line into lines of at most `width` columns. The later lines are indented by two more spaces than the
 * first. A word that is longer than a line stays whole, so that a path or an ID can still be copied.
 * @param width undefined leaves the line as it is
 * @param prefix goes before the text, and is never broken
 */
export function wrapLine(text: string, width: number | undefined, prefix = ''): string[] {
  if (width === undefined) return [prefix + text];
  const indent = ' '.repeat((prefix + text).search(/[^ ]|$/) + 2);
  const lines: string[] = [];
  let line = prefix;
  for (const word of text.match(WORD) ?? []) {
    if (line === '' || displayWidth(line + word) <= width) {
      line += word;
    } else {
      lines.push(line);
      line = indent + word.trimStart();
    }
  }
  return [...lines, line];
}

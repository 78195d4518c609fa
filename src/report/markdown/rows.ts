// Phrases and rows of access as Markdown.
import { VALUES_SHOWN, type AccessRow } from '../../base/model/access.js';
import { plainText, renderPhrase, type Phrase, type PhraseStyles } from '../../base/phrase.js';
import { markdownText } from '../escape.js';

/** Our own spaces at either end are kept, as more text follows. */
function escaped(text: string): string {
  const before = /^\s/.test(text) ? ' ' : '';
  const after = /\S\s+$/.test(text.slice(-100)) ? ' ' : '';
  return before + markdownText(text) + after;
}

const STYLES: Omit<PhraseStyles, 'most'> = {
  plain: escaped,
  name: (inner, raw) =>
    typeof raw === 'string' && /^\w([\w ./-]*\w)?$/.test(raw) ? `\`${raw}\`` : `<code>${inner}</code>`,
  new: (inner) => `<b>${inner}</b>`,
  old: (inner) => inner.replace(/^( ?)(.*)$/s, '$1<del>$2</del>'),
};

export function markdownPhrase(phrase: Phrase, most = VALUES_SHOWN): string {
  return renderPhrase(phrase, { ...STYLES, most });
}

/** A column that says nothing for any row is left out. @param verb the title of the actions' column */
export function tableOf(
  rows: readonly AccessRow[],
  verb: string,
  most = VALUES_SHOWN,
): { titles: string[]; cellsOf: (row: AccessRow) => string[] } {
  const hasWhen = rows.some(({ when }) => when.length > 0);
  const lines = (phrases: readonly Phrase[]): string =>
    phrases.map((phrase) => markdownPhrase(phrase, most)).join('<br>');
  // Repeated on every row, a long list of people would bury what differs.
  const repeats = new Set(
    rows.filter(
      ({ who }, index) => who.length > 1 && JSON.stringify(who) === JSON.stringify(rows[index - 1]?.who),
    ),
  );
  const people = (who: readonly Phrase[]): string =>
    lines(who.length > 1 ? who.map((one) => ['• ', one]) : who);
  return {
    titles: ['Who', verb, 'On', ...(hasWhen ? ['When'] : [])],
    cellsOf: (row) => [
      repeats.has(row) ? 'the same people' : people(row.who),
      lines([row.actions ?? 'do anything']),
      lines([row.on]),
      ...(hasWhen
        ? [
            lines(
              row.when.map((limit, index) =>
                index > 0 && plainText(limit, 0) !== '' ? ['and ', limit] : limit,
              ),
            ) || 'always',
          ]
        : []),
    ],
  };
}

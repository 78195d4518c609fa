import { MAX_VALUES_SHOWN } from '../../base/model/access.js';
import { renderPhrase, type Phrase, type PhraseStyles } from '../../base/phrase.js';
import { markdownText } from '../escape.js';

/**
 * `markdownText` trims its text. A part of a phrase must keep the spaces that separate it from its
 * neighbours.
 */
function escapeKeepingSpaces(text: string): string {
  const before = /^\s/.test(text) ? ' ' : '';
  const after = /\S\s+$/.test(text.slice(-100)) ? ' ' : '';
  return before + markdownText(text) + after;
}

const STYLES: Omit<PhraseStyles, 'maxListItems'> = {
  plain: escapeKeepingSpaces,
  // Backticks are used only for a name that needs no escaping, because entities are not decoded between them.
  name: (inner, raw) =>
    typeof raw === 'string' && /^\w([\w ./-]*\w)?$/.test(raw) ? `\`${raw}\`` : `<code>${inner}</code>`,
  new: (inner) => `<b>${inner}</b>`,
  old: (inner) => inner.replace(/^( ?)(.*)$/s, '$1<del>$2</del>'),
};

export function markdownPhrase(phrase: Phrase, maxListItems = MAX_VALUES_SHOWN): string {
  return renderPhrase(phrase, { ...STYLES, maxListItems });
}

// Rows of access as a Markdown table, for the review and for `--explain`.
import { MAX_VALUES_SHOWN, type AccessRow } from '../../base/model/access.js';
import { plainText, type Phrase } from '../../base/phrase.js';
import { markdownPhrase } from '../markdown/phrase.js';

interface AccessTable {
  titles: string[];
  /** Takes one of the rows that the table was made for. */
  renderCells: (row: AccessRow) => string[];
}

/**
 * The "When" column is left out if no row has a condition.
 * @param actionsTitle the title of the column of actions, such as "Can now"
 */
export function accessTable(
  rows: readonly AccessRow[],
  actionsTitle: string,
  maxListItems = MAX_VALUES_SHOWN,
): AccessTable {
  const hasConditions = rows.some(({ when }) => when.length > 0);
  // A long list of people on every row would hide what differs between the rows.
  const rowsRepeatingPeople = new Set(
    rows.filter(
      ({ who }, index) => who.length > 1 && JSON.stringify(who) === JSON.stringify(rows[index - 1]?.who),
    ),
  );
  const lines = (phrases: readonly Phrase[]): string =>
    phrases.map((phrase) => markdownPhrase(phrase, maxListItems)).join('<br>');
  const peopleCell = (who: readonly Phrase[]): string =>
    lines(who.length > 1 ? who.map((group) => ['• ', group]) : who);
  // A limit that the change removed is empty in plain text. It is struck out here, and gets no "and".
  const conditionsCell = (when: readonly Phrase[]): string =>
    lines(when.map((limit, index) => (index > 0 && plainText(limit, 0) !== '' ? ['and ', limit] : limit))) ||
    'always';
  return {
    titles: ['Who', actionsTitle, 'On', ...(hasConditions ? ['When'] : [])],
    renderCells: (row) => [
      rowsRepeatingPeople.has(row) ? 'the same people' : peopleCell(row.who),
      lines([row.actions ?? 'do anything']),
      lines([row.on]),
      ...(hasConditions ? [conditionsCell(row.when)] : []),
    ],
  };
}

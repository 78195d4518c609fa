// Small pieces of Markdown. Only `shortText` escapes: the other functions take text that is already Markdown.
import type { PolicyLocation, Located } from '../../base/model/places.js';
import { truncate } from '../../base/words.js';
import { markdownText } from '../escape.js';

export const SEVERITY_ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

/** A user's or a server's text, escaped and cut to a length that suits a table cell or a heading. */
export const shortText = (text: string | undefined): string => markdownText(truncate(text ?? '', 300));

export const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
export const tableHead = (titles: string[]): string => tableRow(titles) + tableRow(titles.map(() => '---'));

/** Starts a collapsed part of the page, which `DETAILS_CLOSE` ends. */
export const detailsOpen = (title: string): string => `<details><summary>${title}</summary>\n\n`;
export const DETAILS_CLOSE = '\n</details>\n\n';

/** "a · b · c", without the facts that are empty or absent. */
export function joinFacts(facts: readonly (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}

/** Returns the URL of a line of a file, if the file has one. */
export type LinkTo = (address: PolicyLocation, line: number) => string | undefined;

/** Makes `text` a link to the line. A redacted path gets no link, because the URL would reveal it. */
export function linkToLine(
  text: string,
  { address, shownPath }: Located,
  line: number,
  linkTo: LinkTo | undefined,
): string {
  const url = shownPath === undefined ? linkTo?.(address, line) : undefined;
  return url === undefined ? text : `[${text}](${url})`;
}

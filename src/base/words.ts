/** A count with its noun in singular or plural: "1 policy", "12 policies", "2 rows of gains". */
export function countWithNoun(count: number, noun: string): string {
  const plural = (word: string): string => `${word.replace(/y$/, 'ie')}s`;
  return `${count} ${count === 1 ? noun : noun.replace(/\S+(?= of | without |$)/, plural)}`;
}

/** Lists the first few items and counts the rest: "a, b, c and 4 more". */
export function abbreviatedList(items: readonly string[], maxShown = 3, total = items.length): string {
  const shown = items.slice(0, maxShown).join(', ');
  const rest = total - Math.min(maxShown, items.length);
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}

/** Lists all items as in a sentence: "a, b and c". */
export function joinWithConjunction(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

/**
 * Truncates text with an ellipsis, without splitting a surrogate pair. Redact the text first, because
 * redaction would not recognise a secret that has been cut in half.
 */
export function truncate(text: string, maxLength: number): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function withRequestId(message: string, requestId: string | undefined): string {
  return requestId === undefined ? message : `${message} (x-request-id: ${requestId})`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

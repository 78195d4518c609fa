/** "1 policy", "12 policies", "2 rows of gains". */
export function counted(count: number, noun: string): string {
  const plural = (word: string): string => `${word.replace(/y$/, 'ie')}s`;
  return `${count} ${count === 1 ? noun : noun.replace(/\S+(?= of | without |$)/, plural)}`;
}

/** "a, b, c and 4 more". */
export function listed(items: readonly string[], most = 3, total = items.length): string {
  const shown = items.slice(0, most).join(', ');
  const rest = total - Math.min(most, items.length);
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}

/** "a, b and c". */
export function joined(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

/** Shortens without splitting a surrogate pair. Only for redacted text: half a secret is not found. */
export function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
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

export type JsonObject = Record<string, unknown>;

/** JSON nested deeper than this is refused, so that recursive readers cannot overflow the stack. */
export const MAX_JSON_DEPTH = 100;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A non-empty string or a number as text; anything else is absent. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Text as it stands between the quotes of a JSON or Rego string. */
export function insideQuotes(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

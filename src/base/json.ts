export type JsonObject = Record<string, unknown>;

/** JSON nested deeper than this is refused, so that recursive readers cannot overflow the stack. */
export const MAX_JSON_DEPTH = 100;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Returns undefined if the text is not valid JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Returns a non-empty string as it is, and a number as a string. Returns undefined for anything else. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Escapes text for use in a JSON or Rego string literal, without adding the quotes. */
export function escapeForStringLiteral(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

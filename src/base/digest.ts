import { createHash } from 'node:crypto';

/** A short, stable name for a list of values, from which they cannot be read back. */
export function digest(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}

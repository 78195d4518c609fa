import { createHash } from 'node:crypto';

/**
 * A short hash of JSON values. Posted comments and saved reports hold these hashes, so do not change how it
 * is computed.
 */
export function digest(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}

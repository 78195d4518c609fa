import type { MetadataBlock } from '../syntax/metadata.js';
import { isCutShortByOpa } from '../syntax/metadata-text.js';
import { member, type Value } from '../syntax/value.js';

/** The METADATA keys that affect an access decision, and the keys that they are nested in. */
const DECISIVE_KEYS = ['custom', 'plainid', 'policyId', 'accessType', 'applications', 'kind'];

const repeatsDecisiveKey = (value: Value | undefined): boolean =>
  value?.members.some(
    (entry) => DECISIVE_KEYS.includes(entry.key) && member(value, entry.key) !== entry.value,
  ) ?? false;

/**
 * Whether PlainID may read METADATA that affects a decision differently than we do. That is so if the policy has two
 * headers, a rule has two kinds, OPA would stop reading a block early, or a decisive key is repeated.
 */
export function isAmbiguous(blocks: readonly MetadataBlock[], source: string): boolean {
  const headers = blocks.filter(({ fields }) => member(fields, 'policyId') ?? member(fields, 'accessType'));
  const kinds = blocks.filter(({ fields }) => member(fields, 'kind'));
  return (
    headers.length > 1 ||
    new Set(kinds.map(({ subject }) => subject?.start)).size < kinds.length ||
    blocks.some((block) => isCutShortByOpa(block, source)) ||
    blocks.some(({ value, fields }) => [value, member(value, 'custom'), fields].some(repeatsDecisiveKey))
  );
}

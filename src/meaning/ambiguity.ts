import type { MetadataBlock } from '../syntax/metadata.js';
import { isCutShortByOpa } from '../syntax/metadata-text.js';
import { memberValue, type Value } from '../syntax/value.js';

/** The METADATA keys that affect an access decision, and the keys that they are nested in. */
const DECISIVE_KEYS = ['custom', 'plainid', 'policyId', 'accessType', 'applications', 'kind'];

const repeatsDecisiveKey = (value: Value | undefined): boolean =>
  value?.members.some(
    (entry) => DECISIVE_KEYS.includes(entry.key) && memberValue(value, entry.key) !== entry.value,
  ) ?? false;

/**
 * Whether PlainID may read METADATA that affects a decision differently than we do. That is so if the policy has two
 * headers, a rule has two kinds, OPA would stop reading a block early, or a decisive key is repeated.
 */
export function isAmbiguous(blocks: readonly MetadataBlock[], source: string): boolean {
  const headers = blocks.filter(
    ({ fields }) => memberValue(fields, 'policyId') ?? memberValue(fields, 'accessType'),
  );
  const kinds = blocks.filter(({ fields }) => memberValue(fields, 'kind'));
  return (
    headers.length > 1 ||
    new Set(kinds.map(({ subject }) => subject?.start)).size < kinds.length ||
    blocks.some((block) => isCutShortByOpa(block, source)) ||
    blocks.some(({ value, fields }) => [value, memberValue(value, 'custom'), fields].some(repeatsDecisiveKey))
  );
}

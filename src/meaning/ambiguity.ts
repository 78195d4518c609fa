import type { MetadataBlock } from '../syntax/metadata.js';
import { isCutShortByOpa } from '../syntax/metadata-text.js';
import { member, type Value } from '../syntax/value.js';

const DECISIVE_KEYS = ['custom', 'plainid', 'policyId', 'accessType', 'applications', 'kind'];

const repeatsKey = (value: Value | undefined): boolean =>
  value?.members.some((one) => DECISIVE_KEYS.includes(one.key) && member(value, one.key) !== one.value) ??
  false;

/** Whether PlainID may read what bears on a decision otherwise than we do, as where it is given twice. */
export function isAmbiguous(blocks: readonly MetadataBlock[], source: string): boolean {
  const headers = blocks.filter(({ fields }) => member(fields, 'policyId') ?? member(fields, 'accessType'));
  const kinds = blocks.filter(({ fields }) => member(fields, 'kind'));
  return (
    headers.length > 1 ||
    new Set(kinds.map(({ subject }) => subject?.start)).size < kinds.length ||
    blocks.some((block) => isCutShortByOpa(block, source)) ||
    blocks.some(({ value, fields }) => [value, member(value, 'custom'), fields].some(repeatsKey))
  );
}

// The codes that are the gate's own. Any other is PlainID's.
import type { Severity } from './model.js';

/** Every offline code. An error is certain; a warning is where PlainID's documentation leaves room. */
export const OFFLINE_CODES = {
  'rego-syntax': 'error',
  'too-deep': 'error',
  'unknown-function': 'warning',
  'conflicting-rules': 'warning',
  'metadata-yaml': 'error',
  'metadata-indentation': 'error',
  'metadata-tabs': 'warning',
  'metadata-placement': 'warning',
  'header-missing': 'error',
  'rule-metadata-missing': 'warning',
  'no-ruleset': 'warning',
  'rule-without-body': 'warning',
  'kind-mismatch': 'warning',
  'size-limit': 'warning',
  'missing-field': 'warning',
  'unknown-field': 'warning',
  'repeated-field': 'warning',
  'unknown-value': 'warning',
  'field-type': 'error',
  'json-envelope': 'error',
  'invalid-cidr': 'error',
  'cidr-host-bits': 'warning',
  'unknown-template': 'error',
  'unknown-attribute': 'error',
  'unknown-action': 'error',
  'attribute-unavailable': 'warning',
  'type-mismatch': 'warning',
} as const satisfies Record<string, Severity>;

export type OfflineCode = keyof typeof OFFLINE_CODES;

/** On a file that could not be checked. */
export const UNVERIFIED_CODES = [
  'expectation-invalid',
  'lfs-pointer',
  'not-checked-out',
  'outside-workspace',
  'too-deep',
  'too-large',
  'unreadable',
];

/** On a file that could not be put before any checker, which leaves all of it unchecked. */
const FILE_CODES = ['binary-file', 'empty-policy', 'encoding', 'json-syntax', 'not-a-policy'];

/** Those that the summary gives a section of their own. */
export const SECTION_CODES = [
  'access-widened',
  'access-unknown',
  'expectation-broken',
  'expectation-undecided',
];

export const OWN_CODES = [
  ...SECTION_CODES,
  'never-matches',
  'open-to-everyone',
  'expectation-unknown-name',
  ...Object.keys(OFFLINE_CODES),
  ...UNVERIFIED_CODES,
  ...FILE_CODES,
  'block-name-conflict',
  'duplicate-policy-id',
  'incomplete-policy',
];

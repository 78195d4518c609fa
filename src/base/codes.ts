// Every finding code that the gate itself produces. A code that is not listed here comes from PlainID.

/** These mean that a file could not be checked. The user cannot ignore them. */
export const UNVERIFIED_CODES = [
  'expectation-invalid',
  'lfs-pointer',
  'not-checked-out',
  'outside-workspace',
  'too-deep',
  'too-large',
  'unreadable',
];

/**
 * These mean that a file's content is invalid before any checker sees it, so nothing else in it is checked.
 */
const FILE_CODES = ['binary-file', 'empty-policy', 'encoding', 'json-syntax', 'not-a-policy'];

/** The summary shows findings with these codes in sections of their own, and not in its list of findings. */
export const SECTION_CODES = [
  'access-widened',
  'access-unknown',
  'expectation-broken',
  'expectation-undecided',
  'expectation-one-value',
  'expectation-weakened',
];

/**
 * The codes of the offline checks. The table in validation/offline/checks.ts does not compile unless it has
 * exactly one row for each.
 */
export const OFFLINE_CODES = [
  'rego-syntax',
  'too-deep',
  'too-large',
  'unknown-function',
  'conflicting-rules',
  'metadata-yaml',
  'metadata-indentation',
  'metadata-tabs',
  'metadata-placement',
  'missing-field',
  'unknown-field',
  'repeated-field',
  'unknown-value',
  'field-type',
  'json-envelope',
  'header-missing',
  'no-ruleset',
  'size-limit',
  'unknown-application',
  'rule-metadata-missing',
  'rule-without-body',
  'kind-mismatch',
  'invalid-cidr',
  'cidr-host-bits',
  'unknown-template',
  'unknown-action',
  'type-mismatch',
  'unknown-attribute',
  'attribute-unavailable',
] as const;

export type OfflineCode = (typeof OFFLINE_CODES)[number];

export const GATE_CODES = [
  ...SECTION_CODES,
  'never-matches',
  'open-to-everyone',
  'expectation-unknown-name',
  'expectation-needless-waiver',
  'expectation-broken-in-plainid',
  ...UNVERIFIED_CODES,
  ...FILE_CODES,
  'block-name-conflict',
  'duplicate-policy-id',
  'incomplete-policy',
  ...OFFLINE_CODES,
];

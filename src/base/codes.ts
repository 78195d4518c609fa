// The gate's own codes, apart from those of the offline checks. Any other is PlainID's.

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
  'expectation-one-value',
];

export const GATE_CODES = [
  ...SECTION_CODES,
  'never-matches',
  'open-to-everyone',
  'expectation-unknown-name',
  'expectation-needless-waiver',
  ...UNVERIFIED_CODES,
  ...FILE_CODES,
  'block-name-conflict',
  'duplicate-policy-id',
  'incomplete-policy',
];

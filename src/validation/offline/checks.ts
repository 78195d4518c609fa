// Every offline check. An error is certain; a warning is where PlainID's documentation leaves room.
import type { Severity } from '../../base/model/findings.js';
import type { Rule } from '../../meaning/policy.js';
import { hostBitsIn } from '../../meaning/ranges.js';
import type { ParsedPolicy } from '../../meaning/read.js';
import type { Templates } from '../../meaning/templates.js';
import {
  mismatchedTypes,
  unavailableAttributes,
  unknownActions,
  unknownAttributes,
  unknownTemplates,
} from './check-names.js';
import { missingHeader, missingRuleset, misspeltApplications, tooManyBlocks } from './check-policy.js';
import { invalidRanges, mismatchedKind, missingBody, missingMetadata } from './check-rules.js';
import type { Flaw } from './problems.js';

/** What a check is given besides its subject. */
export interface CheckContext {
  parsed: ParsedPolicy;
  /** It is a file of building blocks, which has no header. */
  isBlocks: boolean;
  templates: Templates | undefined;
}

/** A row without a function is found along the way, by a reader of Rego, METADATA or fields. */
export interface OfflineCheck {
  severity: Severity;
  inPolicy?: (context: CheckContext) => Iterable<Flaw>;
  inRule?: (rule: Rule, context: CheckContext) => Iterable<Flaw>;
}

const CHECKS = {
  'rego-syntax': { severity: 'error' },
  'too-deep': { severity: 'error' },
  'unknown-function': { severity: 'warning' },
  'conflicting-rules': { severity: 'warning' },
  'metadata-yaml': { severity: 'error' },
  'metadata-indentation': { severity: 'error' },
  'metadata-tabs': { severity: 'warning' },
  'metadata-placement': { severity: 'warning' },
  'missing-field': { severity: 'warning' },
  'unknown-field': { severity: 'warning' },
  'repeated-field': { severity: 'warning' },
  'unknown-value': { severity: 'warning' },
  'field-type': { severity: 'error' },
  'json-envelope': { severity: 'error' },
  'header-missing': { severity: 'error', inPolicy: missingHeader },
  'no-ruleset': { severity: 'warning', inPolicy: missingRuleset },
  'size-limit': { severity: 'warning', inPolicy: tooManyBlocks },
  'unknown-application': {
    severity: 'warning',
    inPolicy: ({ parsed, templates }) => misspeltApplications(parsed.policy.header?.fields, templates),
  },
  'rule-metadata-missing': { severity: 'warning', inRule: missingMetadata },
  'rule-without-body': { severity: 'warning', inRule: missingBody },
  'kind-mismatch': { severity: 'warning', inRule: mismatchedKind },
  'invalid-cidr': { severity: 'error', inRule: invalidRanges },
  'cidr-host-bits': { severity: 'warning', inRule: hostBitsIn },
  'unknown-template': { severity: 'error', inRule: unknownTemplates },
  'unknown-action': { severity: 'error', inRule: unknownActions },
  'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
  'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
  'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
} satisfies Record<string, OfflineCheck>;

export type OfflineCode = keyof typeof CHECKS;

export const OFFLINE_CHECKS: Record<OfflineCode, OfflineCheck> = CHECKS;

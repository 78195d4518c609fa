// The table of offline checks. A check is an error only if the policy is certainly wrong. It is a warning if
// PlainID's documentation leaves open whether PlainID accepts the policy.
import type { OfflineCode } from '../../base/codes.js';
import type { Severity } from '../../base/model/findings.js';
import type { Rule } from '../../meaning/policy.js';
import { hostBitProblems } from '../../meaning/ranges.js';
import {
  mismatchedTypes,
  unavailableAttributes,
  unknownActions,
  unknownAttributes,
  unknownTemplates,
} from './check-names.js';
import { missingHeader, missingRuleset, misspeltApplications, tooManyBlocks } from './check-policy.js';
import { invalidRanges, mismatchedKind, missingBody, missingMetadata } from './check-rules.js';
import type { CheckContext } from './context.js';
import type { ProblemWithoutCode } from './problems.js';

/**
 * A row with neither function only sets the severity of its code. Such a problem is found elsewhere: while
 * the Rego, the METADATA or the fields are read.
 */
export interface OfflineCheck {
  severity: Severity;
  /** Called once for each policy. */
  inPolicy?: (context: CheckContext) => Iterable<ProblemWithoutCode>;
  /** Called once for each rule of a policy. */
  inRule?: (rule: Rule, context: CheckContext) => Iterable<ProblemWithoutCode>;
}

export const OFFLINE_CHECKS: Record<OfflineCode, OfflineCheck> = {
  'rego-syntax': { severity: 'error' },
  'too-deep': { severity: 'error' },
  'too-large': { severity: 'error' },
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
  'cidr-host-bits': { severity: 'warning', inRule: hostBitProblems },
  'unknown-template': { severity: 'error', inRule: unknownTemplates },
  'unknown-action': { severity: 'error', inRule: unknownActions },
  'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
  'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
  'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
};

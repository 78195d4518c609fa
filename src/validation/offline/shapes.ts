import { nearest } from '../../base/typos.js';
import { POLICY_USES, type HEADER_FIELDS, type RULE_FIELDS } from '../../meaning/header.js';
import { KINDS, roleOfKind } from '../../meaning/roles.js';
import type { FieldRule, FieldRules } from './fields.js';

const USES = Object.values(POLICY_USES);

function policyFields(
  text: FieldRule['type'],
): Record<Exclude<(typeof HEADER_FIELDS)[number], 'applications'>, FieldRule> {
  return {
    policyId: { type: text, usual: true, longest: 128 },
    name: { type: text, usual: true, longest: 100 },
    accessType: { type: text, usual: true, values: ['Allow', 'Restrict'] },
    description: { type: text },
    policyUse: { type: text, values: USES, accepts: (value) => nearest(value, USES, 4) === undefined },
    sourceEnvironmentId: { type: text },
    customAttributes: { type: 'any' },
  };
}

export const HEADER: FieldRules = { ...policyFields('scalar'), applications: { type: 'any' } };

export const RULE: Record<(typeof RULE_FIELDS)[number], FieldRule> = {
  kind: {
    type: 'scalar',
    usual: true,
    values: [...KINDS.keys()],
    accepts: (kind) => roleOfKind(kind) !== undefined,
  },
  name: { type: 'scalar', usual: true },
  id: { type: 'scalar' },
  description: { type: 'scalar' },
};

/** The older Action kind only lists actions, and is not a named building block. */
export const ACTION_RULE: FieldRules = { ...RULE, name: { type: 'scalar' } };

export const NATIVE: FieldRules = {
  ...policyFields('string'),
  applications: {
    type: 'array',
    usual: true,
    of: {
      applicationId: { type: 'string', usual: true },
      attributes: { type: 'object' },
      nativeCode: {
        type: 'object',
        of: { language: { type: 'string', usual: true }, code: { type: 'string', usual: true } },
      },
    },
  },
};

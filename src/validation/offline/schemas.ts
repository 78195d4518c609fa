// The fields that PlainID's headers, rules and native policies may have.
import { nearestName } from '../../base/typos.js';
import { POLICY_USES, type HEADER_FIELDS, type RULE_FIELDS } from '../../meaning/header.js';
import { KINDS, roleOfKind } from '../../meaning/roles.js';
import type { FieldSchema, ObjectSchema } from './fields.js';

const KNOWN_USES = Object.values(POLICY_USES);

/** The fields that a Rego header and a native policy share. */
function commonPolicyFields(
  textType: FieldSchema['type'],
): Record<Exclude<(typeof HEADER_FIELDS)[number], 'applications'>, FieldSchema> {
  return {
    policyId: { type: textType, expected: true, maxLength: 128 },
    name: { type: textType, expected: true, maxLength: 100 },
    accessType: { type: textType, expected: true, values: ['Allow', 'Restrict'] },
    description: { type: textType },
    // An unlisted use is reported only if it looks like a typo of a known use.
    policyUse: {
      type: textType,
      values: KNOWN_USES,
      acceptsUnlisted: (value) => nearestName(value, KNOWN_USES, 4) === undefined,
    },
    sourceEnvironmentId: { type: textType },
    customAttributes: { type: 'any' },
  };
}

export const HEADER_SCHEMA: ObjectSchema = { ...commonPolicyFields('scalar'), applications: { type: 'any' } };

export const RULE_SCHEMA: Record<(typeof RULE_FIELDS)[number], FieldSchema> = {
  kind: {
    type: 'scalar',
    expected: true,
    values: [...KINDS.keys()],
    acceptsUnlisted: (kind) => roleOfKind(kind) !== undefined,
  },
  name: { type: 'scalar', expected: true },
  id: { type: 'scalar' },
  description: { type: 'scalar' },
};

/** A rule of the older kind `Action` only lists actions. It is not a building block, so it needs no name. */
export const ACTION_RULE_SCHEMA: ObjectSchema = { ...RULE_SCHEMA, name: { type: 'scalar' } };

export const NATIVE_POLICY_SCHEMA: ObjectSchema = {
  ...commonPolicyFields('string'),
  applications: {
    type: 'array',
    expected: true,
    fields: {
      applicationId: { type: 'string', expected: true },
      attributes: { type: 'object' },
      nativeCode: {
        type: 'object',
        fields: { language: { type: 'string', expected: true }, code: { type: 'string', expected: true } },
      },
    },
  },
};

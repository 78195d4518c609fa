import type { Field, Shape } from './fields.js';

// The fields that PlainID's documentation and exported policies show.

function policyFields(text: Field['type']): Shape {
  return {
    policyId: { type: text, usual: true },
    name: { type: text, usual: true },
    accessType: { type: text, usual: true, values: ['Allow', 'Restrict'] },
    description: { type: text },
    policyUse: { type: text },
    sourceEnvironmentId: { type: text },
    customAttributes: { type: 'any' },
  };
}

export const HEADER: Shape = { ...policyFields('scalar'), applications: { type: 'any' } };

export const RULE: Shape = {
  kind: { type: 'scalar', usual: true, values: ['DynamicGroup', 'Ruleset', 'Action', 'Condition IP'] },
  name: { type: 'scalar', usual: true },
  id: { type: 'scalar' },
  description: { type: 'scalar' },
};

/** The older Action kind only lists actions, and is not a named building block. */
export const ACTION_RULE: Shape = { ...RULE, name: { type: 'scalar' } };

export const NATIVE: Shape = {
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

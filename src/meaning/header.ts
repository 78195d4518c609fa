// The METADATA fields that appear in PlainID's documentation and in exported policies.
import { memberValue, type Value } from '../syntax/value.js';

/** The `policyUse` that PlainID fills in on export when a policy does not set one. */
export const POLICY_USES = { rego: 'DYNAMIC_AUTHORIZATION_SERVICE', native: 'SAAS_APPLICATIONS' };

export const HEADER_FIELDS = [
  'policyId',
  'name',
  'accessType',
  'description',
  'policyUse',
  'sourceEnvironmentId',
  'customAttributes',
  'applications',
] as const;

export const RULE_FIELDS = ['kind', 'name', 'id', 'description'] as const;

/** An entry of `applications` is an ID, or an object that holds one. */
export function applicationIdIn(item: Value): Value {
  return memberValue(item, 'id') ?? memberValue(item, 'applicationId') ?? item;
}

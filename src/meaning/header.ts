// The fields that PlainID's documentation and exported policies show.
import { member, type Value } from '../syntax/value.js';

/** What an export says where the policy says nothing. */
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
  return member(item, 'id') ?? member(item, 'applicationId') ?? item;
}

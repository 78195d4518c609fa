// Turns what a file holds into members of a workspace.
import { keyFrom, keyFromSet } from '../../base/collections.js';
import { isObject, parseJson, textOf } from '../../base/json.js';
import type { PolicyLocation } from '../../base/model/places.js';
import type { FileEntry } from '../../files/inventory.js';
import { policySource, type Policy } from '../../files/policy.js';
import { isPlainIdRego } from '../../files/recognise.js';
import { applicationIdIn, HEADER_FIELDS, POLICY_USES } from '../../meaning/header.js';
import type { PolicyReader } from '../../meaning/read.js';
import { checkJsonSize, parseJsonTree, valueOfJson } from '../../syntax/json-tree.js';
import { TooLargeError } from '../../syntax/limits.js';
import { valueFingerprint, memberValue, textOfMember, type Value } from '../../syntax/value.js';
import { asJson, hasRepeatedKey, normaliseFields } from '../comparison/fields.js';
import { buildAccessPolicy, allClauses, buildClauses, type AccessPolicy } from '../decision/access-policy.js';
import { collectWithinLimits } from '../decision/policy-size.js';
import { exportMembers } from './export-members.js';
import { createStandIns, unreadableMember, type Member } from './members.js';

export function readMembers(
  { address, content }: Pick<FileEntry, 'address' | 'content'>,
  reader: PolicyReader,
): Member[] {
  if (content.type === 'other') {
    if (content.exported !== undefined) return exportMembers(address, content.exported);
    if (content.warning === undefined) return [];
    return [unreadableMember(address, 'This file may hold policies that were not read')];
  }
  if (content.type === 'defective') {
    return [unreadableMember(address, `This file cannot be read as a policy (${content.problem.code})`)];
  }
  const { policy } = content;
  const read =
    policy.rego === undefined ? readNative(address, policy) : readRego(address, policy, policy.rego, reader);
  return read ? [read] : [];
}

/** Returns nothing for Rego that is meant for another tool. */
function readRego(
  address: PolicyLocation,
  source: Policy,
  rego: string,
  reader: PolicyReader,
): Member | undefined {
  const unreadable = (reason: string): Member => ({
    ...unreadableMember(address, reason, rego.trimEnd()),
    source,
  });

  const parsed = reader.read(rego);
  if (parsed instanceof TooLargeError) return unreadable(parsed.reason);
  if (parsed instanceof Error) return unreadable('This policy does not parse');
  const isForPlainId = source.kind === 'building-blocks' || parsed.header?.fields !== undefined;
  const meaning = isForPlainId ? collectWithinLimits(parsed) : parsed;
  if ('tooLarge' in meaning) return unreadable(meaning.tooLarge);
  if (source.kind === 'building-blocks') {
    return { type: 'blocks', address, source, blocks: buildClauses(meaning), key: rego.trimEnd() };
  }
  const header = meaning.header?.fields;
  if (!header) return isPlainIdRego(rego) ? unreadable("This policy's header cannot be read") : undefined;
  if (meaning.isAmbiguous) {
    return unreadable("This policy's METADATA is indented, or gives a field or a block twice");
  }
  const accessType = textOfMember(header, 'accessType');
  if (accessType !== 'Allow' && accessType !== 'Restrict') {
    return unreadable("This policy's accessType is neither Allow nor Restrict");
  }
  const applications = readApplicationIds(header);
  if (!applications) return unreadable("This policy's applications cannot be read");

  const policy = buildAccessPolicy(
    buildClauses(meaning),
    accessType === 'Restrict',
    applications.length > 0 ? applications : undefined,
  );
  const unknownPartsKey = keyOfUnknownParts(header, policy);
  const key = unknownPartsKey === '' ? policy.key : keyFrom([policy.key, unknownPartsKey]);
  return { type: 'policy', address, source, policy, header, unknownPartsKey, key };
}

/** Returns nothing if `applications` is not a list, or if one of its items has no ID. */
function readApplicationIds(header: Value): string[] | undefined {
  const list = memberValue(header, 'applications');
  if (list && list.type !== 'array' && list.type !== 'null') return undefined;
  const ids = (list?.items ?? []).map(applicationIdIn);
  return ids.some(({ type, text }) => type === 'null' || text === '')
    ? undefined
    : ids.map(({ text }) => text);
}

function keyOfUnknownParts(header: Value, policy: AccessPolicy): string {
  const unknownFields = header.members.filter(
    ({ key }) => !(HEADER_FIELDS as readonly string[]).includes(key),
  );
  const applicationAttributes = (memberValue(header, 'applications')?.items ?? []).flatMap(({ members }) =>
    members.filter(({ key }) => key === 'attributes'),
  );
  // A policy for another use is enforced by another system, so a change of use may do anything.
  const use = textOfMember(header, 'policyUse') || POLICY_USES.rego;
  return keyFromSet([
    ...(use === POLICY_USES.rego ? [] : [keyFrom(['policyUse', use])]),
    ...[...unknownFields, ...applicationAttributes].map(({ key, value }) =>
      keyFrom([key, valueFingerprint(value)]),
    ),
    ...allClauses(policy).flatMap(({ rule }) => (rule.isOdd ? `${rule.symbol}(${rule.subjects})` : [])),
  ]);
}

function readNative(address: PolicyLocation, source: Policy): Member {
  const text = policySource(source);
  const parsed = parseJson(text);
  const { accessType, applications } = isObject(parsed) ? parsed : {};
  const applicationIds = Array.isArray(applications)
    ? applications.filter(isObject).flatMap(({ applicationId }) => textOf(applicationId) ?? [])
    : [];
  return {
    type: 'unread',
    address,
    source,
    key: keyOfNative(text),
    reason: "This is a native policy, whose code is another system's",
    isNative: true,
    standIns: createStandIns(address, accessType, applicationIds.length > 0 ? applicationIds : undefined),
  };
}

/** As in a Rego policy's header, these fields describe a policy and decide nothing. */
const DESCRIPTIVE_FIELDS = ['name', 'description', 'customAttributes', 'sourceEnvironmentId'];

function keyOfNative(json: string): string {
  const tree = checkJsonSize(json) ? undefined : parseJsonTree(json);
  const value = tree && valueOfJson(tree, json);
  // If the policy is too large to parse, or gives a key twice, only its layout is left out.
  if (!value || hasRepeatedKey(value)) return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
  const fields = normaliseFields(value, true);
  for (const name of DESCRIPTIVE_FIELDS) fields.delete(name);
  if (fields.get('policyUse') === JSON.stringify(POLICY_USES.native)) fields.delete('policyUse');
  return asJson(fields);
}

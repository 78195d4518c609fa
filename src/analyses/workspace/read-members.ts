// Turns what a file holds into members of a workspace.
import { keyFrom, keyFromSet } from '../../base/collections.js';
import { isObject, parseJson, textOf } from '../../base/json.js';
import type { Address } from '../../base/model/places.js';
import type { Entry } from '../../files/inventory.js';
import { sourceOf, type Policy } from '../../files/policy.js';
import { isPlainIdRego } from '../../files/signs.js';
import { applicationIdIn, HEADER_FIELDS } from '../../meaning/header.js';
import type { PolicyReader } from '../../meaning/read.js';
import { keyOfValue, member, textOfMember, type Value } from '../../syntax/value.js';
import { accessPolicyOf, allClauses, clausesOf, type AccessPolicy } from '../decision/access-policy.js';
import { exportMembers } from './export-members.js';
import { createStandIns, unreadMember, type Member } from './members.js';

export function readMembers(
  { address, content }: Pick<Entry, 'address' | 'content'>,
  reader: PolicyReader,
): Member[] {
  if (content.type === 'other') {
    if (content.exported !== undefined) return exportMembers(address, content.exported);
    if (content.warning === undefined) return [];
    return [unreadMember(address, 'This file may hold policies that were not read')];
  }
  if (content.type === 'defective') {
    return [unreadMember(address, `This file cannot be read as a policy (${content.problem.code})`)];
  }
  const { policy } = content;
  const read =
    policy.rego === undefined ? readNative(address, policy) : readRego(address, policy, policy.rego, reader);
  return read ? [read] : [];
}

/** Returns nothing for Rego that is meant for another tool. */
function readRego(address: Address, source: Policy, rego: string, reader: PolicyReader): Member | undefined {
  const unreadable = (reason: string): Member => ({ ...unreadMember(address, reason, rego), source });

  const meaning = reader.read(rego);
  if (meaning instanceof Error) return unreadable('This policy does not parse');
  if (source.kind === 'building-blocks') {
    return { type: 'blocks', address, source, blocks: clausesOf(meaning), key: rego };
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

  const policy = accessPolicyOf(
    clausesOf(meaning),
    accessType === 'Restrict',
    applications.length > 0 ? applications : undefined,
  );
  const extras = keyOfUnknownParts(header, policy);
  const key = extras === '' ? policy.key : keyFrom([policy.key, extras]);
  return { type: 'policy', address, source, policy, header, extras, key };
}

/** Returns nothing if `applications` is not a list, or if one of its items has no ID. */
function readApplicationIds(header: Value): string[] | undefined {
  const list = member(header, 'applications');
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
  const applicationAttributes = (member(header, 'applications')?.items ?? []).flatMap(({ members }) =>
    members.filter(({ key }) => key === 'attributes'),
  );
  return keyFromSet([
    ...[...unknownFields, ...applicationAttributes].map(({ key, value }) =>
      keyFrom([key, keyOfValue(value)]),
    ),
    ...allClauses(policy).flatMap(({ rule }) => (rule.isOdd ? `${rule.symbol}(${rule.subjects})` : [])),
  ]);
}

function readNative(address: Address, source: Policy): Member {
  const text = sourceOf(source);
  const parsed = parseJson(text);
  const { accessType, applications } = isObject(parsed) ? parsed : {};
  const applicationIds = Array.isArray(applications)
    ? applications.filter(isObject).flatMap(({ applicationId }) => textOf(applicationId) ?? [])
    : [];
  return {
    type: 'unread',
    address,
    source,
    // White space outside strings is layout.
    key: text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1'),
    reason: "This is a native policy, whose code is another system's",
    isNative: true,
    standIns: createStandIns(address, accessType, applicationIds.length > 0 ? applicationIds : undefined),
  };
}

// What each file of a target contributes to its set of policies.
import { keyFrom, keyFromSet } from '../../base/collections.js';
import { isObject, parseJson, textOf } from '../../base/json.js';
import { keyOf, nameOf, type Address } from '../../base/model/places.js';
import type { Entry } from '../../files/inventory.js';
import { sourceOf, type Content, type Policy } from '../../files/policy.js';
import { isPlainIdRego } from '../../files/signs.js';
import { idOfExport, type Export } from '../../meaning/exports.js';
import { applicationIdIn, HEADER_FIELDS } from '../../meaning/header.js';
import type { PolicyReader } from '../../meaning/read.js';
import type { Span } from '../../syntax/rego/tree.js';
import { keyOfValue, member, textOfMember, type Value } from '../../syntax/value.js';
import {
  accessPolicyOf,
  allClauses,
  clausesOf,
  unknownPolicy,
  type AccessPolicy,
  type Clauses,
} from '../decision/access-policy.js';
import { exportMembers } from './export-members.js';

interface Common {
  address: Address;
  /** Absent where the file is defective. */
  source?: Policy;
  /** Equal for two that mean the same. */
  key: string;
}

export type ReadMember = Common & {
  type: 'policy';
  policy: AccessPolicy;
  header: Value;
  /** What else its header and its rules' heads hold that may bear on a decision. */
  extras: string;
};

export interface ExportMember extends Common {
  type: 'export';
  exported: Export;
  /** Of the whole file. */
  text: string;
  /** For an application: a Restrict policy on the asset types that it lacks, as no policy applies to those through it. */
  policy?: AccessPolicy;
}

export interface UnreadMember extends Common {
  type: 'unread';
  /** A clause with a capital, and no full stop. */
  reason: string;
  isNative: boolean;
  /** What it might be. */
  standIns: AccessPolicy[];
}

export type Member =
  ReadMember | ExportMember | UnreadMember | (Common & { type: 'blocks'; blocks: Clauses });

export const policyOfMember = (one: Member | undefined): AccessPolicy | undefined =>
  one?.type === 'policy' || one?.type === 'export' ? one.policy : undefined;

/** What an import knows it by. It overwrites whatever has the same. */
export function idOfMember(one: Member): string {
  if (one.type === 'export') return idOfExport(one.exported);
  const policyId = one.source?.policyId;
  return keyFrom(policyId === undefined ? ['file', keyOf(one.address)] : ['policy', policyId]);
}

export const isRead = (one: Member): one is ReadMember => one.type === 'policy';

export function titleOfMember(one: Member): string {
  if (one.type === 'export') return `The ${one.exported.kind} ${one.exported.id}`;
  return one.source?.name ?? one.source?.policyId ?? nameOf(one.address);
}

/** As a sentence names it: "Night shift" (policies/night.rego). */
export const titleWithPlace = (one: Member): string => `"${titleOfMember(one)}" (${nameOf(one.address)})`;

export function headerSpan({ header }: ReadMember, field: string): Span {
  return (
    header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span
  );
}

/** For what is known to exist and cannot be read at all. */
export function unreadMember(address: Address, reason: string, key = address.absolute): Member {
  return { type: 'unread', address, key, reason, isNative: false, standIns: standInsFor(address) };
}

function standInsFor(address: Address, accessType?: unknown, applications?: string[]): AccessPolicy[] {
  const effects =
    accessType === 'Allow' || accessType === 'Restrict' ? [accessType === 'Restrict'] : [false, true];
  return effects.map((restricts) => unknownPolicy(nameOf(address), restricts, applications));
}

export function membersIn({ address, content }: Entry, reader: PolicyReader): Member[] {
  if (content.type === 'other' && content.exported !== undefined) {
    return exportMembers(address, content.exported);
  }
  const one = memberOf(address, content, reader);
  return one ? [one] : [];
}

function memberOf(address: Address, content: Content, reader: PolicyReader): Member | undefined {
  if (content.type === 'other') {
    return content.warning === undefined
      ? undefined
      : unreadMember(address, 'This file may hold policies that were not read');
  }
  if (content.type === 'defective') {
    return unreadMember(address, `This file cannot be read as a policy (${content.problem.code})`);
  }
  const { policy: source } = content;
  if (source.rego === undefined) return nativeMember(address, source);
  const unread = (reason: string): Member => ({ ...unreadMember(address, reason, source.rego), source });

  const typed = reader.read(source.rego);
  if (typed instanceof Error) return unread('This policy does not parse');
  if (source.kind === 'building-blocks') {
    const blocks = clausesOf(typed);
    return { type: 'blocks', address, source, blocks, key: source.rego };
  }
  const header = typed.header?.fields;
  // Rego for another tool is in no set.
  if (!header) return isPlainIdRego(source.rego) ? unread("This policy's header cannot be read") : undefined;
  if (typed.isAmbiguous) {
    return unread("This policy's METADATA is indented, or gives a field or a block twice");
  }
  const accessType = textOfMember(header, 'accessType');
  if (accessType !== 'Allow' && accessType !== 'Restrict') {
    return unread("This policy's accessType is neither Allow nor Restrict");
  }

  const listed = member(header, 'applications');
  const applications = (listed?.items ?? [])
    .map(applicationIdIn)
    .map(({ type, text }) => (type === 'null' || text === '' ? undefined : text));
  if (
    (listed && listed.type !== 'array' && listed.type !== 'null') ||
    !applications.every((id) => id !== undefined)
  ) {
    return unread("This policy's applications cannot be read");
  }
  const policy = accessPolicyOf(
    clausesOf(typed),
    accessType === 'Restrict',
    applications.length > 0 ? applications : undefined,
  );
  const extras = keyFromSet([
    ...[
      ...header.members.filter(({ key }) => !(HEADER_FIELDS as readonly string[]).includes(key)),
      ...(listed?.items ?? []).flatMap(({ members }) => members.filter(({ key }) => key === 'attributes')),
    ].map(({ key, value }) => keyFrom([key, keyOfValue(value)])),
    ...allClauses(policy).flatMap(({ rule }) => (rule.isOdd ? `${rule.symbol}(${rule.subjects})` : [])),
  ]);
  return {
    type: 'policy',
    address,
    source,
    policy,
    header,
    extras,
    key: extras === '' ? policy.key : keyFrom([policy.key, extras]),
  };
}

function nativeMember(address: Address, source: Policy): Member {
  const text = sourceOf(source);
  const parsed = parseJson(text);
  const { accessType, applications } = isObject(parsed) ? parsed : {};
  const ids = Array.isArray(applications)
    ? applications.filter(isObject).flatMap((one) => textOf(one.applicationId) ?? [])
    : [];
  return {
    type: 'unread',
    address,
    source,
    key: text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1'),
    reason: "This is a native policy, whose code is another system's",
    isNative: true,
    standIns: standInsFor(address, accessType, ids.length > 0 ? ids : undefined),
  };
}

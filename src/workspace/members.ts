// What each file of a target contributes to its set of policies.
import { keyFrom, keyFromSet } from '../base/collections.js';
import { isObject, parseJson, textOf } from '../base/json.js';
import { nameOf, type Address } from '../base/model.js';
import {
  accessPolicyOf,
  allClauses,
  clausesOf,
  unknownPolicy,
  type AccessPolicy,
  type Clauses,
} from '../meaning/decision/access-policy.js';
import { HEADER_FIELDS } from '../meaning/header.js';
import type { PolicyReader } from '../meaning/read.js';
import { sourceOf, type Content, type Policy } from '../policies/policy.js';
import { isPlainIdRego } from '../policies/signs.js';
import type { Span } from '../syntax/rego/tree.js';
import { keyOfValue, member, textOfMember, type Value } from '../syntax/value.js';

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

export type Member =
  | ReadMember
  | (Common & { type: 'blocks'; blocks: Clauses })
  /** `standIns` are what it might be. `reason` is a clause with a capital, and no full stop. */
  | (Common & { type: 'unread'; reason: string; isNative: boolean; standIns: AccessPolicy[] });

export const isRead = (one: Member): one is ReadMember => one.type === 'policy';

export const titleOfMember = ({ source, address }: Member): string =>
  source?.name ?? source?.policyId ?? nameOf(address);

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

export function memberOf(address: Address, content: Content, reader: PolicyReader): Member | undefined {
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
  const idOf = (item: Value): string | undefined =>
    textOfMember(item, 'id') ?? textOfMember(item, 'applicationId') ?? (item.text || undefined);
  const applications = (listed?.items ?? []).map(idOf);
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
    ...allClauses(policy).flatMap(({ rule }) => rule.oddHead ?? []),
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

/**
 * What the members that were not read might be. A native policy is enforced inside its own applications,
 * so it counts only for a question about one of them.
 * @param applications those that the question names, or `all`
 */
export function standInsAmong(
  members: readonly Member[],
  applications: readonly string[] | 'all',
): { member: Member; policy: AccessPolicy }[] {
  return members.flatMap((one) =>
    one.type !== 'unread'
      ? []
      : one.standIns
          .filter(
            (policy) =>
              !one.isNative ||
              applications === 'all' ||
              policy.applications?.some((id) => applications.includes(id)),
          )
          .map((policy) => ({ member: one, policy })),
  );
}

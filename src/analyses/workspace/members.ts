// A member is one thing that a workspace holds: a policy, a file of building blocks, or an export such as a template.
import { keyFrom } from '../../base/collections.js';
import { locationKey, locationLabel, type PolicyLocation } from '../../base/model/places.js';
import type { Policy } from '../../files/policy.js';
import { idOfExport, type Export } from '../../meaning/exports.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { Value } from '../../syntax/value.js';
import { unknownPolicy, type AccessPolicy, type PolicyClauses } from '../decision/access-policy.js';

interface MemberFields {
  address: PolicyLocation;
  /** The policy as its file holds it. It is absent for an export, and for a file that is not a policy at all. */
  source?: Policy;
  /** Two members have the same key if they decide every request alike. Layout and descriptions are left out. */
  key: string;
}

export interface PolicyMember extends MemberFields {
  type: 'policy';
  policy: AccessPolicy;
  header: Value;
  /**
   * A key for the header fields and rule signatures that the gate does not understand, but that may affect a
   * decision.
   */
  unknownPartsKey: string;
}

export interface ExportMember extends MemberFields {
  type: 'export';
  exported: Export;
  /** The text of the whole file, which may hold several exports. */
  text: string;
  /**
   * Only for an application. No policy applies through an application to an asset type that the application lacks.
   * That is modelled as a Restrict policy on those asset types.
   */
  policy?: AccessPolicy;
}

/** A policy whose rules are not known, such as a native policy or one that does not parse. */
export interface UnreadableMember extends MemberFields {
  type: 'unread';
  /** A sentence without its full stop. */
  reason: string;
  isNative: boolean;
  /** Policies that may match any request, and that take this one's place: an Allow, a Restrict, or both. */
  standIns: AccessPolicy[];
}

interface BlocksMember extends MemberFields {
  type: 'blocks';
  blocks: PolicyClauses;
}

export type Member = PolicyMember | ExportMember | UnreadableMember | BlocksMember;

export const isPolicyMember = (member: Member): member is PolicyMember => member.type === 'policy';

export const policyOfMember = (member: Member | undefined): AccessPolicy | undefined =>
  member?.type === 'policy' || member?.type === 'export' ? member.policy : undefined;

/** Returns the IDs of the applications that a policy lists, whether or not its rules can be read. */
export function applicationsOf(member: Member): readonly string[] {
  if (member.type === 'unread') return member.standIns[0]?.applications ?? [];
  return isPolicyMember(member) ? (member.policy.applications ?? []) : [];
}

/** An import of this member overwrites whatever has the same ID. A member without an ID is known by its file. */
export function idOfMember(member: Member): string {
  if (member.type === 'export') return idOfExport(member.exported);
  const policyId = member.source?.policyId;
  return keyFrom(policyId === undefined ? ['file', locationKey(member.address)] : ['policy', policyId]);
}

export function titleOfMember(member: Member): string {
  if (member.type === 'export') return `The ${member.exported.kind} ${member.exported.id}`;
  return member.source?.name ?? member.source?.policyId ?? locationLabel(member.address);
}

/** Names a member inside a sentence, as in: "Night shift" (policies/night.rego). */
export const titleWithPlace = (member: Member): string =>
  `"${titleOfMember(member)}" (${locationLabel(member.address)})`;

/** Returns where a field stands in the policy's header, or the start of the header if the field is missing. */
export function headerSpan({ header }: PolicyMember, field: string): Span {
  return (
    header.members.findLast(({ key }) => key === field)?.keySpan ?? header.members[0]?.keySpan ?? header.span
  );
}

/** Stands for a file that is known to exist, but that cannot be read at all. */
export function unreadableMember(
  address: PolicyLocation,
  reason: string,
  key = address.absolute,
): UnreadableMember {
  return { type: 'unread', address, key, reason, isNative: false, standIns: createStandIns(address) };
}

/** If the access type is not known, the policy may allow or restrict, so there is a stand-in for each. */
export function createStandIns(
  address: PolicyLocation,
  accessType?: unknown,
  applications?: string[],
): AccessPolicy[] {
  const effects =
    accessType === 'Allow' || accessType === 'Restrict' ? [accessType === 'Restrict'] : [false, true];
  return effects.map((restricts) => unknownPolicy(locationLabel(address), restricts, applications));
}

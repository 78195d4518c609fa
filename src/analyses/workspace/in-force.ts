import { allOf, type AccessPolicy } from '../decision/access-policy.js';
import type { Member } from './members.js';
import type { VersionSet, Version } from './versions.js';
import type { Workspace } from './workspace.js';

/** Three lists of a workspace's policies, by how certain it is that each policy is in force. */
export class InForce {
  /** Every version that may be in force. */
  readonly possible: readonly Version[];
  /** The policies as the files state them, without duplicates. Examples are found and confirmed against these. */
  readonly written: PoliciesByEffect;
  /**
   * The policies that a proof may rest on. Where an ID has several possible versions, this holds one policy that
   * matches only the requests that all of them match. An ID that may be absent has none.
   */
  readonly sure: PoliciesByEffect;
  private readonly surePolicies = new Map<VersionSet, AccessPolicy>();
  private readonly origins = new Map<AccessPolicy, { member: Member; versionSet: VersionSet }>();

  constructor({ versionSets }: Pick<Workspace, 'versionSets'>) {
    for (const versionSet of versionSets.values()) {
      const { versions, mayBeAbsent } = versionSet;
      for (const { policy, member } of versions) this.origins.set(policy, { member, versionSet });
      const [first, ...others] = indexByKey(versions.map(({ policy }) => policy)).values();
      if (!first || mayBeAbsent || others.some(({ restricts }) => restricts !== first.restricts)) continue;
      const surePolicy = allOf([first, ...others]);
      this.origins.set(surePolicy, { member: this.memberOf(first), versionSet });
      this.surePolicies.set(versionSet, surePolicy);
    }
    this.possible = [...versionSets.values()].flatMap(({ versions }) => versions);
    this.written = new PoliciesByEffect(
      this.possible.filter(({ doubt }) => doubt === undefined).map(({ policy }) => policy),
    );
    this.sure = new PoliciesByEffect([...this.surePolicies.values()]);
  }

  has(policy: AccessPolicy): boolean {
    return this.origins.has(policy);
  }

  memberOf(policy: AccessPolicy): Member {
    const origin = this.origins.get(policy);
    if (!origin) throw new Error('a policy is not of this workspace');
    return origin.member;
  }

  /** Returns the policy in `sure` that has the same ID as this version, if there is one. */
  sureFormOf(policy: AccessPolicy): AccessPolicy | undefined {
    const versionSet = this.origins.get(policy)?.versionSet;
    return versionSet && this.surePolicies.get(versionSet);
  }

  /** Returns the reason why a proof may not rest on this policy, or nothing if a proof may. */
  doubtAbout(policy: AccessPolicy): string | undefined {
    return this.origins.get(policy)?.versionSet.doubt;
  }
}

class PoliciesByEffect {
  readonly allows: readonly AccessPolicy[];
  readonly restricts: readonly AccessPolicy[];
  private readonly byKey: Map<string, AccessPolicy>;

  constructor(policies: readonly AccessPolicy[]) {
    this.byKey = indexByKey(policies);
    this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
    this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
  }

  /** Returns the policy in this set that has the same rules as the given one. */
  find(policy: AccessPolicy): AccessPolicy | undefined {
    return this.byKey.get(policy.key);
  }
}

function indexByKey(policies: readonly AccessPolicy[]): Map<string, AccessPolicy> {
  return new Map(policies.map((policy) => [policy.key, policy]));
}

/**
 * Whether a version can affect a question about these applications. A Rego policy always can. A native
 * policy, which holds another system's code such as SQL, is enforced only inside its own applications.
 */
export function mayConcern({ member, policy }: Version, applications: readonly string[] | 'all'): boolean {
  if (member.type !== 'unread' || !member.isNative || applications === 'all') return true;
  return policy.applications?.some((id) => applications.includes(id)) ?? false;
}

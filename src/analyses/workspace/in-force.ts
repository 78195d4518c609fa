import { allOf, type AccessPolicy } from '../decision/access-policy.js';
import type { Member } from './members.js';
import type { Slot, Version } from './slots.js';
import type { Workspace } from './workspace.js';

/** A workspace's policies, sorted by how sure it is that they are in force. */
export class InForce {
  /** Every version that may be. */
  readonly possible: readonly Version[];
  /** As the files are, each once. An example is a request against these. */
  readonly written: ByEffect;
  /** For each ID, a policy that matches only what is matched whichever version is in force. A proof may rest on these. */
  readonly sure: ByEffect;
  private readonly sureForms = new Map<Slot, AccessPolicy>();
  private readonly origins = new Map<AccessPolicy, { member: Member; slot: Slot }>();

  constructor({ slots }: Pick<Workspace, 'slots'>) {
    for (const slot of slots.values()) {
      for (const { policy, member } of slot.versions) this.origins.set(policy, { member, slot });
      const [first, ...others] = distinct(slot.versions.map(({ policy }) => policy)).values();
      if (!first || slot.mayBeAbsent || others.some(({ restricts }) => restricts !== first.restricts)) {
        continue;
      }
      const policy = allOf([first, ...others]);
      this.origins.set(policy, { member: this.memberOf(first), slot });
      this.sureForms.set(slot, policy);
    }
    this.possible = [...slots.values()].flatMap(({ versions }) => versions);
    this.written = new ByEffect(
      this.possible.filter(({ doubt }) => doubt === undefined).map(({ policy }) => policy),
    );
    this.sure = new ByEffect([...this.sureForms.values()]);
  }

  has(policy: AccessPolicy): boolean {
    return this.origins.has(policy);
  }

  memberOf(policy: AccessPolicy): Member {
    const origin = this.origins.get(policy);
    if (!origin) throw new Error('a policy is not of this workspace');
    return origin.member;
  }

  /** The one of `sure` that this version is part of, if any. */
  sureFormOf(policy: AccessPolicy): AccessPolicy | undefined {
    const slot = this.origins.get(policy)?.slot;
    return slot && this.sureForms.get(slot);
  }

  /** Why a proof may not rest on this policy, if it may not. */
  doubtAbout(policy: AccessPolicy): string | undefined {
    return this.origins.get(policy)?.slot.doubt;
  }
}

class ByEffect {
  readonly allows: readonly AccessPolicy[];
  readonly restricts: readonly AccessPolicy[];
  private readonly byKey: Map<string, AccessPolicy>;

  constructor(policies: readonly AccessPolicy[]) {
    this.byKey = distinct(policies);
    this.allows = [...this.byKey.values()].filter(({ restricts }) => !restricts);
    this.restricts = [...this.byKey.values()].filter(({ restricts }) => restricts);
  }

  /** Its own copy of a policy. */
  find(policy: AccessPolicy): AccessPolicy | undefined {
    return this.byKey.get(policy.key);
  }
}

function distinct(policies: readonly AccessPolicy[]): Map<string, AccessPolicy> {
  return new Map(policies.map((policy) => [policy.key, policy]));
}

/**
 * A native policy is enforced inside its own applications, so it counts only for a question about one of them.
 * @param applications those that the question names, or `all`
 */
export function mayConcern({ member, policy }: Version, applications: readonly string[] | 'all'): boolean {
  if (member.type !== 'unread' || !member.isNative || applications === 'all') return true;
  return policy.applications?.some((id) => applications.includes(id)) ?? false;
}

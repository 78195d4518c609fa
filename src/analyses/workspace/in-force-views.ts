// What a proof may rest on depends on the policy that the proof is about. There are two cases:
// - A Restrict policy in dev/ covers a grant in dev/, but not a grant in prod/.
// - An application that lacks an asset type normally stops every grant on that type. But if none of a policy's
//   applications has the type, someone is likely to add it, so a proof about that policy must not count on the lack.
// A view is the workspace for one proof, with whatever that proof may not rest on marked as possibly absent.
import { cached, keyFrom, once } from '../../base/collections.js';
import { joinWithConjunction } from '../../base/words.js';
import { idOfExport } from '../../meaning/exports.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { Environments, UNNAMED_ENVIRONMENT } from './environments.js';
import { linkedAssetTypes } from './export-members.js';
import { InForce } from './in-force.js';
import { titleWithPlace, type Member } from './members.js';
import { findUnlinkedAssetTypes } from './pending-links.js';
import { GIVE_EACH_A_TARGET, markMayBeAbsent } from './versions.js';
import type { Workspace } from './workspace.js';

/** The ID of a policy that a proof may not rest on, and the reason. */
type Exclusion = [id: string, doubt: string];

const idOfApplication = (id: string): string => idOfExport({ kind: 'application', id });

export class InForceViews {
  /** The view without any exclusion. */
  readonly whole: InForce;
  private readonly views = new Map<string, InForce>();
  private readonly linkExclusions = new Map<AccessPolicy, Exclusion[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly environments = new Environments(workspace.members),
  ) {
    this.whole = new InForce(workspace);
  }

  /**
   * @param subject the file that the proof is about
   * @param allows the Allow policies whose grants the proof has to rule out
   */
  viewFor(subject: Member, allows: readonly AccessPolicy[]): InForce {
    const outside = this.environments.lacking([subject]);
    const unlinked = allows.flatMap((allow) =>
      cached(this.linkExclusions, allow, () => this.excludeMissingLinks(allow)),
    );
    return cached(this.views, keyFrom([keyFrom(outside), ...new Set(unlinked.map(keyFrom))]), () => {
      const exclusions = new Map([...this.excludeOtherEnvironments(outside), ...unlinked]);
      if (exclusions.size === 0) return this.whole;
      const versionSets = new Map(this.workspace.versionSets);
      for (const [id, doubt] of exclusions) markMayBeAbsent(versionSets, id, doubt);
      return new InForce({ versionSets });
    });
  }

  /** @param outside the environments that the subject of the proof is not in, and that therefore do not matter */
  private excludeOtherEnvironments(outside: readonly string[]): Exclusion[] {
    return this.partialPolicies().flatMap(({ id, member, lacking }): Exclusion[] => {
      const environment = lacking.find((name) => !outside.includes(name));
      if (environment === undefined) return [];
      const where = environment === UNNAMED_ENVIRONMENT ? 'outside its folder' : `for "${environment}"`;
      const doubt = `${titleWithPlace(member)} has no copy ${where}, although other policies have, so it may not be in force there. ${GIVE_EACH_A_TARGET}`;
      return [[id, doubt]];
    });
  }

  /** The policies that some environments have and others lack. */
  private readonly partialPolicies = once(() => {
    if (this.environments.isEmpty) return [];
    return [...this.workspace.versionSets].flatMap(([id, { versions }]) => {
      const copies = versions.filter(({ isLeftOver }) => !isLeftOver).map(({ member }) => member);
      const [member] = copies;
      // A policy that is known to be deployed is in force, wherever its file lies.
      if (!member || copies.some((copy) => this.workspace.deployed.has(copy))) return [];
      const lacking = this.environments.lacking(copies);
      return lacking.length > 0 ? [{ id, member, lacking }] : [];
    });
  });

  private excludeMissingLinks(allow: AccessPolicy): Exclusion[] {
    const types = findUnlinkedAssetTypes(allow, (id) => this.linkedTypesOf(id));
    if (!types) return [];
    const what =
      types.length > 0
        ? `the asset type ${joinWithConjunction(types, 'or')}`
        : 'an asset type that the rule fits';
    const doubt = `No application of the policy that grants this has ${what}, but that link may exist in PlainID already, or be made after the import. Add the asset type to the application's export, or take the rule out`;
    return (allow.applications ?? []).map((id) => [idOfApplication(id), doubt]);
  }

  /** Where an application has several versions, only the asset types that all of them have are certainly linked. */
  private linkedTypesOf(applicationId: string): string[] | undefined {
    const versions = this.workspace.versionSets.get(idOfApplication(applicationId))?.versions ?? [];
    const lists = versions.flatMap(({ member }) => {
      const types = member.type === 'export' ? linkedAssetTypes(member.exported) : undefined;
      return types ? [types] : [];
    });
    return lists[0]?.filter((type) => lists.every((list) => list.includes(type)));
  }
}

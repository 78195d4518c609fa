import { cached } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { attributesOf } from '../../meaning/policy.js';
import { comparisonsOf } from '../decision/access-policy.js';
import type { AttributeName } from '../decision/request.js';
import { policyOfMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';

/** An index of the attribute names and values that appear in a workspace's policies and exports. */
export class Mentions {
  /**
   * A key such as `identity.role` maps to that attribute's values. A key such as `identity` maps to attribute
   * names.
   */
  private readonly mentioned = new Map<string, Set<string>>();

  /** False if some file could not be read. A name that is missing from the index may then still exist. */
  readonly isComplete: boolean;

  constructor({ members, templates, unreadPaths }: Workspace) {
    this.isComplete =
      unreadPaths.length === 0 && members.every((member) => member.type !== 'unread' || member.isNative);
    const add = (key: string, names: Iterable<string>): void => {
      for (const name of names) cached(this.mentioned, key, () => new Set<string>()).add(name);
    };
    add('application.id', templates.applications);
    for (const subject of ['identity', 'asset'] as const) {
      add(`${subject}.template`, templates[subject].keys());
      for (const { actions } of templates[subject].values()) add('action.id', actions);
    }
    for (const policy of members.flatMap((member) =>
      member.type === 'unread' ? member.standIns : (policyOfMember(member) ?? []),
    )) {
      add('application.id', policy.applications ?? []);
      for (const comparison of comparisonsOf(policy)) {
        for (const side of attributesOf(comparison)) add(side.subject, [side.name]);
        add(
          keyOfAttribute(comparison.attribute),
          comparison.values.map(({ value }) => String(value)),
        );
      }
    }
  }

  valuesOf(name: AttributeName): ReadonlySet<string> {
    return this.mentioned.get(keyOfAttribute(name)) ?? new Set();
  }

  attributesOf(subject: AttributeName['subject']): ReadonlySet<string> {
    return this.mentioned.get(subject) ?? new Set();
  }
}

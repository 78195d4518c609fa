import { cached } from '../../base/collections.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { attributesOf } from '../../meaning/policy.js';
import { comparisonsOf } from '../decision/access-policy.js';
import type { AttributeName } from '../decision/request.js';
import { policyOfMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';

/** The names and values that a workspace's policies and exports have. */
export class Mentions {
  /** By `subject.name` an attribute's values, and by a subject alone its attributes. */
  private readonly mentioned = new Map<string, Set<string>>();

  /** No file was left unread that may mention more. */
  readonly isWhole: boolean;

  constructor({ members, templates, gaps }: Workspace) {
    this.isWhole = gaps.length === 0 && members.every((one) => one.type !== 'unread' || one.isNative);
    const add = (key: string, names: Iterable<string>): void => {
      for (const name of names) cached(this.mentioned, key, () => new Set<string>()).add(name);
    };
    add('application.id', templates.applications);
    for (const subject of ['identity', 'asset'] as const) {
      add(`${subject}.template`, templates[subject].keys());
      for (const { actions } of templates[subject].values()) add('action.id', actions);
    }
    for (const policy of members.flatMap((one) =>
      one.type === 'unread' ? one.standIns : (policyOfMember(one) ?? []),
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

// Groups the access changes for a reader. The changes to one policy are shown together, and an edit that was
// made to many policies is shown once.
import { groupBy, type NonEmpty } from '../../base/collections.js';
import type { AccessChange } from '../../base/model/access.js';
import { locationKey } from '../../base/model/places.js';
import type { Report } from '../../base/model/report.js';
import type { Phrase } from '../../base/phrase.js';
import { distinctPhrases, mergeAccessRows } from '../../base/rows.js';
import { mergeAccessChanges } from './changes.js';

export interface ChangedPolicy {
  policy: NonNullable<AccessChange['policy']>;
  /** Empty in a run with a single target. */
  targets: string[];
  /** The user's `ignore` setting covers every one of this policy's changes in the group. */
  ignored: boolean;
}

/** The rows of a group that are certain, or the rows that are uncertain for one reason. */
export type EffectTable = Pick<AccessChange, 'effect' | 'doubt' | 'rows'>;

/** One edit, the policies that it was made to, and the access that it affects. */
export interface ChangeGroup {
  policies: NonEmpty<ChangedPolicy>;
  causes: Phrase[];
  /** The table of certain rows comes first. */
  tables: NonEmpty<EffectTable>;
  /** An example of a request in the first table. */
  exampleSentence?: Phrase;
}

type PolicyChange = AccessChange & Pick<ChangedPolicy, 'policy' | 'targets'>;

/**
 * `gains` includes changes whose effect is unknown. A review that failed as a whole names no policy, and so
 * has no group. The report's notes say why it failed.
 */
export function groupAccessChanges(report: Report, direction: 'gains' | 'losses'): ChangeGroup[] {
  const changes = mergeAccessChanges(report).flatMap(({ change, targets }) =>
    change.policy && (change.effect === 'loses') === (direction === 'losses')
      ? { ...change, policy: change.policy, targets }
      : [],
  );
  const byPolicy = groupBy(changes, ({ policy, targets }) =>
    JSON.stringify([locationKey(policy.address), policy.name, targets]),
  );
  return [...groupBy(byPolicy.values(), editKey).values()].map(buildGroup);
}

/**
 * Two policies had the same edit if their changes have the same causes. A cause such as "This policy is new"
 * says too little for that, so a new or deleted policy, or a change without a cause, is compared by its rows
 * as well.
 */
function editKey(changes: readonly PolicyChange[]): string {
  return JSON.stringify(
    changes.map(({ causes, isWholePolicy, rows, doubt }) => [
      causes,
      (isWholePolicy || causes.length === 0) && [rows, doubt],
    ]),
  );
}

function buildGroup(changesByPolicy: NonEmpty<NonEmpty<PolicyChange>>): ChangeGroup {
  const certainFirst = changesByPolicy
    .flat()
    .sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined));
  const tables = [...groupBy(certainFirst, ({ doubt }) => doubt).values()].map((changes): EffectTable => ({
    effect: changes[0].effect,
    doubt: changes[0].doubt,
    rows: mergeAccessRows(changes.flatMap(({ rows }) => rows)),
  }));
  const policies = changesByPolicy.map((changes): ChangedPolicy => ({
    policy: changes[0].policy,
    targets: changes[0].targets,
    ignored: changes.every(({ ignored }) => ignored),
  }));
  return {
    policies: policies as ChangeGroup['policies'],
    causes: distinctPhrases(certainFirst.flatMap(({ causes }) => causes)),
    tables: tables as ChangeGroup['tables'],
    exampleSentence: certainFirst[0]?.exampleSentence,
  };
}

// The access changes as a reader wants them: all of one policy together, and the same change to many policies once.
import { groupBy, type NonEmpty } from '../base/collections.js';
import type { AccessChange } from '../base/model/access.js';
import { keyOf } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { Phrase } from '../base/phrase.js';
import { distinctPhrases, mergedRows } from '../base/rows.js';
import { mergedChanges } from './review.js';

type Placed = AccessChange & Required<Pick<AccessChange, 'policy'>>;

export interface Story {
  policies: NonEmpty<{ policy: Placed['policy']; targets: string[]; ignored: boolean }>;
  causes: Phrase[];
  /** What is certain comes first, and then what is possible, by its doubt. */
  tables: NonEmpty<Pick<AccessChange, 'effect' | 'doubt' | 'rows'>>;
  instance?: Phrase;
}

/** A review that failed as a whole has no story. It has said so among the notes. */
export function storiesOf(report: Report, ofLosses: boolean): Story[] {
  const changes = mergedChanges(report).flatMap(({ change, targets }) =>
    change.policy && (change.effect === 'loses') === ofLosses
      ? { ...change, policy: change.policy, targets }
      : [],
  );
  const byPolicy = groupBy(changes, ({ policy, targets }) =>
    JSON.stringify([keyOf(policy.address), policy.name, targets]),
  );
  const alike = groupBy(byPolicy.values(), (own) =>
    // Two new policies, or two with no cause to compare, are the same change only if they have the same effect.
    JSON.stringify(
      own.map(({ causes, isWhole, rows, doubt }) => [
        causes,
        (isWhole || causes.length === 0) && [rows, doubt],
      ]),
    ),
  );

  return [...alike.values()].map((policies) => {
    const all = policies.flat().sort((a, b) => Number(a.doubt !== undefined) - Number(b.doubt !== undefined));
    const tables = [...groupBy(all, ({ doubt }) => doubt).values()].map((same): Story['tables'][number] => ({
      effect: same[0].effect,
      doubt: same[0].doubt,
      rows: mergedRows(same.flatMap(({ rows }) => rows)),
    }));
    return {
      policies: policies.map((own) => ({
        policy: own[0].policy,
        targets: own[0].targets,
        ignored: own.every(({ ignored }) => ignored),
      })) as Story['policies'],
      causes: distinctPhrases(all.flatMap(({ causes }) => causes)),
      tables: tables as Story['tables'],
      instance: all[0]?.instance,
    };
  });
}

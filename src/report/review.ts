// What every format says of the access review and the expectations.
import { groupBy } from '../base/collections.js';
import type { Access, AccessChange } from '../base/model/access.js';
import { keyOf } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import { counted } from '../base/words.js';
import { printable } from './escape.js';

export const ACCESS_HEADLINES: Record<Access['result'], string> = {
  widens: 'This change widens access',
  unknown: 'This change may widen access',
  narrows: 'This change only narrows access',
  same: 'Nobody gains access',
};

export const MODEL_CAVEAT = "This is the gate's model of PlainID, not PlainID's decision.";

/** A change once, however many targets have it. `targets` is empty in a run with a single target. */
export function mergedChanges({ access, targets }: Report): { change: AccessChange; targets: string[] }[] {
  const alike = groupBy(access?.changes ?? [], ({ effect, policy, message, isCut, rows }) =>
    JSON.stringify([effect, policy && keyOf(policy.address), policy?.line, message, isCut && rows]),
  );
  return [...alike.values()].map((changes) => ({
    change: changes[0],
    targets: targets.length > 1 ? changes.map(({ target }) => target) : [],
  }));
}

export function accessLine(report: Report): string | undefined {
  if (!report.access) return undefined;
  const merged = mergedChanges(report);
  // Each group that gains or loses something counts.
  const count = (effect: AccessChange['effect']): number =>
    merged
      .filter(({ change }) => change.effect === effect)
      .reduce((sum, { change }) => sum + Math.max(1, change.rows.flatMap(({ who }) => who).length), 0);
  const gains = count('gains');
  const unknown = count('unknown');
  const losses = count('loses');
  const parts = [
    gains > 0 && counted(gains, 'gain'),
    unknown > 0 && `${unknown} unknown`,
    losses > 0 && `${losses} ${losses === 1 ? 'loss' : 'losses'}`,
  ].filter(Boolean);
  const otherwise = report.access.result === 'same' ? 'nobody gains' : 'not reviewed';
  const base = report.access.base === undefined ? '' : `, compared with ${printable(report.access.base)}`;
  return `Access: ${report.access.result} (${parts.join(', ') || otherwise})${base}`;
}

export function expectationsLine({ expectations, coverage = [] }: Report): string | undefined {
  if (!expectations) return undefined;
  const parts = (['held', 'broken', 'undecided'] as const).flatMap((status) => {
    const count = expectations.filter((one) => one.status === status).length;
    return count > 0 || status === 'held' ? `${count} ${status}` : [];
  });
  const exercised = coverage.reduce((sum, one) => sum + one.exercised, 0);
  const all = coverage.reduce((sum, one) => sum + one.unexercised.length, exercised);
  return `Expectations: ${parts.join(', ')}; they exercise ${exercised} of ${counted(all, 'Allow policy')}`;
}

/** Why the review fails the run, each as a clause. */
export function reviewFailures({ analysisFindings }: Report): string[] {
  const failing = analysisFindings.filter(({ finding }) => finding.severity === 'error' && !finding.ignored);
  const has = (code: string): boolean => failing.some(({ finding }) => finding.code === code);
  const expectations = (code: string): number =>
    new Set(failing.filter(({ finding }) => finding.code === code).map(({ entry }) => entry)).size;
  const broken = expectations('expectation-broken');
  const undecided = expectations('expectation-undecided');
  const some = (count: number): string => (count === 1 ? 'an expectation' : `${count} expectations`);
  return [
    has('access-widened')
      ? 'the change widens access'
      : has('access-unknown') && 'the change may widen access',
    broken > 0
      ? `${some(broken)} ${broken === 1 ? 'is' : 'are'} broken`
      : undecided > 0 && `${some(undecided)} could not be proved`,
  ].filter((clause) => clause !== false);
}

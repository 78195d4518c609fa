import { keyOf, nameOf, type Located } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';
import type { PlanState, PolicyResult } from '../base/model/results.js';
import { counted, joined } from '../base/words.js';
import { reviewFailures } from './review.js';

/** The verdict in one sentence, without its full stop. */
export function headline(report: Report): string {
  const ignored =
    report.counts.ignored > 0 ? `, with ${counted(report.counts.ignored, 'finding')} ignored` : '';
  return outcome(report) + ignored + (report.mode === 'offline' ? offlineCaveat(report) : '');
}

function offlineCaveat({ targets }: Report): string {
  return targets.every((target) => target.mode === 'offline')
    ? ' (offline: PlainID was not asked)'
    : ' (partly offline: PlainID was not asked for every target)';
}

function outcome(report: Report): string {
  const { result, failOn, mode, policies, counts } = report;
  const distinct = (test: (policy: PolicyResult) => boolean): number =>
    new Set(policies.filter(test).map((policy) => keyOf(policy.address))).size;
  const total = distinct(() => true);
  const all = counted(total, 'policy');
  const invalid = distinct((policy) => policy.status === 'invalid');
  const unverified = distinct((policy) => policy.status === 'unverified');

  if (result === 'error') {
    if (unverified === 0) {
      return total === 0 ? 'Error: nothing was checked' : 'Error: the check is incomplete';
    }
    return `Error: ${unverified} of ${all} could not be checked`;
  }
  if (result === 'failed') {
    if (counts.error === 0) return `Failed: ${counted(counts.warning, 'warning')}, and fail-on is warning`;
    const clauses = [
      ...(invalid > 0 ? [`${invalid} of ${all} ${invalid === 1 ? 'is' : 'are'} invalid`] : []),
      ...reviewFailures(report),
    ];
    return `Failed: ${joined(clauses, 'and')}${failOn === 'never' ? ', but fail-on is never' : ''}`;
  }
  const widens = report.access?.result === 'widens' ? '; the change widens access' : '';
  if (total === 0) return `Passed: no policy to check${widens}`;
  const valid = total - invalid;
  const said = invalid > 0 ? `${valid} of ${all}` : all;
  return `Passed: ${mode === 'offline' && invalid === 0 ? `no error in ${all}` : `${said} ${valid === 1 ? 'is' : 'are'} valid`}${widens}`;
}

/** The counts that are worth reading, equal to the step's outputs. */
export function countsLine({ counts, skipped, targets }: Report): string {
  const parts = [
    `${counts.valid} valid`,
    `${counts.invalid} invalid`,
    counts.unverified > 0 && `${counts.unverified} unverified`,
    counts.error > 0 && counted(counts.error, 'error'),
    counts.warning > 0 && counted(counts.warning, 'warning'),
    counts.ignored > 0 && `${counts.ignored} ignored`,
    skipped.length > 0 && `${counted(skipped.length, 'file')} skipped`,
    targets.length > 1 && `counted over ${targets.length} targets`,
  ];
  return parts.filter(Boolean).join(' · ');
}

export function planLine({ policies, unmanaged = [] }: Report): string | undefined {
  if (!policies.some((policy) => policy.plan) && unmanaged.length === 0) return undefined;
  const count = (state: PlanState): number =>
    policies.filter((policy) => policy.plan?.state === state).length;
  const unknown = count('unknown') > 0 ? `, ${count('unknown')} unknown` : '';
  const inactive = policies.filter((policy) => policy.inactive).length;
  const elsewhere =
    (inactive > 0 ? `; ${inactive} inactive in PlainID` : '') +
    (unmanaged.length > 0 ? `; ${unmanaged.length} only in PlainID` : '');
  return `Plan: ${count('create')} to create, ${count('change')} to change, ${count('unchanged')} unchanged${unknown}${elsewhere}`;
}

/** A policy's path as it may be shown, with its place in a list. */
export function titleOfPolicy({ path, shownPath, address }: Located): string {
  return nameOf({ path: shownPath ?? path, inList: address.inList });
}

/** What follows a path to name a line of it. A policy that only PlainID has gets none. */
export function lineSuffix({ address }: Pick<Located, 'address'>, line: number): string {
  return address.hasNoFile ? '' : `:${line}`;
}

/** A policy's title, with its target where there are several. */
export function labelOf(policy: Located, { targets }: Report): string {
  return titleOfPolicy(policy) + (targets.length > 1 ? ` in ${policy.target}` : '');
}

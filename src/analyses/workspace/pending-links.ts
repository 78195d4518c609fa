// A policy applies to an asset type only through an application that is linked to that type. But nobody writes a grant
// in order to have no effect. If none of a policy's applications has the asset type, then either the exports are out of
// date, or the link will be made after the import.
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { templatesOf } from '../../meaning/policy.js';
import type { AccessPolicy, Clause } from '../decision/access-policy.js';
import { clauseHolds } from '../decision/evaluate.js';

const ASSET_TEMPLATE = keyOfAttribute({ subject: 'asset', name: 'template' });

/**
 * Returns undefined if every ruleset of an Allow policy works through one of the policy's applications.
 * Otherwise it returns the asset types that no application has. That list is empty if the ruleset only
 * describes its types, as with `startswith`.
 * @param linkedTypesOf returns an application's asset types, or nothing if they are not known
 */
export function findUnlinkedAssetTypes(
  { applications, clauses }: AccessPolicy,
  linkedTypesOf: (applicationId: string) => readonly string[] | undefined,
): string[] | undefined {
  const lists = applications?.map(linkedTypesOf);
  if (!lists?.every((list) => list !== undefined)) return undefined;
  const linked = new Set(lists.flat());

  const unlinked = clauses.ruleset
    .flatMap((ruleset) => templatesOf(ruleset, 'asset'))
    .filter((type) => !linked.has(type));
  if (unlinked.length > 0) return [...new Set(unlinked)];
  const isReached = (ruleset: Clause): boolean =>
    templatesOf(ruleset, 'asset').length > 0 || [...linked].some((type) => mayMatchAssetType(ruleset, type));
  return clauses.ruleset.every(isReached) ? undefined : [];
}

function mayMatchAssetType(ruleset: Clause, type: string): boolean {
  return clauseHolds(ruleset, { values: new Map([[ASSET_TEMPLATE, type]]) }, 'open') !== false;
}

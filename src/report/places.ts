// How the formats name a policy or a line. The caller escapes the text for its own format.
import { locationLabel, type Located, type PolicyPlace } from '../base/model/places.js';
import type { Report } from '../base/model/report.js';

/** The path that people may see, with the entry's number if the file holds a list: "all.json (entry 2)". */
export function displayPath({ path, shownPath, address }: Located): string {
  return locationLabel({ path: shownPath ?? path, inList: address.inList });
}

/** "a.rego in prod" in a run with several targets, and "a.rego" otherwise. */
export function displayPathWithTarget(policy: Located, { targets }: Report): string {
  return displayPath(policy) + (targets.length > 1 ? ` in ${policy.target}` : '');
}

/**
 * The ":12" of "a.rego:12". It is empty for a policy that exists only in PlainID, which has no lines to open.
 */
export function lineSuffix({ address }: Pick<Located, 'address'>, line: number): string {
  return address.hasNoFile ? '' : `:${line}`;
}

/**
 * The fields that locate a policy in the JSON report. A policy that exists only in PlainID has an ID and a name
 * instead of a path. Its `line: undefined` removes the line of a finding that these fields are spread over.
 */
export function placeJson({ address, path, policyId, name }: PolicyPlace, line?: number): object {
  return address.hasNoFile ? { line: undefined, policyId, policyName: name } : { path, line, policyId };
}

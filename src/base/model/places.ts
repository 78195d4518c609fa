// Where a policy is, and how it is named.

/**
 * The true location of a policy. GitHub needs it to place annotations, so it is not redacted and must not be
 * shown.
 */
export interface PolicyLocation {
  absolute: string;
  path: string;
  /** For a policy in a JSON list: its number in the list, counted from 1, and the line on which it starts. */
  inList?: { number: number; line: number };
  /** The policy exists only in PlainID. `path` is then a description of the policy, and cannot be opened. */
  hasNoFile?: true;
}

/** A key that is unique to a policy, even among several policies in one file. */
export function locationKey({ absolute, inList }: PolicyLocation): string {
  return inList ? `${absolute}\0${inList.number}` : absolute;
}

/** The path, with the policy's number if the file holds a list: "all.json (entry 2)". */
export function locationLabel({ path, inList }: Pick<PolicyLocation, 'path' | 'inList'>): string {
  return inList ? `${path} (entry ${inList.number})` : path;
}

/** A policy or an expectation, with the file that it is in and the target that it was checked for. */
export interface Located {
  path: string;
  /** The path with secret IDs hidden, for people to read. Absent if there is nothing to hide. */
  shownPath?: string;
  address: PolicyLocation;
  target: string;
}

/** A policy that an analysis refers to. It has no `PolicyResult` if it was deleted, or skipped as unchanged. */
export interface PolicyPlace extends Located {
  policyId?: string;
  name?: string;
}

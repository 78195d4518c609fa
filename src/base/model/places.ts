// Where a policy is, and how it is named.

/** Where a policy really is. Never redacted and never shown: GitHub needs it to place an annotation. */
export interface Address {
  absolute: string;
  path: string;
  /** Its place in a JSON list of policies, counted from 1, and the line on which it starts. */
  inList?: { number: number; line: number };
  /** Only PlainID has it. Then `path` is words that name it, and leads nowhere. */
  hasNoFile?: true;
}

/** Tells one policy from another, also within one file. */
export function keyOf({ absolute, inList }: Address): string {
  return inList ? `${absolute}\0${inList.number}` : absolute;
}

/** A policy's path, with its place where the file holds a list. */
export function nameOf({ path, inList }: Pick<Address, 'path' | 'inList'>): string {
  return inList ? `${path} (entry ${inList.number})` : path;
}

/** Something in a file, as one target sees it. */
export interface Located {
  path: string;
  /** For people to read, where the path holds one of the IDs. */
  shownPath?: string;
  address: Address;
  target: string;
}

/** A policy that a review speaks of. It need not have a result: it may be deleted, or skipped as unchanged. */
export interface PolicyPlace extends Located {
  policyId?: string;
  name?: string;
}

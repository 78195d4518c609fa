import { cached } from '../base/collections.js';
import { letSignalsIn } from '../base/interruption.js';
import type { Address, Note } from '../base/model.js';
import type { PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import type { Entry } from './inventory.js';
import { memberOf, unreadMember, type Member } from './members.js';

/** What PlainID would decide on. The analyses read this, and no files, links or git. */
export interface Workspace {
  members: readonly Member[];
  gaps: readonly Gap[];
  templates?: Templates;
}

/** A file or folder that could not be read at all, and so may hold any policy. */
export interface Gap {
  address: Address;
  /** A clause with a capital, and no full stop. */
  reason: string;
  /** It is not known to be the same in the state that this one is compared with. */
  mayHaveChanged: boolean;
}

/** What a source gives: the disk, a commit or PlainID. */
export interface Snapshot {
  /** Two snapshots share the entries of a file that is the same in both. */
  entries: readonly Entry[];
  gaps: readonly Gap[];
}

export interface Change<State> {
  before: State;
  after: State;
  /** What `before` is, as it follows "compared with". */
  base: string;
  notes: readonly Note[];
}

const known = new WeakMap<Entry, Member | undefined>();

export async function workspaceOf(
  { entries, gaps }: Snapshot,
  reader: PolicyReader,
  templates?: Templates,
): Promise<Workspace> {
  const members: Member[] = [];
  for (const entry of entries) {
    const member = cached(known, entry, () => memberOf(entry.address, entry.content, reader));
    if (member) members.push(member);
    await letSignalsIn();
  }
  return {
    members: [...members, ...gaps.map(({ address, reason }) => unreadMember(address, reason))],
    gaps,
    templates,
  };
}

import { cached, keyFrom } from '../base/collections.js';
import { letSignalsIn } from '../base/interruption.js';
import type { Address, Note } from '../base/model.js';
import type { Export } from '../meaning/exports.js';
import type { PolicyReader } from '../meaning/read.js';
import { Templates } from '../meaning/templates.js';
import { editsBetween, type Edit } from './edits.js';
import { membersIn, unreadMember, type Member } from './members.js';
import { allowForSharedBlocks } from './shared-blocks.js';
import { allowForImport, slotsOf, type Slot, type Slots } from './slots.js';
import type { Entry } from './sources/inventory.js';

/** What PlainID would decide on. The analyses read this, and no files, links or git. */
export interface Workspace {
  /** The policies, building blocks and exports that could be found, also those that could not be read. */
  members: readonly Member[];
  gaps: readonly Gap[];
  /** What may be in force, by ID. */
  slots: Slots;
  templates: Templates;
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

export interface WorkspaceChange extends Change<Workspace> {
  edits: readonly Edit[];
}

/** Makes workspaces from snapshots. Each entry is read once, so an unchanged file has the same members in both. */
export class WorkspaceReader {
  private readonly known = new WeakMap<Entry, Member[]>();

  /** @param byName PlainID matches building blocks by their names */
  constructor(
    private readonly reader: PolicyReader,
    private readonly byName: boolean,
  ) {}

  async workspace(snapshot: Snapshot): Promise<Workspace> {
    const members = await this.membersOf(snapshot);
    return this.complete(members, slotsOf(members), snapshot);
  }

  async change(change: Change<Snapshot>): Promise<WorkspaceChange> {
    const had = await this.membersOf(change.before);
    const has = await this.membersOf(change.after);
    const edits = editsBetween(had, has);
    const before = slotsOf(had);
    const after = slotsOf(has);
    allowForImport(before, after, edits);
    return {
      ...change,
      edits,
      before: this.complete(had, before, change.before),
      after: this.complete(has, after, change.after, had),
    };
  }

  private async membersOf({ entries }: Snapshot): Promise<Member[]> {
    const members: Member[] = [];
    for (const entry of entries) {
      members.push(...cached(this.known, entry, () => membersIn(entry, this.reader)));
      await letSignalsIn();
    }
    return members;
  }

  private complete(
    members: readonly Member[],
    slots: Map<string, Slot>,
    { gaps }: Snapshot,
    earlier = members,
  ): Workspace {
    if (this.byName) allowForSharedBlocks(slots, members, earlier);
    const unseen = slotsOf(gaps.map(({ address, reason }) => unreadMember(address, reason)));
    for (const [id, slot] of unseen) slots.set(keyFrom(['gap', id]), slot);
    return { members, gaps, slots, templates: new Templates(exportsAmong(members)) };
  }
}

export function exportsAmong(members: readonly Member[]): Export[] {
  return members.flatMap((one) => (one.type === 'export' ? one.exported : []));
}

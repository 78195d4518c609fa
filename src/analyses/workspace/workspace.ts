import { cached, keyFrom } from '../../base/collections.js';
import { letSignalsIn } from '../../base/interruption.js';
import type { Entry } from '../../files/inventory.js';
import type { Change, Gap, Snapshot } from '../../files/snapshot.js';
import type { Export } from '../../meaning/exports.js';
import type { PolicyReader } from '../../meaning/read.js';
import { Templates } from '../../meaning/templates.js';
import { editsBetween, type Edit } from './edits.js';
import { membersIn, unreadMember, type Member } from './members.js';
import { allowForSharedBlocks } from './shared-blocks.js';
import { allowForDoubts, allowForImport, slotsOf, type Slot, type Slots } from './slots.js';

/** What PlainID would decide on. The analyses read this, and no files, links or git. */
export interface Workspace {
  /** The policies, building blocks and exports that could be found, also those that could not be read. */
  members: readonly Member[];
  gaps: readonly Gap[];
  /** What may be in force, by ID. */
  slots: Slots;
  templates: Templates;
}

/** A snapshot that has been read, or what PlainID gives. */
export interface Holdings {
  members: readonly Member[];
  gaps: readonly Gap[];
  /** Further members, which may or may not be in force, each with why and the remedy. */
  doubts?: ReadonlyMap<Member, string>;
  /** It is what PlainID decides on now, and not files that have yet to be imported. */
  isExact?: boolean;
}

export interface WorkspaceChange extends Change<Workspace> {
  edits: readonly Edit[];
  /** The files that take part, but are another target's to report on. */
  othersFiles?: ReadonlySet<string>;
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
    const holdings = await this.read(snapshot);
    return this.complete(holdings, slotsOf(holdings.members));
  }

  async change(change: Change<Snapshot>): Promise<WorkspaceChange> {
    return this.compare({
      ...change,
      before: await this.read(change.before),
      after: await this.read(change.after),
    });
  }

  compare(change: Change<Holdings>): WorkspaceChange {
    const { before: had, after: has } = change;
    // The review finds a doubtful policy by its slot, unless it cannot be read.
    const unread = [...(has.doubts?.keys() ?? [])].filter(({ type }) => type === 'unread');
    const edits = editsBetween(had.members, [...has.members, ...unread]);
    const before = slotsOf(had.members);
    const after = slotsOf(has.members);
    allowForImport(before, after, edits);
    return {
      ...change,
      edits,
      before: this.complete(had, before),
      after: this.complete(has, after, had.members),
    };
  }

  async read({ entries, gaps }: Snapshot): Promise<Holdings> {
    const members: Member[] = [];
    for (const entry of entries) {
      members.push(...cached(this.known, entry, () => membersIn(entry, this.reader)));
      await letSignalsIn();
    }
    return { members, gaps };
  }

  private complete(holdings: Holdings, slots: Map<string, Slot>, earlier?: readonly Member[]): Workspace {
    const { gaps, doubts = new Map<Member, string>(), isExact } = holdings;
    const members = [...holdings.members, ...doubts.keys()];
    allowForDoubts(slots, doubts);
    if (this.byName && !isExact) allowForSharedBlocks(slots, members, earlier);
    const unseen = slotsOf(gaps.map(({ address, reason }) => unreadMember(address, reason)));
    for (const [id, slot] of unseen) slots.set(keyFrom(['gap', id]), slot);
    return { members, gaps, slots, templates: new Templates(exportsAmong(members)) };
  }
}

export function exportsAmong(members: readonly Member[]): Export[] {
  return members.flatMap((one) => (one.type === 'export' ? one.exported : []));
}

import { cached } from '../../base/collections.js';
import type { PolicyReader } from '../../meaning/read.js';
import type { Settings, Target } from '../../settings/types.js';
import {
  WorkspaceReader,
  type Gap,
  type Snapshot,
  type Workspace,
  type WorkspaceChange,
} from '../workspace.js';
import { changeSinceBase } from './from-commit.js';
import { select, snapshotOfDisk, type Selected } from './from-disk.js';
import type { History } from './history.js';
import { policyOf, type Entry, type Inventory } from './inventory.js';

/** The one place that knows where a target's workspace comes from. */
export class Sources {
  private readonly workspaces: WorkspaceReader;
  private readonly changes = new Map<Target, Promise<WorkspaceChange>>();

  constructor(
    private readonly inventory: Inventory,
    private readonly settings: Settings,
    private readonly history: History | undefined,
    reader: PolicyReader,
  ) {
    this.workspaces = new WorkspaceReader(reader, settings.evaluateByName);
  }

  /** What the files describe. With the review on, that is the state after the change, if it can be had. */
  async workspace(target: Target, files: Selected): Promise<Workspace> {
    if (this.history && this.settings.access !== 'off') {
      // The review says why a change could not be read.
      const change = await this.change(target, files).catch(() => undefined);
      if (change) return change.after;
    }
    const extra = await this.templateFiles(target);
    const own = snapshotOfDisk(files, this.inventory);
    return this.workspaces.workspace(extra ? withExports(own, snapshotOfDisk(extra, this.inventory)) : own);
  }

  /** Throws a GateError whose message follows "because". */
  change(target: Target, files: Selected): Promise<WorkspaceChange> {
    return cached(this.changes, target, async () => {
      const { history, inventory } = this;
      if (!history) throw new Error('a change needs a history');
      const own = await changeSinceBase(files, history, inventory);
      const extra = await this.templateFiles(target);
      if (!extra) return this.workspaces.change(own);
      const { before, after } = await changeSinceBase(extra, history, inventory);
      return this.workspaces.change({
        ...own,
        before: withExports(own.before, before),
        after: withExports(own.after, after),
      });
    });
  }

  private async templateFiles({ templates }: Target): Promise<Selected | undefined> {
    if (templates.length === 0) return undefined;
    const files = await select(templates, this.inventory, this.settings);
    return { ...files, entries: files.entries.map(asExport) };
  }
}

/** What `templates` selects counts only as an export, even if it is a policy. */
function asExport(entry: Entry): Entry {
  // A template that is named may have any ending, and is then taken for Rego at first.
  const exported = entry.content.exported ?? (entry.file.named ? policyOf(entry)?.text : undefined);
  return { ...entry, content: { type: 'other', reason: 'selected as a template', exported } };
}

/** Adds what only `templates` selects. */
function withExports(own: Snapshot, extra: Snapshot): Snapshot {
  const known = new Set([...own.entries, ...own.gaps].map(({ address }) => address.absolute));
  const isNew = ({ address }: Entry | Gap): boolean => !known.has(address.absolute);
  const exports = extra.entries.filter(isNew).map(asExport);
  const changed = extra.gaps.filter((gap) => gap.mayHaveChanged && isNew(gap));
  return { entries: [...own.entries, ...exports], gaps: [...own.gaps, ...changed] };
}

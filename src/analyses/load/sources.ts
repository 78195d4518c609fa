import { cached, groupBy, once } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { keyOf } from '../../base/model/places.js';
import { changeSinceBase } from '../../files/history/change-since-base.js';
import type { History } from '../../files/history/history.js';
import { isPolicy, policyOf, type Entry, type Inventory } from '../../files/inventory.js';
import type { CheckedPolicy } from '../../files/policy.js';
import { select, snapshotOfDisk, type Selected } from '../../files/select.js';
import type { Gap, Snapshot } from '../../files/snapshot.js';
import type { PolicyReader } from '../../meaning/read.js';
import { keyOfWorkspace, type Deployed } from '../../plainid/deployed.js';
import type { Connection, Settings, Target } from '../../settings/types.js';
import { WorkspaceReader, type Workspace, type WorkspaceChange } from '../workspace/workspace.js';

/** What `against: deployed` needs. */
export interface Tenants {
  targets: readonly { target: Target; files: Selected }[];
  deployed(connection: Connection): Promise<Deployed>;
  /** It settles once validation is over. */
  validated: Promise<readonly { target: Target; checked: readonly CheckedPolicy[] }[]>;
}

/** The one place that knows where a target's workspace comes from. */
export class Sources {
  private readonly workspaces: WorkspaceReader;
  private readonly changes = new Map<Target, Promise<WorkspaceChange>>();
  private readonly imports = new Map<string, Promise<WorkspaceChange>>();

  constructor(
    private readonly inventory: Inventory,
    private readonly settings: Settings,
    private readonly history: History | undefined,
    reader: PolicyReader,
    private readonly tenants?: Tenants,
  ) {
    this.workspaces = new WorkspaceReader(reader, settings.evaluateByName);
  }

  /** What the files describe. With the review on, that is the state after the change, if it can be had. */
  async workspace(target: Target, files: Selected): Promise<Workspace> {
    if (this.tenants && target.connection) {
      // The files alone would pass for what is deployed.
      const change = await this.change(target, files).catch((error: unknown) => {
        throw new GateError(`Nothing was proved, because ${messageOf(error)}`);
      });
      return change.after;
    }
    if (this.history && this.settings.access !== 'off') {
      // The review says why a change could not be read.
      const change = await this.change(target, files).catch(() => undefined);
      if (change) return change.after;
    }
    return this.workspaces.workspace(await this.onDisk(target, files));
  }

  /** Throws a GateError whose message follows "because". */
  change(target: Target, files: Selected): Promise<WorkspaceChange> {
    return cached(this.changes, target, async () => {
      const { history, inventory, tenants } = this;
      if (tenants && target.connection) return this.importOver(target.connection, files, tenants);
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

  /** Targets that share a workspace are imported together: two changes may be safe alone, and not both. */
  private async importOver(
    connection: Connection,
    own: Selected,
    tenants: Tenants,
  ): Promise<WorkspaceChange> {
    const { changeByImport } = await import('./imported.js');
    const key = keyOfWorkspace(connection);
    const isSharing = ({ target }: { target: Target }): boolean => keyOfWorkspace(target.connection) === key;
    const sharing = tenants.targets.filter(isSharing);
    const change = await cached(this.imports, key, async () => {
      if (sharing.some(({ files }) => !files.found)) throw new GateError('some patterns were refused.');
      const snapshots = await Promise.all(sharing.map(({ target, files }) => this.onDisk(target, files)));
      const files = await this.workspaces.read(unionOf(snapshots));
      const deployed = await tenants.deployed(connection);
      const existing = once(async () => {
        const checked = (await tenants.validated).filter(isSharing).flatMap((one) => one.checked);
        return new Set(checked.flatMap(({ result }) => (result.action === 'UPDATE' ? result.policyId : [])));
      });
      return this.workspaces.compare(
        await changeByImport(files, deployed, existing, this.settings.evaluateByName),
      );
    });
    const othersFiles = new Set(
      sharing.flatMap(({ files }) => files.entries.map(({ file }) => file.absolute)),
    );
    for (const { file } of own.entries) othersFiles.delete(file.absolute);
    return { ...change, othersFiles };
  }

  private async onDisk(target: Target, files: Selected): Promise<Snapshot> {
    const extra = await this.templateFiles(target);
    const own = snapshotOfDisk(files, this.inventory);
    return extra ? withExports(own, snapshotOfDisk(extra, this.inventory)) : own;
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

/** Each file once. Where one target has it as a policy and another as a template, it is a policy. */
function unionOf(snapshots: readonly Snapshot[]): Snapshot {
  const copies = groupBy(
    snapshots.flatMap(({ entries }) => entries),
    ({ address }) => keyOf(address),
  );
  return {
    entries: [...copies.values()].map((same) => same.find(isPolicy) ?? same[0]),
    gaps: snapshots.flatMap(({ gaps }) => gaps),
  };
}

/** Adds what only `templates` selects. */
function withExports(own: Snapshot, extra: Snapshot): Snapshot {
  const known = new Set([...own.entries, ...own.gaps].map(({ address }) => address.absolute));
  const isNew = ({ address }: Entry | Gap): boolean => !known.has(address.absolute);
  const exports = extra.entries.filter(isNew).map(asExport);
  const changed = extra.gaps.filter((gap) => gap.mayHaveChanged && isNew(gap));
  return { entries: [...own.entries, ...exports], gaps: [...own.gaps, ...changed] };
}

// The one place that knows where a target's workspace comes from.
import type { PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import { changeSinceBase } from './from-commit.js';
import { snapshotOfDisk, type Selected } from './from-disk.js';
import type { History } from './history.js';
import type { Inventory } from './inventory.js';
import { workspaceOf, type Change, type Workspace } from './workspace.js';

export class Sources {
  constructor(
    private readonly inventory: Inventory,
    private readonly history: History | undefined,
    private readonly reader: PolicyReader,
  ) {}

  /** The workspace that the files describe. */
  onDisk(files: Selected, templates: Templates | undefined): Promise<Workspace> {
    return workspaceOf(snapshotOfDisk(files, this.inventory), this.reader, templates);
  }

  /** Throws a GateError whose message follows "because". */
  async change(files: Selected, templates: Templates | undefined): Promise<Change<Workspace>> {
    if (!this.history) throw new Error('a change needs a history');
    const { before, after, ...about } = await changeSinceBase(files, this.history, this.inventory);
    return {
      ...about,
      before: await workspaceOf(before, this.reader, templates),
      after: await workspaceOf(after, this.reader, templates),
    };
  }
}
